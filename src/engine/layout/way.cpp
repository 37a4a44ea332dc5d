#include "engine/layout/way.hpp"

#include <algorithm>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "base/limits.hpp"
#include "engine/analyse/conflict.hpp"
#include "engine/analyse/direction.hpp"
#include "engine/analyse/rules_builder.hpp"
#include "engine/analyse/wiring.hpp"
#include "engine/improve/judge.hpp"
#include "engine/improve/race.hpp"
#include "engine/improve/settle.hpp"
#include "engine/propose/composed.hpp"
#include "engine/propose/tree_drawing.hpp"
#include "engine/propose/usual.hpp"
#include "engine/route/completion.hpp"
#include "engine/route/fan_out.hpp"
#include "engine/route/frames.hpp"
#include "engine/route/grid_lines.hpp"
#include "engine/route/loops.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {
namespace {

/// Steps for each vertex: of the search before it gives up, and of one test for a conflict.
constexpr long long steps_to_insist = 1'500'000;
constexpr long long steps_to_test = 200'000;
/// Beyond so many vertices, neither grows.
constexpr int most_vertices_insisted_on = 25;
constexpr int most_searched_tests = 24;
constexpr int most_quick_tests = 400;

using Demanded = std::variant<Wish, Placing>;

bool is_as_wished(const Problem& problem, const Graph& graph, const TrackedDrawing& drawing) {
  return meets(problem.placings, drawing) && meets(graph, problem.wishes, drawing);
}

/// For a component that its usual drawing does not serve.
class Arranger {
 public:
  Arranger(const Subproblem& part, const Goal& goal)
      : part_(part),
        goal_(goal),
        loopless_(without_loops(part.problem)),
        builder_(part.problem, goal),
        rules_(builder_.rules_for(part.problem)),
        effort_(goal.effort, part.graph.dart_count(), part.problem.share) {}

  bool keeps_lineups_apart(const Drawing& cells) const { return rules_ && !merges_lineups(*rules_, cells); }

  /// The trees keep their shape as far as the placings allow, and further edges are routed round them.
  std::optional<TrackedDrawing> around_trees() const {
    if (!rules_) return std::nullopt;
    const Graph& graph = loopless_.graph;
    const Trees trees = trees_in(loopless_.problem, graph, goal_);
    PlacingRules rules = *rules_;
    // The edges to the children of a vertex are routed like any others, if one of them ends at a field.
    IdVector<VertexId, bool> has_fields(graph.vertex_count());
    for (const Placing& placing : loopless_.problem.placings) {
      const DartId up = placing.kind == Placing::Kind::field ? trees.upwards(graph, edge_of(placing.dart)) : DartId();
      if (up) has_fields[graph.target(up)] = true;
    }
    for (const DartId up : trees.to_parent) {
      if (!up) continue;
      rules.relations.push_back({Relation::Kind::beyond, graph.target(up), graph.origin(up), trees.levels_follow});
      if (has_fields[graph.target(up)]) {
        for (const auto& [dart, side] :
             {std::pair(up, opposite(trees.levels_follow)), std::pair(reversed(up), trees.levels_follow)}) {
          if (rules.needs.may_leave(dart, side)) rules.needs.sides[dart] = side;
        }
        continue;
      }
      rules.needs.edges[edge_of(up)].keeps_its_route = true;
      rules.needs.vertices[graph.target(up)].kept_free[index_of(trees.levels_follow)] = trees.forks == Forks::joined;
    }
    Drawing tidy = tidy_drawing(loopless_.problem, graph, trees);
    if (fault_in_frames(rules.needs.nesting, with_frames(graph, rules.needs.nesting, tidy)))
      tidy = tidy_drawing(loopless_.problem, graph, trees, true);
    std::optional<Drawing> cells = settled(rules, std::move(tidy));
    if (!cells) return std::nullopt;
    cells = without_empty_lines(std::move(*cells), 2);
    add_tree_routes(graph, trees, *cells);
    for (const DartId up : trees.to_parent) {
      if (up && has_fields[graph.target(up)]) cells->edges[edge_of(up)].clear();
    }
    const auto routes = cells->edges;
    drop_colliding_routes(rules.needs, *cells);
    if (cells->edges != routes || !crossings_in(*cells).empty()) return std::nullopt;
    const std::optional<TrackedDrawing> drawing = completed(rules.needs, std::move(*cells), {}, effort_.routing());
    if (!drawing || stray_count(rules.needs.nesting, drawing->cells) > 0 ||
        (!goal_.may_cross && judge(rules, *drawing).crossings > 0))
      return std::nullopt;
    return with_checked_loops(part_.problem, *drawing);
  }

  std::optional<TrackedDrawing> moved(Drawing cells, const std::vector<Relation>& more) {
    if (rules_) rules_->relations.insert(rules_->relations.end(), more.begin(), more.end());
    if (!rules_ || !is_consistent(*rules_)) return std::nullopt;
    return race(part_.problem, *rules_, {model_of(std::move(cells))}, {0, 0, effort_.routing()});
  }

  TrackedDrawing improved(Drawing usual) const {
    if (!rules_) reject_contradiction();
    std::vector models{model_of(std::move(usual))};
    if (!std::ranges::all_of(part_.problem.placings, [](const Placing& placing) { return bool(placing.dart); }))
      models.push_back(composed(loopless_.problem, *rules_, goal_));
    const long long insisting = for_each_vertex(part_.problem.placings_may_yield ? steps_to_test : steps_to_insist);
    std::optional<TrackedDrawing> drawing =
        race(part_.problem, *rules_, models, {effort_.annealing().steps, insisting, effort_.routing()});
    if (drawing) return std::move(*drawing);

    models.resize(1);
    const auto can_hold = [&](const std::vector<Demanded>& some) {
      const Problem problem = with_only(some).first;
      const std::optional<PlacingRules> rules = builder_.rules_for(problem);
      return rules && race(problem, *rules, models,
                           {for_each_vertex(steps_to_test), 0, Effort(0, part_.graph.dart_count(), 1).routing()});
    };
    reject(conflict_among(demands(false), can_hold,
                          part_.problem.placings_may_yield ? 0 : affordable_tests(part_.graph, most_searched_tests)),
           goal_.flow() ? "with the arrows advancing, as far as the search finds" : "as far as the search finds");
  }

 private:
  Drawing model_of(Drawing cells) const {
    Drawing model{std::move(cells.vertices), {}};
    for (const EdgeId edge : loopless_.edges) model.edges.add(std::move(cells.edges[edge]));
    return model;
  }

  long long for_each_vertex(long long steps) const {
    return steps * std::min(part_.graph.vertex_count(), most_vertices_insisted_on);
  }

  std::optional<TrackedDrawing> with_checked_loops(const Problem& wished, TrackedDrawing drawing) const {
    if (drawing.cells.vertices.size() > part_.graph.vertex_count()) {
      // The posts of the lanes have done their work.
      drawing.cells.vertices.resize(part_.graph.vertex_count());
      if (drawing.has_tracks()) drawing.offsets.vertices.resize(part_.graph.vertex_count());
      drawing.cells = without_empty_lines(std::move(drawing.cells));
    }
    drawing = with_loops(wished, loopless_, std::move(drawing), goal_.flow());
    const bool is_sound = is_as_wished(wished, part_.graph, drawing) &&
                          collisions_in(part_.graph, spread_out(drawing), Overlaps::in_bundles).empty();
    return is_sound ? std::optional(std::move(drawing)) : std::nullopt;
  }

  std::optional<TrackedDrawing> race(const Problem& wished, const PlacingRules& rules,
                                     const std::vector<Drawing>& models, RaceBudget budget) const {
    return best_of_race(rules, models, budget,
                        [&](TrackedDrawing drawing) { return with_checked_loops(wished, std::move(drawing)); });
  }

  /// Where other things refer to them, groups are taken for granted.
  int given_groups() const { return part_.problem.has_active_groups(goal_.flow()) ? part_.groups.size() : 0; }

  std::vector<Demanded> demands(bool with_arrows) const {
    std::vector<Demanded> all(part_.problem.placings.begin() + given_groups(), part_.problem.placings.end());
    all.insert(all.end(), part_.problem.wishes.begin(), part_.problem.wishes.end());
    if (with_arrows) all.insert(all.end(), builder_.arrows().begin(), builder_.arrows().end());
    return all;
  }

  /// The problem with only these, and the arrows among them.
  std::pair<Problem, std::vector<Placing>> with_only(const std::vector<Demanded>& some) const {
    std::pair<Problem, std::vector<Placing>> result(part_.problem, {});
    auto& [problem, arrows] = result;
    problem.wishes.clear();
    problem.placings.erase(problem.placings.begin() + given_groups(), problem.placings.end());
    for (const Demanded& demand : some) {
      const auto* placing = std::get_if<Placing>(&demand);
      if (placing == nullptr) problem.wishes.push_back(std::get<Wish>(demand));
      if (placing != nullptr) (placing->kind == Placing::Kind::arrow ? arrows : problem.placings).push_back(*placing);
    }
    return result;
  }

  [[noreturn]] void reject(const std::vector<Demanded>& conflict, std::string_view where) const {
    std::vector<Note> subjects;
    std::optional<Span> last_side;
    for (const Demanded& demand : conflict) {
      // The two sides of one edge are written in one place.
      const auto* placing = std::get_if<Placing>(&demand);
      if (placing != nullptr && placing->kind == Placing::Kind::side &&
          std::exchange(last_side, placing->span) == placing->span)
        continue;
      subjects.push_back(std::visit([](const auto& thing) { return subject_of(thing); }, demand));
    }
    throw Refusal(Refusal::Cause::placings,
                  conflict_error(std::move(subjects), where,
                                 goal_.flow() ? ", or let an arrow run any way with [advance=false]" : ""));
  }

  [[noreturn]] void reject_contradiction() const {
    const auto can_hold = [&](const std::vector<Demanded>& some) {
      const auto [problem, arrows] = with_only(some);
      return builder_.rules_for(problem, arrows).has_value();
    };
    reject(conflict_among(demands(true), can_hold, most_quick_tests), "");
  }

  const Subproblem& part_;
  const Goal& goal_;
  Subproblem loopless_;
  RulesBuilder builder_;
  std::optional<PlacingRules> rules_;
  Effort effort_;
};

/// A loop looks best alone on its side.
bool crowds_a_loop(const Subproblem& part, const Drawing& cells) {
  return std::ranges::any_of(part.problem.placings, [&](const Placing& wish) {
    if (wish.kind != Placing::Kind::side || cells.edges[edge_of(wish.dart)].size() != 4 ||
        !part.problem.edges[edge_of(wish.dart)].is_loop())
      return false;
    return std::ranges::any_of(part.graph.darts(part.graph.origin(wish.dart)), [&](DartId dart) {
      return part.graph.target(dart) != part.graph.origin(dart) && heading_of(cells, dart) == wish.side;
    });
  });
}

}  // namespace

std::optional<TrackedDrawing> adopted(const Subproblem& part, const Goal& goal, TrackedDrawing drawing, bool may_turn) {
  const Problem& problem = part.problem;
  if (problem.has(Placing::Kind::field) || problem.has_active_groups(goal.flow())) return std::nullopt;
  const Nesting nesting = nesting_of(problem.vertices.size(), problem.placings);
  if (!nesting.parent.empty()) drawing.cells = with_frames(part.graph, nesting, std::move(drawing.cells));
  if (fault_in_frames(nesting, drawing.cells) || stray_count(nesting, drawing.cells) > 0) return std::nullopt;
  may_turn =
      may_turn && std::ranges::none_of(problem.vertices, [](const auto& vertex) { return vertex.at.has_value(); });
  for (int variant = 0; variant < (may_turn ? 8 : 1); ++variant) {
    const bool mirrors = variant % 2 == 1;
    const Point down = step(goal.downstream());
    if ((has_source(goal) && transformed(down, mirrors, variant / 2) != down) ||
        (mirrors && problem.kind != FigureKind::graph))
      continue;
    TrackedDrawing turned = placed(drawing, mirrors, variant / 2);
    if (is_as_wished(problem, part.graph, turned) && !crowds_a_loop(part, turned.cells)) return turned;
  }
  return std::nullopt;
}

namespace {

Proposal drawn_as_it_is(const Subproblem& part, const Trees& trees, const Goal& goal, const Progress& progress) {
  const Problem& problem = part.problem;
  const Graph& graph = part.graph;
  const bool is_placed = !problem.placings.empty();
  const bool is_tree = size_of(trees.order) == graph.vertex_count();
  const bool has_further_edges =
      is_tree && graph.edge_count() + std::ranges::count(trees.to_parent, DartId()) > graph.vertex_count();

  Proposal usual =
      !is_placed ? usual_drawing(part, goal, progress)
                 : usual_drawing(goal.flow() ? with_level_edges_free(problem, *goal.flow()) : problem, goal, progress);
  if (!is_placed && !has_further_edges) return usual;
  const Arranger arranger(part, goal);
  std::optional<TrackedDrawing> kept = adopted(part, goal, usual.drawing, !is_tree);
  if (kept && !arranger.keeps_lineups_apart(kept->cells)) kept.reset();
  if (std::optional<TrackedDrawing> tidy =
          is_tree && (has_further_edges || !kept) ? arranger.around_trees() : std::nullopt)
    return plain_proposal(problem, graph, std::move(*tidy));
  if (kept) return {std::move(*kept), std::move(usual.straight), usual.fewest};
  if (goal.layout == Layout::upward) {
    throw Refusal(
        Refusal::Cause::placings,
        {problem.placings.front().span, "the upward drawing does not meet these groups, rows, columns, sides or fields",
         "use layout=directed"});
  }
  if (progress) progress("arrange");
  return plain_proposal(problem, graph, arranger.improved(std::move(usual.drawing.cells)));
}

/// Nothing if there are none, or they stand in the way of a wish. A conflict is then told in the author's own edges.
std::optional<Proposal> drawn_with_buses(const Subproblem& part, Goal goal, const Progress& progress) {
  const std::optional<Wiring> wiring = wiring_of(part, goal);
  if (!wiring) return std::nullopt;
  // Only the expanded drawing tells which crossings show.
  const bool may_cross = std::exchange(goal.may_cross, true);
  Drawing reduced;
  try {
    reduced = drawn_as_it_is(wiring->reduced, {}, goal, progress).drawing.cells;
  } catch (const InputError&) {
    return std::nullopt;
  }
  std::optional<TrackedDrawing> whole = expanded(part, *wiring, reduced, goal.downstream());
  if (!whole || (!may_cross && !crossings_in(spread_out(*whole)).empty())) return std::nullopt;
  Proposal proposal = plain_proposal(part.problem, part.graph, std::move(*whole));
  proposal.reduced = std::move(reduced);
  return proposal;
}

}  // namespace

Proposal drawn(const Subproblem& part, const Goal& goal, const Progress& progress) {
  if (!goal.flow()) return drawn_as_it_is(part, {}, goal, progress);
  const Trees trees = part.problem.has_active_groups(goal.flow()) ? Trees() : trees_in(part.problem, part.graph, goal);
  // A tree has no trunk of its own where its edges end at fields.
  if (size_of(trees.order) < part.graph.vertex_count() ||
      (goal.forks == Forks::joined && part.problem.has(Placing::Kind::field))) {
    if (std::optional<Proposal> wired = drawn_with_buses(part, goal, progress)) return std::move(*wired);
  }
  return drawn_as_it_is(part, part.graph.vertex_count() <= limits::arranged_vertices ? trees : Trees(), goal, progress);
}

std::optional<TrackedDrawing> rearranged(const Subproblem& part, const Goal& goal, const Proposal& drawn,
                                         const std::vector<Relation>& more) {
  if (!drawn.reduced) return Arranger(part, goal).moved(drawn.drawing.cells, more);
  const Wiring wiring = wiring_of(part, goal).value();
  const std::optional<TrackedDrawing> moved = Arranger(wiring.reduced, goal).moved(*drawn.reduced, more);
  return moved ? expanded(part, wiring, moved->cells, goal.downstream()) : std::nullopt;
}

}  // namespace fewlines
