#include "engine/shape/leanings.hpp"

#include <algorithm>
#include <cstdlib>
#include <tuple>

namespace fewlines {
namespace {

/// Calls `visit` with each run of the rotation from one dart that `starts` holds for up to the next.
template <class Starts, class Visit>
void for_each_run(std::vector<DartId> darts, Starts starts, Visit visit) {
  std::rotate(darts.begin(), std::ranges::find_if(darts, starts), darts.end());
  for (auto begin = darts.begin(); begin != darts.end();) {
    const auto end = std::find_if(begin + 1, darts.end(), starts);
    visit(std::span<const DartId>(begin, end));
    begin = end;
  }
}

/// A straight edge, or else the edge nearest the middle that does not peel.
int spine_among(std::span<const DartId> side, const Angles& angles, const Constraints& constraints) {
  const auto flaws = [&](int place) {
    return std::tuple(!constraints.straight[edge_of(side[place])], angles[side[place]].peel != 0,
                      std::abs(2 * place + 1 - size_of(side)));
  };
  int spine = 0;
  for (int place = 1; place < size_of(side); ++place) spine = flaws(place) < flaws(spine) ? place : spine;
  return spine;
}

}  // namespace

bool lean_as_drawn(const std::vector<DartId>& clockwise, const Angles& angles, const Constraints& constraints,
                   Leanings& leanings) {
  bool possible = true;
  const auto after_corner = [&](DartId dart) { return angles[dart].angle > 0; };
  for_each_run(clockwise, after_corner, [&](std::span<const DartId> side) {
    const int spine = spine_among(side, angles, constraints);
    // A spine that leans left can hand its part to the next dart, so it leans away from the middle.
    const int off_centre = 2 * spine + 1 - size_of(side);
    const bool spine_leans_left = off_centre != 0 ? off_centre < 0 : angles[side[spine]].left_bends > 0;
    for (int place = 0; place < size_of(side); ++place) {
      const bool straight = constraints.straight[edge_of(side[place])];
      const bool left = place == spine ? spine_leans_left : place < spine;
      leanings[side[place]] = straight ? Leaning::none : left ? Leaning::left : Leaning::right;
      possible = possible && (!straight || place == spine);
    }
  });
  return possible;
}

bool lean_on_lines(const std::vector<DartId>& clockwise, const Constraints& constraints, Leanings& leanings) {
  const auto is_straight = [&](DartId dart) { return constraints.straight[edge_of(dart)]; };
  if (std::ranges::none_of(clockwise, is_straight)) return false;
  for_each_run(clockwise, is_straight, [&](std::span<const DartId> run) {
    leanings[run[0]] = Leaning::none;
    for (int place = 1; place < size_of(run); ++place)
      leanings[run[place]] = 2 * place <= size_of(run) ? Leaning::right : Leaning::left;
  });
  return true;
}

}  // namespace fewlines
