# The targets of dependencies.cmake, for WebAssembly. What is not headers alone is compiled from its source.
enable_language(C)
set(FEWLINES_SOURCES "${PROJECT_BINARY_DIR}/../sources" CACHE PATH "Where src/wasm/fetch-sources has put the libraries")
set(FEWLINES_HEADERS /usr/include CACHE PATH "The folder with boost, fmt, nlohmann and tao")
add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions>)
add_link_options(-fwasm-exceptions)

# Links let the compiler see these four, and nothing else of the system.
set(headers "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${headers}")
foreach(folder boost fmt nlohmann tao)
  file(CREATE_LINK "${FEWLINES_HEADERS}/${folder}" "${headers}/${folder}" SYMBOLIC)
endforeach()
foreach(target Boost::headers fmt::fmt-header-only nlohmann_json::nlohmann_json taocpp::pegtl Threads::Threads)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE "${headers}")
endforeach()
target_compile_definitions(fmt::fmt-header-only INTERFACE FMT_HEADER_ONLY)

function(fewlines_build_library name)
  cmake_parse_arguments(PARSE_ARGV 1 given "" "ALIAS;EXCEPT;CONFIG" "SOURCES;INCLUDE;DEFINE")
  list(TRANSFORM given_SOURCES PREPEND "${FEWLINES_SOURCES}/")
  list(TRANSFORM given_INCLUDE PREPEND "${FEWLINES_SOURCES}/")
  file(GLOB sources ${given_SOURCES})
  if(given_EXCEPT)
    list(FILTER sources EXCLUDE REGEX "/(${given_EXCEPT})\\.[a-z]+$")
  endif()
  add_library(${name} STATIC ${sources})
  add_library(${given_ALIAS} ALIAS ${name})
  target_include_directories(${name} SYSTEM PUBLIC ${given_INCLUDE})
  target_include_directories(${name} PRIVATE "${PROJECT_BINARY_DIR}/${name}")
  target_compile_definitions(${name} PRIVATE ${given_DEFINE})
  target_compile_options(${name} PRIVATE -w -ffp-contract=off)
  set_target_properties(${name} PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS ON)
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/${name}/config.h" CONTENT "${given_CONFIG}")
endfunction()

fewlines_build_library(pugixml ALIAS fewlines::pugixml SOURCES pugixml/src/pugixml.cpp INCLUDE pugixml/src)
fewlines_build_library(utf8proc ALIAS fewlines::utf8proc SOURCES utf8proc/utf8proc.c INCLUDE utf8proc)
fewlines_build_library(md ALIAS fewlines::md SOURCES libmd/src/md5*.c INCLUDE libmd/include
  DEFINE HAVE_UNISTD_H)
fewlines_build_library(cadical ALIAS fewlines::cadical SOURCES cadical/src/*.cpp INCLUDE cadical/src
  EXCEPT "cadical|ccadical|ipasir|mobical" DEFINE NBUILD NUNLOCKED NTRACING QUIET)
fewlines_build_library(program_options ALIAS Boost::program_options SOURCES boost/libs/program_options/src/*.cpp
  EXCEPT "config_file|parsers|split|variables_map|winmain" DEFINE _LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION)
target_link_libraries(program_options PUBLIC Boost::headers)

fewlines_build_library(cgraph ALIAS fewlines::cgraph SOURCES graphviz/lib/cgraph/*.c graphviz/lib/cdt/*.c
  INCLUDE graphviz/lib/cgraph graphviz/lib/cdt EXCEPT "cmpnd|main[0-9]?|tester"
  DEFINE HAVE_UNISTD_H HAVE_STRCASECMP PACKAGE_VERSION=""
  # It would keep its messages, which we do not read, in a temporary file. A browser has none.
  CONFIG "#include <stdio.h>\n#define tmpfile() NULL\n")
set(cgraph_source "${FEWLINES_SOURCES}/graphviz/lib/cgraph")
file(CREATE_LINK "${cgraph_source}" "${headers}/graphviz" SYMBOLIC)
find_package(BISON REQUIRED)
find_package(FLEX REQUIRED)
# The rest of cgraph calls its parser by the prefix aag.
bison_target(grammar "${cgraph_source}/grammar.y" "${PROJECT_BINARY_DIR}/cgraph/grammar.c"
  DEFINES_FILE "${PROJECT_BINARY_DIR}/cgraph/grammar.h" COMPILE_FLAGS "-p aag -Wnone")
flex_target(scan "${cgraph_source}/scan.l" "${PROJECT_BINARY_DIR}/cgraph/scan.c" COMPILE_FLAGS "-i -P aag")
add_flex_bison_dependency(scan grammar)
set_source_files_properties(${FLEX_scan_OUTPUTS} PROPERTIES COMPILE_DEFINITIONS "yylval=aaglval;yyerror=aagerror")
set_source_files_properties(${BISON_grammar_OUTPUT_SOURCE} PROPERTIES COMPILE_DEFINITIONS yyin=aagin)
target_sources(cgraph PRIVATE ${BISON_grammar_OUTPUTS} ${FLEX_scan_OUTPUTS})
