# Each reads a call and makes it. None has a rule of drawing, or any of a DC's state.
ddisim_floor(ddisim_players OBJECT
  USES ddisim_context
  SOURCES
    drawing.cpp
    emf/areas.cpp
    emf/bitmaps.cpp
    emf/figures.cpp
    emf/header.cpp
    emf/object_table.cpp
    emf/player.cpp
    emf/record_type.cpp
    emf/state.cpp
    emf/text.cpp
    metafile/playback.cpp
    scene/arguments.cpp
    scene/calls.cpp
    scene/encoding.cpp
    scene/lexer.cpp
    scene/printer.cpp
    scene/scene.cpp
    wmf/calls.cpp
    wmf/object_table.cpp
    wmf/player.cpp)
