#include "engine/spqr/rigid.hpp"

#include <algorithm>

#include "engine/spqr/rigid_network.hpp"

namespace fewlines::spqr {
namespace {

using PlaceKind = OutsidePlace::Kind;

/// The root needs one flow for each place, and any other node about this many.
constexpr int flows_per_curve = 12;
/// What a node tries if it cannot try all.
constexpr int most_promising_places = 32;
/// In darts. A larger root gets a single flow.
constexpr int largest_with_choice = 20'000;

Cost least_cost(const Table& table, bool has_outside) {
  Cost least = impossible;
  for (const Row& row : table) {
    if (row.boundary.has_outside == has_outside) least = std::min(least, row.cost.at(row.cost.cheapest()));
  }
  return least;
}

/// Where the outside may be, if it is in this node: by turns the longest faces, and the children and guests that gain
/// most from it.
std::vector<OutsidePlace> outside_places(const RigidView& view) {
  using Ranked = std::vector<std::pair<Cost, OutsidePlace>>;
  Ranked faces;
  Ranked others;
  for (const FaceId face : view.faces.first.ids()) {
    // The parent's darts come first, so the two faces that it shares with this node start with one.
    if (view.rules.any_face_outside && view.has_child(view.faces.first[face]))
      faces.push_back({-view.faces.length[face], {PlaceKind::face, view.faces.first[face]}});
  }
  for (const DartId dart : view.plane.darts()) {
    if (!view.has_child(dart)) continue;
    const Hinge& hinge = view.hinge(view.plane.origin(dart));
    if (view.is_gap(dart) && (hinge.outer || hinge.guest_price < impossible))
      others.push_back({hinge.outer ? 0 : hinge.guest_price, {PlaceKind::angle, dart}});
    const Cost with = is_forward(dart) ? least_cost(view.table_at(dart), true) : impossible;
    if (with < impossible) others.push_back({with - least_cost(view.table_at(dart), false), {PlaceKind::child, dart}});
  }
  const Precision precision = view.rules.precision;
  const bool is_root = view.skeleton.is_root();
  const int affordable = precision.most_outsides * (is_root ? flows_per_curve : 1);
  const bool tries_all = size_of(faces) + size_of(others) <= affordable;
  const int most = tries_all ? affordable : std::min(affordable, most_promising_places);
  if (precision.stays_below && !tries_all) {
    if (!is_root || faces.empty() || view.plane.dart_count() <= largest_with_choice) return {{PlaceKind::spread}};
    return {{PlaceKind::guess, std::ranges::min(faces, {}, &Ranked::value_type::first).second.dart}};
  }
  std::vector<OutsidePlace> places;
  for (Ranked* ranked : {&faces, &others}) std::ranges::stable_sort(*ranked, {}, &Ranked::value_type::first);
  for (int i = 0; i < std::max(size_of(faces), size_of(others)) && size_of(places) < most; ++i) {
    if (i < size_of(faces)) places.push_back(faces[i].second);
    if (i < size_of(others)) places.push_back(others[i].second);
  }
  return places;
}

RigidView view_of(const Skeleton& skeleton, const Tables& tables, const BlockRules& rules, bool mirrored) {
  RigidView view{skeleton, tables, rules, skeleton.plane, {}};
  if (mirrored) view.plane.mirror_all();
  view.faces = faces_of(view.plane);
  return view;
}

template <class Visit>
void for_each_case(const RigidView& view, Visit visit) {
  std::vector<OutsidePlace> places = outside_places(view);
  places.emplace_back();
  const std::vector<AngleChoice> at_target = angle_choices_at(view, VertexId(1));
  for (const AngleChoice& source : angle_choices_at(view, VertexId(0))) {
    for (const AngleChoice& target : at_target) {
      for (const OutsidePlace& place : places) visit(RigidCase{source, target, place});
    }
  }
}

/// Adds values above the last until the curve is as steep as it can get. It is convex, so its last slope bounds the
/// rest from below.
template <class CostAt>
void extend(Curve& curve, int most_steps, Cost steepest, CostAt cost_at) {
  curve.slope_above = 0;
  for (int step = 0; step < most_steps && curve.slope_above < steepest; ++step) {
    const Cost cost = cost_at(curve.last() + 1);
    curve.slope_above = cost < impossible ? cost - curve.values.back() : impossible;
    if (cost < impossible) curve.values.push_back(cost);
  }
}

Curve curve_of(const RigidView& view, const RigidCase& rigid_case) {
  RigidNetwork network(view, rigid_case);
  const std::optional<Flow> cheapest = network.solve();
  if (!cheapest) return {};
  const auto cost_at = [&](int turns) {
    const std::optional<Flow> flow = network.solve(turns);
    return flow ? flow->cost : impossible;
  };
  // A part can be turned by one bend on each edge at a pole.
  const auto edges_at = [](const AngleChoice& pole) { return std::max<int>(pole.fan.edges, size_of(pole.sectors)); };
  const Cost steepest = view.rules.bend_price * std::min(edges_at(rigid_case.source), edges_at(rigid_case.target));
  const int steps = view.rules.precision.reach;
  Curve curve{-network.left_turns(*cheapest), {cheapest->cost}};
  extend(curve, steps, steepest, [&](int turns) { return cost_at(-turns); });
  curve = reflected(std::move(curve), 0);
  extend(curve, steps, steepest, cost_at);
  return curve;
}

}  // namespace

Table rigid_table(const Skeleton& skeleton, const Tables& tables, const BlockRules& rules) {
  Table table;
  for (const bool mirrored : {false, true}) {
    if (mirrored && rules.is_symmetric) {
      for (Row& row : table) lower(row.cost, reflected(row.cost, row.boundary.total()));
      break;
    }
    const RigidView view = view_of(skeleton, tables, rules, mirrored);
    for_each_case(view, [&](const RigidCase& rigid_case) {
      lower(curve_for(table, rigid_case.boundary()), curve_of(view, rigid_case));
    });
  }
  return table;
}

Assembly rigid_assembly(const Skeleton& skeleton, const Tables& tables, const BlockRules& rules, const Pose& pose) {
  WholeBlock best;
  for (const bool mirrored : {false, true}) {
    const RigidView view = view_of(skeleton, tables, rules, mirrored);
    for_each_case(view, [&](const RigidCase& rigid_case) {
      if (rigid_case.boundary() != pose.boundary) return;
      RigidNetwork network(view, rigid_case);
      const std::optional<Flow> flow = network.solve(pose.left_turns);
      if (flow && flow->cost < best.cost) best = {flow->cost, network.assembly(*flow)};
    });
  }
  return std::move(best.assembly);
}

WholeBlock rigid_whole(const Skeleton& skeleton, const Tables& tables, const BlockRules& rules) {
  WholeBlock best;
  const AngleChoice no_pole;
  for (const bool mirrored : {false, true}) {
    if (mirrored && rules.is_symmetric) break;
    const RigidView view = view_of(skeleton, tables, rules, mirrored);
    std::vector<OutsidePlace> places = outside_places(view);
    for (int i = 0; i < size_of(places); ++i) {
      const OutsidePlace place = places[i];
      RigidNetwork network(view, {no_pole, no_pole, place});
      const std::optional<Flow> flow = network.solve();
      if (flow && flow->cost < best.cost) best = {flow->cost, network.assembly(*flow)};
      // Lines may rule out the guess, and leave other places.
      if (!flow && place.kind == PlaceKind::guess) places.push_back({PlaceKind::spread});
    }
  }
  return best;
}

}  // namespace fewlines::spqr
