file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(gridloom_cli ${sources})
set_target_properties(gridloom_cli PROPERTIES OUTPUT_NAME gridloom RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(gridloom_cli PRIVATE ${PROJECT_SOURCE_DIR}/apps)
target_link_libraries(gridloom_cli PRIVATE gridloom dependency::cli11)

gridloom_compile(gridloom_cli)
if(NOT WIN32)
  target_sources(gridloom_cli PRIVATE posix/system.cpp)
elseif(MSVC)
  target_sources(gridloom_cli PRIVATE windows/system.cpp windows/gridloom.manifest)
  target_link_options(gridloom_cli PRIVATE /STACK:8388608)  # As deep as on Linux.
else()
  target_sources(gridloom_cli PRIVATE windows/system.cpp windows/manifest.rc)
  target_link_options(gridloom_cli PRIVATE -municode LINKER:--stack,8388608)
endif()
# CLI11 alone takes as long to compile as all the rest, and gains nothing from being optimised further.
set_source_files_properties(arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                                                     COMPILE_OPTIONS "${gridloom_light_optimization}")

# Loading the shared C++ runtime takes longer than making a small level does.
if(GRIDLOOM_STATIC AND NOT MSVC)
  include(CheckLinkerFlag)
  set(static_runtime -static-libstdc++ -static-libgcc)
  check_linker_flag(CXX "${static_runtime}" GRIDLOOM_HAS_STATIC_RUNTIME)
  if(GRIDLOOM_HAS_STATIC_RUNTIME)
    target_link_options(gridloom_cli PRIVATE ${static_runtime})
  endif()
endif()
