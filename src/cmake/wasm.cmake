# The two WebAssembly modules: `engine`, for the page and for draw() in npm, and the program itself, for Node.
file(GLOB engine_sources CONFIGURE_DEPENDS wasm/*.cpp)
if(EMSCRIPTEN)
  add_executable(engine ${engine_sources} cli/stored_figure.cpp)
elseif(FEWLINES_WERROR)
  # So that the strict warnings and the linter see these sources too.
  add_library(engine OBJECT ${engine_sources} node/node_process.cpp)
else()
  return()
endif()
target_compile_options(engine PRIVATE ${warnings})
target_link_libraries(engine PRIVATE fewlines_library fmt::fmt-header-only nlohmann_json::nlohmann_json fewlines::md)
fewlines_unite_folders(engine)
if(NOT EMSCRIPTEN)
  return()
endif()

# The rest is compiled for size, but these two folders decide how soon the page redraws a figure with groups.
set(units "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/fewlines_library.dir/Unity")
set_source_files_properties("${units}/unity_arrange_cxx.cxx" "${units}/unity_route_cxx.cxx" PROPERTIES COMPILE_OPTIONS -O3)

set_target_properties(engine fewlines PROPERTIES SUFFIX .mjs)
# At -O1 the linker leaves out Binaryen, which conda-forge has only in a version too old for its Emscripten.
# The stack is as large as that of a native program, for which the limits on nesting were set.
set(settings -O1 -Wl,--compress-relocations,--strip-debug
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sSTACK_SIZE=8MB -sINITIAL_HEAP=16MB -sDYNAMIC_EXECUTION=0)
target_link_options(engine PRIVATE ${settings} --no-entry -sENVIRONMENT=web,worker -sFILESYSTEM=0
  -sEXPORTED_FUNCTIONS=_malloc,_fewlines_answer -sEXPORTED_RUNTIME_METHODS=HEAPU8)
target_link_libraries(fewlines PRIVATE nlohmann_json::nlohmann_json)
# The functions of node/system.ts come only as the program starts.
target_link_options(fewlines PRIVATE ${settings} -sENVIRONMENT=node -sNODERAWFS -sINVOKE_RUN=0
  -sEXPORTED_RUNTIME_METHODS=callMain,ENV,FS,UTF8ToString -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0)
