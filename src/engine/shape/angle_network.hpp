#pragma once

#include <vector>

#include "engine/shape/angles.hpp"
#include "engine/shape/boxes.hpp"
#include "engine/shape/leanings.hpp"
#include "engine/shape/prices.hpp"

namespace fewlines {

/// The flow network of an embedding, and the way back from a flow to angles. Its first nodes are the faces.
/// It is the network H of Alam, Dillencourt and Goodrich, with the flow that the degrees force already sent: a vertex
/// of degree 4 has no node, one of degree 3 supplies its one straight angle, and one of degree 2 is an arc each way
/// between its faces. Tamassia's network differs in its prices alone. O(n) nodes and arcs.
class AngleNetwork {
 public:
  /// Without a `draft` to take their leanings from, the darts of an open compact box may peel both ways at once.
  AngleNetwork(const ShapeProblem& problem, const PlaneGraph& plane, const Faces& faces, Preference preference,
               const Angles* draft = nullptr);

  Network network;
  bool feasible = true;

  struct Decoded {
    AngleSolution solution;
    bool is_draft = false;  ///< a dart peels both ways, so the cost is only a lower bound
  };
  /// To be called once.
  Decoded read(const Flow& flow);
  /// What to add to the cost of a flow.
  FlowCost fixed_cost() const { return fixed_bends_ * prices_.bend; }

 private:
  /// What a unit on an arc does.
  struct Effect {
    enum Kind { widen, free_turn, corner, bend, free_bend, peel_left, peel_right, spare_a_peel, nothing };
    Kind kind;
    DartId dart;
    bool used_before;
  };

  FlowCost price_of(Effect::Kind kind) const;
  int face(DartId dart) const { return faces_.left_of[dart].index; }
  Turns earlier(DartId dart) const { return earlier_ != nullptr ? (*earlier_)[dart] : Turns(); }
  void add_arc(int from, int to, int capacity, Effect effect);
  void set_angle(DartId dart, int angle);
  void add_vertex(VertexId vertex);
  void add_box(VertexId vertex);
  void add_widening(int spare, const BoxArc& arc);
  void add_peels(DartId dart, int to);
  void add_kept_sides(const std::vector<DartId>& darts, int trees);
  void add_open_sides(const std::vector<DartId>& darts, const std::vector<BoxArc>& arcs, int trees);
  void add_bends();
  void nudge(Random& random);
  void apply(const Effect& effect, int amount, Tally& turns);
  void bend_left(DartId dart, int amount);

  const ShapeProblem& problem_;
  const PlaneGraph& plane_;
  const Faces& faces_;
  const Angles* earlier_;
  const Angles* draft_;
  Angles angles_;
  Leanings leanings_;
  bool breaks_ties_;
  TurnPrices prices_;
  std::vector<Effect> effects_;
  int fixed_bends_ = 0;  ///< that no arc stands for, less the peels that the degrees force
};

}  // namespace fewlines
