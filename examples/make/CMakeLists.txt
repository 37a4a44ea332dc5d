# The same figures through CMake: cmake -B out && cmake --build out
cmake_minimum_required(VERSION 3.21)
project(figures NONE)

find_package(fewlines REQUIRED)
fewlines_add_figure(ladder SOURCE ladder.few)
fewlines_add_figure(wheel SOURCE wheel.few OUTPUT pictures/wheel.svg OPTIONS --layout cover)
