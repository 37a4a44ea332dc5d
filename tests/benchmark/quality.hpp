// Counts a drawing that another program made.
#pragma once

#include <string>
#include <vector>

#include "base/geometry.hpp"

namespace fewlines::testing {

struct Quality {
  int segments = 0;
  int bends = 0;
  int crossings = 0;
  long long area = 0;  ///< grid columns times grid rows
};

struct ForeignEdge {
  std::string source;
  std::string target;
  std::vector<Point> points;  ///< may repeat, or lie in line
};

/// In the other program's favour, two edges on opposite sides of a vertex are one segment even where they do not line
/// up, and its grid is made of the centres of vertices and the middle pieces of edges alone.
Quality quality_of(const std::vector<Point>& centres, const std::vector<ForeignEdge>& edges);

}  // namespace fewlines::testing
