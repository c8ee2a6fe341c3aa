add_library(ddisim_devices OBJECT
  coco/coco_files.cpp
  coco/coco_screen.cpp
  custom/custom_device.cpp
  device/device.cpp
  device/models.cpp
  device/palette.cpp
  dib/bitmap_back_end.cpp
  dib/dib.cpp
  dib/rgb32_back_end.cpp
  dotmatrix/printer_page.cpp
  ega/ega_card.cpp
  ega/pcx.cpp
  ega/vga_card.cpp)
target_include_directories(ddisim_devices PUBLIC .)
target_link_libraries(ddisim_devices PUBLIC ddisim_raster)
