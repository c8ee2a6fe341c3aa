ddisim_floor(ddisim_display OBJECT
  USES ddisim_engine
  SOURCES
    display.cpp
    driver.cpp
    ddi_caller.cpp
    ladder.cpp)
