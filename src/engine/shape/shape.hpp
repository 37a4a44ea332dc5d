#pragma once

#include <cstdint>
#include <vector>

#include "base/geometry.hpp"
#include "engine/shape/angles.hpp"
#include "engine/shape/forest.hpp"

namespace fewlines {

/// A drawing without lengths: the way each dart leaves its vertex, and its bends. Ids are those of a PlaneGraph.
struct Shape {
  struct Port {
    VertexId vertex;
    DartId twin;    ///< unset for a dart that is not in use
    DartId onward;  ///< at a crossing, the dart that continues the edge
    Heading heading = Heading::north;
    int left_bends = 0;
    int peel = 0;   ///< as in Turns
    int track = 0;  ///< on a box, as in BoxTracks
    int rung = 0;   ///< on a compact box, the stop of its side's trunk where the dart leaves that; 0 is the box itself
    bool is_stub = false;  ///< it does not peel at its rung, but ends there in a leaf

    bool operator==(const Port&) const = default;
  };
  struct Size {
    int columns = 1;
    int rows = 1;
  };
  IdVector<DartId, Port> ports;
  IdVector<VertexId, Size> sizes;
  Tally tally;
  bool compact_boxes = false;
};

inline bool ends_a_stub(const Graph& graph, const Shape& shape, VertexId vertex) {
  return graph.degree(vertex) == 1 && shape.ports[reversed(graph.darts(vertex)[0])].is_stub;
}

/// For each vertex, which of the equally good ways to hang its trees is taken. 0 is a rule of thumb.
using TieBreaks = IdVector<VertexId, std::uint8_t>;

/// Gives the core its headings and hangs the trees on the free ports, with no corner and no bend but peels. O(n).
Shape shape_of(const ShapeProblem& problem, const Forest& forest, const PlaneGraph& plane, const Faces& faces,
               const Angles& angles, const TieBreaks& tie_breaks);

/// The tally of a shape's bends and of its vertices that are points.
Tally tally_of(const Graph& graph, const Shape& shape, int unpaired_on_boxes = 0);

}  // namespace fewlines
