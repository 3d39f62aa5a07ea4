# The unit tests replay the findings through the same targets. The fuzzer's own code is built with them, to be checked.
add_library(gridloom_fuzz_targets OBJECT targets.cpp)
add_library(gridloom_fuzz_driver OBJECT fuzzer.cpp json_mutation.cpp png_mutation.cpp xml_mutation.cpp)
gridloom_compile(gridloom_fuzz_targets)
gridloom_compile(gridloom_fuzz_driver)
target_include_directories(gridloom_fuzz_targets PUBLIC .)
target_compile_definitions(gridloom_fuzz_targets PRIVATE GRIDLOOM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(gridloom_fuzz_targets PUBLIC gridloom)
target_link_libraries(gridloom_fuzz_driver PRIVATE gridloom_fuzz_targets dependency::json dependency::pugixml)

if(GRIDLOOM_SANITIZE MATCHES fuzzer)
  # The coverage of the mutations themselves would mislead the fuzzer.
  target_compile_options(gridloom_fuzz_driver PRIVATE -fno-sanitize=fuzzer-no-link)
  add_executable(gridloom_fuzz)
  target_link_libraries(gridloom_fuzz PRIVATE gridloom_fuzz_driver gridloom_fuzz_targets)
  target_link_options(gridloom_fuzz PRIVATE -fsanitize=fuzzer)
endif()
