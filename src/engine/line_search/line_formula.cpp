#include "engine/line_search/line_formula.hpp"

#include <algorithm>
#include <cadical.hpp>

namespace fewlines {
namespace {

constexpr int satisfiable = 10;
constexpr int unsatisfiable = 20;
/// What it costs in steps each time that CaDiCaL asks whether to stop.
constexpr int steps_per_question = 40;
constexpr int variables_per_step = 8;

int literal_of(EdgeId edge) { return edge.index + 1; }

/// CaDiCaL asks after a fixed number of its own steps, never by the clock, so counting the questions is repeatable.
class StepCounter : public CaDiCaL::Terminator {
 public:
  StepCounter(Budget& budget, int price) : budget_(budget), price_(price) {}
  bool terminate() override {
    budget_.spend(price_);
    return !budget_.left();
  }

 private:
  Budget& budget_;
  int price_;
};

}  // namespace

LineFormula::LineFormula(const LineRules& rules, int most_lines)
    : solver_(std::make_unique<CaDiCaL::Solver>()), edge_count_(rules.graph.edge_count()), variables_(edge_count_) {
  solver_->set("quiet", 1);
  // From version 2.2 on, it would add variables of its own among ours. Earlier ones ignore this.
  solver_->set("factor", 0);
  // A totalizer (Bailleux and Boufkhad) over the vertices in depth-first order, so that its partial sums are of
  // regions.
  std::vector<std::vector<int>> sums;
  for (const VertexId vertex : in_depth_first_order(rules.graph)) sums.push_back(add_vertex(rules, vertex));
  for (int width = 1; width < size_of(sums); width *= 2) {
    for (int i = 0; i + width < size_of(sums); i += 2 * width)
      sums[i] = add_sum(sums[i], sums[i + width], 2 * most_lines + 1);
  }
  more_ends_than_ = sums.front();
  for (const int literal : more_ends_than_) solver_->freeze(literal);
  for (const EdgeId edge : rules.graph.edges()) solver_->freeze(literal_of(edge));
  limit_lines(most_lines);
}

LineFormula::~LineFormula() = default;

void LineFormula::add_clause(const std::vector<int>& literals) {
  for (const int literal : literals) solver_->add(literal);
  solver_->add(0);
}

/// Returns the ends at the vertex in unary: literal i holds if there are more than i.
std::vector<int> LineFormula::add_vertex(const LineRules& rules, VertexId vertex) {
  std::vector<int> more_than{variables_ + 1, variables_ + 2};
  variables_ += 2;
  const auto darts = rules.graph.darts(vertex);
  for (unsigned subset = 0; subset < 1U << darts.size(); ++subset) {
    std::vector<int> otherwise;
    for (unsigned i = 0; i < darts.size(); ++i)
      otherwise.push_back(((subset >> i & 1U) != 0 ? -1 : 1) * literal_of(edge_of(darts[i])));
    const std::optional<int> ends = rules.ends(vertex, subset);
    if (!ends) add_clause(otherwise);
    if (ends.value_or(0) == 0) continue;
    std::erase_if(otherwise, [](int literal) { return literal < 0; });
    otherwise.push_back(more_than[*ends - 1]);
    add_clause(otherwise);
  }
  return more_than;
}

std::vector<int> LineFormula::add_sum(const std::vector<int>& a, const std::vector<int>& b, int cap) {
  std::vector<int> sum(std::min(cap, size_of(a) + size_of(b)));
  for (int& literal : sum) literal = ++variables_;
  for (int i = 0; i <= size_of(a); ++i) {
    for (int j = i == 0 ? 1 : 0; j <= size_of(b) && i + j <= size_of(sum); ++j) {
      std::vector<int> clause{sum[i + j - 1]};
      if (i > 0) clause.push_back(-a[i - 1]);
      if (j > 0) clause.push_back(-b[j - 1]);
      add_clause(clause);
    }
  }
  return sum;
}

void LineFormula::limit_lines(int most_lines) {
  if (2 * most_lines < size_of(more_ends_than_)) add_clause({-more_ends_than_[2 * most_lines]});
}

void LineFormula::forbid(const std::vector<EdgeId>& edges, const std::vector<EdgeId>& unless) {
  for (const EdgeId edge : edges) solver_->add(-literal_of(edge));
  for (const EdgeId edge : unless) solver_->add(literal_of(edge));
  solver_->add(0);
}

LineFormula::Answer LineFormula::solve(Budget& budget) {
  budget.spend(variables_);
  StepCounter counter(budget, steps_per_question + variables_ / variables_per_step);
  solver_->connect_terminator(&counter);
  const int status = solver_->solve();
  solver_->disconnect_terminator();
  if (status != satisfiable) return {std::nullopt, status == unsatisfiable};
  Selection selection(edge_count_);
  for (const EdgeId edge : selection.ids()) selection[edge] = solver_->val(literal_of(edge)) > 0;
  return {selection};
}

}  // namespace fewlines
