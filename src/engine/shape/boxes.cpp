#include "engine/shape/boxes.hpp"

#include <algorithm>
#include <map>

#include "base/geometry.hpp"
#include "base/random.hpp"

namespace fewlines {
namespace {

/// Pairs up two facing sides, both listed in the order of their tracks. Returns the number of tracks.
int pair_up(const std::vector<DartId>& one, const std::vector<DartId>& other, const Constraints& constraints,
            Random& random, BoxTracks& tracks) {
  const auto on_line = [&](DartId dart) { return static_cast<bool>(constraints.opposite[dart]); };
  int count = 0;
  const auto add_run = [&](auto begin, auto end, int width) {
    const int slack = width - static_cast<int>(end - begin);
    for (int track = count + random.below(slack + 1); begin != end; ++begin)
      tracks.of_dart.emplace_back(*begin, track++);
    tracks.unpaired += slack;
  };
  for (auto a = one.begin(), b = other.begin(); a != one.end() || b != other.end();) {
    const bool at_line = a != one.end() && b != other.end() && on_line(*a) && on_line(*b);
    const auto a_end = at_line ? a + 1 : std::find_if(a, one.end(), on_line);
    const auto b_end = at_line ? b + 1 : std::find_if(b, other.end(), on_line);
    const int width = static_cast<int>(std::max(a_end - a, b_end - b));
    add_run(std::exchange(a, a_end), a_end, width);
    add_run(std::exchange(b, b_end), b_end, width);
    count += width;
  }
  return std::max(count, 1);
}

}  // namespace

std::optional<std::vector<BoxArc>> arcs_between_lines(const Constraints& constraints,
                                                      const std::vector<DartId>& clockwise) {
  const auto start = std::ranges::find_if(clockwise, [&](DartId dart) { return bool(constraints.opposite[dart]); });
  if (start == clockwise.end()) return std::vector<BoxArc>{{clockwise, 4}};
  std::vector<DartId> darts(start, clockwise.end());
  darts.insert(darts.end(), clockwise.begin(), start);
  std::map<DartId, int> position;
  for (int i = 0; i < size_of(darts); ++i) position[darts[i]] = i;

  // The first line leaves north. Lines that cross it run east and west, and the others nest beside it.
  const int half = position[constraints.opposite[darts[0]]];
  const auto side_of = [&](int here, int there) {
    if (here <= half) return there > half ? 1 : here < there ? 0 : 2;
    return there < half ? 3 : here < there ? 2 : 4;
  };
  std::vector<BoxArc> arcs(1);
  int side = 0;
  int partner = half;
  for (int i = 1; i < size_of(darts); ++i) {
    arcs.back().darts.push_back(darts[i]);
    if (!constraints.opposite[darts[i]]) continue;
    const int there = position[constraints.opposite[darts[i]]];
    const int new_side = side_of(i, there);
    const int partner_offset = (partner - there + size_of(darts)) % size_of(darts);
    const bool nested = partner_offset < (partner - i + size_of(darts)) % size_of(darts);
    if (new_side < side || (new_side == side && !nested)) return std::nullopt;
    arcs.back().corners = new_side - std::exchange(side, new_side);
    partner = there;
    arcs.emplace_back();
  }
  arcs.back().darts.push_back(darts[0]);
  arcs.back().corners = 4 - side;
  return arcs;
}

void add_trees(BoxSides& sides, std::vector<DartId> trees, int tie_break) {
  Random random(tie_break);
  if (tie_break != 0) random.shuffle(trees);
  const int long_axis = tie_break == 0 ? (sides[0].size() >= sides[1].size() ? 0 : 1) : random.below(2);
  const int slenderness = tie_break == 0 ? 4 : 1 + random.below(8);
  for (const DartId tree : trees) {
    const auto count = [&](int side) { return size_of(sides[side & 3]); };
    int side = 0;
    while (side < 4 && count(side) >= count(side + 2)) ++side;
    if (side == 4) {
      const bool lengthen = count(long_axis) <= slenderness * count(long_axis + 1);
      side = (lengthen ? long_axis : long_axis + 1) + 2 * random.below(2);
    }
    // Anywhere along a side will do; on a very long one, only the end is cheap.
    constexpr int long_side = 64;
    std::vector<DartId>& darts = sides[side & 3];
    darts.insert(size_of(darts) > long_side ? darts.end() : darts.begin() + random.below(size_of(darts) + 1), tree);
  }
}

BoxTracks tracks_of(const BoxSides& sides, const Constraints& constraints, int tie_break) {
  const auto forwards = [&](Heading side) -> const std::vector<DartId>& { return sides[index_of(side)]; };
  const auto backwards = [&](Heading side) {
    return std::vector<DartId>(forwards(side).rbegin(), forwards(side).rend());
  };
  Random random(tie_break);
  BoxTracks tracks;
  tracks.columns = pair_up(forwards(Heading::north), backwards(Heading::south), constraints, random, tracks);
  tracks.rows = pair_up(forwards(Heading::east), backwards(Heading::west), constraints, random, tracks);
  return tracks;
}

}  // namespace fewlines
