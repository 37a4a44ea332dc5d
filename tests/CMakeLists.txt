file(GLOB support_sources CONFIGURE_DEPENDS "support/*.cpp")
add_library(fewlines_test_support STATIC ${support_sources})
target_include_directories(fewlines_test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(fewlines_test_support PUBLIC fewlines_library fmt::fmt-header-only nlohmann_json::nlohmann_json)
target_compile_options(fewlines_test_support PRIVATE -O1)
fewlines_unite_folders(fewlines_test_support)

find_package(Catch2 REQUIRED)
include(Catch)
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS "*_test.cpp" "fuzz/*_target.cpp")
add_executable(fewlines_tests ${test_sources})
target_compile_definitions(fewlines_tests PRIVATE
  FEWLINES_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FEWLINES_PROGRAM="${PROJECT_BINARY_DIR}/fewlines")
# Optimising Catch2's macros takes longer than running them.
target_compile_options(fewlines_tests PRIVATE -O0)
target_link_libraries(fewlines_tests PRIVATE fewlines_test_support Catch2::Catch2WithMain taocpp::pegtl
  nlohmann_json::nlohmann_json)
add_executable(fewlines_v1_user released/v1/library/main.cpp)
target_include_directories(fewlines_v1_user PRIVATE "${PROJECT_SOURCE_DIR}/src/api")
target_link_libraries(fewlines_v1_user PRIVATE fewlines_library)
add_dependencies(fewlines_tests fewlines fewlines_v1_user)
fewlines_unite_folders(fewlines_tests)
catch_discover_tests(fewlines_tests)

add_subdirectory(benchmark)
if(FEWLINES_FUZZ)
  add_subdirectory(fuzz)
endif()
