#pragma once

#include <optional>

#include "paper/beelines/level_page.hpp"

namespace fewlines {

/// Places the vertices of a figure that has beelines alone.
class PlainPage {
 public:
  /// The page has its marks.
  PlainPage(const Page& page, const std::vector<Annotation>& annotations);

  /// Whether it would lose its shape if it grew along one axis only.
  bool keeps_proportions() const { return keeps_proportions_; }
  /// Stretched by these factors. Sets the ruler too.
  Passes place(Spot growth, Page& page) const;

 private:
  std::optional<LevelPage> levels_;
  Spot scale_;  ///< the length of a grid step, outside levels
  bool keeps_proportions_ = false;
};

}  // namespace fewlines
