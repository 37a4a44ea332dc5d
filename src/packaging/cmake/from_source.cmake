# Libraries that are compiled along with fewlines, since the system's do not serve. Their sources are those in
# FEWLINES_SOURCES, or else a pinned release. The pins are the releases that CI has, so they give the same bytes.
set(FEWLINES_SOURCES "${PROJECT_BINARY_DIR}/sources" CACHE PATH "A folder with the sources of libraries, each by its name")
set(FEWLINES_ARCHIVES "https://deb.debian.org/debian;https://archive.debian.org/debian" CACHE STRING
  "Mirrors of Debian, which keeps each release as its makers published it")

set(pin_pegtl t/tao-pegtl/tao-pegtl_3.2.7.orig.tar.gz 15165db7a5631d78ca7be2ea9653dd6e6e49018971ccde691110fb256b8a3148)
set(pin_fmt f/fmtlib/fmtlib_9.1.0%2bds1.orig.tar.gz 84ce1c2d0be3a9863935137969dcec6970125caac032f82474640bfc81463583)
set(pin_nlohmann_json n/nlohmann-json3/nlohmann-json3_3.11.2.orig.tar.gz
  d69f9deb6a75e2580465c6c4c5111b89c4dc2fa94e3a85fcd2ffcd9a143d9273)
set(pin_cadical c/cadical/cadical_1.5.3.orig.tar.gz 0ff521ed36d57478a8dbc610e0d27536c9d3a2154d859152f33f8733a6dca31e)
set(pin_pugixml p/pugixml/pugixml_1.13.orig.tar.gz 5c5ad5d7caeb791420408042a7d88c2c6180781bf218feca259fd9d840a888e1)
set(pin_utf8proc u/utf8proc/utf8proc_2.8.0.orig.tar.gz a0a60a79fe6f6d54e7d411facbfcc867a6e198608f2cd992490e46f04b1bcecc)
set(pin_libmd libm/libmd/libmd_1.0.4.orig.tar.xz f51c921042e34beddeded4b75557656559cf5b1f2448033b4c1eec11c07e530f)
set(pin_graphviz g/graphviz/graphviz_2.42.2.orig.tar.bz2 1daed697d9cdd7fac3b320336fa98dd3518dd211769301dc716869fc3d5409b1)

# Makes sure that the folder NAME of FEWLINES_SOURCES is there.
function(fewlines_provide_source name)
  set(folder "${FEWLINES_SOURCES}/${name}")
  if(EXISTS "${folder}")
    return()
  endif()
  list(GET pin_${name} 0 path)
  list(GET pin_${name} 1 digest)
  cmake_path(GET path FILENAME archive)
  message(STATUS "The system's ${name} is missing or does not serve, so ${archive} is fetched")
  set(draft "${folder}.new")
  file(REMOVE_RECURSE "${draft}")
  foreach(mirror IN LISTS FEWLINES_ARCHIVES)
    file(DOWNLOAD "${mirror}/pool/main/${path}" "${draft}/archive" INACTIVITY_TIMEOUT 60 TLS_VERIFY ON STATUS status)
    file(SHA256 "${draft}/archive" found)
    if(found STREQUAL digest)
      file(ARCHIVE_EXTRACT INPUT "${draft}/archive" DESTINATION "${draft}/unpacked")
      file(GLOB top "${draft}/unpacked/*")
      file(RENAME "${top}" "${folder}")
      file(REMOVE_RECURSE "${draft}")
      return()
    endif()
  endforeach()
  file(REMOVE_RECURSE "${draft}")
  message(FATAL_ERROR "No mirror gave ${archive} with the SHA-256 ${digest}. Install the library, or unpack it as ${folder}.")
endfunction()

# Defines the target ALIAS. The paths lie in the folder FROM of FEWLINES_SOURCES.
function(fewlines_build_library name)
  cmake_parse_arguments(PARSE_ARGV 1 given "" "ALIAS;FROM;EXCEPT;CONFIG" "SOURCES;INCLUDE;DEFINE")
  fewlines_provide_source(${given_FROM})
  list(TRANSFORM given_SOURCES PREPEND "${FEWLINES_SOURCES}/${given_FROM}/")
  list(TRANSFORM given_INCLUDE REPLACE "(.+)" "$<BUILD_INTERFACE:${FEWLINES_SOURCES}/${given_FROM}/\\1>")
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
  set_target_properties(${name} PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS ON C_STANDARD 11 EXPORT_COMPILE_COMMANDS OFF)
  file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/${name}/config.h" CONTENT "${given_CONFIG}")
  set_property(GLOBAL APPEND PROPERTY fewlines_built_libraries ${name})
endfunction()

function(fewlines_build_cadical)
  fewlines_build_library(cadical ALIAS fewlines::cadical FROM cadical SOURCES src/*.cpp src/kitten.c INCLUDE src
    EXCEPT "cadical|ccadical|ipasir|mobical" DEFINE NBUILD NUNLOCKED NTRACING QUIET)
endfunction()

function(fewlines_build_pugixml)
  fewlines_build_library(pugixml ALIAS fewlines::pugixml FROM pugixml SOURCES src/pugixml.cpp INCLUDE src)
endfunction()

function(fewlines_build_utf8proc)
  fewlines_build_library(utf8proc ALIAS fewlines::utf8proc FROM utf8proc SOURCES utf8proc.c INCLUDE .)
endfunction()

function(fewlines_build_md)
  fewlines_build_library(md ALIAS fewlines::md FROM libmd SOURCES src/md5*.c INCLUDE include DEFINE HAVE_UNISTD_H)
endfunction()

function(fewlines_build_cgraph)
  fewlines_build_library(cgraph ALIAS fewlines::cgraph FROM graphviz SOURCES lib/cgraph/*.c lib/cdt/*.c
    INCLUDE lib/cgraph lib/cdt EXCEPT "cmpnd|main[0-9]?|tester|grammar|scan"
    DEFINE HAVE_UNISTD_H HAVE_STRCASECMP PACKAGE_VERSION=""
    # It would keep its messages, which we do not read, in a temporary file. A browser has none.
    CONFIG "#include <stdio.h>\n#define tmpfile() NULL\n")
  set(source "${FEWLINES_SOURCES}/graphviz/lib/cgraph")
  set(made "${PROJECT_BINARY_DIR}/cgraph")
  file(MAKE_DIRECTORY "${made}/include")
  file(CREATE_LINK "${source}" "${made}/include/graphviz" SYMBOLIC)
  target_include_directories(cgraph SYSTEM INTERFACE "$<BUILD_INTERFACE:${made}/include>")
  find_package(BISON REQUIRED)
  find_package(FLEX REQUIRED)
  # The rest of cgraph calls its parser by the prefix aag.
  bison_target(grammar "${source}/grammar.y" "${made}/grammar.c" DEFINES_FILE "${made}/grammar.h"
    COMPILE_FLAGS "-p aag -Wnone")
  flex_target(scan "${source}/scan.l" "${made}/scan.c" COMPILE_FLAGS "-i -P aag")
  add_flex_bison_dependency(scan grammar)
  set_source_files_properties(${FLEX_scan_OUTPUTS} PROPERTIES COMPILE_DEFINITIONS "yylval=aaglval;yyerror=aagerror")
  set_source_files_properties(${BISON_grammar_OUTPUT_SOURCE} PROPERTIES COMPILE_DEFINITIONS yyin=aagin)
  target_sources(cgraph PRIVATE ${BISON_grammar_OUTPUTS} ${FLEX_scan_OUTPUTS})
endfunction()
