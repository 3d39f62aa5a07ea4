cmake_minimum_required(VERSION 3.25)
project(gridloom VERSION 0.1.0 DESCRIPTION "Levels for games from MarkovJunior rewrite rules" LANGUAGES CXX)

option(GRIDLOOM_BUILD_CLI "Build the gridloom command" ${PROJECT_IS_TOP_LEVEL})
option(GRIDLOOM_BUILD_STUDIO "Build the studio into the command" ON)
option(GRIDLOOM_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(GRIDLOOM_STATIC "Prefer static libraries, with which the command starts sooner" ${PROJECT_IS_TOP_LEVEL})
option(GRIDLOOM_UNITY "Compile each folder as one unit, which makes a full build faster" ON)
set(GRIDLOOM_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-add would change the last bit of a key, and with it the level.
add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # GCC 12 wrongly sees an overlap in "literal" + std::string.
endif()
if(GRIDLOOM_SANITIZE)
  add_compile_options(-fsanitize=${GRIDLOOM_SANITIZE} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_compile_definitions(GRIDLOOM_SANITIZED)
  # The sanitizers' checks mislead GCC about std::optional.
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  add_link_options(-fsanitize=${GRIDLOOM_SANITIZE})
endif()

include(cmake/dependencies.cmake)
include(cmake/unity.cmake)

file(GLOB_RECURSE built_in_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} models/*.xml grammars/*.xml
     samples/*.xml samples/*.png samples/*.vox)
list(JOIN built_in_files "|" built_in_list)
add_custom_command(
  OUTPUT built_in.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFILES=${built_in_list} -DOUTPUT=built_in.cpp
          -DFUNCTION=builtInFiles -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${built_in_files} cmake/embed.cmake
  VERBATIM)

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER library_sources EXCLUDE REGEX "/src/(cli|studio|studio/server)/[^/]*$")
add_library(gridloom STATIC ${library_sources} built_in.cpp)
add_library(gridloom::gridloom ALIAS gridloom)
target_compile_features(gridloom PUBLIC cxx_std_20)
# Hidden symbols keep the calls inside the library direct, although it can be linked into a shared one.
set_target_properties(gridloom PROPERTIES OUTPUT_NAME gridloom++ POSITION_INDEPENDENT_CODE ON
                                          CXX_VISIBILITY_PRESET hidden)
target_include_directories(gridloom PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> PRIVATE src)
foreach(name cgif deflate highway json pugixml stb)
  target_link_libraries(gridloom PRIVATE $<BUILD_INTERFACE:dependency::${name}>)
endforeach()
target_link_libraries(gridloom PRIVATE Threads::Threads "$<INSTALL_INTERFACE:cgif;deflate;pugixml>")
gridloom_compile_by_folder(gridloom)
# These define macros that no other file should see.
set_source_files_properties(src/base/version.cpp src/formats/png_reader.cpp src/formats/png_writer.cpp
                            src/simd/kernels.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(src/base/version.cpp PROPERTIES COMPILE_DEFINITIONS GRIDLOOM_VERSION="${PROJECT_VERSION}")

include(cmake/shared_library.cmake)

if(GRIDLOOM_BUILD_CLI)
  add_subdirectory(src/cli)
  add_subdirectory(src/studio)
endif()
if(GRIDLOOM_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
endif()
