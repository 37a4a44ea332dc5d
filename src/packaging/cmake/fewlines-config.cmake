# find_package(fewlines) gives the program, fewlines::fewlines, and the function fewlines_add_figure.
# find_package(fewlines COMPONENTS library) gives fewlines::library too, which needs C++ and its dependencies.
include("${CMAKE_CURRENT_LIST_DIR}/fewlines-program.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/add_figure.cmake")

foreach(fewlines_component IN LISTS fewlines_FIND_COMPONENTS)
  if(fewlines_component STREQUAL "library")
    include("${CMAKE_CURRENT_LIST_DIR}/link_dependencies.cmake")
    include("${CMAKE_CURRENT_LIST_DIR}/fewlines-library.cmake")
    fewlines_import_missing_libraries()
    set(fewlines_library_FOUND TRUE)
  elseif(fewlines_FIND_REQUIRED_${fewlines_component})
    set(fewlines_FOUND FALSE)
    set(fewlines_NOT_FOUND_MESSAGE "fewlines has no component ${fewlines_component}, only library")
  endif()
endforeach()
