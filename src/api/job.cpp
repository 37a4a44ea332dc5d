#include "api/job.hpp"

#include "base/text.hpp"
#include "emit/few.hpp"
#include "emit/json.hpp"
#include "emit/svg.hpp"
#include "emit/tikz.hpp"
#include "scene/compose.hpp"

namespace fewlines {
namespace {

std::vector<LaidOut> layouts_for(const Figure& figure, Options options, bool pictured, const Progress& progress) {
  std::vector<LaidOut> layouts;
  if (!pictured || options.view != View::compare) {
    layouts.push_back(lay_out(figure, options, progress));
    return layouts;
  }
  for (const Layout layout : {Layout::bends, Layout::segments, Layout::cover}) {
    options.layout = layout;
    layouts.push_back(lay_out(figure, options, progress));
  }
  return layouts;
}

}  // namespace

Rendered draw_figure(const Job& job, const Request& request, const Progress& progress, Warnings& warnings) {
  const Figure& figure = job.figure;
  Rendered piece{{job.input, figure.name, {{"vertices", figure.vertices.size()}, {"edges", figure.edges.size()}}}};
  if (request.format == Format::few && !request.embedding) {
    piece.text = to_few(figure, nullptr);
    return piece;
  }
  Options options;
  for (const Setting& setting : figure.settings) apply_setting(setting, options);
  const bool pictured = request.format != Format::json && request.format != Format::few;
  const std::vector<LaidOut> layouts = layouts_for(figure, options, pictured, progress);
  const LaidOut& laid_out = layouts[layouts.size() / 2];  // of a comparison, the one with fewest segments
  warnings.insert(warnings.end(), laid_out.warnings.begin(), laid_out.warnings.end());
  for (const Measure& measure : laid_out.measures) {
    piece.drawn.counts.push_back({std::string(measure.name), measure.value, measure.lower_bound});
  }
  if (!pictured) {
    piece.text = request.format == Format::json ? figure_json(figure, laid_out) : to_few(figure, &laid_out);
    return piece;
  }
  progress("labels");
  Scene scene = compose(figure, options, layouts, warnings);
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
