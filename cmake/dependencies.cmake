# Finds the system's copy of each library, as the target dependency::NAME. scripts/install-packages installs them.

# gridloom_dependency(NAME HEADER [LIBRARY])
function(gridloom_dependency name header)
  set(library ${ARGN})
  if(GRIDLOOM_STATIC)
    list(PREPEND CMAKE_FIND_LIBRARY_SUFFIXES ${CMAKE_STATIC_LIBRARY_SUFFIX})
  endif()
  add_library(dependency::${name} INTERFACE IMPORTED GLOBAL)
  find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
  target_include_directories(dependency::${name} INTERFACE ${${name}_INCLUDE_DIR})
  if(library)
    find_library(${name}_LIBRARY ${library} REQUIRED)
    target_link_libraries(dependency::${name} INTERFACE ${${name}_LIBRARY})
  endif()
endfunction()

find_package(Threads REQUIRED)
gridloom_dependency(pugixml pugixml.hpp pugixml)
gridloom_dependency(deflate libdeflate.h deflate)
gridloom_dependency(stb stb/stb_image.h)
gridloom_dependency(json nlohmann/json.hpp)
# Headers only: Debian's libhwy.so spends 5 ms calibrating a timer in every process that loads it.
gridloom_dependency(highway hwy/highway.h)
