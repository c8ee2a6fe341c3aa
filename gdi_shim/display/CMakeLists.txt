ddisim_floor(ddisim_display OBJECT
  USES ddisim_engine
  SOURCES
    device_trace.cpp
    display.cpp
    driver.cpp
    driver_brushes.cpp
    ddi_caller.cpp
    ladder.cpp
    stray_access.cpp)
