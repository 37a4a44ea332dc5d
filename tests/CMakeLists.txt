file(GLOB support_sources CONFIGURE_DEPENDS "support/*.cpp")
add_library(fewlines_test_support STATIC ${support_sources})
target_include_directories(fewlines_test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(fewlines_test_support PUBLIC fewlines_library fmt::fmt-header-only nlohmann_json::nlohmann_json)
target_compile_options(fewlines_test_support PRIVATE -O1)
fewlines_unite_folders(fewlines_test_support)

find_package(Catch2 REQUIRED)
if(Catch2_VERSION VERSION_LESS 2.13.5)
  message(FATAL_ERROR "The tests need Catch2 2.13.5 or later, and this is ${Catch2_VERSION}.")
endif()
include(Catch)
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS "*_test.cpp" "fuzz/*_target.cpp")
add_executable(fewlines_tests ${test_sources})
target_compile_definitions(fewlines_tests PRIVATE
  FEWLINES_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FEWLINES_PROGRAM="${PROJECT_BINARY_DIR}/fewlines")
# Optimising Catch2's macros takes longer than running them.
target_compile_options(fewlines_tests PRIVATE -O0)
target_link_libraries(fewlines_tests PRIVATE fewlines_test_support Catch2::Catch2WithMain taocpp::pegtl
  nlohmann_json::nlohmann_json)
foreach(version v1 v2)
  add_executable(fewlines_${version}_user released/${version}/library/main.cpp)
  target_include_directories(fewlines_${version}_user PRIVATE "${PROJECT_SOURCE_DIR}/src/api")
  target_link_libraries(fewlines_${version}_user PRIVATE fewlines_library)
endforeach()
# The preset libcxx compiles the tests although it cannot link the program.
if(NOT CMAKE_CXX_FLAGS MATCHES "-stdlib=")
  add_dependencies(fewlines_tests fewlines fewlines_v1_user fewlines_v2_user)
endif()
fewlines_unite_folders(fewlines_tests "${CMAKE_CURRENT_SOURCE_DIR}/support/catch.hpp")
catch_discover_tests(fewlines_tests)

# The first Python on the PATH may not be the one that has the system's packages.
foreach(python /usr/bin/python3 python3)
  execute_process(COMMAND ${python} -c "import networkx, pandas, pygraphviz, scipy" RESULT_VARIABLE lacks ERROR_QUIET)
  if(lacks EQUAL 0)
    add_test(NAME "files of NetworkX, NumPy and pandas come back as their graphs"
      COMMAND ${python} "${CMAKE_CURRENT_SOURCE_DIR}/import/round_trip.py" "$<TARGET_FILE:fewlines>")
    break()
  endif()
endforeach()
if(NOT lacks EQUAL 0)
  message(WARNING "No Python has networkx, pandas, pygraphviz and scipy, so the round trip of their files is not tested.")
endif()

add_subdirectory(benchmark)
if(FEWLINES_FUZZ)
  add_subdirectory(fuzz)
endif()
