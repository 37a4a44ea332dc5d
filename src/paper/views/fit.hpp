// Makes a picture fit its width and height. Labels shrink last.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "engine/layout/layout.hpp"
#include "paper/page/page.hpp"
#include "paper/scene/scene.hpp"

namespace fewlines {

/// Draws the figure's problem on the grid. A view asks it for the layouts that it needs.
using LayoutSource = std::function<LaidOut(const Goal&)>;

/// The place of a figure in a document. The document scales a picture that is too large for it.
struct TextArea {
  Spot size;
  bool is_slide = false;
};

struct Picture {
  Scene scene;
  LaidOut laid_out;  ///< of a comparison, the one with fewest segments
  /// The same picture comes out for every text area of at least this size that is no slide. Unset if it does not.
  std::optional<Spot> least_area = {};
};

/// The ways to draw one figure in one view.
struct ViewDrawer {
  std::function<std::vector<LaidOut>(const Goal&)> layouts_for;
  std::function<Scene(const std::vector<LaidOut>&, const Options&, TextMetrics&)> scene_of;
  /// Of one panel. Empty if the view shows more than the drawing, which then stays as it is.
  std::function<Page(const LaidOut&, const Options&, TextMetrics&)> page_of;
  bool has_direction = false;  ///< from a sketch or from TikZ of the author's own, so that it must not be turned
};

/// Tries the remedies of `Fitter`, and then a scale with a warning. On a slide the picture may grow.
Picture fitted(const ViewDrawer& drawer, const Options& options, TextMetrics& metrics,
               const std::optional<TextArea>& area);

}  // namespace fewlines
