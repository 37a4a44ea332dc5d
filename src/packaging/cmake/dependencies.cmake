# Each library, with its least version. Where the system's is missing or too old, from_source.cmake stands in.
include("${CMAKE_CURRENT_LIST_DIR}/link_dependencies.cmake")

# One of headers alone. With a version, find_package would pass over the next major one.
function(fewlines_need_headers package least target)
  set(${package}_VERSION "")
  find_package(${package} CONFIG QUIET)
  if(NOT ${package}_VERSION VERSION_LESS least)
    return()
  endif()
  fewlines_provide_source(${package})
  if(NOT TARGET ${target})
    add_library(${target} INTERFACE IMPORTED)
  endif()
  set_target_properties(${target} PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${FEWLINES_SOURCES}/${package}/include"
    INTERFACE_COMPILE_DEFINITIONS "${ARGN}")
endfunction()

# Its file for pkg-config tells its version. CaDiCaL has none, so its header must declare a function of that version,
# which is the last argument.
function(fewlines_need_library name least header)
  fewlines_find_library(${name} ${header})
  set(serves FALSE)
  if(${name}_LIBRARY AND ${name}_INCLUDE_DIR AND (NOT FEWLINES_STATIC OR ${name}_LIBRARY MATCHES "\\.a$"))
    set(serves TRUE)
    cmake_path(GET ${name}_LIBRARY PARENT_PATH folder)
    file(GLOB descriptions "${folder}/pkgconfig/${name}.pc" "${folder}/pkgconfig/lib${name}.pc")
    foreach(description IN LISTS descriptions)
      file(STRINGS "${description}" line REGEX "^Version:")
      if(line MATCHES "[0-9][0-9.]*" AND CMAKE_MATCH_0 VERSION_LESS least)
        set(serves FALSE)
      endif()
    endforeach()
    file(READ "${${name}_INCLUDE_DIR}/${header}" declarations)
    if(ARGN AND NOT declarations MATCHES "${ARGN}")
      set(serves FALSE)
    endif()
  endif()
  if(serves)
    fewlines_import_library(${name})
  else()
    cmake_language(CALL fewlines_build_${name})
  endif()
endfunction()

fewlines_need_headers(pegtl 3.2 taocpp::pegtl)
fewlines_need_headers(fmt 9 fmt::fmt-header-only FMT_HEADER_ONLY)
fewlines_need_headers(nlohmann_json 3.11 nlohmann_json::nlohmann_json)
fewlines_need_library(cadical 1.5 cadical.hpp "void constrain")
fewlines_need_library(cgraph 2.42 graphviz/cgraph.h)
fewlines_need_library(md 1.0 md5.h)
fewlines_need_library(pugixml 1.12 pugixml.hpp)
# Release 2.7 calls itself 2.5 there.
fewlines_need_library(utf8proc 2.5 utf8proc.h)

# Boost is too large to fetch, and every system with a compiler for C++20 has one that will do.
# A shared library more would cost every run time to load.
option(Boost_USE_STATIC_LIBS "Link Boost.Program_options statically" ON)
find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)
