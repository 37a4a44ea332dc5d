include("${CMAKE_CURRENT_LIST_DIR}/link_dependencies.cmake")

# A shared library more would cost every run time to load.
option(Boost_USE_STATIC_LIBS "Link Boost.Program_options statically" ON)
find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(fmt REQUIRED)
# With a version, CMake would pass over the next major one.
find_package(pegtl REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
fewlines_find_library(md md5.h)
