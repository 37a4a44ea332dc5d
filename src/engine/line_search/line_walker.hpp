#pragma once

#include "base/budget.hpp"
#include "base/random.hpp"
#include "engine/line_search/selection.hpp"

namespace fewlines {

/// Local search over selections, by Pósa's rotations and extensions: a line grows by an edge at one end, and whatever
/// that upsets at the next vertex is mended in turn. No move closes a cycle.
class LineWalker {
 public:
  LineWalker(const LineRules& rules, Selection start);

  const Selection& selection() const { return selection_; }
  int lines() const { return ends_ / 2; }

  /// Tries one move, and keeps it unless it adds more than `tolerance` lines. Returns whether it did.
  bool step(Random& random, Budget& budget, int tolerance = 0);

 private:
  std::optional<int> ends_at(VertexId vertex);
  void toggle(EdgeId edge);
  bool mend(VertexId vertex, Random& random);
  bool closes_cycle(EdgeId edge, Budget& budget);

  LineRules rules_;
  Selection selection_;
  IdVector<VertexId, int> selected_count_;
  std::vector<VertexId> line_ends_;  ///< all vertices with fewer than two selected edges, and some that had
  IdVector<VertexId, bool> listed_;
  std::vector<EdgeId> toggled_;
  std::vector<DartId> scratch_;
  IdVector<VertexId, int> visit_;
  int visits_ = 0;
  int ends_;
};

/// The best selection that a walk finds within the budget, stopping at `enough` lines.
Selection improve_lines(const LineRules& rules, Selection start, int enough, Budget budget, Random& random);

}  // namespace fewlines
