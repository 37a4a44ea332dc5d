# Sets font_data to a source file that the build writes from the fonts and the symbol tables of the system's TeX.
set(font_data "${CMAKE_CURRENT_BINARY_DIR}/generated/font_data.cpp")
set(FEWLINES_GATHER "" CACHE FILEPATH "A native fewlines_gather, for a build whose programs cannot run here")
set(gather "${FEWLINES_GATHER}")
if(NOT gather)
  find_package(Freetype 2.10 REQUIRED)
  file(GLOB gather_sources CONFIGURE_DEPENDS gather/*.cpp)
  add_executable(fewlines_gather ${gather_sources})
  target_include_directories(fewlines_gather PRIVATE .)
  target_compile_options(fewlines_gather PRIVATE ${warnings})
  target_link_libraries(fewlines_gather PRIVATE Freetype::Freetype fmt::fmt-header-only)
  fewlines_unite_folders(fewlines_gather)
  set(gather fewlines_gather)
endif()

# One file from each folder that it reads.
find_program(KPSEWHICH kpsewhich REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(tex_files "")
set(tex_folders "")
foreach(name ec-lmr9.tfm lmr9.pfb lm-ec.enc msam10.tfm msam10.pfb eufm10.tfm eufm10.pfb
    fontmath.ltx amsmath.sty amssymb.sty glyphtounicode.tex)
  execute_process(COMMAND "${KPSEWHICH}" ${name} OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
  if(NOT path)
    message(FATAL_ERROR "TeX has no ${name}. The build needs its packages lm, amsfonts and amsmath; ./setup installs them.")
  endif()
  cmake_path(GET path PARENT_PATH folder)
  list(APPEND tex_files "${path}")
  list(APPEND tex_folders "${folder}")
endforeach()

file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/generated")
add_custom_command(OUTPUT "${font_data}" COMMAND "${gather}" "${font_data}" ${tex_folders}
  DEPENDS "${gather}" ${tex_files} COMMENT "Gathering TeX's fonts" VERBATIM)
set_source_files_properties("${font_data}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
  COMPILE_OPTIONS -w)
