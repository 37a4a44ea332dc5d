#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/problem/problem.hpp"

namespace fewlines {

/// Some vertices and edges of a problem, as a problem of their own.
struct Subproblem {
  IdVector<VertexId, VertexId> vertices = {};  ///< their ids in the whole
  IdVector<EdgeId, EdgeId> edges = {};
  IdVector<GroupId, GroupId> groups = {};
  Problem problem = {};
  Graph graph = {};

  /// Unset if the problem names none, or one that lies elsewhere.
  VertexId source() const { return problem.source ? problem.source->vertex : VertexId(); }
  VertexId sink() const { return problem.sink ? problem.sink->vertex : VertexId(); }
  Span span(VertexId vertex = VertexId(0)) const { return problem.vertices[vertex].span; }
  /// In quotes, for messages; a long list is cut short.
  std::string names(const std::vector<VertexId>& listed) const;
};

/// What edges, groups, rows and columns join. In the order of their first vertices: as written or, if all of those are
/// sketched, from left to right. With `may_renumber`, a large graph gets its ids from a walk. Neighbours then lie close
/// together in memory, which spares later stages many cache misses on a shuffled input. O(n + m).
std::vector<Subproblem> components_of(const Problem& problem, bool may_renumber = false);

/// A wish that walks along a loop that is left out is dropped, and so are its sides.
Subproblem without_loops(const Problem& problem, const std::function<bool(EdgeId)>& is_left_out = {});

/// Likewise without its beelines, and without the ends on frames that only those had.
Subproblem without_beelines(const Problem& problem);

/// Those that point one way, and are meant to advance.
std::vector<DartId> arrows_of(const Subproblem& part);

/// Whether a vertex with over four edges is not small.
bool has_wide_hub(const Subproblem& part);

/// The edges of all wished lines.
std::vector<EdgeId> straight_edges_of(const Problem& problem);

InputError too_dense(Span span);

}  // namespace fewlines
