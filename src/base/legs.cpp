#include "base/legs.hpp"

#include <array>

#include "base/limits.hpp"
#include "base/rect_tree.hpp"

namespace fewlines {

double distance_of(Leg leg, Rect rect) {
  if (rect.low == rect.high) return distance_of(leg, rect.low);
  double least =
      std::min(length_of(nearest_spot(rect, leg.from) - leg.from), length_of(nearest_spot(rect, leg.to) - leg.to));
  int on_left = 0;
  for (const Spot corner : {rect.low, rect.high, Spot{rect.low.x, rect.high.y}, Spot{rect.high.x, rect.low.y}}) {
    least = std::min(least, distance_of(leg, corner));
    on_left += cross_product(leg.to - leg.from, corner - leg.from) > 0 ? 1 : 0;
  }
  return on_left % 4 != 0 && overlap(leg.hull(), rect) ? 0 : least;
}

double distance_of(Rect rect, const Blob& blob) {
  const Spot near = nearest_spot(rect, blob.core.center());
  return length_of(nearest_spot(blob.core, near) - near) - blob.radius;
}

std::optional<double> crossing_share(Leg first, Leg second) {
  // Rounding must not make two legs of one line cross.
  constexpr double on_the_line = 1e-7;
  const auto side = [](Leg leg, Spot spot) {
    const Spot way = leg.to - leg.from;
    const double area = cross_product(way, spot - leg.from);
    return area + (way.x > 0 || (way.x == 0 && way.y > 0) ? on_the_line : -on_the_line);
  };
  const double from = side(second, first.from);
  const double to = side(second, first.to);
  if ((from > 0) == (to > 0) || (side(first, second.from) > 0) == (side(first, second.to) > 0)) return std::nullopt;
  return from / (from - to);
}

std::vector<LineCrossing> crossings_among(const IdVector<EdgeId, Polyline>& lines,
                                          const IdVector<VertexId, Blob>& vertices) {
  constexpr double same_spot = 1e-4;
  std::vector<std::pair<EdgeId, Leg>> legs;
  std::vector<RectTree::Entry> entries;
  for (const EdgeId edge : lines.ids()) {
    for (int i = 1; i < size_of(lines[edge]); ++i) {
      const Leg leg{lines[edge][i - 1], lines[edge][i]};
      entries.push_back({leg.hull(), size_of(legs)});
      legs.emplace_back(edge, leg);
    }
  }
  const RectTree leg_tree(std::exchange(entries, {}));
  for (const VertexId vertex : vertices.ids()) entries.push_back({vertices[vertex].hull(), vertex.index});
  const RectTree vertex_tree(std::move(entries));
  const auto is_hidden = [&](Spot at, EdgeId edge) {
    return std::min(length_of(at - lines[edge].front()), length_of(at - lines[edge].back())) < same_spot;
  };
  std::vector<LineCrossing> crossings;
  for (const auto& [edge, leg] : legs) {
    for (const int index : leg_tree.items_meeting(leg.hull())) {
      const EdgeId other = legs[index].first;
      const std::optional<double> share = other > edge ? crossing_share(leg, legs[index].second) : std::nullopt;
      if (!share) continue;
      const Spot at = part_way(leg.from, leg.to, *share);
      const auto holds_it = [&](int vertex) { return distance_of(Rect{at, at}, vertices[VertexId(vertex)]) <= 0; };
      if (!is_hidden(at, edge) && !is_hidden(at, other) &&
          std::ranges::none_of(vertex_tree.items_meeting({at, at}), holds_it))
        crossings.push_back({at, edge, other});
    }
    if (size_of(crossings) > limits::crossings) break;
  }
  return crossings;
}

}  // namespace fewlines
