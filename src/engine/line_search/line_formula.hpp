#pragma once

#include <memory>

#include "base/budget.hpp"
#include "engine/line_search/selection.hpp"

namespace CaDiCaL {
class Solver;
}

namespace fewlines {

/// The selections of a graph without boxes as a formula, with CaDiCaL behind it. Cycles are allowed until forbidden.
class LineFormula {
 public:
  /// For selections of at most `most_lines` lines.
  LineFormula(const LineRules& rules, int most_lines);
  ~LineFormula();
  LineFormula(const LineFormula&) = delete;
  LineFormula& operator=(const LineFormula&) = delete;

  void limit_lines(int most_lines);
  /// Forbids to select all of `edges`, without one of `unless`.
  void forbid(const std::vector<EdgeId>& edges, const std::vector<EdgeId>& unless);

  struct Answer {
    std::optional<Selection> selection;
    bool impossible = false;  ///< else, with no selection, the budget ran out
  };
  Answer solve(Budget& budget);

 private:
  void add_clause(const std::vector<int>& literals);
  std::vector<int> add_vertex(const LineRules& rules, VertexId vertex);
  std::vector<int> add_sum(const std::vector<int>& a, const std::vector<int>& b, int cap);

  std::unique_ptr<CaDiCaL::Solver> solver_;
  int edge_count_;
  int variables_;
  std::vector<int> more_ends_than_;
};

}  // namespace fewlines
