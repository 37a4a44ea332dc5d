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

# All is compiled for size. Five folders decide how soon the page redraws a diagram, and those that run no
# search give up their last speed, so that the page stays small.
function(fewlines_compile_folders option)
  list(TRANSFORM ARGN REPLACE "(.+)" "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/fewlines_library.dir/Unity/unity_\\1_cxx.cxx")
  set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS ${option})
endfunction()
fewlines_compile_folders(-O3 base directed improve route straight)
fewlines_compile_folders(-Oz problem propose layout figure syntax tex text foreign dot mermaid markup tables lines import
  scene page beelines views emit api)
target_compile_options(engine PRIVATE -Oz)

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
