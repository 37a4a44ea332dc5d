#include "engine/shape/trunks.hpp"

#include <algorithm>
#include <cstdlib>
#include <tuple>

#include "base/random.hpp"

namespace fewlines {
namespace {

/// Makes the first bend of the spine a peel, so that the trunk has no spine.
void peel_spine(Trunk& trunk, Shape& shape) {
  Shape::Port& port = shape.ports[trunk.spine];
  port.peel = port.left_bends > 0 ? 1 : -1;
  port.left_bends -= port.peel;
  shape.ports[port.twin].left_bends += port.peel;
  std::vector<DartId>& peelers = port.peel > 0 ? trunk.left : trunk.right;
  peelers.insert(peelers.begin(), std::exchange(trunk.spine, {}));
}

bool spine_bends(const Trunk& trunk, const Shape& shape) {
  return trunk.spine && shape.ports[trunk.spine].left_bends != 0;
}

bool stub_is_left(const Trunk& trunk) { return std::ranges::count(trunk.left, trunk.stub) > 0; }

/// Two facing sides have at most three tracks with a stub, and only one wide one.
bool has_room_for_stub(const Trunk& trunk, const Trunk& facing) {
  if (trunk.stub || trunk.size() > 2 || facing.size() > 3) return false;
  if (!facing.stub) return true;
  return stub_is_left(facing)
             ? trunk.right.size() + 1 == facing.left.size() && trunk.left.size() <= facing.right.size()
             : trunk.left.size() + 1 == facing.right.size() && trunk.right.size() <= facing.left.size();
}

/// Opposite a peeler if there is one to spare, which keeps the two spines in line. Else on the emptier hand.
std::vector<DartId>& hand_for_tree(Trunk& trunk, const Trunk& facing, bool left_if_equal) {
  const bool left_faces = trunk.left.size() < facing.right.size();
  if (left_faces != (trunk.right.size() < facing.left.size())) return left_faces ? trunk.left : trunk.right;
  if (trunk.left.size() != trunk.right.size()) return trunk.left.size() < trunk.right.size() ? trunk.left : trunk.right;
  return left_if_equal ? trunk.left : trunk.right;
}

/// A left and a right peeler share a rung, or with a tie-break now and then take one each.
void set_rungs(const Trunk& trunk, bool staggers, Random& random, Shape& shape) {
  int rungs = 0;
  for (int left = 0, right = 0; left < size_of(trunk.left) || right < size_of(trunk.right); ++rungs) {
    const bool both_remain = left < size_of(trunk.left) && right < size_of(trunk.right);
    const int waiting = staggers && both_remain ? random.below(6) : -1;
    if (left < size_of(trunk.left) && waiting != 0) shape.ports[trunk.left[left++]].rung = rungs;
    if (right < size_of(trunk.right) && waiting != 1) shape.ports[trunk.right[right++]].rung = rungs;
  }
  // So far they count from the far end.
  for (const std::vector<DartId>* hand : {&trunk.left, &trunk.right}) {
    for (const DartId dart : *hand) shape.ports[dart].rung = rungs - shape.ports[dart].rung;
  }
  if (trunk.spine) shape.ports[trunk.spine].rung = rungs;
}

void set_tracks(const std::vector<DartId>& before, DartId spine, const std::vector<DartId>& after, int track,
                Shape& shape) {
  for (auto dart = before.rbegin(); dart != before.rend(); ++dart) shape.ports[*dart].track = track++;
  if (spine) shape.ports[spine].track = track++;
  for (const DartId dart : after) shape.ports[dart].track = track++;
}

/// The tracks of two facing sides, of which `one` is the north or the east. Returns their number.
int face_each_other(const Trunk& one, const Trunk& other, const Constraints& constraints, Shape& shape) {
  // The first track of `other`, counted from that of `one`.
  int shift = size_of(one.left) - size_of(other.right);
  const bool in_line = one.spine && constraints.opposite[one.spine];
  const int slack = one.size() - other.size();
  if (!in_line) shift = std::clamp(shift, std::min(slack, 0), std::max(slack, 0));
  const int first = std::max(0, -shift);
  set_tracks(one.left, one.spine, one.right, first, shape);
  set_tracks(other.right, other.spine, other.left, first + shift, shape);
  if (one.spine && other.spine && shape.ports[one.spine].track != shape.ports[other.spine].track) ++shape.tally.jogs;
  return std::max(first + one.size(), first + shift + other.size());
}

}  // namespace

Trunks trunks_of(const BoxSides& sides, const Shape& shape) {
  Trunks trunks;
  for (int side = 0; side < 4; ++side) {
    Trunk& trunk = trunks[side];
    for (const DartId dart : sides[side]) {
      const int peel = shape.ports[dart].peel;
      if (peel == 0) trunk.spine = dart;
      if (peel != 0) (peel > 0 ? trunk.left : trunk.right).push_back(dart);
    }
    std::ranges::reverse(trunk.left);
  }
  return trunks;
}

void add_trees(Trunks& trunks, std::vector<DartId> trees, const Constraints& constraints, int tie_break, Shape& shape) {
  Random random(tie_break);
  std::ranges::stable_sort(trees, {}, [&](DartId tree) { return constraints.may_be_stub[tree]; });
  for (const DartId tree : trees) {
    enum Place { spine, stub, peeler };
    const auto place_on = [&](int side) {
      if (!trunks[side].spine || spine_bends(trunks[side], shape)) return spine;
      return constraints.may_be_stub[tree] && has_room_for_stub(trunks[side], trunks[side ^ 2]) ? stub : peeler;
    };
    const auto flaws = [&](int side) {
      const bool unpaired = trunks[side].size() >= trunks[side ^ 2].size();
      return std::tuple(bool(trunks[side].stub), place_on(side) == peeler, unpaired, place_on(side),
                        trunks[side].size());
    };
    const int start = tie_break == 0 ? 0 : random.below(4);
    int side = start;
    for (int other = start + 1; other < start + 4; ++other) side = flaws(other & 3) < flaws(side) ? other & 3 : side;
    Trunk& trunk = trunks[side];
    const Place place = place_on(side);
    if (place == stub) trunk.stub = tree;
    if (place == spine && trunk.spine) peel_spine(trunk, shape);
    if (place == spine) trunk.spine = tree;
    const Trunk& facing = trunks[side ^ 2];
    if (place == stub && facing.stub) {
      (stub_is_left(facing) ? trunk.right : trunk.left).push_back(tree);
    } else if (place != spine) {
      hand_for_tree(trunk, facing, tie_break != 0 && random.one_in(2)).push_back(tree);
    }
  }
}

int lay_tracks(VertexId box, Trunks trunks, const Constraints& constraints, int tie_break, Shape& shape) {
  Random random(tie_break);
  for (Trunk& trunk : trunks) {
    // The spine then forks from the innermost peeler, and needs no row of its own.
    if (spine_bends(trunk, shape) && (tie_break == 0 || !random.one_in(4))) peel_spine(trunk, shape);
    set_rungs(trunk, tie_break != 0, random, shape);
  }
  const int columns = face_each_other(trunks[0], trunks[2], constraints, shape);
  const int rows = face_each_other(trunks[1], trunks[3], constraints, shape);
  shape.sizes[box] = {std::max(columns, 1), std::max(rows, 1)};
  int unpaired = 2 * (columns + rows);
  for (const Trunk& trunk : trunks) unpaired -= trunk.size();
  return unpaired;
}

}  // namespace fewlines
