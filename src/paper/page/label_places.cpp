#include "paper/page/label_places.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace fewlines {
namespace {

/// A label that lies in the direction `way` from `site`, and starts `distance` from it along each axis.
LabelPlace place_at(Point site, Point way, Spot distance, Extent extent, double penalty, const Sizes& sizes) {
  // Labels of ordinary height share their baselines.
  const bool one_line = extent.height <= sizes.em;
  extent.height = std::max(extent.height, way.y < 0 ? 0.66 * sizes.em : 0);
  extent.depth = std::max(extent.depth, way.y > 0 ? 0.16 * sizes.em : 0);
  const double level = one_line ? -0.25 * sizes.em : (extent.depth - extent.height) / 2;
  const Spot offset{way.x * distance.x, way.y > 0   ? distance.y + extent.depth
                                        : way.y < 0 ? -distance.y - extent.height
                                                    : level};
  const Anchor anchor = way.x > 0 ? Anchor::base_west : way.x < 0 ? Anchor::base_east : Anchor::base;
  Rect reach = rect_of(extent, anchor) + offset;
  // A label as low as a comma must still count as standing in the way of an edge on its side.
  if (way.y == 0) reach = united(reach, {{reach.low.x, 0}, {reach.low.x, 0}});
  return {{{site, site}, reach}, offset, anchor, penalty};
}

bool is_given(LabelSide side) { return side != LabelSide::inside && side != LabelSide::beside; }

/// The first four sides stand in the order of the headings.
Point way_of(LabelSide side) { return step(all_headings[static_cast<int>(side)]); }

}  // namespace

std::vector<LabelPlace> vertex_label_places(const Mark& mark, Box box, double wire, const Sizes& sizes) {
  constexpr std::array<Point, 8> ways{{{0, 1}, {0, -1}, {-1, 0}, {1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
  const Spot half = mark.outer_size() * 0.5;
  const Spot gap{sizes.label_gap, sizes.label_gap};
  const Spot corner = half * (mark.contour == Contour::circle ? 0.71 : 1) + gap * 0.5;
  const Spot diagonal{std::max(corner.x, wire + gap.x), std::max(corner.y, wire + 0.7 * gap.y)};
  const Box range = in_half_steps(box);
  const auto pick = [](int way, int low, int high) { return way < 0 ? low : way > 0 ? high : (low + high) / 2; };

  std::vector<LabelPlace> places;
  for (const Point way : ways) {
    const bool straight = way.x == 0 || way.y == 0;
    double penalty = 0.02 * sizes.em * size_of(places);
    if (is_given(mark.side)) {
      const Point wanted = way_of(mark.side);
      if (way.x * wanted.x + way.y * wanted.y <= 0) continue;
      if (!straight) penalty += 1e6;
    }
    const Point site{pick(way.x, range.low.x, range.high.x), pick(way.y, range.low.y, range.high.y)};
    places.push_back(place_at(site, way, straight ? half + gap : diagonal, mark.extent, penalty, sizes));
  }
  return places;
}

std::vector<LabelPlace> edge_label_places(const Extent& extent, LabelSide side, const std::vector<Point>& route,
                                          double wire, const Sizes& sizes) {
  const auto is_level = [&](int piece) { return route[piece].y == route[piece + 1].y; };
  const auto length = [&](int piece) {
    const Box span = spanning(route[piece], route[piece + 1]);
    return span.width() + span.height();
  };
  // Only a horizontal piece has an above and a below.
  const auto suits = [&](int piece) { return is_given(side) && is_level(piece) == (way_of(side).x == 0); };
  std::vector<int> pieces(route.size() - 1);
  std::iota(pieces.begin(), pieces.end(), 0);
  std::ranges::stable_sort(pieces, std::greater(), [&](int piece) {
    return std::tuple(suits(piece), length(piece), -std::abs(2 * piece + 2 - size_of(route)));
  });
  pieces.resize(std::min(size_of(pieces), is_given(side) ? 1 : 2));

  const Spot distance{wire + 1.2 * sizes.label_gap, wire + sizes.label_gap};
  std::vector<LabelPlace> places;
  for (const int piece : pieces) {
    const Point along = is_level(piece) ? Point{1, 0} : Point{0, 1};
    // No edge crosses half way between grid lines, and one of these shifts leads there.
    for (const int shift : {0, -1, 1}) {
      if (shift != 0 && length(piece) == 1) continue;
      for (const int sign : {1, -1}) {
        const Point way = Point{along.y, along.x} * sign;
        if (suits(piece) && way != way_of(side)) continue;
        const double penalty = (piece == pieces[0] ? 0 : 0.3) + (shift == 0 ? 0 : 0.8) + (sign > 0 ? 0 : 0.02);
        places.push_back(place_at(route[piece] + route[piece + 1] + along * shift, way, distance, extent,
                                  penalty * sizes.em, sizes));
      }
    }
  }
  std::ranges::stable_sort(places, {}, &LabelPlace::penalty);
  return places;
}

}  // namespace fewlines
