ddisim_floor(ddisim_display OBJECT
  USES ddisim_engine
  SOURCES
    display.cpp
    driver.cpp
    gate.cpp
    ladder.cpp)
