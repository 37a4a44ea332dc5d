#include "engine/straight/place_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace fewlines {
namespace {

constexpr double last_threshold = 0.05;
constexpr int shares = 1024;

}  // namespace

PlaceSearch::PlaceSearch(const Graph& graph, const PlacePricer& pricer, Bonds bonds, VertexSpots start, Random& random)
    : graph_(graph), pricer_(pricer), bonds_(std::move(bonds)), at_(std::move(start)), random_(random) {}

Spot PlaceSearch::on_grid(Spot spot) const {
  return grain_ == 0 ? spot : Spot{std::round(spot.x / grain_), std::round(spot.y / grain_)} * grain_;
}

void PlaceSearch::put(VertexId vertex, Spot spot) {
  if (at_[vertex] == spot) return;
  change_ -= pricer_.around(vertex, at_);
  moved_.emplace_back(vertex, std::exchange(at_[vertex], spot));
  change_ += pricer_.around(vertex, at_);
}

void PlaceSearch::put_with_bonds(VertexId vertex, Spot spot) {
  if (!bonds_.images.empty()) {
    const bool is_on_axis = bonds_.images[vertex] == vertex;
    put(vertex, {is_on_axis ? 0 : spot.x, spot.y});
    if (!is_on_axis) put(bonds_.images[vertex], {-spot.x, spot.y});
    return;
  }
  for (const VertexId other : at_.ids()) {
    const auto shares_line = [&](int axis) {
      return bonds_.lines[axis][other.index] == bonds_.lines[axis][vertex.index];
    };
    put(other, {shares_line(0) ? spot.x : at_[other].x, shares_line(1) ? spot.y : at_[other].y});
  }
}

void PlaceSearch::shift_one_hand(VertexId vertex) {
  const Coordinate axis = random_.one_in(2) ? &Spot::x : &Spot::y;
  const double shift = (random_.one_in(2) ? 1 : -1) * (grain_ == 0 ? 0.25 : grain_);
  const bool is_mirrored = !bonds_.images.empty() && axis == &Spot::x;
  const double line = is_mirrored ? std::abs(at_[vertex].x) : at_[vertex].*axis;
  change_ -= price() - pricer_.of_placings(at_);
  for (const VertexId other : at_.ids()) {
    moved_.emplace_back(other, at_[other]);
    double& own = at_[other].*axis;
    own += is_mirrored && own == 0 ? 0 : own >= line ? shift : is_mirrored && own <= -line ? -shift : 0;
  }
  change_ += price() - pricer_.of_placings(at_);
}

/// Moves its row or its column along itself.
void PlaceSearch::slide_line(VertexId vertex) {
  const int axis = random_.below(2);
  const Spot shift = Spot{1.0 * axis, 1.0 - axis} * (random_.one_in(2) ? grain_ : -grain_);
  const VertexSpots before = at_;
  for (const VertexId other : at_.ids()) {
    if (bonds_.lines[axis][other.index] == bonds_.lines[axis][vertex.index])
      put_with_bonds(other, before[other] + shift);
  }
}

void PlaceSearch::undo() {
  for (; !moved_.empty(); moved_.pop_back()) at_[moved_.back().first] = moved_.back().second;
}

Spot PlaceSearch::proposal_for(VertexId vertex) {
  const auto neighbour_of = [&](VertexId own) {
    return graph_.degree(own) == 0 ? own : graph_.target(random_.pick(graph_.darts(own)));
  };
  const auto share = [&] { return (random_.below(shares) + 0.5) / shares; };
  const auto near = [&](Spot spot, double reach) {
    for (const Coordinate axis : {&Spot::x, &Spot::y}) spot.*axis += reach * (2 * share() - 1);
    return spot;
  };
  const VertexId first = neighbour_of(vertex);
  const int kind = random_.below(10);
  if (kind < 5)
    return near(at_[vertex], grain_ == 0 ? share() * length_of(at_[first] - at_[vertex])
                             : kind < 3  ? 1.5 * grain_
                                         : 0.75);
  if (kind < 7) return near(at_[first], 1.4);
  // Between two neighbours, or in line with an edge of one.
  if (kind < 8) return part_way(at_[first], at_[neighbour_of(vertex)], 0.5);
  const Spot before = at_[neighbour_of(first)];
  return part_way(before, at_[first], random_.one_in(2) ? 2 : 1 + share());
}

void PlaceSearch::round(double grain) {
  grain_ = grain;
  for (const VertexId vertex : at_.ids()) put_with_bonds(vertex, on_grid(at_[vertex]));
  moved_.clear();
}

void PlaceSearch::snap(double grain) {
  grain_ = grain;
  for (const VertexId vertex : at_.ids()) {
    const Spot nearest = on_grid(at_[vertex]);
    std::pair best(std::numeric_limits<double>::infinity(), nearest);
    for (const Point off : {Point{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
      const Spot spot = nearest + as_spot(off) * grain;
      change_ = length_of(spot - at_[vertex]);
      put_with_bonds(vertex, spot);
      change_ += pricer_.of_placings(at_);
      if (change_ < best.first) best = {change_, spot};
      undo();
    }
    put_with_bonds(vertex, best.second);
    moved_.clear();
  }
}

void PlaceSearch::anneal(long long moves, double first_threshold) {
  double of_placings = pricer_.of_placings(at_);
  const bool has_lines =
      std::min(std::ranges::max(bonds_.lines[0]), std::ranges::max(bonds_.lines[1])) + 1 < at_.size();
  double above_best = 0;
  VertexSpots best = at_;
  for (long long move = 0; move < moves; ++move) {
    const double left = 1 - static_cast<double>(move) / static_cast<double>(moves);
    const double threshold = (last_threshold + first_threshold * left * left) * random_.below(shares) / shares;
    const VertexId vertex(random_.below(at_.size()));
    change_ = 0;
    if (random_.one_in(3 * at_.size())) {
      shift_one_hand(vertex);
    } else if (grain_ > 0 && has_lines && random_.one_in(12)) {
      slide_line(vertex);
    } else if (grain_ > 0 && random_.one_in(12)) {
      const VertexId other(random_.below(at_.size()));
      const Spot own = at_[vertex];
      put_with_bonds(vertex, at_[other]);
      put_with_bonds(other, own);
    } else {
      put_with_bonds(vertex, on_grid(proposal_for(vertex)));
    }
    const double missed = pricer_.of_placings(at_);
    change_ += missed - of_placings;
    if (change_ > threshold) {
      undo();
      continue;
    }
    moved_.clear();
    of_placings = missed;
    above_best += change_;
    if (above_best < 0) {
      above_best = 0;
      best = at_;
    }
  }
  at_ = std::move(best);
}

}  // namespace fewlines
