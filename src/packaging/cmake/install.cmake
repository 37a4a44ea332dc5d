include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(FEWLINES_TEXMF "${CMAKE_INSTALL_DATADIR}/texmf" CACHE STRING "The TeX tree for the package, within the prefix")
set(here "${CMAKE_CURRENT_LIST_DIR}")
set(config_dir "${CMAKE_INSTALL_LIBDIR}/cmake/fewlines")

install(TARGETS fewlines EXPORT fewlines-program)
install(TARGETS fewlines_library EXPORT fewlines-library INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
get_property(built_libraries GLOBAL PROPERTY fewlines_built_libraries)
if(built_libraries)
  install(TARGETS ${built_libraries} EXPORT fewlines-library ARCHIVE DESTINATION "${CMAKE_INSTALL_LIBDIR}/fewlines")
endif()
install(FILES src/api/fewlines.hpp TYPE INCLUDE)
install(EXPORT fewlines-program NAMESPACE fewlines:: DESTINATION "${config_dir}")
install(EXPORT fewlines-library NAMESPACE fewlines:: DESTINATION "${config_dir}")
write_basic_package_version_file(fewlines-config-version.cmake COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES "${here}/fewlines-config.cmake" "${here}/add_figure.cmake" "${here}/link_dependencies.cmake"
  "${PROJECT_BINARY_DIR}/fewlines-config-version.cmake" DESTINATION "${config_dir}")

install(FILES src/latex/fewlines.sty DESTINATION "${FEWLINES_TEXMF}/tex/latex/fewlines")
install(FILES src/latex/latexmkrc DESTINATION "${CMAKE_INSTALL_DATADIR}/fewlines")
install(DIRECTORY src/editors/vim DESTINATION "${CMAKE_INSTALL_DATADIR}/fewlines")
install(FILES README.md TYPE DOC OPTIONAL)
install(FILES src/fonts/NOTICE.txt TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN out EXCLUDE PATTERN fewlines-figures EXCLUDE)

# TeX searches a system tree only through its index. A .deb leaves this to the trigger of tex-common.
install(CODE "set(tree \"${FEWLINES_TEXMF}\")")
install(CODE [[
  cmake_path(ABSOLUTE_PATH tree BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
  find_program(indexer mktexlsr)
  if(indexer AND "$ENV{DESTDIR}" STREQUAL "" AND NOT tree MATCHES "/_CPack_Packages/")
    execute_process(COMMAND "${indexer}" "${tree}" OUTPUT_QUIET ERROR_QUIET)
  endif()
]])

# The program prints these from its table of options.
function(fewlines_install_manual form path)
  cmake_path(GET path FILENAME name)
  cmake_path(GET path PARENT_PATH folder)
  add_custom_command(OUTPUT "fewlines.${form}" COMMAND fewlines --manual ${form} > "fewlines.${form}" DEPENDS fewlines)
  add_custom_target(fewlines_${form} ALL DEPENDS "fewlines.${form}")
  install(FILES "${PROJECT_BINARY_DIR}/fewlines.${form}" DESTINATION "${folder}" RENAME "${name}")
endfunction()
fewlines_install_manual(man "${CMAKE_INSTALL_MANDIR}/man1/fewlines.1")
fewlines_install_manual(bash "${CMAKE_INSTALL_DATADIR}/bash-completion/completions/fewlines")
fewlines_install_manual(fish "${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d/fewlines.fish")
fewlines_install_manual(zsh "${CMAKE_INSTALL_DATADIR}/zsh/site-functions/_fewlines")

if(EXISTS /etc/debian_version)
  set(CPACK_GENERATOR DEB)
else()
  set(CPACK_GENERATOR TGZ)
endif()
set(CPACK_PACKAGE_CONTACT "The fewlines project" CACHE STRING "The maintainer that a package names")
set(CPACK_PACKAGE_DESCRIPTION "Reads a graph as a few lines of text, or as DOT, GraphML and other formats, and
draws it on a grid with the fewest straight segments. Writes TikZ, PDF, SVG
and JSON. Comes with a LaTeX package and a C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION tex)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "texlive-latex-base, texlive-latex-recommended, texlive-pictures, latexmk")
# To link the library.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libcadical-dev, libgraphviz-dev, libpugixml-dev, libutf8proc-dev")
include(CPack)
