# What the library links to. It is static, so its users read this file too.
find_package(Threads REQUIRED)

# Defines the target fewlines::NAME. An archive is preferred: loading shared libraries takes longer than a small drawing.
function(fewlines_find_library name header)
  if(TARGET fewlines::${name})
    return()
  endif()
  find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(${name}_LIBRARY NAMES lib${name}.a ${name} NAMES_PER_DIR REQUIRED)
  add_library(fewlines::${name} UNKNOWN IMPORTED)
  set_target_properties(fewlines::${name} PROPERTIES
    IMPORTED_LOCATION "${${name}_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${${name}_INCLUDE_DIR}")
endfunction()

fewlines_find_library(cadical cadical.hpp)
fewlines_find_library(pugixml pugixml.hpp)
fewlines_find_library(utf8proc utf8proc.h)
fewlines_find_library(cgraph graphviz/cgraph.h)
# cgraph.h includes its neighbours by their bare names.
set_property(TARGET fewlines::cgraph APPEND PROPERTY INTERFACE_INCLUDE_DIRECTORIES "${cgraph_INCLUDE_DIR}/graphviz")
