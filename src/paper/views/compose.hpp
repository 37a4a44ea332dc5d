#pragma once

#include <functional>

#include "engine/layout/layout.hpp"
#include "paper/scene/scene.hpp"
#include "text/metrics.hpp"

namespace fewlines {

/// Draws the figure's problem on the grid. A view asks it for the layouts that it needs.
using LayoutSource = std::function<LaidOut(const Goal&)>;

struct Picture {
  Scene scene;
  LaidOut laid_out;  ///< of a comparison, the one with fewest segments
};

/// The picture of a figure in the view that its options ask for. Throws InputError if the graph does not suit the view.
Picture compose(const Figure& figure, const Options& options, const LayoutSource& layout_for, TextMetrics& metrics,
                Warnings& warnings);

}  // namespace fewlines
