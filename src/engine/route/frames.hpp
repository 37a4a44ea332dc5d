#pragma once

#include <optional>

#include "base/graph.hpp"
#include "engine/grid/drawing.hpp"
#include "engine/problem/nesting.hpp"

namespace fewlines {

/// Puts a frame just around each group and the routes that it has within it, on new grid lines. A frame that the
/// drawing has already is kept if it lies around all that, and is clear of routes. No grid line of the result is empty.
/// O(n log n).
Drawing with_frames(const Graph& graph, const Nesting& nesting, Drawing cells);

/// Whether no edge runs along its border. O(m).
bool is_clear_of_routes(Box frame, const Drawing& drawing);

/// What keeps a frame from holding its members alone.
struct FrameFault {
  GroupId group;
  VertexId vertex = {};  ///< a stranger in it, or a member outside
  GroupId other = {};    ///< a frame that meets it
};
/// O(n) for each group.
std::optional<FrameFault> fault_in_frames(const Nesting& nesting, const Drawing& drawing);

/// How often an edge enters a frame that it need not enter, or leaves one that it need not leave.
int stray_count(const std::vector<Point>& route, const IdVector<GroupId, Box>& frames);
int stray_count(const Drawing& drawing);

}  // namespace fewlines
