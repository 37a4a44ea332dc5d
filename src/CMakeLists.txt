# In order: a stage includes only those before it.
set(stages base figure syntax import embed shape grid cover upward lines search layout scene emit api)

set(warnings -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers
  -Wold-style-cast -Wnon-virtual-dtor -Wimplicit-fallthrough $<$<BOOL:${FEWLINES_WERROR}>:-Werror>)

list(TRANSFORM stages APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
file(GLOB sources CONFIGURE_DEPENDS ${patterns})
add_library(fewlines_library STATIC ${sources})
target_include_directories(fewlines_library PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>" "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
# Fused multiply-add would round differently from one processor to the next, and so change the output.
target_compile_options(fewlines_library PRIVATE ${warnings} -ffp-contract=off)
target_link_libraries(fewlines_library PRIVATE
  Threads::Threads Boost::headers taocpp::pegtl fmt::fmt fewlines::cadical fewlines::utf8proc
  fewlines::cgraph pugixml::pugixml)
