#pragma once

#include "paper/scene/scene.hpp"

namespace fewlines {

/// Adds one warning for each thing in the scene's labels that we cannot set, unless TeX is to measure that label.
void warn_of_guesses(const Scene& scene, Warnings& warnings);

}  // namespace fewlines
