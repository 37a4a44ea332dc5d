# fewlines_add_figure(<target> SOURCE <file> [OUTPUT <file>] [OPTIONS <flag>...])
#
# Adds a target, built by default, that draws SOURCE. OUTPUT is relative to the current binary directory, tells the
# format by its extension, and defaults to <target>.tikz. The target's property FEWLINES_OUTPUT holds its full path.
function(fewlines_add_figure target)
  cmake_parse_arguments(PARSE_ARGV 1 figure "" "SOURCE;OUTPUT" "OPTIONS")
  if(NOT figure_SOURCE OR figure_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: fewlines_add_figure(<target> SOURCE <file> [OUTPUT <file>] [OPTIONS <flag>...])")
  endif()
  if(NOT figure_OUTPUT)
    set(figure_OUTPUT "${target}.tikz")
  endif()
  get_filename_component(source "${figure_SOURCE}" ABSOLUTE)
  get_filename_component(output "${figure_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  get_filename_component(folder "${output}" DIRECTORY)
  set(preamble "")
  if(figure_OPTIONS MATCHES "(^|;)--preamble[;=]([^;]+)")
    get_filename_component(preamble "${CMAKE_MATCH_2}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  endif()
  add_custom_command(OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
    COMMAND fewlines::fewlines ${figure_OPTIONS} --output "${output}" "${source}"
    # A new program may draw the same picture, which must then count as new too.
    COMMAND "${CMAKE_COMMAND}" -E touch "${output}"
    DEPENDS "${source}" ${preamble} fewlines::fewlines
    COMMENT "Drawing ${figure_OUTPUT}"
    VERBATIM)
  add_custom_target(${target} ALL DEPENDS "${output}")
  set_target_properties(${target} PROPERTIES FEWLINES_OUTPUT "${output}")
endfunction()
