// The angles at the vertices of a skeleton, as far as they are settled before its flow.
#pragma once

#include "engine/spqr/cost_table.hpp"

namespace fewlines::spqr {

/// A dart of a skeleton, and the angle before it.
struct Sector {
  DartId dart;
  int angle = 1;
  bool may_widen = false;
  std::optional<Fan> fan = {};  ///< that its child must have here
};

using Sectors = SmallVector<Sector, point_degree>;

/// One way to place the children round a vertex.
struct AngleChoice {  // NOLINT(bugprone-exception-escape)
  Sectors sectors;
  Fan fan;  ///< of them all
};

/// A rigid node in one of its two embeddings.
struct RigidView {
  const Skeleton& skeleton;
  const Tables& tables;
  const BlockRules& rules;
  PlaneGraph plane;
  Faces faces;

  bool has_child(DartId dart) const { return bool(skeleton.children[edge_of(dart)]); }
  bool is_pole(VertexId vertex) const { return !skeleton.is_root() && vertex.index < 2; }
  /// Whether the angle before a dart lies between two children.
  bool is_gap(DartId dart) const { return has_child(dart) && has_child(plane.previous(dart)); }
  End end_at(DartId dart) const { return {skeleton.children[edge_of(dart)], is_forward(dart)}; }
  const Table& table_at(DartId dart) const { return tables[end_at(dart).node]; }
  const Hinge& hinge(VertexId vertex) const { return rules.hinges[skeleton.vertices[vertex]]; }
};

/// All that the wishes allow. At a pole, the first sector is the one after the parent, and its angle means nothing.
std::vector<AngleChoice> angle_choices_at(const RigidView& view, VertexId vertex);

/// For a vertex that is no pole, the least angles, which a flow may widen. Nothing if the wishes allow none.
/// With `outside`, the angle before that dart has to have a price for the outside.
std::optional<Sectors> least_sectors(const RigidView& view, VertexId vertex, DartId outside = {});

}  // namespace fewlines::spqr
