#include "engine/layout/lenient.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/layout/arranged_layout.hpp"
#include "engine/layout/briefing.hpp"
#include "engine/layout/conflict.hpp"

namespace fewlines {
namespace {

std::vector<Placing> consistent_placings(const Problem& problem, Layout layout, const Goal& goal) {
  if (layout == Layout::fixed) return problem.placings;
  if (why_not_arrangeable(problem, layout)) return {};
  const Briefing briefing(problem, layout, goal);
  if (briefing.brief_for(problem, briefing.arrows())) return problem.placings;
  Problem trial = problem;
  trial.placings.clear();
  for (const Placing& placing : problem.placings) {
    trial.placings.push_back(placing);
    if (placing.kind != Placing::Kind::group && !briefing.brief_for(trial, briefing.arrows()))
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

ComponentDrawing draw_leniently(const Problem& problem, Layout layout, const Goal& goal,
                                const std::function<ComponentDrawing(const Problem&)>& draw, Warnings& warnings,
                                std::vector<Placing>& met) {
  Problem lenient = problem;
  lenient.placings = consistent_placings(problem, layout, goal);
  // Sides go first, since they matter least.
  for (const Placing::Kind least_dropped : {Placing::Kind::side, Placing::Kind::row, Placing::Kind::group}) {
    const auto is_dropped = [&](const Placing& placing) { return placing.kind >= least_dropped; };
    if (std::ranges::none_of(lenient.placings, is_dropped)) continue;
    try {
      ComponentDrawing drawing = draw(lenient);
      met = lenient.placings;
      if (met.size() < problem.placings.size()) warnings.push_back(yield_warning(problem.placings, met));
      return drawing;
    } catch (const InputError&) {
      std::erase_if(lenient.placings, is_dropped);
    }
  }
  met.clear();
  ComponentDrawing drawing = draw(lenient);
  if (problem.placings.empty()) return drawing;
  warnings.push_back(yield_warning(problem.placings, met));
  if (const auto reason = layout == Layout::fixed ? std::nullopt : why_not_arrangeable(problem, layout))
    warnings.back().hint = reason->message;
  return drawing;
}

}  // namespace fewlines
