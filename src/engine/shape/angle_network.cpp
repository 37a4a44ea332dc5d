#include "engine/shape/angle_network.hpp"

#include <algorithm>

namespace fewlines {
namespace {

/// Above this, a third level of costs could overflow.
constexpr int most_darts_with_ties = 20'000;

}  // namespace

AngleNetwork::AngleNetwork(const ShapeProblem& problem, const PlaneGraph& plane, const Faces& faces,
                           Preference preference, const Angles* draft)
    : problem_(problem),
      plane_(plane),
      faces_(faces),
      earlier_(preference.earlier),
      draft_(draft),
      angles_(plane.dart_count()),
      leanings_(problem.objective.compact_boxes ? plane.dart_count() : 0),
      breaks_ties_(earlier_ != nullptr && plane.dart_count() <= most_darts_with_ties),
      prices_(turn_prices(problem.objective, plane.dart_count(), breaks_ties_ ? 4 * plane.dart_count() : 1)) {
  network.supply.reserve(faces.count() + plane.vertex_count() + 1);
  network.supply.assign(faces.count(), 4);
  network.arcs.reserve(2 * plane.dart_count());
  effects_.reserve(2 * plane.dart_count());
  for (const VertexId vertex : plane.vertices()) {
    if (plane.degree(vertex) > 0) add_vertex(vertex);
  }
  add_bends();
  if (breaks_ties_ && preference.nudge != nullptr) nudge(*preference.nudge);
}

AngleNetwork::Decoded AngleNetwork::read(const Flow& flow) {
  Tally turns{.bends = fixed_bends_};
  std::vector<Effect> peels;
  for (int i = 0; i < size_of(effects_); ++i) {
    if (flow.amount[i] == 0) continue;
    apply(effects_[i], flow.amount[i], turns);
    if (effects_[i].kind == Effect::peel_left || effects_[i].kind == Effect::peel_right) peels.push_back(effects_[i]);
  }
  bool is_draft = false;
  for (const Effect& peel : peels) {
    const int way = peel.kind == Effect::peel_left ? 1 : -1;
    // Where the angle was widened again, the peel is a bend like any other.
    if (angles_[way > 0 ? plane_.next(peel.dart) : peel.dart].angle > 0) {
      bend_left(peel.dart, way);
    } else {
      is_draft = is_draft || angles_[peel.dart].peel != 0;
      angles_[peel.dart].peel += way;
    }
  }
  turns.segments = turns.bends + turns.corners;
  return {{std::move(angles_), flow.cost + fixed_cost(), turns}, is_draft};
}

void AngleNetwork::apply(const Effect& effect, int amount, Tally& turns) {
  const DartId dart = effect.dart;
  switch (effect.kind) {
    case Effect::corner: turns.corners += amount; [[fallthrough]];
    case Effect::free_turn: angles_[plane_.next(dart)].angle -= amount; [[fallthrough]];
    case Effect::widen: angles_[dart].angle += amount; break;
    case Effect::bend: turns.bends += amount; [[fallthrough]];
    case Effect::free_bend: bend_left(dart, amount); break;
    case Effect::peel_left:
    case Effect::peel_right:
      --angles_[effect.kind == Effect::peel_left ? plane_.next(dart) : dart].angle;
      ++turns.bends;
      break;
    case Effect::spare_a_peel: turns.bends -= amount; break;
    case Effect::nothing: break;
  }
}

void AngleNetwork::bend_left(DartId dart, int amount) {
  angles_[dart].left_bends += amount;
  angles_[plane_.twin(dart)].left_bends -= amount;
}

FlowCost AngleNetwork::price_of(Effect::Kind kind) const {
  switch (kind) {
    case Effect::bend:
    case Effect::peel_left:
    case Effect::peel_right: return prices_.bend;
    case Effect::spare_a_peel: return -prices_.bend;
    case Effect::corner: return prices_.corner;
    default: return 0;
  }
}

void AngleNetwork::add_arc(int from, int to, int capacity, Effect effect) {
  if (from == to) return;
  network.add_arc(from, to, capacity, price_of(effect.kind) + (breaks_ties_ && !effect.used_before ? 1 : 0));
  effects_.push_back(effect);
}

void AngleNetwork::set_angle(DartId dart, int angle) {
  angles_[dart].angle = angle;
  network.supply[face(dart)] += angle - 2;
}

void AngleNetwork::add_vertex(VertexId vertex) {
  const int degree = plane_.degree(vertex);
  const bool real = !plane_.is_crossing(vertex);
  if (real && degree > 1 && problem_.graph.is_box(vertex)) return add_box(vertex);
  const bool whole = real && degree == problem_.graph.degree(vertex);
  DartId dart = plane_.first(vertex);
  bool on_line = false;
  for (int i = 0; i < degree; ++i, dart = plane_.next(dart))
    on_line = on_line || (whole && problem_.constraints.opposite[dart]);
  const int spare = degree == 3 && !on_line ? network.add_node(1) : -1;
  for (int i = 0; i < degree; ++i, dart = plane_.next(dart)) {
    const bool along_line = degree == 3 && on_line && problem_.constraints.opposite[dart] == plane_.previous(dart);
    set_angle(dart, along_line ? 2 : 4 / degree);
    if (spare >= 0) add_arc(spare, face(dart), 1, {Effect::widen, dart, earlier(dart).angle == 2});
    if (degree == 2 && !on_line) {
      add_arc(face(plane_.next(dart)), face(dart), 1,
              {whole ? Effect::corner : Effect::free_turn, dart, earlier(dart).angle == 3});
    }
  }
}

void AngleNetwork::add_box(VertexId vertex) {
  const std::vector<DartId> darts = plane_.rotation(vertex);
  const auto arcs = arcs_between_lines(problem_.constraints, darts);
  if (!arcs) {
    feasible = false;
    return;
  }
  const auto still_fits = [&](const BoxArc& arc) {
    int corners = 0;
    for (const DartId dart : arc.darts) {
      if (earlier(dart).angle == Turns::open) return false;
      corners += earlier(dart).angle;
    }
    return corners == arc.corners;
  };
  const bool kept = sides_matter(problem_.graph, plane_, vertex) && std::ranges::all_of(*arcs, still_fits);

  if (problem_.objective.compact_boxes) {
    const auto needs_a_side = [&](DartId dart) { return !plane_.has(dart) && !problem_.constraints.may_be_stub[dart]; };
    const int trees = static_cast<int>(std::ranges::count_if(problem_.graph.darts(vertex), needs_a_side));
    // Each of these trees peels, unless an arc spares it that.
    fixed_bends_ += trees - forced_peels(problem_.graph, problem_.constraints, vertex);
    if (kept && lean_as_drawn(darts, *earlier_, problem_.constraints, leanings_)) return add_kept_sides(darts, trees);
    return add_open_sides(darts, *arcs, trees);
  }
  for (const DartId dart : darts) set_angle(dart, kept ? earlier(dart).angle : 0);
  if (kept) return;
  for (const BoxArc& arc : *arcs) add_widening(network.add_node(arc.corners), arc);
}

void AngleNetwork::add_widening(int spare, const BoxArc& arc) {
  for (const DartId dart : arc.darts) {
    // A second corner between two edges leaves a side empty, so it is the worse of two equal choices.
    add_arc(spare, face(dart), 1, {Effect::widen, dart, true});
    add_arc(spare, face(dart), 3, {Effect::widen, dart, false});
  }
}

/// The ways to close the right angle before a dart. A peel passes that angle on from the face on its far side.
void AngleNetwork::add_peels(DartId dart, int to) {
  const DartId before = plane_.previous(dart);
  if (may_peel_left(leanings_[before]))
    add_arc(face(before), to, 1, {Effect::peel_left, before, earlier(before).peel > 0});
  if (may_peel_right(leanings_[dart]))
    add_arc(face(plane_.next(dart)), to, 1, {Effect::peel_right, dart, earlier(dart).peel < 0});
}

void AngleNetwork::add_kept_sides(const std::vector<DartId>& darts, int trees) {
  int empty_sides = 0;
  for (const DartId dart : darts) {
    const int angle = earlier(dart).angle;
    set_angle(dart, std::max(angle, 1));
    empty_sides += std::max(angle - 1, 0);
    if (angle == 0) add_peels(dart, network.add_node(-1));
  }
  fixed_bends_ -= std::min(trees, empty_sides);
  // A tree can run straight beside a spine that bends, which makes that bend free.
  for (const DartId dart : darts) {
    const Turns turns = earlier(dart);
    if (trees <= empty_sides || turns.peel != 0 || turns.left_bends == 0 || leanings_[dart] == Leaning::none) continue;
    const DartId bent = turns.left_bends > 0 ? dart : plane_.twin(dart);
    add_arc(face(bent), face(plane_.twin(bent)), 1, {Effect::free_bend, bent, true});
    --trees;
  }
}

void AngleNetwork::add_open_sides(const std::vector<DartId>& darts, const std::vector<BoxArc>& arcs, int trees) {
  if (!lean_on_lines(darts, problem_.constraints, leanings_) && draft_ != nullptr)
    lean_as_drawn(darts, *draft_, problem_.constraints, leanings_);
  for (const BoxArc& arc : arcs) {
    int spare = network.add_node(arc.corners - size_of(arc.darts));
    for (const DartId dart : arc.darts) {
      set_angle(dart, 1);
      const bool two_ways = may_peel_left(leanings_[plane_.previous(dart)]) && may_peel_right(leanings_[dart]);
      const int closed = two_ways ? network.add_node(0) : spare;
      add_arc(closed, spare, 1, {Effect::nothing, dart, true});
      add_peels(dart, closed);
    }
    if (trees > 0) {
      // Each angle beyond a right one is a side on which a tree can be the spine.
      const int sides = network.add_node(0);
      add_arc(spare, sides, std::min(trees, point_degree), {Effect::spare_a_peel, {}, true});
      add_arc(spare, sides, point_degree, {Effect::nothing, {}, true});
      spare = sides;
    }
    add_widening(spare, arc);
  }
}

void AngleNetwork::add_bends() {
  IdVector<DartId, bool> straight(plane_.dart_count());
  for (const DartId dart : problem_.graph.darts()) {
    if (!plane_.has(dart) || !problem_.constraints.straight[edge_of(dart)]) continue;
    DartId piece = dart;
    for (straight[piece] = true; plane_.is_crossing(plane_.target(piece)); straight[piece] = true)
      piece = plane_.across(plane_.twin(piece));
  }
  for (const DartId dart : plane_.darts()) {
    if (plane_.has(dart) && !straight[dart]) {
      add_arc(face(dart), face(plane_.twin(dart)), Network::unbounded,
              {Effect::bend, dart, earlier(dart).left_bends > 0});
    }
  }
}

/// Makes one arc that was used dear, or one that is free to use cheap.
void AngleNetwork::nudge(Random& random) {
  std::vector<int> choices;
  for (int i = 0; i < size_of(effects_); ++i) {
    const Effect& effect = effects_[i];
    if (effect.kind <= Effect::free_turn || (effect.used_before && effect.kind < Effect::spare_a_peel))
      choices.push_back(i);
  }
  if (choices.empty()) return;
  const int arc = random.pick(choices);
  network.arcs[arc].cost += effects_[arc].used_before ? plane_.dart_count() : -plane_.dart_count();
}

}  // namespace fewlines
