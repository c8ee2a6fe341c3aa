# They draw through the public API alone, so that a program can do whatever a file can.
ddisim_floor(ddisim_players OBJECT
  USES ddisim_support
  SOURCES
    drawing.cpp
    emf/dib.cpp
    emf/figures.cpp
    emf/header.cpp
    emf/object_table.cpp
    emf/omissions.cpp
    emf/player.cpp
    emf/record_type.cpp
    emf/regions.cpp
    emf/text.cpp
    emf/tools.cpp
    emf/view.cpp
    mapping.cpp
    painting.cpp
    scene/arguments.cpp
    scene/encoding.cpp
    scene/lexer.cpp
    scene/scene.cpp)
