# Each library becomes the target dependency::NAME, which only gridloom's own folders see. It stands for, in this order:
#   1. the sources in the folder FETCHCONTENT_SOURCE_DIR_GRIDLOOM_<NAME>, if that is set, as by scripts/fetch-sources;
#   2. a target that the parent project has;
#   3. the system's package, which scripts/install-packages installs;
#   4. the sources of its makers' release, downloaded.
# Sources are compiled into gridloom's library. Their own build files are not run: some have none, and the others would
# add options and installed files to a parent project.
include(FetchContent)

# Sets `target` to the first argument that is a target.
macro(gridloom_first_target)
  foreach(candidate ${ARGN})
    if(NOT target AND TARGET ${candidate})
      set(target ${candidate})
    endif()
  endforeach()
endmacro()

function(gridloom_fetch name url include)
  message(STATUS "gridloom uses the sources of ${name}")
  FetchContent_Declare(gridloom_${name} URL ${url} TLS_VERIFY ON SOURCE_SUBDIR no-build-files)
  FetchContent_MakeAvailable(gridloom_${name})
  set(root ${gridloom_${name}_SOURCE_DIR})
  target_include_directories(dependency::${name} INTERFACE ${root}/${include})
  if(ARGN)
    list(TRANSFORM ARGN PREPEND ${root}/ OUTPUT_VARIABLE patterns)
    file(GLOB sources ${patterns})
    add_library(gridloom_${name} OBJECT ${sources})
    target_include_directories(gridloom_${name} PRIVATE ${root}/${include})
    set_target_properties(gridloom_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF
                                                      COMPILE_WARNING_AS_ERROR OFF EXPORT_COMPILE_COMMANDS OFF)
    set_property(GLOBAL APPEND PROPERTY gridloom_fetched_objects $<TARGET_OBJECTS:gridloom_${name}>)
  endif()
endfunction()

# gridloom_dependency(NAME PACKAGE name [ARCHIVE target] TARGETS target... URL url INCLUDE folder
#                     [LIBRARY name SOURCES pattern...])
# ARCHIVE is the target that GRIDLOOM_STATIC prefers. Without a LIBRARY, only headers are used.
function(gridloom_dependency name)
  cmake_parse_arguments(PARSE_ARGV 1 the "" "PACKAGE;ARCHIVE;URL;INCLUDE;LIBRARY" "TARGETS;SOURCES")
  add_library(dependency::${name} INTERFACE IMPORTED)
  list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/modules)
  if(GRIDLOOM_STATIC)
    list(PREPEND CMAKE_FIND_LIBRARY_SUFFIXES ${CMAKE_STATIC_LIBRARY_SUFFIX})
    list(PREPEND the_TARGETS ${the_ARCHIVE})
  endif()
  set(target "")
  string(TOUPPER FETCHCONTENT_SOURCE_DIR_GRIDLOOM_${name} given_sources)
  if(NOT ${given_sources})
    gridloom_first_target(${the_TARGETS} ${the_ARCHIVE})
    if(NOT target)
      find_package(${the_PACKAGE} QUIET)
      gridloom_first_target(${the_TARGETS} ${the_ARCHIVE})
    endif()
  endif()

  if(NOT target)
    gridloom_fetch(${name} ${the_URL} ${the_INCLUDE} ${the_SOURCES})
  elseif(the_LIBRARY)
    target_link_libraries(dependency::${name} INTERFACE ${target})
    # Whoever links the installed static library needs it too.
    set_property(GLOBAL APPEND PROPERTY gridloom_needed_packages ${the_PACKAGE})
    set_property(GLOBAL APPEND PROPERTY gridloom_needed_targets ${target})
    set_property(GLOBAL APPEND PROPERTY gridloom_needed_flags -l${the_LIBRARY})
  else()
    target_include_directories(dependency::${name} INTERFACE $<TARGET_PROPERTY:${target},INTERFACE_INCLUDE_DIRECTORIES>)
  endif()
endfunction()

find_package(Threads REQUIRED)
gridloom_dependency(pugixml PACKAGE pugixml ARCHIVE pugixml::static TARGETS pugixml::pugixml
  URL https://github.com/zeux/pugixml/archive/refs/tags/v1.13.tar.gz INCLUDE src
  LIBRARY pugixml SOURCES src/pugixml.cpp)
gridloom_dependency(libdeflate PACKAGE libdeflate ARCHIVE libdeflate::libdeflate_static
  TARGETS libdeflate::libdeflate_shared
  URL https://github.com/ebiggers/libdeflate/archive/refs/tags/v1.14.tar.gz INCLUDE .
  LIBRARY deflate SOURCES lib/*.c lib/*/*.c)
gridloom_dependency(zstd PACKAGE zstd ARCHIVE zstd::libzstd_static TARGETS zstd::libzstd_shared
  URL https://github.com/facebook/zstd/archive/refs/tags/v1.5.4.tar.gz INCLUDE lib
  LIBRARY zstd SOURCES lib/common/*.c lib/decompress/*.c)
gridloom_dependency(giflib PACKAGE GIF TARGETS GIF::GIF
  URL https://downloads.sourceforge.net/project/giflib/giflib-5.2.1.tar.gz INCLUDE .
  LIBRARY gif SOURCES egif_lib.c gif_hash.c gifalloc.c openbsd-reallocarray.c)
gridloom_dependency(json PACKAGE nlohmann_json TARGETS nlohmann_json::nlohmann_json
  URL https://github.com/nlohmann/json/archive/refs/tags/v3.11.2.tar.gz INCLUDE include)
gridloom_dependency(fast_float PACKAGE FastFloat TARGETS FastFloat::fast_float
  URL https://github.com/fastfloat/fast_float/archive/refs/tags/v3.9.0.tar.gz INCLUDE include)
# Headers only: Debian's libhwy.so spends 5 ms calibrating a timer in every process that loads it.
gridloom_dependency(highway PACKAGE hwy TARGETS hwy::hwy hwy
  URL https://github.com/google/highway/archive/refs/tags/1.0.3.tar.gz INCLUDE .)
if(GRIDLOOM_BUILD_CLI)
  gridloom_dependency(cli11 PACKAGE CLI11 TARGETS CLI11::CLI11
    URL https://github.com/CLIUtils/CLI11/archive/refs/tags/v2.1.2.tar.gz INCLUDE include)
endif()
if(GRIDLOOM_BUILD_TESTS)
  gridloom_dependency(doctest PACKAGE doctest TARGETS doctest::doctest
    URL https://github.com/doctest/doctest/archive/refs/tags/v2.4.9.tar.gz INCLUDE .)
endif()

if(TARGET gridloom_libdeflate OR TARGET gridloom_zstd OR TARGET gridloom_giflib)
  enable_language(C)
endif()
if(TARGET gridloom_giflib AND MSVC)
  # giflib includes this header, but needs nothing from it.
  file(CONFIGURE OUTPUT giflib/unistd.h CONTENT "")
  target_include_directories(gridloom_giflib PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/giflib)
endif()
if(TARGET gridloom_zstd)
  target_compile_definitions(gridloom_zstd PRIVATE ZSTD_DISABLE_ASM ZSTD_TRACE=0)
endif()
