#pragma once

#include <string>
#include <vector>

#include "emit/origins.hpp"
#include "paper/scene/scene.hpp"

namespace fewlines {

/// One tikzpicture, which needs \usepackage{tikz} alone and leaves no setting behind.
/// Warns of characters that pdflatex lacks, and of a figure too large for TeX. Throws InputError for a part of it that
/// is.
std::string to_tikz(const Scene& scene, Warnings& warnings, const Origins* origins = nullptr);

/// A document for pdflatex, xelatex or lualatex, with each picture on a page cropped to it.
std::string standalone_document(const std::vector<std::string>& pictures, std::string_view own_preamble = {});

}  // namespace fewlines
