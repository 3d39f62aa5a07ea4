# Adds the studio to the command. Whatever is missing for it, the command still builds, and `gridloom studio` says what.

find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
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

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(gridloom_studio STATIC ${sources} studio_files.cpp)
target_include_directories(gridloom_studio PRIVATE ${PROJECT_SOURCE_DIR}/apps)
target_link_libraries(gridloom_studio PRIVATE gridloom)
# The time goes in the engine, so more would only slow the build.
target_compile_options(gridloom_studio PRIVATE -O1)
gridloom_compile(gridloom_studio)
target_link_libraries(gridloom_cli PRIVATE gridloom_studio)

# embedded.cpp says why the server is a module.
if(GRIDLOOM_STATIC AND LINUX)
  add_library(gridloom_server MODULE server/local_server.cpp)
  set(module $<TARGET_FILE:gridloom_server>)
  target_link_options(gridloom_server PRIVATE -s)
  target_compile_definitions(gridloom_studio PRIVATE GRIDLOOM_SERVER_MODULE="$<TARGET_FILE_NAME:gridloom_server>")
  target_link_libraries(gridloom_studio PRIVATE ${CMAKE_DL_LIBS})
else()
  add_library(gridloom_server STATIC server/local_server.cpp)
  target_link_libraries(gridloom_studio PRIVATE gridloom_server)
endif()
target_compile_features(gridloom_server PRIVATE cxx_std_20)
target_compile_options(gridloom_server PRIVATE -O1)
target_include_directories(gridloom_server PRIVATE ${PROJECT_SOURCE_DIR}/apps)
target_link_libraries(gridloom_server PRIVATE PkgConfig::httplib Threads::Threads)

# This runs in every build, so that a page that could not be made is tried again. It does nothing if all is up to date.
add_custom_target(
  gridloom_studio_files
  COMMAND ${CMAKE_COMMAND} -DPAGE=${CMAKE_CURRENT_SOURCE_DIR}/page -DMODULE=${module}
          -DOUTPUT=${CMAKE_CURRENT_BINARY_DIR}/studio_files.cpp -P ${PROJECT_SOURCE_DIR}/cmake/studio_files.cmake
  BYPRODUCTS studio_files.cpp
  COMMENT "Checking the studio's page"
  VERBATIM)
add_dependencies(gridloom_studio_files gridloom_server)
