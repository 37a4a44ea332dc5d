#include "engine/route/router.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "engine/route/frames.hpp"
#include "engine/route/maze.hpp"
#include "engine/route/plain_routes.hpp"

namespace fewlines {
namespace {

/// In grid lines round the ends of an edge, each with the price of the route so far that is worth looking so far for.
constexpr std::array<std::pair<int, int>, 3> searches{{{2, 0}, {12, taste::crossing}, {60, taste::stray}}};
/// One edge may take so many times its share of the steps that are left.
constexpr int most_shares = 40;
constexpr long long most_steps_for_a_look = 1'500'000;
constexpr int steps_per_site = 8;  ///< what a search usually takes for each point of its window
constexpr int most_rounds = 3;
constexpr int steps_per_nearby_edge = 40;
constexpr int widest_spacing = 1 << 12;
constexpr int largest_coordinate = 1 << 29;

/// The grid lines lie far apart meanwhile, so that a new one between two others moves nothing.
class EdgeRouter {
 public:
  EdgeRouter(const RouteNeeds& needs, Drawing cells, Budget budget)
      : needs_(needs), cells_(std::move(cells)), budget_(budget) {
    space_out();
  }

  Routing run(const Sides& hints, bool may_reroute) {
    std::vector<EdgeId> open;
    std::vector<EdgeId> again;
    for (const EdgeId edge : needs_.graph.edges()) {
      if (cells_.edges[edge].empty()) open.push_back(edge);
      if (cells_.edges[edge].empty() || !needs_.edges[edge].keeps_its_route) again.push_back(edge);
    }
    const auto length = [&](EdgeId edge) {
      const Box span = span_of(edge);
      return std::tuple(!needs_.edges[edge].is_straight, span.width() > 0 && span.height() > 0,
                        span.width() + span.height());
    };
    std::ranges::stable_sort(open, {}, length);
    std::ranges::stable_sort(again, std::greater(), length);
    std::vector<EdgeId> left_over;
    for (int left = size_of(open); const EdgeId edge : open) {
      if (!(!hints.empty() && route(edge, hints, left)) && !route(edge, needs_.sides, left))
        left_over.insert(left_over.begin(), edge);
      --left;
    }
    if (!left_over.empty()) {
      cells_ = without_empty_lines(std::move(cells_));
      if (const EdgeId stuck = add_plain_routes(needs_, left_over, cells_)) return {{}, stuck};
      space_out();
    }
    std::stable_partition(again.begin(), again.end(),
                          [&](EdgeId edge) { return stray_count(needs_.nesting, cells_, edge) > 0; });
    for (int round = 0; round < most_rounds && may_reroute && reroute(again);) ++round;
    return {without_empty_lines(std::move(cells_))};
  }

 private:
  void space_out() {
    cells_ = without_empty_lines(std::move(cells_));
    const Point far = bounds_of(cells_).high;
    spacing_ = std::clamp(largest_coordinate / (std::max(far.x, far.y) + 1), 4, widest_spacing);
    move_points(cells_, [&](Point point) { return point * spacing_; });
    atlas_.emplace(cells_, spacing_);
    for (const int axis : {0, 1}) {
      lines_[axis].clear();
      for (int line = 0; line <= far.*grid_axes[axis]; ++line) lines_[axis].insert(lines_[axis].end(), line * spacing_);
    }
    budget_.spend(1LL * steps_per_nearby_edge * cells_.edges.size());
  }

  Box span_of(EdgeId edge) const {
    return united(cells_.vertices[needs_.graph.origin(forward(edge))],
                  cells_.vertices[needs_.graph.target(forward(edge))]);
  }

  /// Its borders lie between grid lines.
  Box window_around(Box span, int margin) const {
    for (const int axis : {0, 1}) {
      const auto beyond = [&](int line, int sign) {
        line += sign * (margin * spacing_ + spacing_ / 3);
        return lines_[axis].contains(line) ? line + sign : line;
      };
      span.low.*grid_axes[axis] = beyond(span.low.*grid_axes[axis], -1);
      span.high.*grid_axes[axis] = beyond(span.high.*grid_axes[axis], 1);
    }
    return span;
  }

  /// Keeps the old route if there is no way, or if the budget does not allow a look. It has to last for `edges_left`.
  bool route(EdgeId edge, const Sides& sides, int edges_left) {
    std::vector<Point> old = std::exchange(cells_.edges[edge], {});
    Box span = span_of(edge);
    for (const Point point : old) span = including(span, point);
    const auto side_of = [&](DartId dart) { return needs_.sides[dart] ? needs_.sides[dart] : sides[dart]; };
    const bool is_straight = needs_.edges[edge].is_straight;
    std::optional<PricedRoute> best;
    Surroundings around_best;
    for (const auto& [margin, worth] : searches) {
      if ((best && best->price < worth) || (is_straight ? worth > 0 : !budget_.left())) break;
      Surroundings near = atlas_->within(is_straight ? span : window_around(span, margin), cells_);
      long long steps = steps_per_nearby_edge * (size_of(near.edges) + 1LL);
      const Box window = near.local_window();
      const long long dearest =
          std::min(most_steps_for_a_look, budget_.steps * std::min(most_shares, edges_left) / edges_left);
      const bool is_affordable =
          is_straight || steps_per_site * (window.width() + 1LL) * (window.height() + 1) < dearest;
      auto way = is_affordable ? cheapest_route(needs_, cells_, edge, near,
                                                {side_of(forward(edge)), side_of(backward(edge))}, steps)
                               : std::nullopt;
      budget_.spend(steps);
      if (!is_affordable) break;
      if (!way) continue;
      best = std::move(way);
      around_best = std::move(near);
    }
    if (best) enter(edge, std::move(best->points), around_best);
    if (!best) cells_.edges[edge] = std::move(old);
    return best.has_value();
  }

  /// A free line of the surroundings becomes a line that exists elsewhere, or else a new one.
  void enter(EdgeId edge, std::vector<Point> route, const Surroundings& near) {
    bool is_crowded = false;
    for (const int axis : {0, 1}) {
      const std::vector<int>& lines = near.lines[axis];
      std::map<int, int> chosen;
      for (Point& point : route) {
        int& line = point.*grid_axes[axis];
        if (line % 2 != 0 && !chosen.contains(line)) {
          const int low = line < 0 ? near.window.low.*grid_axes[axis] - 1 : lines[line / 2];
          const int high = line / 2 + 1 == size_of(lines) && line > 0 ? near.window.high.*grid_axes[axis] + 1
                                                                      : lines[(line + 1) / 2];
          const auto after = lines_[axis].upper_bound(low);
          const bool exists = after != lines_[axis].end() && *after < high;
          chosen[line] = !exists    ? low + (high - low) / 2
                         : line < 0 ? *std::prev(lines_[axis].lower_bound(high))
                                    : *after;
          is_crowded = is_crowded || (!exists && high - low < 4);
        }
        line = line % 2 == 0 ? lines[line / 2] : *lines_[axis].insert(chosen[line]).first;
      }
    }
    atlas_->enter(edge, cells_.edges[edge] = std::move(route));
    if (is_crowded) space_out();
  }

  /// Whether a route has come to bend otherwise.
  bool reroute(const std::vector<EdgeId>& edges) {
    const auto shape_of = [&](EdgeId edge) {
      return std::tuple(cells_.edges[edge].size(), heading_of(cells_, forward(edge)),
                        heading_of(cells_, backward(edge)));
    };
    bool has_changed = false;
    for (auto edge = edges.begin(); edge != edges.end() && budget_.left(); ++edge) {
      if (const Box span = span_of(*edge); cells_.edges[*edge].size() == 2 && span.width() + span.height() <= spacing_)
        continue;
      const auto before = shape_of(*edge);
      route(*edge, needs_.sides, static_cast<int>(edges.end() - edge));
      has_changed = has_changed || shape_of(*edge) != before;
    }
    return has_changed;
  }

  const RouteNeeds& needs_;
  Drawing cells_;
  Budget budget_;
  int spacing_ = 1;
  std::optional<Atlas> atlas_;
  std::array<std::set<int>, 2> lines_;  ///< all that are in use, or were
};

}  // namespace

Routing routed_between(const RouteNeeds& needs, Drawing cells, const Sides& hints, Budget budget, bool may_reroute) {
  return EdgeRouter(needs, std::move(cells), budget).run(hints, may_reroute);
}

}  // namespace fewlines
