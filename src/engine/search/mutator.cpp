#include "engine/search/mutator.hpp"

#include <algorithm>

#include "engine/grid/compact.hpp"
#include "engine/line_search/line_walker.hpp"
#include "engine/shape/boxes.hpp"
#include "engine/shape/realize.hpp"

namespace fewlines {
namespace {

/// A move's weight is how many places it could change, up to these, so that none crowds out the others.
constexpr int heaviest_move = 40;
constexpr int heaviest_slide = 8;
/// A prime, so that the tie-breaks fall evenly on any small number of ways.
constexpr int tie_break_count = 241;
constexpr int most_walker_steps = 60;

/// Whether the faces pass the same vertices in the same order, whatever crossings lie between.
bool same_rotations(const PlaneGraph& a, const PlaneGraph& b) {
  for (const DartId dart : a.darts()) {
    if (!a.has(dart) || a.is_crossing(a.origin(dart))) continue;
    DartId x = dart;
    DartId y = dart;
    do {
      x = a.next_in_face(x);
      y = b.next_in_face(y);
    } while (a.is_crossing(a.origin(x)) && b.is_crossing(b.origin(y)));
    if (x != y || a.is_crossing(a.origin(x))) return false;
  }
  return true;
}

}  // namespace

Mutator::Mutator(const Task& task, const Candidate& start, bool among_equals, Random& random)
    : task_(task), random_(random) {
  const PlaneGraph& plane = start.plane;
  int turning = 0;
  for (const VertexId vertex : task.graph.vertices()) {
    const int degree = plane.degree(vertex);
    const int trees = task.graph.degree(vertex) - degree;
    if (task.graph.is_box(vertex) && sides_matter(task.graph, plane, vertex)) boxes_.push_back(vertex);
    if (task.graph.degree(vertex) > 2 && (trees > 0 || task.graph.is_box(vertex))) forks_.push_back(vertex);
    turning += degree > 1 ? 1 : 0;
  }
  if (!is_rigid({task.graph, task.wishes, task.objective}, plane)) parts_ = parts_of(plane, start.faces).all;
  const auto offer = [&](Move move, int weight) { moves_.insert(moves_.end(), std::min(weight, heaviest_move), move); };
  offer(&Mutator::change_embedding, size_of(parts_) + (parts_.empty() ? 0 : 1));
  offer(&Mutator::change_outer_face, task.wishes.outer.empty() && start.faces.count() > 1 ? 2 : 0);
  offer(&Mutator::slide_vertex, std::min(plane.crossing_count(), heaviest_slide));
  if (plane.crossing_count() > 0 && task.is_unconstrained)
    rerouter_.emplace(task.graph, task.wishes, task.core, random);
  offer(&Mutator::reroute_edges, rerouter_ ? 4 * plane.crossing_count() : 0);
  offer(&Mutator::move_box_corner, 4 * size_of(boxes_));
  offer(&Mutator::reopen_boxes, size_of(boxes_));
  offer(&Mutator::reroute_lines, start.lines.empty() ? 0 : 4 + task.graph.vertex_count() / 2);
  if (!among_equals) return;
  offer(&Mutator::nudge_angles, turning / 2);
  offer(&Mutator::change_tie_break, 2 * size_of(forks_));
  offer(&Mutator::change_compaction, 2);
}

bool Mutator::mutate(Candidate& candidate) {
  changed_embedding_ = false;
  return (this->*random_.pick(moves_))(candidate);
}

void Mutator::open_box(Candidate& candidate, VertexId box) const {
  candidate.angles[candidate.plane.first(box)].angle = Turns::open;
}

bool Mutator::choose_outer_face(Candidate& candidate, bool anew) {
  const Faces& faces = candidate.faces;
  PlaneGraph& plane = candidate.plane;
  std::vector<FaceId> choices = outer_face_choices(task_.wishes, plane, faces);
  if (choices.empty()) return false;
  // Long faces make the best outer ones. After a flip, the old one lies on one side of its dart or the other.
  std::vector<FaceId> drawn{random_.pick(choices), random_.pick(choices), random_.pick(choices)};
  const auto is_new = [&](FaceId face) {
    return face != faces.left_of[plane.outer] && face != faces.left_of[plane.twin(plane.outer)];
  };
  std::erase_if(choices, is_new);
  if (!anew && !choices.empty()) drawn = choices;
  const FaceId face = std::ranges::max(drawn, {}, [&](FaceId choice) { return faces.length[choice]; });
  if (face != faces.left_of[plane.outer]) plane.outer = faces.first[face];
  return true;
}

bool Mutator::resettle(Candidate& candidate, const PlaneGraph& before) {
  changed_embedding_ = true;
  if (!allows(task_.graph, *candidate.constraints, candidate.plane)) return false;
  candidate.faces = faces_of(candidate.plane);
  candidate.angles = carried_over(candidate.angles, before, candidate.plane);
  return choose_outer_face(candidate, random_.one_in(task_.objective.compact_boxes ? 3 : 8)) &&
         settle(task_, candidate);
}

bool Mutator::change_embedding(Candidate& candidate) {
  if (std::exchange(parts_are_stale_, false)) parts_ = parts_of(candidate.plane, candidate.faces).all;
  if (parts_.empty()) return false;
  const PlaneGraph before = candidate.plane;
  const Part part = random_.pick(parts_);
  const std::vector<DartId> places =
      part.at_cut_vertex() ? darts_of(before, {before.next(part.near.end), part.near.first}) : std::vector<DartId>();
  if (places.empty() || random_.one_in(3)) {
    flip(candidate.plane, part);
  } else {
    move_wedge(candidate.plane, part.near, random_.pick(places));
  }
  return resettle(candidate, before);
}

bool Mutator::change_outer_face(Candidate& candidate) {
  const DartId before = candidate.plane.outer;
  for (const VertexId box : boxes_) open_box(candidate, box);
  return choose_outer_face(candidate, true) && candidate.plane.outer != before && settle(task_, candidate);
}

bool Mutator::slide_vertex(Candidate& candidate) {
  const PlaneGraph before = candidate.plane;
  std::vector<DartId> darts;
  for (const DartId dart : task_.graph.darts()) {
    if (before.has(dart) && before.degree(before.origin(dart)) == 2 && before.is_crossing(before.target(dart)))
      darts.push_back(dart);
  }
  if (darts.empty()) return false;
  slide_past_crossing(candidate.plane, random_.pick(darts));
  return resettle(candidate, before);
}

bool Mutator::reroute_edges(Candidate& candidate) {
  const PlaneGraph before = candidate.plane;
  const bool rerouted = rerouter_ && (random_.one_in(4) ? rerouter_->reroute_vertex(candidate.plane)
                                                        : rerouter_->reroute_chain(candidate.plane));
  if (rerouted && same_rotations(before, candidate.plane)) return false;
  return rerouted && resettle(candidate, before);
}

bool Mutator::move_box_corner(Candidate& candidate) {
  const PlaneGraph& plane = candidate.plane;
  const std::vector<DartId> darts = plane.rotation(random_.pick(boxes_));
  const int degree = size_of(darts);
  std::vector<int> corners;
  for (int i = 0; i < degree; ++i) corners.insert(corners.end(), candidate.angles[darts[i]].angle, i);
  const int chosen = random_.below(4);
  const auto half_way_round = [&](int corner) { return corner + (degree + random_.below(2)) / 2; };
  if (random_.one_in(2)) corners[chosen] += random_.one_in(2) ? 1 : degree - 1;
  // Edges pair up across a box when opposite corners are half its edges apart.
  if (!random_.one_in(3)) corners[chosen ^ 2] = half_way_round(corners[chosen]);
  if (random_.one_in(2)) {
    const int other = (chosen + 1 + 2 * random_.below(2)) % 4;
    corners[other ^ 2] = half_way_round(corners[other]);
  }
  // The spines of the new sides are in their middles.
  for (const DartId dart : darts) candidate.angles[dart].angle = candidate.angles[dart].peel = 0;
  for (const int corner : corners) ++candidate.angles[darts[corner % degree]].angle;
  return settle(task_, candidate);
}

bool Mutator::reopen_boxes(Candidate& candidate) {
  for (int count = 1 + random_.below(3); count > 0; --count) open_box(candidate, random_.pick(boxes_));
  return settle(task_, candidate, &random_);
}

bool Mutator::reroute_lines(Candidate& candidate) {
  LineWalker walker({task_.graph, task_.wishes, &candidate.plane}, candidate.lines);
  Budget unlimited{1LL << 60};
  if (random_.one_in(3)) walker.step(random_, unlimited, 1);
  for (int tries = 0, moves = 1 + random_.below(3);
       tries < most_walker_steps && (moves > 0 || walker.lines() > candidate.rank.lines); ++tries) {
    moves -= walker.step(random_, unlimited) ? 1 : 0;
  }
  if (walker.lines() > candidate.rank.lines || walker.selection() == candidate.lines) return false;
  candidate.lines = walker.selection();
  adopt_lines(task_, candidate);
  return settle(task_, candidate);
}

bool Mutator::nudge_angles(Candidate& candidate) { return settle(task_, candidate, &random_); }

bool Mutator::change_tie_break(Candidate& candidate) {
  do {
    candidate.tie_breaks[random_.pick(forks_)] = static_cast<std::uint8_t>(random_.below(tie_break_count));
  } while (random_.one_in(3));
  reshape(task_, candidate);
  return true;
}

bool Mutator::change_compaction(Candidate& candidate) {
  candidate.compaction = random_.below(compaction_variants);
  return true;
}

}  // namespace fewlines
