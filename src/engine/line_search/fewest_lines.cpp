#include "engine/line_search/fewest_lines.hpp"

#include <algorithm>

#include "base/disjoint_sets.hpp"
#include "engine/line_search/by_reduction.hpp"
#include "engine/line_search/line_formula.hpp"
#include "engine/line_search/line_walker.hpp"

namespace fewlines {
namespace {

/// Vertices times lines: about the size of the formula.
constexpr long long largest_formula = 200'000;
/// In vertices. For more, the flow of the bound takes too long.
constexpr int largest_matched = 5000;
/// In steps for each dart.
constexpr long long least_walk = 200;
constexpr long long least_realization = 400;
constexpr long long opening_rings = 20;
constexpr long long walk_after_rings = 100;
/// In steps for each pair of darts.
constexpr long long longest_walk = 100;

class LinePlanner {
 public:
  LinePlanner(const ShapeProblem& problem, const Core& core, const PlaneGraph& start, Budget budget, Random& random)
      : problem_(problem),
        graph_(problem.graph),
        core_(core),
        start_(start),
        budget_(budget),
        random_(random),
        free_rules_{graph_, problem.constraints},
        best_{Selection(graph_.edge_count()), start, cover_lower_bound(graph_, false)} {}

  LinePlan run() {
    const bool points_only = graph_.largest_degree() <= point_degree;
    const bool planar = start_.crossing_count() == 0;
    if (const std::optional<Selection> reduced = lines_by_reduction(free_rules_)) {
      const bool exact = graph_.largest_degree() < point_degree || graph_.edge_count() < graph_.vertex_count();
      if (exact) best_.lower_bound = line_count(graph_, *reduced);
      offer(*reduced);
    }
    if (!is_proven() && graph_.vertex_count() < largest_matched)
      best_.lower_bound = std::max(best_.lower_bound, cover_lower_bound(graph_, true));
    if (!is_proven()) offer_what_fits(walk({graph_, problem_.constraints, &start_}, Selection(graph_.edge_count())));
    if (!is_proven() && planar && graph_.largest_degree() >= point_degree && !is_rigid(problem_, start_))
      offer(walk(free_rules_, best_.selection));
    if (!is_proven() && planar && points_only && 1LL * graph_.vertex_count() * lines() < largest_formula) prove();
    return std::move(best_);
  }

 private:
  int lines() const { return line_count(graph_, best_.selection); }
  bool is_proven() const { return lines() <= best_.lower_bound; }

  Selection walk(const LineRules& rules, Selection from) {
    const long long size = graph_.dart_count();
    const Budget allowance{std::min(budget_.steps, longest_walk * size * size) + least_walk * size};
    return improve_lines(rules, std::move(from), best_.lower_bound, allowance, random_);
  }

  Realization realize_part(const Selection& selection, const Selection& part) {
    const Constraints constraints = with_lines(graph_, problem_.constraints, selection, part);
    const ShapeProblem problem{graph_, constraints, problem_.objective};
    const long long granted = std::max(least_realization * graph_.dart_count(), proving_ ? budget_.steps / 4 : 0);
    Budget allowance{granted};
    Realization result{with_outer_face(problem, start_, allowance), false};
    if (!result.plane && start_.crossing_count() == 0) result = realize(problem, core_, allowance);
    budget_.spend(granted - allowance.steps + graph_.dart_count());
    proving_ = proving_ && (result.plane || result.certain);
    return result;
  }

  bool offer(const Selection& selection) {
    std::optional<PlaneGraph> plane = realize_part(selection, selection).plane;
    if (plane && line_count(graph_, selection) < lines()) best_ = {selection, std::move(*plane), best_.lower_bound};
    return plane.has_value();
  }

  /// Crossings and wished lines can close cycles that the walk does not see. Then lines are cut until none is left.
  void offer_what_fits(Selection selection) {
    if (offer(selection)) return;
    DisjointSets joined(start_.vertex_count());
    const auto joins_cleanly = [&](EdgeId edge) {
      bool clean = true;
      for (DartId piece = forward(edge); piece;
           piece = start_.is_crossing(start_.target(piece)) ? start_.across(start_.twin(piece)) : DartId()) {
        clean = joined.unite(start_.origin(piece).index, start_.target(piece).index) && clean;
      }
      return clean;
    };
    for (const EdgeId edge : edges_in(problem_.constraints.straight)) joins_cleanly(edge);
    for (const EdgeId edge : edges_in(selection))
      selection[edge] = problem_.constraints.straight[edge] || joins_cleanly(edge);
    const LineRules rules{graph_, problem_.constraints, &start_};
    for (bool changed = true; std::exchange(changed, false);) {
      for (const VertexId vertex : graph_.vertices()) {
        const std::vector<DartId> darts = selected_at(graph_, selection, vertex);
        if (rules.ends(darts)) continue;
        selection[edge_of(darts.back())] = false;
        changed = true;
      }
    }
    offer(selection);
  }

  /// The other edges at vertices where two of `edges` pass for want of a crossing line, which could let them turn.
  std::vector<EdgeId> crossing_edges_of(const std::vector<EdgeId>& edges, const Selection& selection) const {
    std::vector<EdgeId> unless;
    for (const EdgeId edge : edges) {
      for (const VertexId vertex : {graph_.origin(forward(edge)), graph_.target(forward(edge))}) {
        if (graph_.degree(vertex) < point_degree || is_fixed(graph_, problem_.constraints, vertex)) continue;
        for (const DartId dart : graph_.darts(vertex)) {
          if (!selection[edge_of(dart)]) unless.push_back(edge_of(dart));
        }
      }
    }
    return unless;
  }

  /// Forbids each line that closes on itself and crosses no other, and opens it in `selection`.
  bool open_rings(LineFormula& formula, Selection& selection) const {
    DisjointSets joined(graph_.vertex_count());
    for (const EdgeId edge : edges_in(selection))
      joined.unite(graph_.origin(forward(edge)).index, graph_.target(forward(edge)).index);
    std::vector<std::vector<EdgeId>> rings(graph_.vertex_count());
    for (const EdgeId edge : edges_in(selection))
      rings[joined.find(graph_.origin(forward(edge)).index)].push_back(edge);
    for (const VertexId vertex : graph_.vertices()) {
      if (selected_at(graph_, selection, vertex).size() != 2) rings[joined.find(vertex.index)].clear();
    }
    std::erase_if(rings, [](const std::vector<EdgeId>& ring) { return ring.empty(); });
    for (const std::vector<EdgeId>& ring : rings) {
      formula.forbid(ring, crossing_edges_of(ring, selection));
      selection[ring.front()] = false;
    }
    return !rings.empty();
  }

  /// Forbids a least part of a selection that has no drawing.
  void forbid_obstacle(LineFormula& formula, const Selection& selection) {
    Selection part = selection;
    for (const EdgeId edge : edges_in(selection)) {
      part[edge] = false;
      part[edge] = !budget_.left() || realize_part(selection, part).plane.has_value();
    }
    formula.forbid(edges_in(part), crossing_edges_of(edges_in(part), selection));
  }

  void prove() {
    LineFormula formula(free_rules_, lines() - 1);
    proving_ = true;
    while (!is_proven() && budget_.left()) {
      formula.limit_lines(lines() - 1);
      auto [selection, impossible] = formula.solve(budget_);
      if (impossible && proving_) best_.lower_bound = lines();
      if (!selection) return;
      if (open_rings(formula, *selection)) {
        budget_.spend(opening_rings * graph_.dart_count());
        const Selection mended =
            improve_lines(free_rules_, *selection, lines() - 1, {walk_after_rings * graph_.dart_count()}, random_);
        if (line_count(graph_, mended) < lines()) offer(mended);
      } else if (!offer(*selection)) {
        forbid_obstacle(formula, *selection);
      }
    }
  }

  const ShapeProblem& problem_;
  const Graph& graph_;
  const Core& core_;
  const PlaneGraph& start_;
  Budget budget_;
  Random& random_;
  LineRules free_rules_;
  LinePlan best_;
  bool proving_ = false;  ///< all that the formula forbids so far is certain to have no drawing
};

}  // namespace

LinePlan fewest_lines(const ShapeProblem& problem, const Core& core, const PlaneGraph& start, Budget budget,
                      Random& random) {
  return LinePlanner(problem, core, start, budget, random).run();
}

}  // namespace fewlines
