include("${CMAKE_CURRENT_LIST_DIR}/link_dependencies.cmake")

# A shared library more would cost every run time to load.
option(Boost_USE_STATIC_LIBS "Link Boost.Program_options statically" ON)
find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(fmt REQUIRED)
find_package(pegtl 3.2 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
fewlines_find_library(md md5.h)
