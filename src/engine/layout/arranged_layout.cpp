#include "engine/layout/arranged_layout.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <variant>

#include "base/limits.hpp"
#include "engine/arrange/arrange.hpp"
#include "engine/cover/cover.hpp"
#include "engine/layout/all_components.hpp"
#include "engine/layout/conflict.hpp"
#include "engine/layout/rules_builder.hpp"
#include "engine/route/grid_lines.hpp"
#include "engine/route/intersections.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {
namespace {

/// Whether wishes can hold should not depend on the effort, so a search that fails is run again with these
/// steps for each vertex.
constexpr long long steps_to_insist = 1'500'000;
constexpr long long steps_to_test = 200'000;
/// Beyond so many vertices, neither grows.
constexpr int most_vertices_insisted_on = 25;
constexpr int most_searched_tests = 24;
constexpr int most_quick_tests = 400;

using Demanded = std::variant<Wish, Placing>;

/// The wishes that a sketch implies are written out.
Problem with_explicit_wishes(Problem problem) {
  problem.wishes = whole_of(problem).wishes;
  for (Problem::VertexFacts& vertex : problem.vertices) vertex.at.reset();
  return problem;
}

bool keeps_lineups_apart(const PlacingRules& rules, const Drawing& cells) {
  return std::ranges::none_of(rules.relations, [&](const Relation& relation) {
    return relation.kind == Relation::Kind::apart &&
           depth_along(relation.way, cells.vertices[relation.first].low - cells.vertices[relation.second].low) == 0;
  });
}

class ArrangedLayout {
 public:
  ArrangedLayout(const Problem& problem, Layout layout, const Goal& goal)
      : written_(problem),
        problem_(with_explicit_wishes(problem)),
        graph_(graph_of(problem)),
        layout_(layout),
        goal_(goal),
        flow_(flow_for(layout, goal)),
        rules_builder_(problem_, layout, goal) {}

  ComponentDrawing draw(const Progress& progress, Warnings& warnings) {
    const bool has_groups = problem_.placings.front().kind == Placing::Kind::group;
    // Where it can only be a model, the layout's own drawing is not worth much search.
    Goal free_goal = goal_;
    free_goal.effort = has_groups ? std::min(goal_.effort, 1) : goal_.effort;
    Warnings own_warnings;
    ComponentDrawing own = draw_components(written_, layout_, free_goal, progress, own_warnings);
    const std::optional<PlacingRules> rules = rules_builder_.rules_for(problem_, rules_builder_.arrows());
    if (!rules) reject_contradiction();
    if (!has_groups && adopt(*rules, own)) {
      warnings.insert(warnings.end(), own_warnings.begin(), own_warnings.end());
      return own;
    }
    if (progress) progress("arrange");
    take_model(own.drawing.cells);
    const long long steps = Effort(goal_.effort, graph_.dart_count(), 1).arranging().steps;
    std::optional<TrackedDrawing> drawing = search(problem_, steps);
    if (!drawing) drawing = search(problem_, std::max(2 * steps, for_each_vertex(steps_to_insist)));
    if (!drawing) reject_after_search();
    ComponentDrawing result = with_plain_bounds(graph_, std::move(*drawing));
    result.straight = straight_edges_of(problem_);
    return result;
  }

 private:
  long long for_each_vertex(long long steps) const {
    return steps * std::min(graph_.vertex_count(), most_vertices_insisted_on);
  }

  bool is_sound(const Problem& wished, const TrackedDrawing& drawing) const {
    return meets(wished.placings, drawing) && meets(graph_, wished.wishes, drawing);
  }

  /// Turns and mirrors a drawing until it meets the placings, as far as its direction and its orders allow.
  bool adopt(const PlacingRules& rules, ComponentDrawing& own) const {
    const Sides loop_sides = loop_sides_of(problem_);
    const bool has_wished_loop =
        std::any_of(loop_sides.begin(), loop_sides.end(), [](auto side) { return side.has_value(); });
    const auto crosses_no_loop = [&](const TrackedDrawing& drawing) {
      if (!has_wished_loop) return true;
      const Drawing spread = spread_out(drawing);
      return collisions_in(graph_, spread, Overlaps::none).empty() &&
             crossings_in(spread).points.size() == spread.crossings.size();
    };
    const bool is_sketched = written_.wishes.size() != problem_.wishes.size();
    for (int variant = 0; variant < 8; ++variant) {
      const bool mirrors = variant % 2 == 1;
      const int turns = variant / 2;
      if (flow_ && transformed(step(*flow_), mirrors, turns) != step(*flow_)) continue;
      if (variant > 0 && (is_sketched || (mirrors && (problem_.kind != FigureKind::graph || !own.to_parent.empty()))))
        continue;
      TrackedDrawing drawing = placed(own.drawing, mirrors, turns);
      if (!is_sound(problem_, drawing) || !crosses_no_loop(drawing) || !keeps_lineups_apart(rules, drawing.cells))
        continue;
      own.drawing = std::move(drawing);
      // On paper a tree is packed anew, which keeps no column.
      if (std::ranges::any_of(problem_.placings, &Placing::is_lineup)) own.to_parent = {};
      return true;
    }
    return false;
  }

  void take_model(const Drawing& cells) {
    Drawing places;
    for (const Box box : cells.vertices) places.vertices.add({box.low, box.low});
    for (const Box box : without_empty_lines(std::move(places)).vertices) model_.add(box.low);
  }

  std::optional<TrackedDrawing> search(const Problem& wished, long long steps) const {
    const std::optional<PlacingRules> rules = rules_builder_.rules_for(wished, rules_builder_.arrows());
    if (!rules) return std::nullopt;
    const Graph& graph = rules->needs.graph;
    const Counts counts = [&](const Drawing& drawing) {
      const int segments = segments_of(graph, drawing).count;
      return layout_ == Layout::bends   ? std::array{bend_count(drawing), segments, 0}
             : layout_ == Layout::cover ? std::array{cover_size(graph, drawing), segments, bend_count(drawing)}
             : flow_                    ? std::array{0, 0, 0}
                                        : std::array{segments, bend_count(drawing), 0};
    };
    std::optional<TrackedDrawing> drawing = arranged(*rules, model_, counts, steps);
    const LooplessProblem loopless = without_any_loop(wished);
    if (!drawing || loopless.loops.empty()) return drawing;
    drawing = with_box_loops(wished, loopless, std::move(*drawing), flow_);
    const bool fits = is_sound(wished, *drawing) && collisions_in(graph_, spread_out(*drawing), Overlaps::none).empty();
    return fits ? drawing : std::nullopt;
  }

  std::vector<Demanded> demands(bool with_arrows) const {
    std::vector<Demanded> all(problem_.placings.begin(), problem_.placings.end());
    all.insert(all.end(), problem_.wishes.begin(), problem_.wishes.end());
    if (with_arrows) all.insert(all.end(), rules_builder_.arrows().begin(), rules_builder_.arrows().end());
    return all;
  }

  /// The problem with only these, and the arrows among them.
  std::pair<Problem, std::vector<Placing>> with_only(const std::vector<Demanded>& some) const {
    std::pair<Problem, std::vector<Placing>> result(problem_, {});
    auto& [problem, arrows] = result;
    problem.wishes.clear();
    problem.placings.clear();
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
    throw conflict_error(std::move(subjects), where, flow_ ? ", or let an arrow run any way with [advance=false]" : "");
  }

  [[noreturn]] void reject_contradiction() const {
    const auto can_hold = [&](const std::vector<Demanded>& some) {
      const auto [problem, arrows] = with_only(some);
      return rules_builder_.rules_for(problem, arrows).has_value();
    };
    reject(conflict_among(demands(true), can_hold, most_quick_tests), "");
  }

  [[noreturn]] void reject_after_search() const {
    const auto can_hold = [&](const std::vector<Demanded>& some) {
      return search(with_only(some).first, for_each_vertex(steps_to_test)).has_value();
    };
    reject(conflict_among(demands(false), can_hold, problem_.placings_may_yield ? 0 : most_searched_tests),
           flow_ ? "with the arrows advancing, as far as the search finds" : "as far as the search finds");
  }

  const Problem& written_;
  Problem problem_;
  Graph graph_;
  Layout layout_;
  const Goal& goal_;
  std::optional<Heading> flow_;
  RulesBuilder rules_builder_;
  Places model_;
};

}  // namespace

std::optional<Diagnostic> why_not_arrangeable(const Problem& problem, Layout layout) {
  const Span span = problem.placings.front().span;
  if (layout == Layout::upward)
    return Diagnostic{span, "layout=upward takes no groups, rows, columns or sides", "use layout=directed"};
  if (problem.vertices.size() <= limits::arranged_vertices && problem.edges.size() <= limits::arranged_edges)
    return std::nullopt;
  return Diagnostic{span,
                    fmt::format("with groups, rows, columns or sides, the limits are {} vertices and {} edges",
                                limits::arranged_vertices, limits::arranged_edges),
                    "draw a part of the graph"};
}

ComponentDrawing draw_arranged(const Problem& problem, Layout layout, const Goal& goal, const Progress& progress,
                               Warnings& warnings) {
  if (problem.placings.empty()) return draw_components(problem, layout, goal, progress, warnings);
  if (const std::optional<Diagnostic> error = why_not_arrangeable(problem, layout)) throw InputError({*error});
  return ArrangedLayout(problem, layout, goal).draw(progress, warnings);
}

}  // namespace fewlines
