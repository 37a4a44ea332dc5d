#pragma once

#include "engine/spqr/sectors.hpp"

namespace fewlines::spqr {

/// Where a rigid node has the outside.
struct OutsidePlace {
  enum class Kind {
    nowhere,
    face,    ///< on the left of `dart`
    angle,   ///< before `dart`, at the price of the hinge
    child,   ///< on the edge of `dart`
    spread,  ///< shared among all faces, which gives a lower bound for all other places
    guess,   ///< as `face`, but the cost is lowered to a bound for all other places; in the root alone
  };
  Kind kind = Kind::nowhere;
  DartId dart = {};
};

/// What is chosen for a rigid node before its flow. The choices of angles are empty in the root.
struct RigidCase {
  const AngleChoice& source;
  const AngleChoice& target;
  OutsidePlace outside;

  Boundary boundary() const { return {source.fan, target.fan, outside.kind != OutsidePlace::Kind::nowhere}; }
};

/// Tamassia's network on a skeleton, where crossing an edge turns its child (Bläsius, Rutter and Wagner, Optimal
/// Orthogonal Graph Drawing with Convex Bend Costs). A child counts with the convex hull of its curve, so a cost is a
/// lower bound.
class RigidNetwork {
 public:
  RigidNetwork(const RigidView& view, const RigidCase& rigid_case);

  /// The cheapest flow in which the node gives these turns to the face on its left; without any, the cheapest of all.
  std::optional<Flow> solve(std::optional<int> left_turns = {});
  /// Of a flow from `solve()` with no argument.
  int left_turns(const Flow& flow) const { return flow.amount.back() - flow.amount.end()[-2]; }
  /// Empty if the outside is spread.
  Assembly assembly(const Flow& flow) const;

 private:
  /// What a unit on an arc does: it widens the angle before a dart, or turns its child to the left.
  struct Effect {
    DartId dart;
    bool widens;
  };

  bool stands_for_all_places() const;
  int face(DartId dart) const { return view_.faces.left_of[dart].index; }
  void add_sectors(const Sectors& sectors);
  void add_vertex(VertexId vertex);
  bool fits(const Boundary& boundary, EdgeId edge, bool has_outside) const;
  Row fitting(EdgeId edge, bool has_outside) const;
  bool holds_outside(EdgeId edge) const;
  void add_child(EdgeId edge);
  void add_outside();

  const RigidView& view_;
  OutsidePlace outside_;
  Network network_;
  std::vector<Effect> effects_;
  IdVector<DartId, Sector> sectors_;
  IdVector<EdgeId, int> turns_;  ///< of each child, before the flow
  Cost fixed_cost_ = 0;
  Cost spread_price_ = 0;  ///< the most that a child or a guest can save by taking the outside
};

}  // namespace fewlines::spqr
