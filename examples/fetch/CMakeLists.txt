cmake_minimum_required(VERSION 3.25)
project(example LANGUAGES CXX)

set(GRIDLOOM_URL "" CACHE STRING "The address of gridloom's git repository")
set(GRIDLOOM_TAG main CACHE STRING "The tag or commit to build")

include(FetchContent)
FetchContent_Declare(gridloom GIT_REPOSITORY ${GRIDLOOM_URL} GIT_TAG ${GRIDLOOM_TAG})
FetchContent_MakeAvailable(gridloom)

add_executable(example ../cpp/main.cpp)
target_link_libraries(example PRIVATE gridloom::gridloom)
