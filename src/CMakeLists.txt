# A target for each layer, and the library that holds them all. docs/architecture.md says what belongs where.

add_library(gridloom STATIC)
add_library(gridloom::gridloom ALIAS gridloom)
set_target_properties(gridloom PROPERTIES OUTPUT_NAME gridloom++ ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_features(gridloom PUBLIC cxx_std_20)
target_include_directories(gridloom PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
get_property(needed_targets GLOBAL PROPERTY gridloom_needed_targets)
target_link_libraries(gridloom PRIVATE Threads::Threads "$<INSTALL_INTERFACE:${needed_targets}>")

# gridloom_layer(FOLDER [PUBLIC|PRIVATE LIBRARY...]...)
function(gridloom_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/(no_disk|mingw_paths).cpp$")
  add_library(gridloom_${folder} OBJECT ${sources})
  gridloom_compile(gridloom_${folder})
  target_link_libraries(gridloom_${folder} ${ARGN})
  target_link_libraries(gridloom PRIVATE $<BUILD_INTERFACE:gridloom_${folder}>)
endfunction()

gridloom_layer(core PRIVATE dependency::fast_float dependency::highway)
gridloom_layer(codecs PUBLIC dependency::pugixml PRIVATE gridloom_core dependency::giflib dependency::json
               dependency::libdeflate dependency::zstd)
gridloom_layer(generators PRIVATE gridloom_core)
gridloom_layer(language PRIVATE gridloom_core gridloom_codecs gridloom_generators)
gridloom_layer(exchange PRIVATE gridloom_core gridloom_codecs gridloom_generators)
gridloom_layer(api PRIVATE gridloom_core gridloom_codecs gridloom_generators gridloom_language gridloom_exchange)
gridloom_layer(host PRIVATE gridloom_core Threads::Threads)

# These define macros that no other file should see.
set_source_files_properties(core/version.cpp core/simd/kernels.cpp host/native_files.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(core/version.cpp PROPERTIES COMPILE_DEFINITIONS GRIDLOOM_VERSION="${PROJECT_VERSION}")
if(WIN32)
  target_compile_definitions(gridloom_api PRIVATE GRIDLOOM_EXPORTS)
endif()
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC does not align the stack for AVX on Windows, although it stores vectors there as if it did.
  set_source_files_properties(core/simd/kernels.cpp PROPERTIES COMPILE_OPTIONS -Wa,-muse-unaligned-vector-move)
  if(PROJECT_IS_TOP_LEVEL AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    set(do_in _ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_)
    target_sources(gridloom PRIVATE host/mingw_paths.cpp)
    target_compile_definitions(gridloom PRIVATE GRIDLOOM_WRAP_DO_IN=__wrap_${do_in})
    target_link_options(gridloom INTERFACE $<BUILD_INTERFACE:LINKER:--wrap=${do_in}>)
  endif()
endif()

if(EMSCRIPTEN)
  # A page downloads all of the code, but a run spends its time in little of it.
  foreach(part codecs generators exchange api host pugixml libdeflate zstd giflib)
    target_compile_options(gridloom_${part} PRIVATE -Oz)
  endforeach()
  target_compile_options(gridloom_language PRIVATE -Os)
  target_compile_options(gridloom_core PRIVATE -O2)
  # A program that links this has no file system. Its diskFiles() keeps the real one, an object apart, out of the link.
  set_source_files_properties(host/disk.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  add_library(gridloom_no_disk OBJECT host/no_disk.cpp)
  gridloom_compile(gridloom_no_disk)
  target_link_options(gridloom_no_disk INTERFACE -sFILESYSTEM=0)
endif()

file(GLOB_RECURSE built_in_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ../models/*.xml ../grammars/*.xml
     ../samples/*.xml ../samples/*.png ../samples/*.vox ../samples/*.txt ../samples/*.csv ../samples/*.tmx)
list(JOIN built_in_files "|" built_in_list)
list(TRANSFORM built_in_files PREPEND ${PROJECT_SOURCE_DIR}/)
add_custom_command(
  OUTPUT built_in.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFILES=${built_in_list} -DOUTPUT=built_in.cpp
          -DHEADER=core/built_in.hpp -DTYPE=BuiltInFile -DFUNCTION=builtInFiles
          -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${built_in_files} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  VERBATIM)
target_sources(gridloom PRIVATE built_in.cpp)
gridloom_compile(gridloom)

get_property(fetched_objects GLOBAL PROPERTY gridloom_fetched_objects)
target_sources(gridloom PRIVATE ${fetched_objects})
