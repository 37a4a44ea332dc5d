#include "engine/search/badness.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "engine/problem/taste.hpp"

namespace fewlines {
namespace {

struct Symmetry {
  bool mirror;
  int turns;

  Point operator()(Point point) const { return transformed(point, mirror, turns); }
};

/// From 0 if all edges point the way that they do in the sketch, to 2 if all point the other way.
double deviation(const Graph& graph, const Drawing& drawing, const Sketch& sketch, Symmetry symmetry) {
  double total = 0;
  int count = 0;
  for (int i = 0; !sketch.empty() && i < graph.edge_count(); ++i) {
    const auto& from = sketch[graph.origin(forward(EdgeId(i)))];
    const auto& to = sketch[graph.target(forward(EdgeId(i)))];
    if (!from || !to) continue;
    const Point drawn = symmetry(drawing.edges[EdgeId(i)].back() - drawing.edges[EdgeId(i)].front());
    const double x = to->x - from->x;
    const double y = to->y - from->y;
    const double lengths = std::sqrt((x * x + y * y) * (1.0 * drawn.x * drawn.x + 1.0 * drawn.y * drawn.y));
    if (lengths > 0) total += 1 - (x * drawn.x + y * drawn.y) / lengths;
    ++count;
  }
  return count == 0 ? 0 : total / count;
}

/// From 0 if all arrows point to the right or down, to 1 if all point to the left or up.
double backwardness(const std::vector<DartId>& arrows, const Drawing& drawing, Symmetry symmetry) {
  double total = 0;
  for (const DartId arrow : arrows) {
    const std::vector<Point>& route = drawing.edges[edge_of(arrow)];
    const Point way = symmetry(route.back() - route.front()) * (is_forward(arrow) ? 1 : -1);
    total += (std::max(-way.x, 0) + std::max(way.y, 0)) / std::max(1.0, 1.0 * std::abs(way.x) + std::abs(way.y));
  }
  return arrows.empty() ? 0 : total / size_of(arrows);
}

}  // namespace

double badness(const Task& task, const Drawing& drawing, int cover) {
  const Box bounds = bounds_of(drawing);
  const double longer = std::max(bounds.width(), bounds.height()) + 1;
  const double shorter = std::min(bounds.width(), bounds.height()) + 1;
  // Past the width of a page, the whole figure has to shrink.
  constexpr double page_columns = 14;
  const double ribbon = 1 + taste::badness::ribbon * std::max(1.0, longer / page_columns) *
                                std::max(0.0, longer / shorter - taste::badness::widest_aspect);
  double length = 1 + static_cast<double>(total_length(drawing));
  for (const Box& box : drawing.vertices)
    length +=
        taste::badness::box_side * (box.width() + box.height()) + taste::badness::box_cell * box.width() * box.height();
  double least_deviation = 2;
  double least_backward = 1;
  for (int turns = 0; turns < 4; ++turns) {
    least_deviation = std::min(least_deviation, deviation(task.graph, drawing, task.sketch, {false, turns}));
    least_backward = std::min(least_backward, backwardness(task.arrows, drawing, {false, turns}));
  }
  const double overflow = task.room ? std::max({1.0, longer / task.room->longer, shorter / task.room->shorter}) : 1;
  return longer * shorter * length * std::sqrt(cover) * ribbon *
         (1 + taste::badness::off_the_sketch * least_deviation) * (1 + taste::badness::out_of_room * (overflow - 1)) *
         (1 + taste::badness::backward_arrows * least_backward);
}

TrackedDrawing oriented(const Graph& graph, const Sketch& sketch, const std::vector<DartId>& arrows, bool may_mirror,
                        bool has_wide_hub, TrackedDrawing tracked) {
  const Drawing& drawing = tracked.cells;
  const Box bounds = bounds_of(drawing);
  Point tracks;
  for (const Box box : tracked.offsets.vertices) tracks = tracks + box.high - box.low;
  const auto flaws = [&](Symmetry symmetry) {
    const Box box = spanning(symmetry(bounds.low), symmetry(bounds.high));
    const Point first = symmetry(drawing.vertices[VertexId(0)].low);
    const Point last = symmetry(drawing.vertices[VertexId(graph.vertex_count() - 1)].low);
    return std::tuple(deviation(graph, drawing, sketch, symmetry), box.height() > 2 * box.width(),
                      has_wide_hub ? std::abs(symmetry(tracks).y) : 0, box.height() > box.width(),
                      backwardness(arrows, drawing, symmetry), first.x - box.low.x + box.high.y - first.y,
                      first.x - last.x);
  };
  Symmetry best{false, 0};
  for (int i = 1; i < (may_mirror ? 8 : 4); ++i) {
    if (const Symmetry other{i >= 4, i % 4}; flaws(other) < flaws(best)) best = other;
  }
  return placed(std::move(tracked), best.mirror, best.turns);
}

}  // namespace fewlines
