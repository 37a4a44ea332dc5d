#include "paper/views/fit.hpp"

#include <algorithm>

#include "paper/scene/house_style.hpp"
#include "paper/views/fit_warning.hpp"
#include "paper/views/fitter.hpp"

namespace fewlines {
namespace {

/// On a slide labels grow to this size, while the picture leaves room for a title and some text.
constexpr double slide_font_size = 13;
constexpr Spot slide_share{0.85, 0.65};
/// Of the text height, a figure leaves this share to the title of a slide, or so many points to a caption.
constexpr double title_share = 0.25;
constexpr double caption_room = 48;

/// A unit that would take the picture past TeX's largest length gives way, but not to below the usual one.
double unit_within_tex(const Options& options, const std::vector<LaidOut>& layouts) {
  double steps = 1;
  for (const LaidOut& laid_out : layouts) {
    const Box bounds = bounds_of(laid_out.grid());
    steps +=
        (std::max(bounds.width(), bounds.height()) + 1) / (laid_out.beelines ? laid_out.beelines->lines_per_unit : 1);
  }
  return std::min(options.unit, std::max(Options().unit, largest_tex_picture / steps));
}

/// With no bound given, a picture somewhat wider than a usual page is made to fit it. A far wider one is left as it is.
void narrow_to_usual_page(const Fitter& fitter, const std::vector<LaidOut>& layouts, double unit, Scene& scene) {
  constexpr double least_scale = 0.8;
  constexpr double far_wider = 1.8;
  if (scene.bounds.width() <= usual_page.x || scene.bounds.width() > far_wider * usual_page.x) return;
  const Attempt tight = fitter.attempt({}, layouts);
  if (tight.scale < least_scale) return;
  scene = fitter.roomiest(tight, unit);
  scene.scale = tight.scale;
}

Spot room_in(const TextArea& area) {
  const double height = area.is_slide ? (1 - title_share) * area.size.y : area.size.y - caption_room;
  return {area.size.x, std::max(height, 1.0)};
}

double growth_on_slide(const Scene& scene, const Options& options, Spot slide, Spot given) {
  if (options.unit_is_given || options.font_size_is_given) return 1;
  const Spot room{std::min(slide_share.x * slide.x, given.x - fit_margin),
                  std::min(slide_share.y * slide.y, given.y - fit_margin)};
  const Spot size = scene.bounds.size();
  const double growth =
      std::min({slide_font_size / options.font_size, room.x / std::max(size.x, 1.0), room.y / std::max(size.y, 1.0)});
  return std::max(1.0, growth);
}

}  // namespace

Picture fitted(const ViewDrawer& drawer, const Options& options, TextMetrics& metrics,
               const std::optional<TextArea>& area) {
  const std::vector<LaidOut> layouts = drawer.layouts_for(goal_of(options));
  Options usual = options;
  usual.unit = unit_within_tex(options, layouts);
  Picture picture{drawer.scene_of(layouts, usual, metrics), layouts[layouts.size() / 2]};
  Scene& scene = picture.scene;

  const Spot given{options.width.value_or(no_bound), options.height.value_or(no_bound)};
  const Spot page = area ? room_in(*area) : Spot{options.fold ? usual_page.x : no_bound, no_bound};
  const Spot room{options.width.value_or(page.x), options.height.value_or(page.y)};
  const bool is_unbounded = !options.width && !options.height && !options.unit_is_given && !options.fold;
  const bool suits_any_area = area ? !area->is_slide : scene.bounds.width() <= usual_page.x;
  if (suits_any_area && scale_to_fit(scene, room) == 1)
    picture.least_area =
        Spot{options.width ? 0 : scene.bounds.width(), options.height ? 0 : scene.bounds.height() + caption_room};
  if (is_unbounded && !area)
    narrow_to_usual_page({drawer, options, metrics, {usual_page.x, no_bound}}, layouts, usual.unit, scene);
  if (scale_to_fit(scene, room) == 1) {
    if (area && area->is_slide) scene.scale = growth_on_slide(scene, options, area->size, given);
    return picture;
  }

  Fitter fitter(drawer, options, metrics, room);
  const Attempt natural = fitter.attempt(goal_of(options), layouts);
  const Attempt best = fitter.best_drawing(natural);
  picture.laid_out = best.main();
  // A smaller unit may move labels to other sides, so the usual one can fit where the tightest does not.
  scene = drawer.scene_of(best.layouts, usual, metrics);
  if (scale_to_fit(scene, room) < 1) scene = fitter.roomiest(best, usual.unit);
  scene.scale = scale_to_fit(scene, given);
  if (best.goal.rotate != options.rotate) {
    scene.warnings.push_back({scene.span,
                              "the figure is given a quarter turn to fit, as by rotate=270",
                              "write rotate=90 for it upside down, rotate=270 to keep it so, or rotate=0 for no turn",
                              {},
                              true});
  }
  if (scene.scale < unnoticed_scale)
    scene.warnings.push_back(scale_warning(drawer, options, metrics.unaided(), natural, best, given));
  return picture;
}

}  // namespace fewlines
