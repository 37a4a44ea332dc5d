#include "engine/spqr/rigid_network.hpp"

#include <algorithm>
#include <span>

namespace fewlines::spqr {
namespace {

using Place = OutsidePlace::Kind;

/// The dart that stands for the rest of the block has the node's right face on its left.
constexpr DartId parent_dart(0);

/// The least d with `with`(x) >= `plain`(x - a) + d, where the a of the outside's turns that go to the left may be
/// chosen. Lowers the slopes of `plain` where no d would do.
Cost saving_by_outside(Curve& plain, const Curve& with) {
  plain.slope_below = std::min(plain.slope_below, with.slope_below);
  plain.slope_above = std::min(plain.slope_above, with.slope_above);
  Cost least = 0;
  for (int x = std::min(plain.first, with.first); x <= std::max(plain.last() + outside_turns, with.last()); ++x) {
    Cost best = impossible;
    for (int left = 0; left <= outside_turns; ++left) best = std::min(best, plain.at(x - left));
    if (with.at(x) < impossible) least = std::min(least, with.at(x) - best);
  }
  return least;
}

}  // namespace

RigidNetwork::RigidNetwork(const RigidView& view, const RigidCase& rigid_case)
    : view_(view),
      outside_(rigid_case.outside),
      sectors_(view.plane.dart_count()),
      turns_(view.plane.dart_count() / 2) {
  network_.supply.assign(view.faces.count(), face_turns);
  network_.arcs.reserve(3 * view.plane.dart_count());
  effects_.reserve(3 * view.plane.dart_count());
  if (!view.skeleton.is_root()) {
    network_.supply[face(parent_dart)] = rigid_case.boundary().total();
    network_.supply[face(reversed(parent_dart))] = 0;
  }
  add_sectors(rigid_case.source.sectors);
  add_sectors(rigid_case.target.sectors);
  for (const VertexId vertex : view.plane.vertices()) {
    if (!view.is_pole(vertex)) add_vertex(vertex);
  }
  for (const EdgeId edge : turns_.ids()) {
    if (view.has_child(forward(edge))) add_child(edge);
  }
  add_outside();
  if (view.skeleton.is_root()) return;
  network_.add_arc(face(reversed(parent_dart)), face(parent_dart), 0, 0);
  network_.add_arc(face(parent_dart), face(reversed(parent_dart)), 0, 0);
}

std::optional<Flow> RigidNetwork::solve(std::optional<int> left_turns) {
  if (fixed_cost_ >= impossible) return std::nullopt;
  if (!view_.skeleton.is_root())
    network_.arcs.back().capacity = network_.arcs.end()[-2].capacity = left_turns ? 0 : Network::unbounded;
  const auto turn = [&](int turns) {
    network_.supply[face(reversed(parent_dart))] += turns;
    network_.supply[face(parent_dart)] -= turns;
  };
  turn(left_turns.value_or(0));
  std::optional<Flow> flow = cheapest_flow(network_);
  turn(-left_turns.value_or(0));
  if (!flow) return flow;
  flow->cost += fixed_cost_;
  if (outside_.kind == Place::guess) {
    // By duality, moving a demand changes the cost by no less than the difference of the potentials.
    const Cost least = std::ranges::min(std::span(flow->potential).first(view_.faces.count()));
    flow->cost += outside_turns * (least - flow->potential[face(outside_.dart)]);
  }
  return flow;
}

Assembly RigidNetwork::assembly(const Flow& flow) const {
  if (outside_.kind == Place::spread) return {};
  IdVector<DartId, Sector> sectors = sectors_;
  IdVector<EdgeId, int> turns = turns_;
  for (int arc = 0; arc < size_of(effects_); ++arc) {
    const auto [dart, widens] = effects_[arc];
    if (widens) sectors[dart].angle += flow.amount[arc];
    if (!widens) turns[edge_of(dart)] += is_forward(dart) ? flow.amount[arc] : -flow.amount[arc];
  }
  Assembly assembly;
  const PlaneGraph& plane = view_.plane;
  for (const DartId dart : plane.darts()) {
    if (view_.is_gap(dart)) {
      assembly.gaps.push_back({view_.end_at(plane.previous(dart)), view_.end_at(dart), sectors[dart].angle,
                               dart == outside_.dart && outside_.kind != Place::child});
    }
    if (!view_.has_child(dart)) {
      Assembly::Rim& rim = is_forward(dart) ? assembly.at_source : assembly.at_target;
      rim = {view_.end_at(plane.next(dart)), view_.end_at(plane.previous(dart))};
    } else if (const EdgeId edge = edge_of(dart); is_forward(dart)) {
      const auto cost = [&](const Row& row) {
        return std::pair(!fits(row.boundary, edge, holds_outside(edge)), row.cost.at(turns[edge]));
      };
      const Boundary boundary = std::ranges::min_element(view_.table_at(dart), {}, cost)->boundary;
      assembly.children.emplace_back(view_.end_at(dart).node, Pose{boundary, turns[edge]});
    }
  }
  return assembly;
}

bool RigidNetwork::stands_for_all_places() const {
  return outside_.kind == Place::spread || outside_.kind == Place::guess;
}

void RigidNetwork::add_sectors(const Sectors& sectors) {
  for (const Sector& sector : sectors) {
    sectors_[sector.dart] = sector;
    if (view_.is_gap(sector.dart)) network_.supply[face(sector.dart)] -= 2 - sector.angle;
  }
}

void RigidNetwork::add_vertex(VertexId vertex) {
  const bool has_outside = outside_.kind == Place::angle && view_.plane.origin(outside_.dart) == vertex;
  const std::optional<Sectors> sectors = least_sectors(view_, vertex, has_outside ? outside_.dart : DartId());
  if (!sectors) {
    fixed_cost_ = impossible;
    return;
  }
  add_sectors(*sectors);
  const Hinge& hinge = view_.hinge(vertex);
  const int spare = point_degree - (hinge.is_box ? 0 : hinge.degree);
  if (spare == 0) return;
  const int node = network_.add_node(spare);
  for (const Sector& sector : *sectors) {
    if (!sector.may_widen) continue;
    network_.add_arc(node, face(sector.dart), spare, 0);
    effects_.push_back({sector.dart, true});
  }
}

bool RigidNetwork::fits(const Boundary& boundary, EdgeId edge, bool has_outside) const {
  return boundary.has_outside == has_outside &&
         sectors_[forward(edge)].fan.value_or(boundary.source) == boundary.source &&
         sectors_[backward(edge)].fan.value_or(boundary.target) == boundary.target;
}

/// The rows that fit differ in their labels alone.
Row RigidNetwork::fitting(EdgeId edge, bool has_outside) const {
  Row best;
  for (const Row& row : view_.table_at(forward(edge))) {
    if (!fits(row.boundary, edge, has_outside)) continue;
    best.boundary = row.boundary;
    lower(best.cost, row.cost);
  }
  return best;
}

bool RigidNetwork::holds_outside(EdgeId edge) const {
  return outside_.kind == Place::child && edge_of(outside_.dart) == edge;
}

void RigidNetwork::add_child(EdgeId edge) {
  Row row = fitting(edge, holds_outside(edge));
  if (row.cost.empty()) {
    fixed_cost_ = impossible;
    return;
  }
  if (const Curve with = stands_for_all_places() ? fitting(edge, true).cost : Curve(); !with.empty())
    spread_price_ = std::min(spread_price_, saving_by_outside(row.cost, with));
  const int turns = turns_[edge] = row.cost.cheapest();
  fixed_cost_ = plus(fixed_cost_, row.cost.at(turns));
  network_.supply[face(forward(edge))] -= turns;
  network_.supply[face(backward(edge))] -= row.boundary.total() - turns;
  for (const DartId dart : {forward(edge), backward(edge)}) {
    for (const Stretch& stretch : convex_stretches(row.cost, is_forward(dart) ? 1 : -1)) {
      network_.add_arc(face(dart), face(reversed(dart)), stretch.length, stretch.slope);
      effects_.push_back({dart, false});
    }
  }
}

void RigidNetwork::add_outside() {
  if (fixed_cost_ >= impossible) return;
  if (outside_.dart && outside_.kind != Place::child) network_.supply[face(outside_.dart)] -= outside_turns;
  if (outside_.kind == Place::angle) {
    const Sector& sector = sectors_[outside_.dart];
    const int widest = sector.angle + (sector.may_widen ? 1 : 0);
    const Hinge& hinge = view_.hinge(view_.plane.origin(sector.dart));
    fixed_cost_ = plus(fixed_cost_, hinge.outside_price(widest, sector.fan.value_or(Fan())));
  }
  if (!stands_for_all_places()) return;
  for (const VertexId vertex : view_.plane.vertices())
    spread_price_ = std::min(spread_price_, view_.hinge(vertex).guest_price);
  fixed_cost_ = plus(fixed_cost_, spread_price_);
  if (outside_.kind == Place::guess) return;
  const int outside = network_.add_node(-outside_turns);
  for (const FaceId face : view_.faces.first.ids()) network_.add_arc(face.index, outside, outside_turns, 0);
}

}  // namespace fewlines::spqr
