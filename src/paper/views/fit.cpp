#include "paper/views/fit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "base/text.hpp"
#include "paper/scene/house_style.hpp"

namespace fewlines {
namespace {

constexpr double no_bound = std::numeric_limits<double>::infinity();
/// For rounding, ours and TeX's.
constexpr double fit_margin = 0.5;
/// A larger graph takes too long to draw again, and fits no page anyway.
constexpr int most_redrawn_edges = 600;
constexpr int most_fold_tries = 6;
/// On a slide labels grow to this size, while the picture leaves room for a title and some text.
constexpr double slide_font_size = 13;
/// A smaller gain in scale is one that no reader would notice, and not worth leaving the usual drawing.
constexpr double noticed_gain = 1.05;
/// In widths of the room. Folding cannot help a picture that is narrower.
constexpr double narrowest_folded = 0.9;
/// The search for the largest unit that fits ends this close to it, or at a unit of so many points.
constexpr double unit_precision = 0.005;
constexpr double smallest_unit = 0.1;

constexpr Spot slide_share{0.85, 0.65};
/// Of the text height, a figure leaves this share to the title of a slide, or so many points to a caption.
constexpr double title_share = 0.25;
constexpr double caption_room = 48;

/// At most 1.
double scale_to_fit(const Scene& scene, Spot room) {
  return std::min({1.0, (room.x - fit_margin) / std::max(scene.bounds.width(), 1.0),
                   (room.y - fit_margin) / std::max(scene.bounds.height(), 1.0)});
}

const LaidOut& main_of(const std::vector<LaidOut>& layouts) { return layouts[layouts.size() / 2]; }

/// A unit that would take the picture past TeX's largest length gives way, but not to below the usual one.
double unit_within_tex(const Options& options, const std::vector<LaidOut>& layouts) {
  int steps = 1;
  for (const LaidOut& laid_out : layouts) {
    const Box bounds = bounds_of(laid_out.grid());
    steps += std::max(bounds.width(), bounds.height()) + 1;
  }
  return std::min(options.unit, std::max(Options().unit, largest_tex_picture / steps));
}

/// By the counts that its layout minimises.
bool is_no_worse(const LaidOut& other, const LaidOut& first) {
  return other.drawing.crossings.size() <= first.drawing.crossings.size() &&
         other.segments.count <= first.segments.count &&
         (first.layout != Layout::bends || bend_count(other.drawing) <= bend_count(first.drawing)) &&
         (first.layout != Layout::cover || other.cover.size() <= first.cover.size());
}

/// A drawing at its smallest unit.
struct Attempt {
  std::vector<LaidOut> layouts;
  Scene tightest;
  double scale = 0;  ///< that it still needs
};

class Fitter {
 public:
  Fitter(const ViewDrawer& drawer, const Options& options, Spot room)
      : drawer_(drawer), options_(options), room_(room), goal_(goal_of(options)) {}

  Attempt attempt(std::vector<LaidOut> layouts) const {
    Scene tightest = drawer_.scene_at(layouts, 0);
    const double scale = scale_to_fit(tightest, room_);
    return {std::move(layouts), std::move(tightest), scale};
  }

  /// The first alternative that fits, or else the one that comes nearest.
  Attempt best_drawing(Attempt natural) {
    if (main_of(natural.layouts).layout == Layout::fixed || !main_of(natural.layouts).placings.empty()) return natural;
    if (natural.scale < 1 && main_of(natural.layouts).flow && options_.fold && !options_.layout) {
      // The author asked for turns, and not for the direction that rules them out.
      goal_.may_direct = false;
      natural = attempt(drawer_.layouts_for(goal_));
    }
    const LaidOut& laid_out = main_of(natural.layouts);
    if (natural.scale == 1 || options_.view != View::drawing || laid_out.layout == Layout::upward || laid_out.flow ||
        laid_out.drawing.edges.size() > most_redrawn_edges) {
      return natural;
    }
    best_ = natural;
    Goal goal = goal_;
    try_other_drawing(goal, natural);
    if (options_.fold) try_folding_one_line(goal, laid_out);
    if (options_.fold) try_folds(goal, natural);
    if (best_.scale == 1 || options_.rotation_is_given || drawer_.has_direction) return std::move(best_);
    // Clockwise, so that what read from the left reads from the top. Turning must not trade one excess for another.
    goal.rotate = 3;
    room_ = {room_.x == no_bound ? usual_page.x : room_.x, room_.y == no_bound ? usual_page.y : room_.y};
    const Attempt turned = attempt(drawer_.layouts_for(goal));
    consider(turned);
    try_other_drawing(goal, turned);
    if (options_.fold) try_folds(goal, turned);
    return std::move(best_);
  }

  /// The scene with the largest unit up to `unit` that fits, or else the tightest one.
  Scene roomiest(const Attempt& drawing, double unit) const {
    Scene scene = drawing.tightest;
    if (drawing.scale < 1) return scene;
    double fits = 0;
    for (double trial_unit = unit; unit - fits > unit_precision * unit && unit > smallest_unit;
         trial_unit = (fits + unit) / 2) {
      Scene trial = drawer_.scene_at(drawing.layouts, trial_unit);
      if (scale_to_fit(trial, room_) < 1) {
        unit = std::min({trial_unit, room_.x, room_.y});
      } else {
        fits = trial_unit;
        scene = std::move(trial);
      }
    }
    return scene;
  }

 private:
  void consider(Attempt other) {
    if (best_.scale < 1 && (other.scale == 1 || other.scale > noticed_gain * best_.scale)) best_ = std::move(other);
  }

  void try_other_drawing(Goal goal, const Attempt& first) {
    if (best_.scale == 1) return;
    const LaidOut& laid_out = main_of(first.layouts);
    const Point far = bounds_of(laid_out.grid()).high;
    const double columns = (far.x + 1) * room_.x / first.tightest.bounds.width();
    const double rows = (far.y + 1) * room_.y / first.tightest.bounds.height();
    goal.room = goal.rotate % 2 == 0 ? Room{columns, rows} : Room{rows, columns};
    std::vector<LaidOut> layouts = drawer_.layouts_for(goal);
    if (is_no_worse(main_of(layouts), laid_out)) consider(attempt(std::move(layouts)));
  }

  /// A path through all vertices reads in order when it is folded, which is worth the bends of the other edges.
  void try_folding_one_line(Goal goal, const LaidOut& usual) {
    if (best_.scale == 1 || options_.layout || usual.cover.size() == 1) return;
    goal.layout = Layout::cover;
    const Attempt straight = attempt(drawer_.layouts_for(goal));
    if (main_of(straight.layouts).cover.size() == 1) try_folds(goal, straight);
    best_.layouts.front().layout = usual.layout;
  }

  void try_folds(Goal goal, const Attempt& unfolded) {
    const Spot size = unfolded.tightest.bounds.size();
    const double excess = goal.rotate % 2 == 0 ? size.x / room_.x : size.y / room_.y;
    const int fewest = std::max(2, static_cast<int>(std::ceil(excess)));
    for (int tries = 0; tries < most_fold_tries && best_.scale < 1 && excess > narrowest_folded; ++tries) {
      goal.strips = fewest + tries * (1 + fewest / 8);
      consider(attempt(drawer_.layouts_for(goal)));
    }
  }

  const ViewDrawer& drawer_;
  const Options& options_;
  Spot room_;
  Goal goal_;
  Attempt best_;
};

Diagnostic scale_warning(const Scene& scene, Spot room, bool could_fold) {
  const bool too_wide = scale_to_fit(scene, {room.x, no_bound}) == scene.scale;
  const std::string_view bound = too_wide ? "width" : "height";
  const double needed = too_wide ? scene.bounds.width() : scene.bounds.height();
  return {scene.span,
          fmt::format("the figure needs a {} of {}mm, so it is scaled to {}%, labels and all", bound,
                      decimal(std::ceil((needed + fit_margin) / points_per_mm)), decimal(100 * scene.scale, 1)),
          fmt::format("allow more {}, or try {}text-width, vertices=dots or a smaller font-size", bound,
                      could_fold ? "fold, " : "")};
}

/// With no bound given, a picture somewhat wider than a usual page is made to fit it. A far wider one is left as it is.
void narrow_to_usual_page(const ViewDrawer& drawer, const Options& options, const std::vector<LaidOut>& layouts,
                          double unit, Scene& scene) {
  constexpr double least_scale = 0.8;
  constexpr double far_wider = 1.8;
  const Spot room{usual_page.x, no_bound};
  if (scene.bounds.width() <= room.x || scene.bounds.width() > far_wider * room.x) return;
  const Fitter fitter(drawer, options, room);
  const Attempt tight = fitter.attempt(layouts);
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

Picture fitted(const ViewDrawer& drawer, const Options& options, const std::optional<TextArea>& area) {
  const std::vector<LaidOut> layouts = drawer.layouts_for(goal_of(options));
  const double unit = unit_within_tex(options, layouts);
  Picture picture{drawer.scene_at(layouts, unit), main_of(layouts)};
  Scene& scene = picture.scene;

  const Spot given{options.width.value_or(no_bound), options.height.value_or(no_bound)};
  const Spot page = area ? room_in(*area) : Spot{options.fold ? usual_page.x : no_bound, no_bound};
  const Spot room{options.width.value_or(page.x), options.height.value_or(page.y)};
  const bool is_unbounded = !options.width && !options.height && !options.unit_is_given && !options.fold;
  const bool suits_any_area = area ? !area->is_slide : scene.bounds.width() <= usual_page.x;
  if (suits_any_area && scale_to_fit(scene, room) == 1)
    picture.least_area =
        Spot{options.width ? 0 : scene.bounds.width(), options.height ? 0 : scene.bounds.height() + caption_room};
  if (is_unbounded && !area) narrow_to_usual_page(drawer, options, layouts, unit, scene);
  if (scale_to_fit(scene, room) == 1) {
    if (area && area->is_slide) scene.scale = growth_on_slide(scene, options, area->size, given);
    return picture;
  }
  Fitter fitter(drawer, options, room);
  const Attempt best = fitter.best_drawing(fitter.attempt(layouts));
  picture.laid_out = main_of(best.layouts);
  scene = fitter.roomiest(best, unit);
  if (main_of(layouts).flow && !picture.laid_out.flow) {
    scene.warnings.push_back({scene.span, "to be folded, the figure is drawn without a direction",
                              "write layout=segments to accept that, or layout=directed to keep it"});
  }
  scene.scale = scale_to_fit(scene, given);
  if (scene.scale < unnoticed_scale)
    scene.warnings.push_back(scale_warning(scene, given,
                                           !options.fold && options.layout != Layout::directed &&
                                               options.layout != Layout::fixed && picture.laid_out.placings.empty()));
  return picture;
}

}  // namespace fewlines
