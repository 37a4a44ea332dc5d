# One fuzzer for each folder of the corpus. docs/testing.md says how to run them.
target_compile_options(fewlines_library PRIVATE -fsanitize=fuzzer-no-link)
add_custom_target(fuzzers)

function(add_fuzzer name)
  add_executable(fuzz_${name} EXCLUDE_FROM_ALL ${ARGN})
  target_link_libraries(fuzz_${name} PRIVATE fewlines_test_support)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz_${name})
endfunction()

foreach(format few dot mermaid graphml gexf gml graph6 planar_code csv edges matrix adjacency tgf sif pajek dimacs metis mtx any)
  add_fuzzer(${format} reader_fuzzer.cpp reader_target.cpp)
  target_compile_definitions(fuzz_${format} PRIVATE FEWLINES_FUZZ_FORMAT="${format}")
endforeach()
add_fuzzer(pipeline pipeline_fuzzer.cpp pipeline_target.cpp)
add_fuzzer(label label_fuzzer.cpp label_target.cpp)
