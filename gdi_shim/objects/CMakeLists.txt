ddisim_floor(ddisim_objects OBJECT
  USES ddisim_support ddisim_devices
  SOURCES
    bitmap.cpp
    brush.cpp
    dib.cpp
    font.cpp
    logical_palette.cpp
    packed_bits.cpp
    pen.cpp
    region.cpp
    stock.cpp)
target_include_directories(ddisim_objects SYSTEM PRIVATE ${DDISIM_STB_INCLUDE_DIR})
# stb_image's own names stay out of the other sources.
set_source_files_properties(packed_bits.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

# Without FreeType and Fontconfig, text is skipped and counted.
find_package(Freetype QUIET)
find_package(Fontconfig QUIET)
if(FREETYPE_FOUND AND Fontconfig_FOUND)
  target_sources(ddisim_objects PRIVATE font_finder.cpp free_type_face.cpp)
  target_include_directories(ddisim_objects SYSTEM PRIVATE ${FREETYPE_INCLUDE_DIRS} ${Fontconfig_INCLUDE_DIRS})
  set(DDISIM_FONT_LIBRARIES ${FREETYPE_LIBRARIES} ${Fontconfig_LIBRARIES} CACHE INTERNAL "")
else()
  message(NOTICE "ddisim: FreeType or Fontconfig was not found, so this build draws no text.")
  target_sources(ddisim_objects PRIVATE no_typeface.cpp)
  set(DDISIM_FONT_LIBRARIES "" CACHE INTERNAL "")
endif()
