# libdeflate has had a CMake package of its own since 1.15. For older ones, this defines the same targets.
find_package(libdeflate CONFIG QUIET)
if(libdeflate_FOUND)
  return()
endif()

find_path(libdeflate_INCLUDE_DIR libdeflate.h)
find_library(libdeflate_LIBRARY deflate)
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(libdeflate REQUIRED_VARS libdeflate_LIBRARY libdeflate_INCLUDE_DIR)
mark_as_advanced(libdeflate_INCLUDE_DIR libdeflate_LIBRARY)

# Both stand for the one file that was found, of whichever kind.
foreach(libdeflate_target libdeflate::libdeflate_static libdeflate::libdeflate_shared)
  if(libdeflate_FOUND AND NOT TARGET ${libdeflate_target})
    add_library(${libdeflate_target} UNKNOWN IMPORTED)
    set_target_properties(${libdeflate_target} PROPERTIES IMPORTED_LOCATION ${libdeflate_LIBRARY}
                                                          INTERFACE_INCLUDE_DIRECTORIES ${libdeflate_INCLUDE_DIR})
  endif()
endforeach()
