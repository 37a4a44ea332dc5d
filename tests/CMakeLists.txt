find_package(Catch2 REQUIRED)
include(Catch)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS "*_test.cpp" "support/*.cpp")
add_executable(fewlines_tests ${test_sources})
target_include_directories(fewlines_tests PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(fewlines_tests PRIVATE
  FEWLINES_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FEWLINES_PROGRAM="${PROJECT_BINARY_DIR}/fewlines")
# Optimising Catch2's macros takes longer than running them.
target_compile_options(fewlines_tests PRIVATE -O0)
target_link_libraries(fewlines_tests PRIVATE fewlines_library Catch2::Catch2WithMain fmt::fmt taocpp::pegtl)
catch_discover_tests(fewlines_tests)
