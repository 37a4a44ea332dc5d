#pragma once

#include "paper/scene/scene.hpp"

namespace fewlines {

/// Adds one warning for each thing in the scene's labels that we cannot set, unless TeX is to measure that label.
void warn_of_guesses(const Scene& scene, Warnings& warnings);

/// For output without TeX: gives the colours that the preamble defines their values, and warns of the others.
void resolve_colors(Scene& scene, Warnings& warnings);

}  // namespace fewlines
