// Chooses the sides of labels, and stretches the rows and columns where things would still overlap.
#pragma once

#include <vector>

#include "paper/labels/ruler.hpp"
#include "paper/scene/scene.hpp"

namespace fewlines {

/// Times the clearance. Any closer, and two labels read as one.
inline constexpr double between_labels = 2.2;

/// Something that takes room: it is tied to a range of the grid, and reaches from there by fixed lengths.
struct Body {
  Box range;   ///< in half steps
  Rect reach;  ///< added to the corners of the range on paper; for a label it lies to one side of the origin
};

struct LabelPlace {
  Body body;
  Spot offset;  ///< of the anchor
  Anchor anchor = Anchor::base;
  double penalty = 0;      ///< in points of stretch that would be as bad
  int piece = 0;           ///< of the edge that it stands beside
  VertexId stays_by = {};  ///< set for the label of an edge that keeps to one end of it
  Point way = {};          ///< in which it lies from its site
};

struct LabelChoice {
  std::vector<LabelPlace> places;  ///< by rising penalty
  int owner = -1;                  ///< a solid that the places keep clear of by themselves
};

struct Obstacles {
  std::vector<Body> solids;  ///< vertices and the like, which keep clear of everything
  std::vector<Body> wires;   ///< pieces of edges, which may cross
  std::vector<LabelChoice> labels;
  std::vector<Demand> demands;
  int vertices = 0;  ///< the first solids
  double between_vertices = 0;
};

/// Returns a place for each label, and widens the ruler until no two bodies overlap.
/// Two bodies that lie apart in the order of their ranges stay apart as gaps grow, so one pass is enough.
/// O(n log n) for labels of bounded size.
std::vector<LabelPlace> make_room(const Obstacles& obstacles, double clearance, Ruler& ruler);

}  // namespace fewlines
