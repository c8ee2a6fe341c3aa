# A floor is a folder of sources that may include only itself and the floors that it is said to use.
#
# Its headers are included as "FOLDER/name.hpp". The folder above it would show its neighbours too,
# so its include path is a folder in the build tree that holds one link, to the floor itself.
#
#   ddisim_floor(TARGET OBJECT|STATIC|EXECUTABLE SOURCES file... [USES target...] [PRIVATELY target...])
#
# Whatever uses the floor sees what it USES too, and does not see what it uses PRIVATELY.
function(ddisim_floor target kind)
  cmake_parse_arguments(PARSE_ARGV 2 floor "" "" "SOURCES;USES;PRIVATELY")
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
  set(view ${PROJECT_BINARY_DIR}/floors/${target})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${view}/${folder} SYMBOLIC)

  if(kind STREQUAL EXECUTABLE)
    add_executable(${target} ${floor_SOURCES})
  else()
    add_library(${target} ${kind} ${floor_SOURCES})
  endif()
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${view}>)
  target_link_libraries(${target} PUBLIC ${floor_USES} PRIVATE ${floor_PRIVATELY})
  # For the test that a wrong include fails.
  file(GENERATE OUTPUT ${view}.flags CONTENT
       "-I$<JOIN:$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>,\n-I>\n")
endfunction()
