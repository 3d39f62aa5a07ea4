# A target for each layer, and the library that holds them all. docs/architecture.md says what belongs where.

add_library(gridloom STATIC)
add_library(gridloom::gridloom ALIAS gridloom)
set_target_properties(gridloom PROPERTIES OUTPUT_NAME gridloom++ ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_features(gridloom PUBLIC cxx_std_20)
target_include_directories(gridloom PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(gridloom PRIVATE Threads::Threads "$<INSTALL_INTERFACE:cgif;deflate;pugixml>")

# gridloom_layer(FOLDER [LIBRARY...])
function(gridloom_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(gridloom_${folder} OBJECT ${sources})
  gridloom_compile(gridloom_${folder})
  target_link_libraries(gridloom_${folder} PRIVATE ${ARGN})
  target_link_libraries(gridloom PRIVATE $<BUILD_INTERFACE:gridloom_${folder}>)
endfunction()

gridloom_layer(core dependency::highway)
gridloom_layer(codecs dependency::cgif dependency::deflate dependency::json dependency::pugixml dependency::stb)
gridloom_layer(generators)
gridloom_layer(language)
gridloom_layer(exchange dependency::cgif dependency::deflate dependency::json dependency::pugixml dependency::stb)
gridloom_layer(api)
gridloom_layer(host Threads::Threads)

# These define macros that no other file should see.
set_source_files_properties(core/version.cpp core/simd/kernels.cpp codecs/png_reader.cpp exchange/formats/png_writer.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(core/version.cpp PROPERTIES COMPILE_DEFINITIONS GRIDLOOM_VERSION="${PROJECT_VERSION}")

file(GLOB_RECURSE built_in_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ../models/*.xml ../grammars/*.xml
     ../samples/*.xml ../samples/*.png ../samples/*.vox)
list(JOIN built_in_files "|" built_in_list)
list(TRANSFORM built_in_files PREPEND ${PROJECT_SOURCE_DIR}/)
add_custom_command(
  OUTPUT built_in.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFILES=${built_in_list} -DOUTPUT=built_in.cpp
          -DFUNCTION=builtInFiles -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${built_in_files} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  VERBATIM)
target_sources(gridloom PRIVATE built_in.cpp)
gridloom_compile(gridloom)
