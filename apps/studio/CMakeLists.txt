# The studio's logic needs only the library. Whatever is missing for its server, the command still builds, and
# `gridloom studio` says what.

function(gridloom_studio_part target)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/apps)
  # The time goes in the engine, so more would only slow the build.
  target_compile_options(${target} PRIVATE ${gridloom_light_optimization})
  gridloom_compile(${target})
endfunction()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(gridloom_studio STATIC EXCLUDE_FROM_ALL ${sources})
target_link_libraries(gridloom_studio PUBLIC gridloom)
gridloom_studio_part(gridloom_studio)

if(EMSCRIPTEN)
  # The engine of the site, to which `make site` adds the page.
  add_executable(gridloom_site EXCLUDE_FROM_ALL worker/main.cpp)
  target_link_libraries(gridloom_site PRIVATE gridloom_no_disk gridloom_studio)
  gridloom_studio_part(gridloom_site)
  gridloom_link_wasm(gridloom_site ${PROJECT_BINARY_DIR}/site engine --no-entry -sENVIRONMENT=worker
                     -sEXPORTED_FUNCTIONS=_malloc,_free -sEXPORTED_RUNTIME_METHODS=HEAPU8)
  gridloom_write_licences(${PROJECT_BINARY_DIR}/site/licences.txt)
endif()
if(NOT GRIDLOOM_BUILD_CLI)
  return()
endif()

find_package(PkgConfig QUIET)
if(EMSCRIPTEN)
  set(httplib_FOUND TRUE)  # Node has a server of its own.
  add_library(PkgConfig::httplib INTERFACE IMPORTED)
elseif(FETCHCONTENT_SOURCE_DIR_GRIDLOOM_HTTPLIB)
  set(httplib_FOUND TRUE)
  add_library(PkgConfig::httplib INTERFACE IMPORTED)
  target_include_directories(PkgConfig::httplib INTERFACE ${FETCHCONTENT_SOURCE_DIR_GRIDLOOM_HTTPLIB})
  target_link_libraries(PkgConfig::httplib INTERFACE $<$<PLATFORM_ID:Windows>:ws2_32>)
elseif(PkgConfig_FOUND)
  # Its flags matter: the library's classes depend on the features that it was built with.
  pkg_check_modules(httplib QUIET IMPORTED_TARGET cpp-httplib)
endif()
if(NOT GRIDLOOM_BUILD_STUDIO)
  set(missing "GRIDLOOM_BUILD_STUDIO was off")
elseif(NOT httplib_FOUND)
  set(missing "pkg-config found no cpp-httplib. Run scripts/install-packages studio, and build again")
  message(WARNING "Building without the studio: ${missing}.")
endif()
if(missing)
  target_compile_definitions(gridloom_cli PRIVATE GRIDLOOM_NO_STUDIO="${missing}")
  return()
endif()

# This runs in every build, so that a page that could not be made is tried again. It does nothing if all is up to date.
add_custom_target(
  gridloom_studio_files
  COMMAND ${CMAKE_COMMAND} -DPAGE=${CMAKE_CURRENT_SOURCE_DIR}/page -DOUTPUT=${CMAKE_CURRENT_BINARY_DIR}/studio_files.cpp
          -P ${PROJECT_SOURCE_DIR}/cmake/studio_files.cmake
  BYPRODUCTS studio_files.cpp
  COMMENT "Checking the studio's page"
  VERBATIM)

file(GLOB sources CONFIGURE_DEPENDS server/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
if(EMSCRIPTEN)
  list(FILTER sources EXCLUDE REGEX "/(local_server|browser)\\.cpp$")
  list(APPEND sources server/node/node_server.cpp)
endif()
add_library(gridloom_server STATIC ${sources} studio_files.cpp)
target_link_libraries(gridloom_server PRIVATE gridloom_studio PkgConfig::httplib Threads::Threads)
gridloom_studio_part(gridloom_server)

# Debian's cpp-httplib is a shared library that brings OpenSSL and Brotli, and loading them takes longer than a small
# run does. There the server is a second program, so that no other command waits for them.
string(FIND "${httplib_LINK_LIBRARIES}" "${CMAKE_SHARED_LIBRARY_SUFFIX}" shared_at)
string(COMPARE NOTEQUAL ${shared_at} -1 httplib_is_shared)
option(GRIDLOOM_STUDIO_APART "Make the studio's server a program of its own, gridloom-studio" ${httplib_is_shared})
if(NOT GRIDLOOM_STUDIO_APART)
  target_link_libraries(gridloom_cli PRIVATE gridloom_server)
  return()
endif()

add_executable(gridloom_server_program server/main.cpp)
set_target_properties(gridloom_server_program PROPERTIES OUTPUT_NAME gridloom-studio
                                                         RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(gridloom_server_program PRIVATE gridloom_server)
gridloom_studio_part(gridloom_server_program)
add_dependencies(gridloom_cli gridloom_server_program)

include(GNUInstallDirs)
if(PROJECT_IS_TOP_LEVEL)
  install(TARGETS gridloom_server_program DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/gridloom)
endif()
# From the command's own folder, so that an unpacked archive works anywhere.
file(RELATIVE_PATH installed ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/gridloom)
target_compile_definitions(gridloom_cli PRIVATE GRIDLOOM_STUDIO_FOLDER="${installed}")
