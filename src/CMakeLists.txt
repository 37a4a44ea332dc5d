# In order: a stage includes only those before it.
set(stages base
  engine/problem engine/embed engine/shape engine/spqr engine/grid engine/cover engine/upward engine/line_search
  engine/search engine/route engine/directed engine/analyse engine/improve engine/propose engine/straight
  engine/layout
  figure syntax fonts tex text
  import/foreign import/dot import/mermaid import/markup import/tables import/lines import
  paper/scene paper/labels paper/page paper/beelines paper/views
  emit api)

set(warnings -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers
  -Wold-style-cast -Wnon-virtual-dtor -Wimplicit-fallthrough $<$<BOOL:${FEWLINES_WERROR}>:-Werror>)
# GCC 12 gives these falsely, inside std::string and Boost.
list(APPEND warnings "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized;-Wno-stringop-overread>")
if(EMSCRIPTEN)
  # An index that is counted in 64 bits still fits the 32 of a size there.
  list(APPEND warnings -Wno-shorten-64-to-32)
endif()

if(EMSCRIPTEN OR Boost_VERSION VERSION_LESS 1.81)
  # It uses std::unary_function, which libc++ has only on request.
  add_compile_definitions(_LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION)
endif()

list(TRANSFORM stages APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
file(GLOB sources CONFIGURE_DEPENDS ${patterns})
include(packaging/cmake/font_data.cmake)
add_library(fewlines_library STATIC ${sources} "${font_data}")
target_include_directories(fewlines_library PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>" "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
# Fused multiply-add would round differently from one processor to the next, and so change the output.
target_compile_options(fewlines_library PRIVATE ${warnings} -ffp-contract=off)
target_link_libraries(fewlines_library PRIVATE
  "$<BUILD_INTERFACE:Boost::headers>" "$<BUILD_INTERFACE:taocpp::pegtl>" "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>"
  "$<BUILD_INTERFACE:fmt::fmt-header-only>"
  Threads::Threads fewlines::pugixml fewlines::cadical fewlines::cgraph fewlines::utf8proc)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_FLAGS MATCHES "sanitize")
  # With ASan's padding, the parser's inlined frames would fill the stack before the limit on nesting is reached.
  target_compile_options(fewlines_library PRIVATE -fno-inline-functions-called-once)
endif()
target_compile_features(fewlines_library PUBLIC cxx_std_20)
set_target_properties(fewlines_library PROPERTIES OUTPUT_NAME fewlines EXPORT_NAME library)
target_compile_definitions(fewlines_library PRIVATE FEWLINES_VERSION="${PROJECT_VERSION}")
fewlines_unite_folders(fewlines_library)

file(GLOB program_sources CONFIGURE_DEPENDS cli/*.cpp)
if(EMSCRIPTEN)
  list(TRANSFORM program_sources REPLACE "cli/process.cpp$" "node/node_process.cpp")
endif()
add_executable(fewlines ${program_sources})
file(READ latex/latexmkrc latexmk_rule)
file(READ latex/fewlines.sty latex_package)
file(READ pandoc/fewlines.lua pandoc_filter)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS latex/latexmkrc latex/fewlines.sty pandoc/fewlines.lua)
configure_file(packaging/cmake/printed_files.hpp.in generated/printed_files.hpp @ONLY)
target_include_directories(fewlines PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
target_compile_options(fewlines PRIVATE ${warnings})
target_link_libraries(fewlines PRIVATE fewlines_library Boost::program_options fmt::fmt-header-only fewlines::md)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CXX_FLAGS MATCHES "sanitize")
  # Less to load and to relocate at each start.
  target_link_options(fewlines PRIVATE -static-libstdc++ -static-libgcc "LINKER:--gc-sections,--exclude-libs,ALL")
endif()
if(FEWLINES_STATIC)
  target_link_options(fewlines PRIVATE -static -s)
endif()
fewlines_unite_folders(fewlines)

include(packaging/cmake/wasm.cmake)
