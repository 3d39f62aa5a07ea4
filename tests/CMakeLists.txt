gridloom_dependency(doctest doctest/doctest.h)

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(gridloom_tests ${unit_sources})
target_include_directories(gridloom_tests PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(gridloom_tests PRIVATE GRIDLOOM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(gridloom_tests PRIVATE gridloom dependency::doctest dependency::highway dependency::pugixml
                                             Threads::Threads)
add_test(NAME unit COMMAND gridloom_tests)
