#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "engine/embed/plane_graph.hpp"
#include "engine/problem/wish.hpp"

namespace fewlines {

/// The wishes for one connected graph, as facts about darts.
struct Constraints {
  IdVector<DartId, DartId> follower;   ///< must come next clockwise
  IdVector<DartId, DartId> opposite;   ///< must leave the same vertex the other way, on the same grid line
  IdVector<EdgeId, bool> straight;     ///< has no bend
  IdVector<EdgeId, bool> uncrossed;    ///< bounds a face, or the outside, as the author listed it
  std::vector<DartId> outer;           ///< each has the outer face on its left
  std::vector<DartId> inner;           ///< each has a listed face on its left
  IdVector<DartId, bool> may_be_stub;  ///< leads from a compact box to a leaf that has room beside another edge
  bool oriented = false;               ///< a mirror image may break a wish

  explicit Constraints(const Graph& graph)
      : follower(graph.dart_count()),
        opposite(graph.dart_count()),
        straight(graph.edge_count()),
        uncrossed(graph.edge_count()),
        may_be_stub(graph.dart_count()) {}
};

/// Nothing, if the wishes contradict each other at some vertex.
std::optional<Constraints> constraints_of(const Graph& graph, const std::vector<Wish>& wishes);

/// Gives all darts a follower where a vertex has one rotation left. False if some vertex has none.
bool settle_rotations(Constraints& constraints, const Graph& graph);

/// Makes a line pass through two darts of a vertex. False if another line is in the way.
bool add_passage(Constraints& constraints, const Graph& graph, DartId a, DartId b);

/// Whether any wish restricts the order of a vertex's darts.
bool is_ordered(const Graph& graph, const Constraints& constraints, VertexId vertex);
/// Whether the wishes leave a vertex a single rotation.
bool is_fixed(const Graph& graph, const Constraints& constraints, VertexId vertex);
/// The darts of a vertex as runs of followers.
std::vector<std::vector<DartId>> runs_at(const Graph& graph, const Constraints& constraints, VertexId vertex);
/// Whether an order of all the darts of a vertex is allowed.
bool allows(const Constraints& constraints, std::span<const DartId> clockwise);
/// The darts of a point vertex by port, clockwise. A free port has an unset one.
using Compass = std::array<DartId, point_degree>;
/// Whether all the darts of a vertex may take these ports.
bool allows_ports(const Constraints& constraints, const Compass& compass);
/// Checks every vertex whose darts are all placed, and that only edges that may cross do, and really cross.
bool allows(const Graph& graph, const Constraints& constraints, const PlaneGraph& plane);

/// The faces that may be the outer one. A listed face may only if all faces are listed.
std::vector<FaceId> outer_face_choices(const Constraints& constraints, const PlaneGraph& plane, const Faces& faces);

}  // namespace fewlines
