find_path(DDISIM_STB_INCLUDE_DIR stb/stb_image_write.h REQUIRED)

ddisim_floor(ddisim_support OBJECT
  USES ddisim_api fmt::fmt
  PRIVATELY ddisim_devices
  SOURCES
    files.cpp
    packed_pixels.cpp
    picture.cpp
    text.cpp)
target_include_directories(ddisim_support SYSTEM PRIVATE ${DDISIM_STB_INCLUDE_DIR})
