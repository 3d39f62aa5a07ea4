# gridloom::gridloom is the static library, with the C++ and the C interface. gridloom::c is the shared one, with C's.
include(CMakeFindDependencyMacro)
enable_language(CXX)  # Its linker is needed for the static library, even by a program in C.
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/gridloom-targets.cmake)
