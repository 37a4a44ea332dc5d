# The targets of dependencies.cmake, for WebAssembly. What is not headers alone is compiled from its source.
set(FEWLINES_HEADERS /usr/include CACHE PATH "The folder with boost, fmt, nlohmann and tao")
add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions>)
add_link_options(-fwasm-exceptions)

# Links let the compiler see these four, and nothing else of the system. A pinned one goes before the system's.
set(headers "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${headers}")
foreach(folder boost fmt nlohmann tao)
  file(GLOB pinned "${FEWLINES_SOURCES}/*/include/${folder}")
  if(NOT pinned)
    set(pinned "${FEWLINES_HEADERS}/${folder}")
  endif()
  file(CREATE_LINK "${pinned}" "${headers}/${folder}" SYMBOLIC)
endforeach()
foreach(target Boost::headers fmt::fmt-header-only nlohmann_json::nlohmann_json taocpp::pegtl Threads::Threads)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE "${headers}")
endforeach()
target_compile_definitions(fmt::fmt-header-only INTERFACE FMT_HEADER_ONLY)

foreach(name cadical cgraph md pugixml utf8proc)
  cmake_language(CALL fewlines_build_${name})
endforeach()
fewlines_build_library(program_options ALIAS Boost::program_options FROM boost SOURCES libs/program_options/src/*.cpp
  EXCEPT "config_file|parsers|split|variables_map|winmain" DEFINE _LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION)
target_link_libraries(program_options PUBLIC Boost::headers)
