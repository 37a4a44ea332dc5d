#include "api/job.hpp"

#include "api/foreign_figure.hpp"
#include "api/freeze.hpp"
#include "api/guesses.hpp"
#include "api/idle_settings.hpp"
#include "api/rewrite.hpp"
#include "base/text.hpp"
#include "emit/json.hpp"
#include "emit/svg.hpp"
#include "emit/tikz.hpp"
#include "figure/ends.hpp"
#include "paper/views/compose.hpp"
#include "syntax/read.hpp"

namespace fewlines {
namespace {

Picture picture_for(const Figure& figure, const Options& options, const LayoutSource& layout_for, TextMetrics estimates,
                    const std::optional<TexReport>& tex, Warnings& warnings) {
  if (!tex) return compose(figure, options, layout_for, estimates, warnings);
  // A box that TeX has not given its width yet says nothing of the room.
  constexpr double least_room = 30;
  const Place& place = tex->place;
  const bool has_area = std::min(place.line_width, place.text_height) > least_room;
  const TextArea area{{place.line_width, place.text_height}, place.is_slide};
  MeasuredMetrics metrics(tex->label_sizes, estimates);
  Picture picture =
      compose(figure, options, layout_for, metrics, warnings, has_area ? std::optional(area) : std::nullopt);
  picture.scene.specimens = metrics.specimens();
  return picture;
}

/// The search may not find a directed, arranged or crossed drawing again from its embedding, and what is written has to
/// be drawable.
std::string with_embedding(const Figure& figure, const LaidOut& laid_out, const Goal& goal, Warnings& warnings) {
  if (laid_out.beelines || shown_vertex_count(figure) < figure.vertices.size()) {
    warnings.push_back({figure.span,
                        std::string("the embedding is left out, since edges ") +
                            (laid_out.beelines ? "are straight" : "end on frames"),
                        "use --freeze to keep the drawing itself"});
    return rewritten(figure, nullptr, goal);
  }
  std::string text = rewritten(figure, &laid_out, goal);
  if (!laid_out.flow && laid_out.placings.empty() && laid_out.drawing.crossings.empty()) return text;
  Goal again = goal;
  again.layout = laid_out.layout;
  try {
    lay_out(problem_of(read_few(text).front()), again);
    return text;
  } catch (const InputError&) {
    warnings.push_back({figure.span, "the embedding is left out, since no drawing was found again from it",
                        "use --freeze to keep the drawing itself"});
    return rewritten(figure, nullptr, goal);
  }
}

bool may_lose_placings(const Figure& figure) { return figure.is_foreign && !placings_of(figure).empty(); }

std::string few_text(Figure figure, const Options& options, const Request& request, const LaidOut& laid_out,
                     Warnings& warnings) {
  keep_only_met(laid_out, figure);
  if (request.freeze) return frozen(std::move(figure), options, laid_out);
  return request.embedding ? with_embedding(figure, laid_out, goal_of(options), warnings)
                           : rewritten(std::move(figure), nullptr, goal_of(options));
}

}  // namespace

Rendered draw_figure(Job job, const Request& request, const Progress& progress, const Inspection& inspect,
                     Warnings& warnings) {
  Figure& figure = job.figure;
  Rendered piece{{job.input, figure.name, {{"vertices", shown_vertex_count(figure)}, {"edges", figure.edges.size()}}}};
  keep_own_look(figure);
  Options options;
  for (const Setting& setting : figure.settings) apply_setting(setting, options);
  suit_to_options(options, figure);
  const auto warn_of_idle = [&](const LaidOut* laid_out) {
    const Situation situation{figure, options, laid_out};
    std::ranges::move(idle_settings(situation), std::back_inserter(warnings));
    for (const Setting& setting : job.overrides) {
      if (auto idle = idle_option(setting, situation)) piece.idle_overrides[option_name(setting.name)] = *idle;
    }
  };
  if (request.format == Format::few && !request.embedding && !request.freeze && !may_lose_placings(figure)) {
    warn_of_idle(nullptr);
    piece.text = rewritten(figure, nullptr, goal_of(options));
    return piece;
  }
  const bool is_picture = request.format != Format::json && request.format != Format::few;
  // Fitting may choose another drawing, which the report has to show.
  const bool needs_scene = is_picture || ((request.format == Format::json || request.freeze) &&
                                          (request.page || options.width || options.height || options.fold));
  const Problem problem = problem_of(figure);
  const LayoutSource layout_for = [&](const Goal& goal) {
    LaidOut drawn = lay_out(problem, goal, progress);
    if (inspect.drawing) inspect.drawing(figure, goal, drawn);
    if (needs_scene) progress("labels");
    return drawn;
  };
  auto [scene, laid_out, least_area] =
      needs_scene
          ? picture_for(figure, options, layout_for, {job.macros, !options.shows_structure()}, request.tex, warnings)
          : Picture{{}, layout_for(goal_of(options))};
  if (!needs_scene) warnings.insert(warnings.end(), laid_out.warnings.begin(), laid_out.warnings.end());
  if (needs_scene) {
    if (request.warns_of_guesses) warn_of_guesses(scene, warnings);
    if (inspect.page) inspect.page(figure, options, laid_out, scene);
    piece.drawn.width = scene.bounds.width() * scene.scale;
    piece.drawn.height = scene.bounds.height() * scene.scale;
  }
  warn_of_idle(needs_scene || options.view == View::drawing ? &laid_out : nullptr);
  if (least_area) piece.drawn.least_place = Place{least_area->x, least_area->y};
  for (const Measure& measure : laid_out.measures) {
    piece.drawn.counts.push_back({std::string(measure.name), measure.value, measure.lower_bound});
  }
  if (!is_picture) {
    piece.text = request.format == Format::json ? figure_json(figure, laid_out, request.page ? &scene : nullptr)
                                                : few_text(std::move(figure), options, request, laid_out, warnings);
    return piece;
  }
  if (request.format == Format::svg) {
    resolve_colors(scene, warnings);
    piece.scene = std::move(scene);
  } else {
    piece.text = to_tikz(scene, warnings, job.origins, request.tex && request.tex->reads_unicode);
    if (request.format == Format::standalone) piece.text.insert(0, page_bounds(options.width, options.height));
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
