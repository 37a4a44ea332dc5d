#include "paper/page/label_places.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace fewlines {
namespace {

/// A label that lies in the direction `way` from `site`, and starts `distance` from it along each axis.
LabelPlace place_at(Point site, Point way, Spot distance, Extent extent, double penalty, const Sizes& sizes) {
  // Labels of ordinary height share their baselines.
  const bool one_line = extent.height <= sizes.em && extent.depth <= sizes.em / 2;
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
  return {{{site, site}, reach}, offset, anchor, penalty, 0, {}, way};
}

bool is_given(LabelSide side) { return side != LabelSide::inside && side != LabelSide::beside; }

/// The first four sides stand in the order of the headings.
Point way_of(LabelSide side) { return step(all_headings[static_cast<int>(side)]); }

/// In ems of stretch.
constexpr double off_the_arch = 4;
constexpr double on_a_lesser_piece = 0.3;
constexpr double off_the_middle = 0.8;
constexpr double off_the_usual_side = 10;
constexpr double away_from_the_start = 8;
/// For each place that is preferred, to a label and to the arrow of an initial state.
constexpr double next_label_place = 0.02;
constexpr double next_arrow_place = 3;
/// In points, for a place against the author's wish: worse than any stretch, and better than an overlap.
constexpr double last_resort = 1e6;

LabelPlace shifted(LabelPlace place, Spot shift) {
  place.body.reach = place.body.reach + shift;
  place.offset = place.offset + shift;
  return place;
}

/// The middle of a side of a box, or a corner, in half steps.
Point site_towards(Box box, Point way) {
  const auto pick = [](int sign, int low, int high) { return sign < 0 ? 2 * low : sign > 0 ? 2 * high : low + high; };
  return {pick(way.x, box.low.x, box.high.x), pick(way.y, box.low.y, box.high.y)};
}

/// `off_middle` is in half steps.
LabelPlace beside_piece(const EdgeSite& site, int index, Point off_middle, Point way, const Extent& extent,
                        double penalty, const Sizes& sizes) {
  const EdgeSite::Piece& piece = site.pieces[index];
  const Spot distance{piece.half_width + 1.2 * sizes.label_gap, piece.half_width + sizes.label_gap};
  LabelPlace place =
      shifted(place_at(piece.from + piece.to + off_middle, way, distance, extent, penalty, sizes), piece.shift);
  place.piece = index;
  return place;
}

double penalty_if_crowded(const VertexSite& site, Point way) {
  return std::ranges::count(site.crowded, way) > 0 ? 1.5 * last_resort : 0;
}

std::vector<LabelPlace> loop_label_places(const Extent& extent, LabelSide side, const EdgeSite& site,
                                          const Sizes& sizes) {
  std::vector<LabelPlace> places;
  for (int i = 1; i + 1 < size_of(site.pieces); ++i) {
    const Point outwards = step(site.pieces[i - 1].heading);
    const double penalty = is_given(side) && outwards != way_of(side) ? last_resort
                           : outwards.x == 0                          ? 0
                                                                      : 0.1 * sizes.em;
    places.push_back(beside_piece(site, i, {}, outwards, extent, penalty, sizes));
  }
  return places;
}

std::vector<LabelPlace> path_label_places(const Extent& extent, LabelSide side, const EdgeSite& site,
                                          const Sizes& sizes) {
  const auto length = [&](int piece) {
    const Box span = spanning(site.pieces[piece].from, site.pieces[piece].to);
    return span.width() + span.height();
  };
  // Only a horizontal piece has an above and a below.
  const auto suits = [&](int piece) {
    return is_given(side) && is_horizontal(site.pieces[piece].heading) == (way_of(side).x == 0);
  };
  std::vector<int> pieces(site.pieces.size());
  std::iota(pieces.begin(), pieces.end(), 0);
  std::erase_if(pieces, [&](int piece) { return length(piece) == 0; });
  std::ranges::stable_sort(pieces, std::greater(), [&](int piece) {
    return std::tuple(suits(piece), piece == site.arch, length(piece), -std::abs(2 * piece + 1 - size_of(site.pieces)));
  });
  pieces.resize(std::min(size_of(pieces), is_given(side) ? 1 : 2));

  std::vector<LabelPlace> places;
  for (const int index : pieces) {
    const EdgeSite::Piece& piece = site.pieces[index];
    const Point along = is_horizontal(piece.heading) ? Point{1, 0} : Point{0, 1};
    // No edge crosses half way between grid lines, and one of these shifts leads there.
    for (const int shift : {0, -1, 1}) {
      if (shift != 0 && length(index) == 1) continue;
      for (const int sign : {1, -1}) {
        if (sign == piece.blocked_sign) continue;
        const Point way = Point{along.y, along.x} * sign;
        const bool is_arch = pieces[0] == site.arch;
        const double flaws = (index == pieces[0] ? 0
                              : is_arch          ? off_the_arch
                                                 : on_a_lesser_piece) +
                             (shift == 0 ? 0 : off_the_middle) +
                             ((sign < 0) == (site.prefers_low_side || piece.prefers_low_side) ? 0
                              : site.keeps_side                                               ? off_the_usual_side
                              : is_arch                                                       ? off_the_arch / 2
                                                                                              : next_label_place);
        const double penalty = flaws * sizes.em + (suits(index) && way != way_of(side) ? last_resort : 0);
        places.push_back(beside_piece(site, index, along * shift, way, extent, penalty, sizes));
      }
    }
  }
  return places;
}

/// Both sides of the first piece, just past the tip.
std::vector<LabelPlace> start_label_places(const Extent& extent, LabelSide side, const EdgeSite& site,
                                           const Sizes& sizes) {
  const EdgeSite::Start& start = *site.start;
  const Spot distance{start.half_width + 1.2 * sizes.label_gap, start.half_width + sizes.label_gap};
  std::vector<LabelPlace> places;
  for (const int sign : {1, -1}) {
    const Point way = (is_horizontal(start.heading) ? Point{0, 1} : Point{1, 0}) * sign;
    if (is_given(side) && way != way_of(side)) continue;
    LabelPlace place = place_at(start.at * 2, way, distance, extent, sign > 0 ? 0 : next_label_place * sizes.em, sizes);
    const Spot forwards = unit_vector(start.heading);
    const Rect reach = place.body.reach;
    const double behind =
        forwards.*along(start.heading) > 0 ? -(reach.low.*along(start.heading)) : reach.high.*along(start.heading);
    place.piece = start.piece;
    place.stays_by = start.vertex;
    places.push_back(shifted(place, start.tip + forwards * (behind + sizes.label_gap / 2)));
  }
  return places;
}

}  // namespace

std::vector<LabelPlace> title_places(Box frame, std::optional<Point> wished, const Extent& extent, const Sizes& sizes) {
  // In ems of stretch.
  constexpr std::array<std::pair<Point, double>, 4> corners{{{{-1, 1}, 0}, {{1, 1}, 2}, {{-1, -1}, 5}, {{1, -1}, 6}}};
  const Spot inset = Spot{0.5, 0.45} * sizes.em;
  std::vector<LabelPlace> places;
  places.reserve(corners.size());
  const auto add = [&](Point way, double penalty) {
    places.push_back(place_at(site_towards(frame, way), way * -1, inset, extent, penalty, sizes));
  };
  if (wished) add(*wished, 0);
  for (const auto& [corner, penalty] : corners) {
    if (!wished || steps_between(corner, *wished) == 1) add(corner, penalty * sizes.em + (wished ? last_resort : 0));
  }
  return places;
}

std::vector<LabelPlace> vertex_label_places(const Mark& mark, LabelSide side, const Extent& extent,
                                            const VertexSite& site, const Sizes& sizes) {
  constexpr std::array<Point, 8> ways{{{0, 1}, {0, -1}, {-1, 0}, {1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
  const Spot half = mark.outer_size() * 0.5;
  const Spot gap{sizes.label_gap, sizes.label_gap};
  const Spot corner = half * (mark.contour == Contour::circle ? 0.71 : 1) + gap * 0.5;
  const Spot diagonal{std::max(corner.x, site.wires.x + gap.x), std::max(corner.y, site.wires.y + 0.7 * gap.y)};

  std::vector<LabelPlace> places;
  for (const Point way : ways) {
    const bool straight = way.x == 0 || way.y == 0;
    double penalty = next_label_place * sizes.em * size_of(places) + penalty_if_crowded(site, way);
    if (is_given(side)) {
      const Point wanted = way_of(side);
      const int agreement = way.x * wanted.x + way.y * wanted.y;
      penalty += way == wanted ? 0 : agreement > 0 ? last_resort : 2 * last_resort;
    }
    places.push_back(
        shifted(place_at(site_towards(site.box, way), way, straight ? half + gap : diagonal, extent, penalty, sizes),
                site.shift));
  }
  std::ranges::stable_sort(places, {}, &LabelPlace::penalty);
  return places;
}

std::vector<LabelPlace> initial_arrow_places(const Mark& mark, const VertexSite& site, Heading flow,
                                             const Sizes& sizes) {
  std::array<Point, 8> ways{{{-1, 0}, {0, 1}, {0, -1}, {1, 0}, {-1, 1}, {-1, -1}, {1, 1}, {1, -1}}};
  std::stable_partition(ways.begin(), ways.end(), [&](Point way) { return way == step(opposite(flow)); });
  std::vector<LabelPlace> places;
  for (const Point way : ways) {
    const Spot outwards = direction({}, {1.0 * way.x, 1.0 * way.y});
    const Spot head = mark.inked().exit({}, outwards);
    const Spot tail = head + outwards * sizes.initial;
    const Point at = site_towards(site.box, way);
    // The head may be as near to the vertex's edges as they are to each other.
    const Rect reach = grown(rect_between(head + outwards * (sizes.initial / 2), tail), 0.2 * sizes.em);
    places.push_back(shifted({{{at, at}, reach},
                              tail,
                              Anchor::center,
                              next_arrow_place * sizes.em * size_of(places) + penalty_if_crowded(site, way)},
                             site.shift));
  }
  std::ranges::stable_sort(places, {}, &LabelPlace::penalty);
  return places;
}

std::vector<LabelPlace> edge_label_places(const Extent& extent, LabelSide side, const EdgeSite& site,
                                          const Sizes& sizes) {
  std::vector<LabelPlace> places = (site.is_loop ? loop_label_places : path_label_places)(extent, side, site, sizes);
  if (site.start) {
    for (LabelPlace& place : places) place.penalty += away_from_the_start * sizes.em;
    std::ranges::copy(start_label_places(extent, side, site, sizes), std::back_inserter(places));
  }
  std::ranges::stable_sort(places, {}, &LabelPlace::penalty);
  return places;
}

}  // namespace fewlines
