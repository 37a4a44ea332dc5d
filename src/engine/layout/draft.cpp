#include "engine/layout/draft.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <string>
#include <utility>

#include "base/limits.hpp"
#include "engine/analyse/conflict.hpp"
#include "engine/analyse/implied_wishes.hpp"
#include "engine/analyse/prepared.hpp"
#include "engine/analyse/rules_builder.hpp"
#include "engine/layout/way.hpp"
#include "engine/propose/fixed_layout.hpp"
#include "engine/propose/upward_layout.hpp"
#include "engine/propose/usual.hpp"
#include "engine/route/intersections.hpp"

namespace fewlines {
namespace {

constexpr int most_tests_of_yielding = 400;

/// What a figure is drawn with, after all concessions so far.
struct Terms {
  Goal goal;
  bool layout_is_ours;
  Placing::Kind first_dropped = Placing::Kind::arrow;  ///< of a foreign file, with all later kinds
  std::string why_dropped = {};
  Warnings warnings = {};
};

/// The one table of what may be given up when there is no drawing. False if nothing may.
bool concede(const InputError& error, const Problem& problem, Terms& terms) {
  const auto* refusal = dynamic_cast<const Refusal*>(&error);
  Diagnostic warning = error.errors().front();
  // Sides go first, since they matter least, and then rows and columns.
  Placing::Kind least = Placing::Kind::group;
  for (const Placing& placing : problem.placings)
    least = placing.kind < terms.first_dropped ? std::max(least, placing.kind) : least;
  if (refusal != nullptr && refusal->cause == Refusal::Cause::compact_boxes) {
    terms.goal.boxes = BoxStyle::stretch;
    warning.message += ", so vertices are stretched";
    warning.hint = "write boxes=stretch to accept that, or let at most one line leave a vertex on each side";
  } else if (refusal != nullptr && problem.placings_may_yield && terms.first_dropped != Placing::Kind::group &&
             (least != Placing::Kind::group || !problem.has_frame_ends())) {
    terms.first_dropped = least;
    terms.why_dropped = warning.notes.empty() ? warning.message : "";
    return true;
  } else if (terms.layout_is_ours && terms.goal.layout == Layout::directed) {
    terms = {terms.goal, true};
    terms.goal.layout = Layout::segments;
    warning.message += ", so the figure is drawn without a direction";
    warning.hint = "write layout=segments to accept that";
  } else {
    return false;
  }
  terms.warnings.push_back(std::move(warning));
  return true;
}

bool is_too_large_to_place(const Problem& problem) {
  return problem.vertices.size() > limits::arranged_vertices || problem.edges.size() > limits::arranged_edges;
}

/// A foreign file loses each placing that contradicts earlier ones. Groups and fields contradict none.
Problem with_agreeing_placings(Problem problem, const Terms& terms) {
  std::erase_if(problem.placings, [&](const Placing& placing) { return placing.kind >= terms.first_dropped; });
  if (terms.goal.layout == Layout::fixed || problem.placings.empty() || is_too_large_to_place(problem)) return problem;
  const RulesBuilder builder(problem, terms.goal);
  const auto first_tested = std::ranges::find_if(
      problem.placings, [](const Placing& placing) { return placing.kind > Placing::Kind::field; });
  const std::vector<Placing> tested(first_tested, problem.placings.end());
  problem.placings.erase(first_tested, problem.placings.end());
  add_agreeing(
      tested, problem.placings, [&] { return builder.rules_for(problem).has_value(); }, most_tests_of_yielding);
  return problem;
}

Diagnostic yield_warning(const std::vector<Placing>& wished, const std::vector<Placing>& met, const std::string& why) {
  const Note first = subject_of(*std::ranges::mismatch(wished, met).in1);
  const int others = size_of(wished) - size_of(met) - 1;
  return {first.span,
          fmt::format("{} cannot be met here, and is left out{}", first.message,
                      others == 0 ? "" : fmt::format(" with {} more like it", others)),
          why};
}

std::vector<Subproblem> parts_of(const Problem& problem, const Goal& goal) {
  // A layout with a source keeps the order in which things are written.
  if (problem.placings.empty()) return components_of(problem, !has_source(goal));
  Problem with_rows = problem;
  add_implied_rows(goal, with_rows);
  return components_of(with_rows);
}

Draft draft_on(const Problem& problem, const Terms& terms, const Progress& progress) {
  const Goal& goal = terms.goal;
  Draft draft{goal.layout.value(), problem.placings, terms.warnings};
  if (draft.layout == Layout::fixed) {
    FixedDrawing fixed = draw_fixed(problem, goal, progress, draft.warnings);
    draft.drawings.push_back(std::move(fixed.proposal));
    draft.given = std::move(fixed.given);
  } else if (!problem.placings.empty() && is_too_large_to_place(problem)) {
    throw Refusal(
        Refusal::Cause::placings,
        {problem.placings.front().span,
         fmt::format("with groups, rows, columns, sides or fields as ends, the limits are {} vertices and {} edges",
                     limits::arranged_vertices, limits::arranged_edges),
         "draw a part of the graph"});
  } else {
    draft.parts = parts_of(problem, goal);
    for (Subproblem& part : draft.parts) {
      std::ranges::move(sketch_wishes(part), std::back_inserter(part.problem.wishes));
      draft.drawings.push_back(drawn(part, goal, progress));
    }
  }
  const auto has_crossing = [](const Proposal& part) { return !crossings_in(spread_out(part.drawing)).empty(); };
  if (!goal.may_cross && std::ranges::any_of(draft.drawings, has_crossing))
    throw Refusal(Refusal::Cause::placings,
                  {problem.span, "no drawing was found where things stand as wished and no edges cross",
                   "remove crossings=forbid"});
  return draft;
}

}  // namespace

Layout default_layout(const Problem& problem, const Goal& goal) {
  if (problem.kind == FigureKind::graph) return problem.is_digraph ? Layout::directed : Layout::segments;
  const bool is_tree = problem.kind == FigureKind::tree;
  const auto has_places = [](const Problem::VertexFacts& vertex) { return vertex.places.any(); };
  if ((is_tree && (goal.forks || goal.stacked_levels > 0)) || std::ranges::any_of(problem.vertices, has_places))
    return Layout::directed;

  // A degree or a later edge may rule it out.
  Problem bare = problem;
  bare.wishes.clear();
  bare.placings.clear();
  const auto is_refused = [](const Subproblem& part) {
    return std::holds_alternative<InputError>(upward_shape(part, false));
  };
  if (std::ranges::any_of(components_of(bare), is_refused))
    return is_tree || !problem.placings.empty() ? Layout::directed : Layout::segments;
  if (problem.placings.empty()) return Layout::upward;
  if (problem.has(Placing::Kind::field) || problem.has_active_groups({})) return Layout::directed;

  const Goal upward{.layout = Layout::upward, .align = goal.align, .source = goal.source};
  const auto is_met = [&](const Subproblem& part) {
    return adopted(part, upward, usual_drawing(part.problem, upward, {}).drawing).has_value();
  };
  return problem.wishes.empty() && std::ranges::all_of(components_of(problem), is_met) ? Layout::upward
                                                                                       : Layout::directed;
}

Draft drafted(const Problem& problem, const Goal& goal, const Progress& progress) {
  Terms terms{goal, !goal.layout};
  if (!goal.layout) terms.goal.layout = default_layout(problem, goal);
  if (!goal.layout && !goal.may_direct && terms.goal.layout == Layout::directed) terms.goal.layout = Layout::segments;
  while (true) {
    try {
      if (problem.placings.empty()) return draft_on(problem, terms, progress);
      const Problem own = is_too_large_to_place(problem) && terms.goal.layout != Layout::fixed
                              ? problem
                              : prepared(problem, terms.goal);
      if (!problem.placings_may_yield) return draft_on(own, terms, progress);
      Draft draft = draft_on(with_agreeing_placings(own, terms), terms, progress);
      if (draft.placings != own.placings)
        draft.warnings.push_back(yield_warning(own.placings, draft.placings, terms.why_dropped));
      return draft;
    } catch (const InputError& error) {
      if (!concede(error, problem, terms)) throw;
    }
  }
}

}  // namespace fewlines
