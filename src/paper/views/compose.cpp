#include "paper/views/compose.hpp"

#include <fmt/core.h>

#include <functional>

#include "base/text.hpp"
#include "paper/views/panel.hpp"
#include "paper/views/views.hpp"

namespace fewlines {
namespace {

using SceneAtUnit = std::function<Scene(double unit)>;

std::vector<LaidOut> layouts_for(const Options& options, const LayoutSource& layout_for) {
  Goal goal = goal_of(options);
  if (options.view != View::compare) return {layout_for(goal)};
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

/// A unit that would take the picture past TeX's largest length gives way, but not to below the usual one.
double unit_within_tex(const Options& options, const std::vector<LaidOut>& layouts) {
  int steps = 1;
  for (const LaidOut& laid_out : layouts) {
    const Box bounds = bounds_of(laid_out.drawing);
    steps += std::max(bounds.width(), bounds.height()) + 1;
  }
  return std::min(options.unit, std::max(Options().unit, largest_tex_picture / steps));
}

/// Shrinks the unit, which keeps the size of the labels. Only if that is not enough is everything scaled.
Scene fitted(const SceneAtUnit& scene_at, double unit, double width, Warnings& warnings) {
  const double room = width - 0.5;  // for rounding, ours and TeX's
  Scene scene = scene_at(unit);
  if (scene.bounds.width() <= room) return scene;
  double fits = 0;
  scene = scene_at(fits);
  if (scene.bounds.width() > room) {
    scene.scale = room / scene.bounds.width();
    warnings.push_back(
        {scene.span,
         fmt::format("the figure needs a width of {}mm, so it is scaled to {}%, labels and all",
                     decimal(std::ceil(scene.bounds.width() / points_per_mm)), decimal(100 * scene.scale, 1)),
         "allow more width, or try shorter labels, vertices=dots, a smaller font-size or rotate=90"});
    return scene;
  }
  for (unit = std::min(unit, width); unit - fits > 0.005 * unit && unit > 0.1;) {
    const double middle = (fits + unit) / 2;
    Scene trial = scene_at(middle);
    if (trial.bounds.width() > room) {
      unit = middle;
    } else {
      fits = middle;
      scene = std::move(trial);
    }
  }
  return scene;
}

/// A picture somewhat wider than the text of an LNCS page is made to fit it. A far wider one is left as it is.
Scene at_default_size(const SceneAtUnit& scene_at, double unit) {
  constexpr double page_width = 122 * points_per_mm;
  constexpr double least_scale = 0.8;
  Scene scene = scene_at(unit);
  if (scene.bounds.width() <= page_width || scene.bounds.width() > 1.8 * page_width) return scene;
  Warnings unasked;
  Scene narrowed = fitted(scene_at, unit, page_width, unasked);
  return narrowed.scale >= least_scale ? narrowed : scene;
}

}  // namespace

Picture compose(const Figure& figure, const Options& options, const LayoutSource& layout_for, TextMetrics& metrics,
                Warnings& warnings) {
  const std::vector<LaidOut> layouts = layouts_for(options, layout_for);
  const LaidOut& main = layouts[layouts.size() / 2];
  warnings.insert(warnings.end(), main.warnings.begin(), main.warnings.end());
  const SpqTree tree = options.view == View::spq ? spq_tree_of(problem_of(figure)) : SpqTree();
  const SceneAtUnit scene_at = [&](double unit) {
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
  const double unit = unit_within_tex(options, layouts);
  if (options.width) return {fitted(scene_at, unit, *options.width, warnings), main};
  return {options.unit_is_given ? scene_at(unit) : at_default_size(scene_at, unit), main};
}

}  // namespace fewlines
