add_subdirectory(fuzz)

file(GLOB_RECURSE unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(gridloom_tests ${unit_sources} ${PROJECT_SOURCE_DIR}/apps/cli/ordered_jobs.cpp)
target_include_directories(gridloom_tests PRIVATE unit ${PROJECT_SOURCE_DIR}/apps)
target_compile_definitions(gridloom_tests PRIVATE GRIDLOOM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(gridloom_tests PRIVATE gridloom gridloom_studio gridloom_fuzz_targets dependency::doctest
                                             dependency::pugixml Threads::Threads)
# Compiling the tests takes far longer than running them.
if(NOT MSVC)
  target_compile_options(gridloom_tests PRIVATE $<$<NOT:$<CONFIG:Debug>>:-Og>)
endif()
gridloom_compile(gridloom_tests)
set_source_files_properties(unit/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_test(NAME unit COMMAND gridloom_tests)

# The program in the README.
file(READ ${PROJECT_SOURCE_DIR}/README.md readme)
string(REGEX MATCH "```cpp\n([^`]*)```" _ "${readme}")
file(CONFIGURE OUTPUT readme_example.cpp CONTENT "@CMAKE_MATCH_1@" @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md)
add_executable(readme_example ${CMAKE_CURRENT_BINARY_DIR}/readme_example.cpp)
target_link_libraries(readme_example PRIVATE gridloom::gridloom)
add_test(NAME readme COMMAND readme_example)

# The other tests run the command.
if(NOT GRIDLOOM_BUILD_CLI)
  return()
endif()

find_package(Python3 3.11 REQUIRED)
function(add_python_tests folder)
  file(GLOB files CONFIGURE_DEPENDS ${folder}/test_*.py)
  foreach(file IN LISTS files)
    cmake_path(GET file STEM module)
    string(REGEX REPLACE "^test_" "${folder}." name ${module})
    add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest ${module}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    set(environment GRIDLOOM=$<TARGET_FILE:gridloom_cli> GRIDLOOM_SANITIZE=${GRIDLOOM_SANITIZE}
                    PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/e2e)
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
  endforeach()
endfunction()

add_python_tests(e2e)
# These run other people's programs, where a sanitizer sees nothing. `make test` installs them.
if(NOT GRIDLOOM_SANITIZE)
  add_python_tests(readers)
  add_python_tests(packaging)
  set_tests_properties(packaging.subproject PROPERTIES PROCESSORS 2)

  add_python_tests(structure)
  set(pure_objects core codecs generators language exchange api studio)
  list(TRANSFORM pure_objects REPLACE ".+" "$<JOIN:$<TARGET_OBJECTS:gridloom_\\0>,|>")
  list(JOIN pure_objects | pure_objects)
  set_property(TEST structure.system_use APPEND PROPERTY ENVIRONMENT GRIDLOOM_PURE_OBJECTS=${pure_objects}
               GRIDLOOM_HOST_OBJECTS=$<JOIN:$<TARGET_OBJECTS:gridloom_host>,|>)
endif()

foreach(name e2e.studio readers.studio_page)
  if(TEST ${name} AND NOT TARGET gridloom_server)
    set_tests_properties(${name} PROPERTIES DISABLED TRUE)
  endif()
endforeach()

set(GRIDLOOM_CONFORMANCE_DIR ${PROJECT_SOURCE_DIR}/../shared/conformance
    CACHE PATH "The folder of results recorded from MarkovJunior, with its check script")
foreach(table models random)
  if(EXISTS ${GRIDLOOM_CONFORMANCE_DIR}/check)
    add_test(NAME conformance.${table}
             COMMAND Python3::Interpreter ${GRIDLOOM_CONFORMANCE_DIR}/check $<TARGET_FILE:gridloom_cli>
                     --table ${GRIDLOOM_CONFORMANCE_DIR}/${table}.tsv)
  else()
    add_test(NAME conformance.${table} COMMAND ${CMAKE_COMMAND} -E echo "No cases in ${GRIDLOOM_CONFORMANCE_DIR}")
    set_tests_properties(conformance.${table} PROPERTIES SKIP_REGULAR_EXPRESSION "^No cases")
  endif()
endforeach()
