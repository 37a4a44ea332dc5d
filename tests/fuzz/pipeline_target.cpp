#include <algorithm>
#include <stdexcept>

#include "api/foreign_figure.hpp"
#include "api/freeze.hpp"
#include "api/rewrite.hpp"
#include "emit/json.hpp"
#include "emit/svg.hpp"
#include "emit/tikz.hpp"
#include "fuzz/targets.hpp"
#include "import/import.hpp"
#include "paper/views/compose.hpp"
#include "support/validator.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {
namespace {

// Larger graphs would only slow the fuzzer down.
constexpr int most_elements = 60;
constexpr int most_figures = 3;

void read_back(const Figure& figure, const LaidOut* embedding) {
  const std::string text = rewritten(figure, embedding);
  try {
    const Figure again = read_few(text).at(0);
    if (again.vertices.size() == figure.vertices.size() && again.edges.size() == figure.edges.size()) return;
  } catch (const InputError& error) {
    throw std::logic_error(std::string(error.what()) + " in\n" + text);
  }
  throw std::logic_error("another graph is read from\n" + text);
}

LaidOut validated(const Figure& figure, const Goal& goal) {
  LaidOut laid_out = lay_out(problem_of(figure), goal);
  if (const std::string fault = fault_of(figure, laid_out, goal.rotate); !fault.empty()) throw std::logic_error(fault);
  return laid_out;
}

void thaw(Figure figure, const Options& options, const LaidOut& laid_out) {
  keep_only_met(laid_out, figure);
  const std::string text = frozen(std::move(figure), options, laid_out);
  try {
    const Figure again = read_few(text).at(0);
    Options own;
    for (const Setting& setting : again.settings) apply_setting(setting, own);
    // A vertex that only a wish declares comes before those of the steps once it is written out.
    const Drawing drawing = validated(again, goal_of(own)).drawing;
    const auto& boxes = laid_out.drawing.vertices;
    if (drawing.vertices == boxes ||
        (!again.steps.empty() && std::is_permutation(boxes.begin(), boxes.end(), drawing.vertices.begin())))
      return;
  } catch (const InputError& error) {
    throw std::logic_error(std::string(error.what()) + " in\n" + text);
  }
  throw std::logic_error("another drawing is read from\n" + text);
}

void draw(Figure figure, Options options) {
  for (const Setting& setting : figure.settings) apply_setting(setting, options);
  suit_to_options(options, figure);
  options.effort = std::min(options.effort, 1);
  const LayoutSource layout_for = [&](const Goal& goal) { return validated(figure, goal); };
  TextMetrics metrics;
  Warnings warnings;
  const auto [scene, laid_out, least_area] = compose(figure, options, layout_for, metrics, warnings);
  figure_json(figure, laid_out, &scene);
  read_back(figure, &laid_out);
  thaw(figure, options, laid_out);
  to_tikz(scene, warnings);
  to_svg({scene});
}

}  // namespace

void exercise_pipeline(std::string_view bytes) {
  // The length picks what the text leaves open, so that every layout meets every graph.
  const int choice = size_of(bytes) % 12;
  Options options{.effort = choice % 2};
  if (choice < 10) options.layout = static_cast<Layout>(choice / 2);
  try {
    Source source{"input"};
    Warnings warnings;
    const std::vector<Figure> figures = read_figures(bytes, "", source, warnings);
    for (const Figure& figure : figures) {
      if (size_of(figures) > most_figures || figure.vertices.size() + figure.edges.size() > most_elements) return;
      read_back(figure, nullptr);
      draw(figure, options);
    }
  } catch (const InputError&) {
    return;
  }
}

}  // namespace fewlines::testing
