# These are variables of our own folder, so a project that includes ours keeps its settings.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
endif()

add_compile_definitions($<$<COMPILE_LANGUAGE:CXX>:NOMINMAX>)
add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow
                    $<$<BOOL:${DDISIM_WERROR}>:-Werror>)
# The C sources are drivers. The DDI fixes their parameters, and has them cast to PFN.
add_compile_options("$<$<COMPILE_LANGUAGE:C>:-Wno-unused-parameter;-Wno-cast-function-type;-Wno-strict-prototypes>")
if(CMAKE_UNITY_BUILD)
  # GCC takes a source that a unity file includes for a header.
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
endif()
# A fused multiply-add rounds differently, and pixels must not depend on the processor.
add_compile_options(-ffp-contract=off)

if(DDISIM_SANITIZE)
  add_compile_options(-fsanitize=${DDISIM_SANITIZE} -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${DDISIM_SANITIZE})
endif()
