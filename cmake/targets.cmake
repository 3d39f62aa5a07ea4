# How gridloom's own targets are compiled. Nothing here reaches a project that builds gridloom as a part of itself.

# For code that takes far longer to compile than to run, in the place of the build type's own level.
if(NOT MSVC)
  set(gridloom_light_optimization $<$<NOT:$<CONFIG:Debug,>>:-O1>)
endif()

function(gridloom_compile target)
  target_compile_features(${target} PRIVATE cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
  # Hidden symbols keep the calls inside the library direct, although it can be linked into a shared one.
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON
                                             CXX_VISIBILITY_PRESET hidden)
  if(EMSCRIPTEN)
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
    # Clang 21 takes a Property for one that memcpy() can move, and a std::vector of them then breaks their maps.
    target_compile_definitions(${target} PUBLIC __is_trivially_relocatable=__is_trivially_copyable)
  endif()
  # Fused multiply-add, or a parent project's fast maths, would change the last bit of a key, and with it the level.
  if(MSVC)
    target_compile_options(${target} PRIVATE /fp:precise $<$<CXX_COMPILER_ID:Clang>:/clang:-ffp-contract=off>
                                             /utf-8 /bigobj)
  else()
    target_compile_options(${target} PRIVATE -fno-fast-math -ffp-contract=off)
  endif()
  if(WIN32)
    target_compile_definitions(${target} PRIVATE NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
  endif()
  if(NOT PROJECT_IS_TOP_LEVEL)
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR OFF)
  elseif(NOT MSVC)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-missing-field-initializers)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)  # GCC 12 wrongly sees an overlap in "literal" + string.
  endif()
  if(GRIDLOOM_SANITIZE)
    # The sanitizers' checks mislead GCC about std::optional.
    target_compile_options(${target} PRIVATE -fsanitize=${GRIDLOOM_SANITIZE} -fno-sanitize-recover=all
                                             $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    target_compile_definitions(${target} PRIVATE GRIDLOOM_SANITIZED _GLIBCXX_ASSERTIONS)
    target_link_options(${target} PUBLIC -fsanitize=${GRIDLOOM_SANITIZE})
  endif()
  gridloom_compile_by_folder(${target})
endfunction()

# Links a WebAssembly program as FOLDER/NAME.js, an ES module whose default export makes an instance, and NAME.wasm.
function(gridloom_link_wasm target folder name)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${folder})
  # The stack is as deep as on Linux. conda-forge has no Binaryen of the very version that Emscripten expects.
  target_link_options(${target} PRIVATE -Os -sEXPORT_ES6 -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sDYNAMIC_EXECUTION=0
                                        -Wno-version-check ${ARGN})
endfunction()

# Writes the licences of the libraries that are linked in. Debian keeps those of its packages apart from their code.
function(gridloom_write_licences file)
  if(EMSCRIPTEN)
    set(runtime ${EMSCRIPTEN_ROOT_PATH}/system/lib)
    set(patterns ${EMSCRIPTEN_ROOT_PATH}/LICENSE ${runtime}/libc/musl/COPYRIGHT ${runtime}/libcxx/LICENSE.TXT)
  elseif(MINGW)
    set(patterns /usr/share/doc/mingw-w64-common/copyright)
  endif()
  set(names pugixml libdeflate zstd giflib json fast_float highway cli11 httplib)
  set(packages libpugixml libdeflate libzstd libgif nlohmann-json3 libfast-float libhwy libcli11 libcpp-httplib)
  foreach(name package IN ZIP_LISTS names packages)
    FetchContent_GetProperties(gridloom_${name} SOURCE_DIR root)
    set(own "")
    if(root)
      file(GLOB own ${root}/LICENSE* ${root}/COPYING)
    endif()
    if(NOT own)
      set(own /usr/share/doc/${package}-dev/copyright)
    endif()
    list(APPEND patterns ${own})
  endforeach()
  file(GLOB licences ${patterns})
  file(WRITE ${file} "")
  foreach(licence IN LISTS licences)
    file(READ ${licence} text)
    string(REGEX MATCH "[^/]*/[^/]*$" name ${licence})
    file(APPEND ${file} "==== ${name}\n\n${text}\n")
  endforeach()
endfunction()

# Compiles each folder of a target as one unit, since reading headers costs more than most files' own code does. So
# the names in a folder's anonymous namespaces must differ.
function(gridloom_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${GRIDLOOM_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    if(group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()
