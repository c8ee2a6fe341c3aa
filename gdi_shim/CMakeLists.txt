find_package(Threads REQUIRED)

# The installed headers of a program.
add_library(ddisim_api INTERFACE)
target_include_directories(ddisim_api INTERFACE include ${PROJECT_SOURCE_DIR}/ddi/include)

set(floors support engine display objects context players)
foreach(floor IN LISTS floors)
  add_subdirectory(${floor})
endforeach()

# What a program links: every layer, with only the public headers in sight.
add_library(ddisim STATIC)
foreach(part raster wide ideal windows geometry devices driver ${floors})
  target_sources(ddisim PRIVATE $<TARGET_OBJECTS:ddisim_${part}>)
endforeach()
add_library(ddisim::ddisim ALIAS ddisim)
target_compile_features(ddisim PUBLIC cxx_std_20)
target_include_directories(ddisim PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/ddi/include>
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_definitions(ddisim INTERFACE $<$<COMPILE_LANGUAGE:CXX>:NOMINMAX>)
target_link_libraries(ddisim PUBLIC ddisim_winddi PRIVATE fmt::fmt Threads::Threads ${CMAKE_DL_LIBS} ${DDISIM_DEFLATE}
  ${DDISIM_FONT_LIBRARIES})
# A driver module finds GDI's services in the program that loads it.
target_link_options(ddisim INTERFACE -rdynamic)

# A floor's headers for the tools and the tests, whose code comes from the whole library.
foreach(floor IN LISTS floors)
  add_library(ddisim_${floor}_headers INTERFACE)
  target_include_directories(ddisim_${floor}_headers INTERFACE
    $<TARGET_PROPERTY:ddisim_${floor},INTERFACE_INCLUDE_DIRECTORIES>)
  target_link_libraries(ddisim_${floor}_headers INTERFACE ddisim fmt::fmt)
endforeach()

# A library of its own, so that only a program that asks for Win32's names gets them.
add_subdirectory(win32)
