# What the library links to. It is static, so its users read this file too.
find_package(Threads REQUIRED)

# Sets NAME_LIBRARY and NAME_INCLUDE_DIR. An archive is preferred: loading shared libraries takes longer than a small
# drawing.
macro(fewlines_find_library name header)
  find_path(${name}_INCLUDE_DIR ${header} ${ARGN})
  find_library(${name}_LIBRARY NAMES lib${name}.a ${name} NAMES_PER_DIR ${ARGN})
endmacro()

# Defines the target fewlines::NAME.
function(fewlines_import_library name)
  add_library(fewlines::${name} UNKNOWN IMPORTED)
  set_target_properties(fewlines::${name} PROPERTIES
    IMPORTED_LOCATION "${${name}_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${${name}_INCLUDE_DIR}")
  if(name STREQUAL "cgraph")
    # cgraph.h includes its neighbours by their bare names.
    set_property(TARGET fewlines::cgraph APPEND PROPERTY INTERFACE_INCLUDE_DIRECTORIES "${cgraph_INCLUDE_DIR}/graphviz")
  endif()
endfunction()

# For the users of the library. What was compiled along with it is installed with it, and has its target already.
function(fewlines_import_missing_libraries)
  foreach(header cadical.hpp pugixml.hpp utf8proc.h graphviz/cgraph.h)
    cmake_path(GET header STEM name)
    if(NOT TARGET fewlines::${name})
      fewlines_find_library(${name} ${header} REQUIRED)
      fewlines_import_library(${name})
    endif()
  endforeach()
endfunction()
