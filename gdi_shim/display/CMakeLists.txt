ddisim_floor(ddisim_display OBJECT
  USES ddisim_engine
  SOURCES
    area_rungs.cpp
    device_choice.cpp
    device_trace.cpp
    display.cpp
    driver.cpp
    driver_brushes.cpp
    ddi_caller.cpp
    ladder.cpp
    line_painter.cpp
    modes.cpp
    required_functions.cpp
    stray_access.cpp)
