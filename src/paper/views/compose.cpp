#include "paper/views/compose.hpp"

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
  if (!options.legend) return;
  const Rect bounds = builder.scene.bounds;
  draw_legend(page, bounds.low - Spot{0, builder.sizes.em}, bounds.width(), builder);
}

}  // namespace

Picture compose(const Figure& figure, const Options& options, const LayoutSource& layout_for, TextMetrics& metrics,
                Warnings& warnings, const std::optional<TextArea>& area) {
  const SpqTree tree = options.view == View::spq ? spq_tree_of(problem_of(figure)) : SpqTree();
  const auto scene_at = [&](const std::vector<LaidOut>& layouts, double unit) {
    Options trial = options;
    trial.unit = unit;
    SceneBuilder builder(options.font_size, metrics);
    switch (options.view) {
      case View::drawing: draw_single(figure, trial, layouts.front(), builder); break;
      case View::spq: draw_spq_tree(figure, trial, tree, builder); break;
      case View::network: draw_network(figure, trial, layouts.front(), builder); break;
      case View::compare: draw_comparison(figure, trial, layouts, builder); break;
    }
    builder.scene.name = figure.name;
    builder.scene.span = figure.span;
    builder.scene.tikz = figure.tikz;
    builder.scene.prefix = options.prefix;
    return std::move(builder.scene);
  };

  const bool is_sketched = std::any_of(figure.vertices.begin(), figure.vertices.end(),
                                       [](const Vertex& vertex) { return vertex.at.has_value(); });
  const Drafts drafts{[&](const Goal& goal) { return layouts_for(options.view, goal, layout_for); }, scene_at,
                      is_sketched || !figure.tikz.empty()};
  Picture picture = fitted(drafts, options, area);
  for (const Warnings* found : {&picture.laid_out.warnings, &picture.scene.warnings})
    warnings.insert(warnings.end(), found->begin(), found->end());
  return picture;
}

}  // namespace fewlines
