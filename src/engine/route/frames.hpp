#pragma once

#include <optional>

#include "base/graph.hpp"
#include "engine/grid/drawing.hpp"
#include "engine/problem/nesting.hpp"

namespace fewlines {

/// Puts a frame just around each group and the routes that it has within it, on new grid lines. A frame that the
/// drawing has already is kept if it lies around all that, and is clear of routes. No grid line of the result is empty.
/// Lanes get one extent. O(n log n), for each level of lanes.
Drawing with_frames(const Graph& graph, const Nesting& nesting, Drawing cells);

/// Lets the frames of each row or column reach equally far across it, and past its vertices. Whether any has grown.
bool even_lanes(const Nesting& nesting, const Drawing& cells, IdVector<GroupId, Box>& frames);

/// Whether no edge runs along its border. O(m).
bool is_clear_of_routes(Box frame, const Drawing& drawing);
bool is_clear_of_route(Box frame, const std::vector<Point>& route);

/// What keeps a frame from holding its members alone.
struct FrameFault {
  GroupId group;
  VertexId vertex = {};  ///< a stranger in it, or a member outside
  GroupId other = {};    ///< a frame that meets it
};
/// Of the vertices, only the first so many count if that is given. O(n) for each group.
std::optional<FrameFault> fault_in_frames(const Nesting& nesting, const Drawing& drawing,
                                          std::optional<int> vertices = {});

/// How often an edge enters a frame that it need not enter, or leaves one that it need not leave. It may pass
/// through a lane.
int stray_count(const Nesting& nesting, const Drawing& drawing, EdgeId edge);
int stray_count(const Nesting& nesting, const Drawing& drawing);

}  // namespace fewlines
