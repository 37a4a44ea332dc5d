// A cover as a set of edges. A smallest cover needs no line that ends on another, so at each vertex the selected
// edges are none, one, two that pass straight through, or all four. Lines number half their ends.
#pragma once

#include <optional>
#include <span>

#include "engine/embed/constraints.hpp"

namespace fewlines {

using Selection = IdVector<EdgeId, bool>;

/// Which selections a vertex allows: by the wishes, and by `plane` if there is one. At most one line passes a box.
struct LineRules {
  const Graph& graph;
  const Constraints& wishes;
  const PlaneGraph* plane = nullptr;

  bool may_pass(DartId a, DartId b) const;
  /// The line ends at a vertex that has these darts selected, if that is allowed. A lone vertex has two.
  std::optional<int> ends(std::span<const DartId> selected) const;
  /// Likewise for a subset of the darts of a point vertex, one bit a dart.
  std::optional<int> ends(VertexId vertex, unsigned subset) const;
};

std::vector<EdgeId> edges_in(const Selection& selection);
std::vector<DartId> selected_at(const Graph& graph, const Selection& selection, VertexId vertex);
int line_count(const Graph& graph, const Selection& selection);

/// The wishes, with the edges of `part` straight, and passing through the vertices as they do in `selection`.
Constraints with_lines(const Graph& graph, Constraints wishes, const Selection& selection, const Selection& part);

/// No drawing has a cover of fewer lines: each leaf ends a line, and so does each unit that a fractional 2-matching
/// lacks.
int cover_lower_bound(const Graph& graph, bool by_matching);

}  // namespace fewlines
