#include "engine/layout/yielding_placings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/layout/arranged_layout.hpp"
#include "engine/layout/conflict.hpp"
#include "engine/layout/rules_builder.hpp"

namespace fewlines {
namespace {

std::vector<Placing> consistent_placings(const Problem& problem, Layout layout, const Goal& goal) {
  if (layout == Layout::fixed) return problem.placings;
  if (why_not_arrangeable(problem, layout)) return {};
  const RulesBuilder rules_builder(problem, layout, goal);
  if (rules_builder.rules_for(problem, rules_builder.arrows())) return problem.placings;
  Problem trial = problem;
  trial.placings.clear();
  for (const Placing& placing : problem.placings) {
    trial.placings.push_back(placing);
    if (placing.kind != Placing::Kind::group && !rules_builder.rules_for(trial, rules_builder.arrows()))
      trial.placings.pop_back();
  }
  return trial.placings;
}

Diagnostic yield_warning(const std::vector<Placing>& wished, const std::vector<Placing>& met) {
  const Note first = subject_of(*std::ranges::mismatch(wished, met).in1);
  const int others = size_of(wished) - size_of(met) - 1;
  return {first.span, fmt::format("{} cannot be met here, and is left out{}", first.message,
                                  others == 0 ? "" : fmt::format(" with {} more like it", others))};
}

}  // namespace

ComponentDrawing draw_with_yielding_placings(const Problem& problem, Layout layout, const Goal& goal,
                                             const std::function<ComponentDrawing(const Problem&)>& draw,
                                             Warnings& warnings, std::vector<Placing>& met) {
  Problem reduced = problem;
  reduced.placings = consistent_placings(problem, layout, goal);
  // Sides go first, since they matter least.
  for (const Placing::Kind least_dropped : {Placing::Kind::side, Placing::Kind::row, Placing::Kind::group}) {
    const auto is_dropped = [&](const Placing& placing) { return placing.kind >= least_dropped; };
    if (std::ranges::none_of(reduced.placings, is_dropped)) continue;
    try {
      ComponentDrawing drawing = draw(reduced);
      met = reduced.placings;
      if (met.size() < problem.placings.size()) warnings.push_back(yield_warning(problem.placings, met));
      return drawing;
    } catch (const InputError&) {
      std::erase_if(reduced.placings, is_dropped);
    }
  }
  met.clear();
  ComponentDrawing drawing = draw(reduced);
  if (problem.placings.empty()) return drawing;
  warnings.push_back(yield_warning(problem.placings, met));
  if (const auto reason = layout == Layout::fixed ? std::nullopt : why_not_arrangeable(problem, layout))
    warnings.back().hint = reason->message;
  return drawing;
}

}  // namespace fewlines
