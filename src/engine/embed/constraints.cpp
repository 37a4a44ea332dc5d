#include "engine/embed/constraints.hpp"

#include <algorithm>
#include <set>

namespace fewlines {
namespace {

bool assign(DartId& slot, DartId value) {
  if (!slot) slot = value;
  return slot == value;
}

void fix_rotation(Constraints& constraints, const std::vector<DartId>& clockwise) {
  for (int i = 0; i < size_of(clockwise); ++i)
    constraints.follower[clockwise[i]] = clockwise[(i + 1) % clockwise.size()];
}

bool add_wish(Constraints& constraints, const Graph& graph, const Wish& wish) {
  const std::vector<DartId>& darts = wish.darts;
  const int count = size_of(darts);
  if (count == 0) return true;
  const bool closed = wish.kind == Wish::Kind::around || wish.kind == Wish::Kind::face;
  bool consistent = true;
  for (int i = 0; i < (closed ? count : count - 1); ++i) {
    const DartId here = darts[i];
    const DartId next = darts[(i + 1) % count];
    switch (wish.kind) {
      case Wish::Kind::around: consistent &= assign(constraints.follower[here], next); break;
      case Wish::Kind::outer: consistent &= assign(constraints.follower[reversed(here)], next); break;
      case Wish::Kind::face: consistent &= assign(constraints.follower[next], reversed(here)); break;
      case Wish::Kind::line: consistent &= add_passage(constraints, graph, reversed(here), next); break;
    }
  }
  for (const DartId dart : darts) {
    if (wish.kind == Wish::Kind::line) constraints.straight[edge_of(dart)] = true;
    if (wish.kind == Wish::Kind::face || wish.kind == Wish::Kind::outer) constraints.uncrossed[edge_of(dart)] = true;
  }
  if (wish.kind == Wish::Kind::face) constraints.inner.push_back(reversed(darts[0]));
  if (wish.kind == Wish::Kind::outer) constraints.outer.push_back(darts[0]);
  constraints.oriented |= wish.kind != Wish::Kind::line;
  return consistent;
}

/// False if no rotation is left. If one is, it is written out.
bool settle_vertex(Constraints& constraints, const Graph& graph, VertexId vertex) {
  std::vector<DartId> order(graph.darts(vertex).begin(), graph.darts(vertex).end());
  std::vector<std::vector<DartId>> allowed;
  if (graph.is_box(vertex)) {
    allowed = runs_at(graph, constraints, vertex);
    std::set<DartId> reached;
    int length = 0;
    for (const std::vector<DartId>& run : allowed) {
      reached.insert(run.begin(), run.end());
      length += size_of(run);
    }
    if (length != size_of(order) || size_of(reached) != length) return false;
    if (allowed.size() == 1 && !allows(constraints, allowed[0])) return false;
  } else if (!order.empty()) {
    do {
      if (allows(constraints, order)) allowed.push_back(order);
    } while (std::next_permutation(order.begin() + 1, order.end()));
  }
  if (allowed.size() == 1) fix_rotation(constraints, allowed[0]);
  return !allowed.empty();
}

}  // namespace

std::optional<Constraints> constraints_of(const Graph& graph, const std::vector<Wish>& wishes) {
  Constraints constraints(graph);
  for (const Wish& wish : wishes) {
    if (!add_wish(constraints, graph, wish)) return std::nullopt;
  }
  return settle_rotations(constraints, graph) ? std::optional(std::move(constraints)) : std::nullopt;
}

bool settle_rotations(Constraints& constraints, const Graph& graph) {
  for (const VertexId vertex : graph.vertices()) {
    const bool wished =
        std::ranges::any_of(graph.darts(vertex), [&](DartId dart) { return bool(constraints.follower[dart]); });
    if (wished && !settle_vertex(constraints, graph, vertex)) return false;
  }
  return true;
}

bool add_passage(Constraints& constraints, const Graph& graph, DartId a, DartId b) {
  if (a == b || !assign(constraints.opposite[a], b) || !assign(constraints.opposite[b], a)) return false;
  if (graph.degree(graph.origin(a)) != point_degree) return true;
  // The other two darts have no choice but to face each other too.
  DartId other;
  for (const DartId dart : graph.darts(graph.origin(a))) {
    if (dart == a || dart == b) continue;
    if (other) return assign(constraints.opposite[other], dart) && assign(constraints.opposite[dart], other);
    other = dart;
  }
  return true;
}

bool is_ordered(const Graph& graph, const Constraints& constraints, VertexId vertex) {
  const int degree = graph.degree(vertex);
  return degree > 2 && std::ranges::any_of(graph.darts(vertex), [&](DartId dart) {
           return constraints.follower[dart] || (degree == point_degree && constraints.opposite[dart]);
         });
}

bool is_fixed(const Graph& graph, const Constraints& constraints, VertexId vertex) {
  return graph.degree(vertex) <= 2 ||
         std::ranges::all_of(graph.darts(vertex), [&](DartId dart) { return bool(constraints.follower[dart]); });
}

std::vector<std::vector<DartId>> runs_at(const Graph& graph, const Constraints& constraints, VertexId vertex) {
  std::set<DartId> starts(graph.darts(vertex).begin(), graph.darts(vertex).end());
  for (const DartId dart : graph.darts(vertex)) starts.erase(constraints.follower[dart]);
  if (starts.empty()) starts.insert(graph.darts(vertex).front());
  std::vector<std::vector<DartId>> runs;
  int room = graph.degree(vertex) + 1;  // contradictory wishes may lead in a circle
  for (const DartId start : starts) {
    std::vector<DartId>& run = runs.emplace_back(1, start);
    for (DartId dart = constraints.follower[start]; dart && dart != start && --room > 0;
         dart = constraints.follower[dart])
      run.push_back(dart);
  }
  return runs;
}

bool allows(const Constraints& constraints, std::span<const DartId> clockwise) {
  const int degree = size_of(clockwise);
  for (int i = 0; i < degree; ++i) {
    const DartId follower = constraints.follower[clockwise[i]];
    const DartId facing = constraints.opposite[clockwise[i]];
    if (follower && follower != clockwise[(i + 1) % degree]) return false;
    if (facing && degree == point_degree && facing != clockwise[(i + 2) % degree]) return false;
  }
  return true;
}

bool allows_ports(const Constraints& constraints, const Compass& compass) {
  std::array<DartId, point_degree> clockwise;
  int degree = 0;
  for (int port = 0; port < point_degree; ++port) {
    if (!compass[port]) continue;
    clockwise[degree++] = compass[port];
    const DartId facing = constraints.opposite[compass[port]];
    if (facing && facing != compass[port ^ 2]) return false;
  }
  return allows(constraints, std::span(clockwise).first(degree));
}

bool allows(const Graph& graph, const Constraints& constraints, const PlaneGraph& plane) {
  for (const DartId dart : plane.darts()) {
    if (!plane.has(dart)) continue;
    const VertexId vertex = plane.origin(dart);
    if (plane.is_crossing(vertex)) {
      if (plane.next(plane.next(dart)) != plane.across(dart)) return false;
    } else if (constraints.uncrossed[edge_of(dart)] && plane.is_crossing(plane.target(dart))) {
      return false;
    } else if (plane.degree(vertex) == graph.degree(vertex)) {
      const DartId facing = constraints.opposite[dart];
      if (constraints.follower[dart] && constraints.follower[dart] != plane.next(dart)) return false;
      if (facing && plane.degree(vertex) == point_degree && facing != plane.next(plane.next(dart))) return false;
    }
  }
  return true;
}

std::vector<FaceId> outer_face_choices(const Constraints& constraints, const PlaneGraph& plane, const Faces& faces) {
  IdVector<FaceId, bool> listed(faces.count());
  for (const DartId dart : constraints.inner) {
    if (plane.has(dart)) listed[faces.left_of[dart]] = true;
  }
  const bool all_listed = std::count(listed.begin(), listed.end(), true) == faces.count();
  std::vector<FaceId> choices;
  for (const FaceId face : listed.ids()) {
    const auto on_left = [&](DartId dart) { return faces.left_of[dart] == face; };
    if ((all_listed || !listed[face]) && std::ranges::all_of(constraints.outer, on_left)) choices.push_back(face);
  }
  return choices;
}

}  // namespace fewlines
