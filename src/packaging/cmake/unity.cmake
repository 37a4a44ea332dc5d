# Compiles the sources of each folder as one unit. Most of the time goes into the libraries' headers, so this halves
# the build, and does more for clang-tidy. Private names must therefore differ within a folder.
# With CMAKE_UNITY_BUILD=OFF each file stands alone, and the usual headers and any further arguments are precompiled.
function(fewlines_unite_folders target)
  if(DEFINED CMAKE_UNITY_BUILD AND NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(${target} PRIVATE <algorithm> <functional> <map> <memory> <optional> <set> <string>
      <variant> <vector> <fmt/core.h> ${ARGN})
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_property(SOURCE "${source}" PROPERTY UNITY_GROUP "${group}")
  endforeach()
endfunction()
