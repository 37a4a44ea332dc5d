// One figure on its way from the reader to the output.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/fewlines.hpp"
#include "layout/layout.hpp"
#include "scene/scene.hpp"

namespace fewlines {

struct Task {
  int input;
  Figure figure;  ///< its settings include those of the request
};

/// A figure in the requested format, but not yet in a document.
struct Piece {
  DrawnFigure drawn;
  std::string text = {};
  std::optional<Scene> scene = {};  ///< for SVG, which places all figures together
};

/// Throws InputError.
Piece draw_figure(const Task& task, const Request& request, const Progress& progress, Warnings& warnings);

std::string document_of(std::vector<Piece> pieces, Format format);

}  // namespace fewlines
