#include "api/job.hpp"

#include "api/rewrite.hpp"
#include "base/text.hpp"
#include "emit/json.hpp"
#include "emit/svg.hpp"
#include "emit/tikz.hpp"
#include "paper/views/compose.hpp"

namespace fewlines {

Rendered draw_figure(const Job& job, const Request& request, const Progress& progress, Warnings& warnings) {
  const Figure& figure = job.figure;
  Rendered piece{{job.input, figure.name, {{"vertices", figure.vertices.size()}, {"edges", figure.edges.size()}}}};
  if (request.format == Format::few && !request.embedding) {
    piece.text = rewritten(figure, nullptr);
    return piece;
  }
  Options options;
  for (const Setting& setting : figure.settings) apply_setting(setting, options);
  const bool pictured = request.format != Format::json && request.format != Format::few;
  const Problem problem = problem_of(figure);
  const LayoutSource layout_for = [&](const Goal& goal) {
    LaidOut drawn = lay_out(problem, goal, progress);
    if (pictured) progress("labels");
    return drawn;
  };
  TextMetrics metrics;
  auto [scene, laid_out] =
      pictured ? compose(figure, options, layout_for, metrics, warnings) : Picture{{}, layout_for(goal_of(options))};
  if (!pictured) warnings.insert(warnings.end(), laid_out.warnings.begin(), laid_out.warnings.end());
  for (const Measure& measure : laid_out.measures) {
    piece.drawn.counts.push_back({std::string(measure.name), measure.value, measure.lower_bound});
  }
  if (!pictured) {
    piece.text = request.format == Format::json ? figure_json(figure, laid_out) : rewritten(figure, &laid_out);
    return piece;
  }
  if (request.format == Format::svg) {
    piece.scene = std::move(scene);
  } else {
    piece.text = to_tikz(scene, warnings);
  }
  return piece;
}

std::string document_of(std::vector<Rendered> pieces, const Request& request) {
  std::vector<std::string> texts;
  std::vector<Scene> scenes;
  for (Rendered& piece : pieces) {
    texts.push_back(std::move(piece.text));
    if (piece.scene) scenes.push_back(std::move(*piece.scene));
  }
  switch (request.format) {
    case Format::standalone: return standalone_document(texts, request.preamble);
    case Format::svg: return to_svg(scenes);
    case Format::json: return json_report(texts);
    default: return joined(texts, "\n");
  }
}

}  // namespace fewlines
