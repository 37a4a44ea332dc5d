#include "engine/line_search/line_walker.hpp"

#include <algorithm>

namespace fewlines {
namespace {

constexpr int longest_move = 8;
constexpr int steps_per_walker_move = 8;
constexpr int darts_per_step = 8;
/// A kick is a move that may add a line. The more lines there are, the longer the walk needs to recover from one.
constexpr int moves_per_kick = 20;
constexpr int moves_per_kick_and_line = 4;

}  // namespace

LineWalker::LineWalker(const LineRules& rules, Selection start)
    : rules_(rules),
      selection_(std::move(start)),
      listed_(rules.graph.vertex_count(), true),
      visit_(rules.graph.vertex_count()),
      ends_(2 * line_count(rules.graph, selection_)) {
  for (const VertexId vertex : rules.graph.vertices()) {
    selected_count_.add(size_of(selected_at(rules.graph, selection_, vertex)));
    line_ends_.push_back(vertex);
  }
}

std::optional<int> LineWalker::ends_at(VertexId vertex) {
  if (selected_count_[vertex] < 2) return 2 - selected_count_[vertex];
  if (selected_count_[vertex] > 2 && rules_.graph.is_box(vertex)) return std::nullopt;
  scratch_.clear();
  std::ranges::copy_if(rules_.graph.darts(vertex), std::back_inserter(scratch_),
                       [&](DartId dart) { return selection_[edge_of(dart)]; });
  return rules_.ends(scratch_);
}

void LineWalker::toggle(EdgeId edge) {
  selection_[edge] = !selection_[edge];
  for (const VertexId vertex : {rules_.graph.origin(forward(edge)), rules_.graph.target(forward(edge))}) {
    ends_ -= std::max(0, 2 - selected_count_[vertex]);
    selected_count_[vertex] += selection_[edge] ? 1 : -1;
    ends_ += std::max(0, 2 - selected_count_[vertex]);
    if (!listed_[vertex]) line_ends_.push_back(vertex);
    listed_[vertex] = true;
  }
}

/// Toggles one more edge at a vertex, such that the vertex is allowed again.
bool LineWalker::mend(VertexId vertex, Random& random) {
  const auto darts = rules_.graph.darts(vertex);
  const int first = random.below(size_of(darts));
  for (int i = 0; i < size_of(darts); ++i) {
    const EdgeId edge = edge_of(darts[(first + i) % darts.size()]);
    if (std::ranges::count(toggled_, edge) > 0) continue;
    toggle(edge);
    if (ends_at(vertex)) {
      toggled_.push_back(edge);
      return true;
    }
    toggle(edge);
  }
  return false;
}

/// Searches from both ends of the edge by turns, so the cost is that of the smaller side.
bool LineWalker::closes_cycle(EdgeId edge, Budget& budget) {
  const Graph& graph = rules_.graph;
  visits_ += 2;
  std::array<std::vector<VertexId>, 2> pending{{{graph.origin(forward(edge))}, {graph.target(forward(edge))}}};
  if (pending[0] == pending[1]) return true;
  for (const int side : {0, 1}) visit_[pending[side][0]] = visits_ + side;
  for (int side = 0; !pending[side].empty(); side ^= 1) {
    const VertexId vertex = pending[side].back();
    pending[side].pop_back();
    budget.spend(1 + graph.degree(vertex) / darts_per_step);
    for (const DartId dart : graph.darts(vertex)) {
      int& visit = visit_[graph.target(dart)];
      if (!selection_[edge_of(dart)] || edge_of(dart) == edge || visit == visits_ + side) continue;
      if (visit >= visits_) return true;
      visit = visits_ + side;
      pending[side].push_back(graph.target(dart));
    }
  }
  return false;
}

bool LineWalker::step(Random& random, Budget& budget, int tolerance) {
  const Graph& graph = rules_.graph;
  int pick = random.below(size_of(line_ends_));
  while (selected_count_[line_ends_[pick]] >= 2 && line_ends_.size() > 1) {
    listed_[std::exchange(line_ends_[pick], line_ends_.back())] = false;
    line_ends_.pop_back();
    pick = random.below(size_of(line_ends_));
  }
  const VertexId start = tolerance > 0 ? VertexId(random.below(graph.vertex_count())) : line_ends_[pick];
  budget.spend(steps_per_walker_move + graph.degree(start));
  if (graph.degree(start) == 0) return false;
  const int before = lines();
  toggled_.assign(1, edge_of(random.pick(graph.darts(start))));
  toggle(toggled_[0]);
  bool good = true;
  for (int i = 0; good && i < size_of(toggled_); ++i) {
    for (const VertexId vertex : {graph.origin(forward(toggled_[i])), graph.target(forward(toggled_[i]))}) {
      budget.spend(graph.degree(vertex) / darts_per_step);
      good = good && (ends_at(vertex) || (size_of(toggled_) < longest_move && mend(vertex, random)));
    }
  }
  good = good && lines() <= before + tolerance &&
         std::ranges::none_of(toggled_, [&](EdgeId edge) { return selection_[edge] && closes_cycle(edge, budget); });
  if (!good) std::ranges::for_each(toggled_, [&](EdgeId edge) { toggle(edge); });
  return good;
}

Selection improve_lines(const LineRules& rules, Selection start, int enough, Budget budget, Random& random) {
  LineWalker walker(rules, start);
  int fewest = walker.lines();
  // The walk is at its best so far until it accepts a worse move, so only then must the selection be saved.
  bool saved = true;
  while (fewest > enough && budget.left()) {
    const bool kick = walker.lines() <= fewest + 1 && random.one_in(moves_per_kick + moves_per_kick_and_line * fewest);
    if (kick && !saved) {
      start = walker.selection();
      saved = true;
    }
    walker.step(random, budget, kick ? 1 : 0);
    saved = saved && walker.lines() >= fewest;
    fewest = std::min(fewest, walker.lines());
  }
  return saved ? start : walker.selection();
}

}  // namespace fewlines
