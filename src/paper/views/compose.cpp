#include "paper/views/compose.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "figure/ends.hpp"
#include "paper/beelines/beeline_page.hpp"
#include "paper/views/panel.hpp"
#include "paper/views/views.hpp"

namespace fewlines {
namespace {

std::vector<LaidOut> layouts_for(View view, Goal goal, const LayoutSource& layout_for) {
  if (view != View::compare) return {layout_for(goal)};
  std::vector<LaidOut> layouts;
  for (const Layout layout : {Layout::bends, Layout::segments, Layout::cover}) {
    goal.layout = layout;
    layouts.push_back(layout_for(goal));
  }
  return layouts;
}

void draw_single(const Figure& figure, const Options& options, const LaidOut& laid_out, SceneBuilder& builder) {
  const Page page = page_of(figure, options, laid_out, builder.metrics);
  builder.scene.unit = page.ruler.step();
  draw_panel(page, options.prefix, builder);
  draw_legend_below(page, builder);
}

/// Plain text wraps at the width of the picture, or at that of a short title.
void draw_title(Text title, SceneBuilder& builder) {
  constexpr double least_line = 16;
  constexpr double gap = 0.8;
  const double em = builder.sizes.em;
  const Rect picture = builder.scene.bounds;
  for (const TextLine& line : typeset({{title}, em}, *builder.metrics.macros()).lines)
    builder.scene.title += (builder.scene.title.empty() ? "" : " ") + line.box.reading;
  if (title.kind == Text::Kind::plain && !contains(title.content, "\n"))
    title.content = builder.metrics.broken_evenly(title.content, em, std::max(picture.width(), least_line * em));
  const Spot base{picture.center().x, picture.high.y + gap * em + builder.metrics.extent_of({{title}, em}).depth};
  builder.add_label({std::move(title)}, base, Anchor::base, builder.label_styling());
}

void check_steps(const Figure& figure, const Options& options) {
  const std::string hint = "add steps, as in step [label=\"start\"] { a [fill=yellow] }";
  if (options.view == View::steps && figure.steps.empty())
    throw InputError(figure.span, "view=steps needs a figure with steps", hint);
  // Among several figures of a file, those without steps have nothing to leave out.
  if (figure.steps.empty() || options.step <= size_of(figure.steps)) return;
  throw InputError(figure.span, fmt::format("there is no step {}: this figure has {}", *options.step,
                                            counted(size_of(figure.steps), "step")));
}

/// Unset for the centre.
VertexId baseline_vertex(const Figure& figure, const std::string& name) {
  std::vector<std::string_view> names{"center"};
  for (const VertexId vertex : IdRange<VertexId>{shown_vertex_count(figure)}) {
    if (names.emplace_back(figure.vertices[vertex].name) == name) return vertex;
  }
  if (lower_case(name) == "center" || lower_case(name) == "centre") return {};
  const auto setting = std::ranges::find(figure.settings, name, &Setting::value);
  throw InputError(setting != figure.settings.end() && setting->value_span.known() ? setting->value_span : figure.span,
                   "baseline: no vertex is called " + in_quotes(name),
                   nearest(name, names) ? suggestion(name, names) : "name a vertex, or write baseline=center");
}

}  // namespace

Picture compose(const Figure& figure, const Options& options, const LayoutSource& layout_for, TextMetrics& metrics,
                Warnings& warnings, const std::optional<TextArea>& area) {
  check_steps(figure, options);
  const VertexId on_baseline = options.baseline ? baseline_vertex(figure, *options.baseline) : VertexId();
  const StepFigures step_figures = figure.steps.empty() ? StepFigures() : step_figures_of(figure, options, metrics);
  const Figure& shown = figure.steps.empty() ? figure : step_figures.at[options.step.value_or(size_of(figure.steps))];
  const SpqTree tree = options.view == View::spq ? spq_tree_of(problem_of(figure)) : SpqTree();
  const auto scene_of = [&](const std::vector<LaidOut>& layouts, const Options& trial, TextMetrics& sizes) {
    SceneBuilder builder(options.font_size, sizes);
    switch (options.view) {
      case View::drawing:
      case View::steps:
        figure.steps.empty() ? draw_single(figure, trial, layouts.front(), builder)
                             : draw_steps(figure, step_figures, trial, layouts.front(), builder);
        break;
      case View::spq: draw_spq_tree(shown, trial, tree, builder); break;
      case View::network: draw_network(shown, trial, layouts.front(), builder); break;
      case View::compare: draw_comparison(shown, trial, layouts, builder); break;
    }
    if (options.title && !options.title->content.empty()) draw_title(*options.title, builder);
    const auto& nodes = builder.scene.vertices;
    if (options.baseline) builder.scene.baseline = on_baseline && !nodes.empty() ? nodes[on_baseline] : SceneNodeId();
    builder.scene.name = figure.name;

    builder.scene.alt = options.alt;
    builder.scene.macros = metrics.macros();
    builder.scene.span = figure.span;
    builder.scene.tikz = figure.tikz;
    builder.scene.prefix = options.prefix;
    return std::move(builder.scene);
  };

  const bool is_sketched = std::any_of(figure.vertices.begin(), figure.vertices.end(),
                                       [](const Vertex& vertex) { return vertex.at.has_value(); });
  ViewDrawer drawer{[&](const Goal& goal) { return layouts_for(options.view, goal, layout_for); },
                    scene_of,
                    {},
                    is_sketched || !figure.tikz.empty()};
  if (options.view == View::drawing || options.view == View::steps) {
    drawer.page_of = [&](const LaidOut& laid_out, const Options& trial, TextMetrics& sizes) {
      return page_of(figure.steps.empty() ? figure : step_figures.largest, trial, laid_out, sizes,
                     step_figures.reserve);
    };
  }
  Picture picture = fitted(drawer, options, metrics, area);

  for (const Warnings* found : {&picture.laid_out.warnings, &picture.scene.warnings})
    warnings.insert(warnings.end(), found->begin(), found->end());
  return picture;
}

}  // namespace fewlines
