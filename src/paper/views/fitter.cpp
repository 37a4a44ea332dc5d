#include "paper/views/fitter.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "base/limits.hpp"
#include "paper/scene/house_style.hpp"

namespace fewlines {
namespace {

/// In ems, for labels beside edges.
constexpr std::array shorter_lines{9.0, 6.5, 4.5};
/// Likewise in a vertex.
constexpr double line_in_a_strip = 5;
/// A larger graph takes too long to search again, and fits no page anyway.
constexpr int most_redrawn_edges = 600;
constexpr int most_stacked_levels = 3;
/// What a draft measures only estimates what its rows and strips will, so the room is offered in these shares.
constexpr std::array room_shares{1.1, 1.0, 0.92, 0.84, 0.72, 0.6};
/// The search for the largest unit that fits ends this close to it, or at a unit of so many points.
constexpr double unit_precision = 0.005;
constexpr double smallest_unit = 0.1;

Point in_whole_points(Spot spot) {
  const auto whole = [](double length) {
    return static_cast<int>(std::lround(std::min(length, 1.0 * limits::grid_span)));
  };
  return {whole(spot.x), whole(spot.y)};
}

Refit measured(const Page& page, const Goal& goal) {
  const auto unturned = [&](Spot spot) {
    return transformed(transformed(in_whole_points(spot), false, -goal.rotate), goal.mirror, 0);
  };
  const auto include = [&](Box& box, Rect rect) {
    box = united(box, spanning(unturned(rect.low), unturned(rect.high)));
  };
  Refit refit{page.laid_out.draft, {}, static_cast<int>(std::ceil(Sizes(page.options.font_size).padding))};
  for (const VertexId vertex : page.marks.of.ids()) {
    const Rect outline = page.outline(vertex);
    refit.vertices.add(
        spanning(unturned(outline.low), unturned(outline.high - Spot{page.marks.of[vertex].filling, 0})));
  }
  for (const Annotation& annotation : page.annotations) {
    if (annotation.vertex) include(refit.vertices[annotation.vertex], annotation.room());
  }
  refit.surroundings = refit.vertices;
  for (const Annotation& annotation : page.annotations) {
    if (annotation.edge) include(refit.surroundings[page.figure.edges[annotation.edge].source], annotation.room());
  }
  for (const EdgeId edge : page.at.routes.ids()) {
    for (const Spot spot : page.at.routes[edge])
      include(refit.surroundings[page.figure.edges[edge].source], {spot, spot});
  }
  for (const GroupId group : page.at.frames.ids())
    include(refit.surroundings[page.laid_out.placings[group.index].vertices.front()], page.at.frames[group]);
  return refit;
}

/// By the counts that its layout minimises.
bool is_no_worse(const LaidOut& other, const LaidOut& first) {
  return other.drawing.crossings.size() <= first.drawing.crossings.size() &&
         other.segments.count <= first.segments.count &&
         (first.layout != Layout::bends || bend_count(other.drawing) <= bend_count(first.drawing)) &&
         (first.layout != Layout::cover || other.cover.size() <= first.cover.size());
}

}  // namespace

double scale_to_fit(const Scene& scene, Spot room) {
  return std::min({1.0, (room.x - fit_margin) / std::max(scene.bounds.width(), 1.0),
                   (room.y - fit_margin) / std::max(scene.bounds.height(), 1.0)});
}

Attempt Fitter::attempt(const Goal& goal, std::vector<LaidOut> layouts) const {
  const auto with_line = [&](std::optional<double> line, bool saves_room = true) {
    Attempt result{goal, {}, options_};
    result.options.unit = 0;
    result.options.outer_line = line;
    result.options.inner_line = inner_line_;
    result.options.saves_room = saves_room;
    result.tightest = drawer_.scene_of(layouts, result.options, metrics_);
    result.scale = scale_to_fit(result.tightest, room_);
    return result;
  };
  Attempt best = with_line({}, false);
  if (best.scale < 1 && (options_.shows_structure() || options_.has_even_sizes())) {
    if (Attempt thrifty = with_line({}); thrifty.beats(best)) best = std::move(thrifty);
  }
  const bool may_wrap = !options_.has_old_finish() && std::ranges::any_of(best.tightest.labels, [&](const Node& label) {
    return label.text_room.width() > shorter_lines.back() * options_.font_size;
  });
  for (int i = 0; i < size_of(shorter_lines) && may_wrap && best.scale < 1; ++i) {
    if (Attempt wrapped = with_line(shorter_lines[i]); wrapped.beats(best)) best = std::move(wrapped);
  }
  best.layouts = std::move(layouts);
  return best;
}

Attempt Fitter::best_drawing(Attempt natural) {
  best_ = natural;
  const LaidOut& usual = natural.main();
  if (is_done() || !drawer_.page_of || !usual.draft) return natural;
  try_all(natural);
  if (is_done() || options_.rotation_is_given || drawer_.has_direction || usual.flow ||
      usual.layout == Layout::upward || !usual.placings.empty())
    return std::move(best_);

  // Clockwise, so that what read from the left reads from the top. Turning must not trade one excess for another.
  natural.goal.rotate = 3;
  const Spot room = std::exchange(
      room_, {room_.x == no_bound ? usual_page.x : room_.x, room_.y == no_bound ? usual_page.y : room_.y});
  try_all(attempt(natural.goal));
  room_ = room;
  return attempt(best_.goal, std::move(best_.layouts));
}

Attempt Fitter::best_folded(const Attempt& unfolded) {
  best_ = unfolded;
  if (drawer_.page_of && unfolded.main().draft) try_folds(unfolded);
  return std::move(best_);
}

Scene Fitter::roomiest(const Attempt& drawing, double unit) const {
  Scene scene = drawing.tightest;
  if (drawing.scale < 1) return scene;
  Options trial = drawing.options;
  double fits = 0;
  for (trial.unit = unit; unit - fits > unit_precision * unit && unit > smallest_unit; trial.unit = (fits + unit) / 2) {
    Scene wider = drawer_.scene_of(drawing.layouts, trial, metrics_);
    if (scale_to_fit(wider, room_) < 1) {
      unit = std::min({trial.unit, room_.x, room_.y});
    } else {
      fits = trial.unit;
      scene = std::move(wider);
    }
  }
  return scene;
}

void Fitter::consider(Attempt other) {
  if (other.beats(best_)) best_ = std::move(other);
}

void Fitter::try_all(const Attempt& first) {
  consider(first);
  try_refits(first, Change::rows);
  try_narrower(first);
  if (options_.fold) try_folds(first);
}

void Fitter::try_refits(const Attempt& first, Change change) {
  if (is_done() || (change == Change::rows && first.main().draft->parts.size() == 1)) return;
  const bool may_fold = change == Change::strips;
  Goal goal = first.goal;
  goal.refit = measured(drawer_.page_of(first.main(), first.options, metrics_), goal);

  goal.refit->may_stagger = change == Change::stagger;
  const Spot room = goal.rotate % 2 == 0 ? room_ : Spot{room_.y, room_.x};
  std::vector<Drawing> tried{first.main().drawing};
  for (const double share : room_shares) {
    for (const Strips strips : {Strips::columns, Strips::ends, Strips::nothing}) {
      if (is_done() || !(strips == Strips::columns || may_fold)) continue;
      goal.refit->room = in_whole_points(room * share);
      if (may_fold) goal.refit->strips = strips;
      std::vector<LaidOut> layouts = drawer_.layouts_for(goal);
      if (std::ranges::count(tried, layouts.front().drawing.vertices, &Drawing::vertices) > 0 ||
          layouts.front().drawing.crossings.size() > tried.front().crossings.size())
        continue;
      tried.push_back(layouts.front().drawing);
      consider(attempt(goal, std::move(layouts)));
    }
  }
}

void Fitter::try_narrower(const Attempt& first) {
  const LaidOut& usual = first.main();
  if (is_done() || usual.layout == Layout::upward || usual.drawing.edges.size() > most_redrawn_edges) return;
  if (usual.flow || !usual.placings.empty()) return try_refits(first, Change::stagger);
  const Point far = bounds_of(usual.grid()).high;
  const Spot size = first.tightest.bounds.size();
  const Spot lines{(far.x + 1) * room_.x / size.x, (far.y + 1) * room_.y / size.y};
  Goal goal = first.goal;
  goal.room = goal.rotate % 2 == 0 ? Room{lines.x, lines.y} : Room{lines.y, lines.x};
  std::vector<LaidOut> layouts = drawer_.layouts_for(goal);
  if (!is_no_worse(layouts.front(), usual)) return;
  const Attempt narrower = attempt(goal, std::move(layouts));
  consider(narrower);
  try_refits(narrower, Change::rows);
}

void Fitter::try_folds(const Attempt& first) {
  const LaidOut& usual = first.main();
  Goal goal = first.goal;
  const bool may_list = (usual.trees || (usual.layout == Layout::upward && !goal.layout)) && goal.forks != Forks::apart;
  for (goal.stacked_levels = 1; goal.stacked_levels <= most_stacked_levels && may_list && !is_done();
       ++goal.stacked_levels) {
    const Attempt listed = attempt(goal);
    consider(listed);
    try_refits(listed, Change::rows);
  }
  // A path through all vertices reads in order when it is folded, which is worth the bends of the other edges.
  if (!is_done() && !goal.layout && usual.layout == Layout::segments && usual.cover.size() > 1 &&
      usual.drawing.edges.size() <= most_redrawn_edges) {
    goal = first.goal;
    goal.layout = Layout::cover;
    if (const Attempt straight = attempt(goal); straight.main().cover.size() == 1) try_refits(straight, Change::strips);
    best_.layouts.front().layout = usual.layout;
  }
  try_refits(first, Change::strips);
  if (usual.flow && best_.main().is_folded) try_fewer_strips(first);
}

void Fitter::try_fewer_strips(const Attempt& first) {
  const auto breadth = [](const Attempt& folded) {
    const Box bounds = bounds_of(folded.main().grid());
    return is_horizontal(*folded.main().flow) ? bounds.height() : bounds.width();
  };
  inner_line_ = line_in_a_strip;
  Attempt unwrapped = std::exchange(best_, attempt(first.goal, first.layouts));
  try_refits(Attempt(best_), Change::strips);
  inner_line_ = options_.inner_line;
  if (unwrapped.beats(best_) || (!best_.beats(unwrapped) && breadth(unwrapped) <= breadth(best_)))
    best_ = std::move(unwrapped);
}

}  // namespace fewlines
