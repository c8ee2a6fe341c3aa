ddisim_floor(ddisim_objects OBJECT
  USES ddisim_support ddisim_devices
  SOURCES
    bitmap.cpp
    brush.cpp
    dib.cpp
    logical_palette.cpp
    pen.cpp
    region.cpp
    stock.cpp)
