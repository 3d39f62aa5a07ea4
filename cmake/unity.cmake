# Compiles each folder of a target as one unit, since reading headers costs more than most files' own code does. So
# the names in a folder's anonymous namespaces must differ.
function(gridloom_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${GRIDLOOM_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    if(group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()
