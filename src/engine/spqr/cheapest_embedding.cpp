#include "engine/spqr/cheapest_embedding.hpp"

#include <algorithm>

#include "engine/shape/prices.hpp"
#include "engine/spqr/join_blocks.hpp"

namespace fewlines::spqr {
namespace {

/// What one place for the outside costs a rigid node, for each of its darts.
constexpr int steps_per_place = 12;
/// Enough for the outside at one vertex.
constexpr long long fewest_places = 4;
constexpr long long all_places = 1 << 20;

bool is_bridge(const PlaneGraph& plane, const Block& block) {
  return block.darts.size() == 2 && plane.origin(block.darts[0]) != plane.origin(block.darts[1]);
}

/// The root is planned once and every other block twice, so it should be the largest.
BlockTree rooted_blocks(const Constraints& wishes, const PlaneGraph& start) {
  if (!wishes.outer.empty()) return blocks_of(start, wishes.outer.front());
  BlockTree tree = blocks_of(start, start.outer);
  const auto largest = std::ranges::max_element(tree.blocks, {}, [](const Block& block) { return block.darts.size(); });
  if (largest == tree.blocks.begin()) return tree;
  return blocks_of(start, largest->darts.front());
}

/// Each block is planned with the outside beyond its attachment, and with the outside anywhere in it or in what hangs
/// from it. The difference is its gain, which the block above it may take at one of its vertices.
class GraphPlanner {
 public:
  GraphPlanner(const ShapeProblem& problem, const PlaneGraph& start)
      : problem_(problem),
        start_(start),
        prices_(turn_prices(problem.objective, start.dart_count())),
        tree_(rooted_blocks(problem.constraints, start)),
        outer_(problem.constraints.outer.empty() ? DartId() : problem.constraints.outer.front()),
        pieces_(tree_.blocks.size()) {
    IdVector<DartId, DartId> scratch(start.dart_count());
    for (const BlockId id : tree_.blocks.ids()) {
      if (is_bridge(start, tree_.blocks[id])) continue;
      pieces_[id].block = lone_block(start, tree_.blocks[id], scratch);
      pieces_[id].tree = tree_of(pieces_[id].block.plane);
      for (const Skeleton& skeleton : pieces_[id].tree.skeletons) rigid_darts += skeleton.plane.dart_count();
    }
  }

  long long rigid_darts = 0;

  /// Returns the least cost.
  Cost plan(Precision precision) {
    guests_ = IdVector<VertexId, Guest>(start_.vertex_count());
    Cost total = 0;
    for (BlockId id(tree_.blocks.size() - 1); id.index > 0 && total < impossible; --id.index) {
      Piece& piece = pieces_[id];
      piece.enclosed = plan_piece(id, precision, false);
      piece.open = outer_ ? piece.enclosed : plan_piece(id, precision, true);
      total = plus(total, piece.enclosed.cost);
      Guest& guest = guests_[tree_.blocks[id].attachment];
      if (piece.open.cost - piece.enclosed.cost < guest.gain) guest = {id, piece.open.cost - piece.enclosed.cost};
    }
    if (total >= impossible) return impossible;
    pieces_[root].open = plan_piece(root, precision, !outer_);
    return plus(total, pieces_[root].open.cost);
  }

  /// Of the last `plan`.
  std::optional<PlaneGraph> embedding() {
    ChosenPlans chosen{{}, IdVector<VertexId, BlockId>(start_.vertex_count()), outer_};
    BlockId with_outside = root;
    for (const BlockId id : tree_.blocks.ids()) {
      const Block& block = tree_.blocks[id];
      const BlockPlan& plan =
          chosen.plans[chosen.plans.add(std::move(id == with_outside ? pieces_[id].open : pieces_[id].enclosed))];
      if (plan.corners.empty() && !is_bridge(start_, block)) return std::nullopt;
      for (const DartId dart : block.darts) {
        if (start_.origin(dart) != block.attachment || id == with_outside) chosen.hosts[start_.origin(dart)] = id;
      }
      if (id != with_outside || outer_) continue;
      chosen.outer = plan.outside.after;
      const VertexId vertex = start_.origin(chosen.outer);
      const bool has_room = problem_.graph.is_box(vertex) || plan.outside.angle > 1;
      if (has_room && gain_at(vertex, block) < 0) with_outside = guests_[vertex].block;
    }
    return join_blocks(problem_, start_, tree_, chosen);
  }

 private:
  struct Piece {
    LoneBlock block;
    Tree tree;
    BlockPlan enclosed;  ///< with the outside beyond its attachment
    BlockPlan open;
  };
  /// The block below a vertex that gains most from having the outside.
  struct Guest {
    BlockId block;
    Cost gain = 0;
  };
  static constexpr BlockId root{0};

  Cost gain_at(VertexId vertex, const Block& block) const {
    return vertex == block.attachment ? 0 : guests_[vertex].gain;
  }

  BlockPlan plan_piece(BlockId id, Precision precision, bool is_open) const {
    const Block& block = tree_.blocks[id];
    if (is_bridge(start_, block)) {
      const auto gain = [&](DartId dart) { return is_open ? gain_at(start_.origin(dart), block) : 0; };
      const DartId dart = std::ranges::min(block.darts, {}, gain);
      return {gain(dart), {}, {dart, dart, point_degree}};
    }
    const LoneBlock& lone = pieces_[id].block;
    BlockRules rules{
        .bend_price = prices_.bend, .any_face_outside = is_open, .is_symmetric = true, .precision = precision};
    rules.hinges.reserve(lone.vertices.size());
    for (const VertexId local : lone.vertices.ids()) {
      const VertexId vertex = lone.vertices[local];
      Hinge& hinge = rules.hinges[rules.hinges.add(hinge_at(vertex, id, lone.plane.degree(local)))];
      if (is_open && gain_at(vertex, block) < 0) hinge.guest_price = gain_at(vertex, block);
      if (!is_open && vertex == block.attachment) hinge.guest_price = 0;
      rules.is_symmetric = rules.is_symmetric && hinge.labelled.empty();
    }
    for (const DartId dart : lone.darts) {
      if (is_forward(dart)) rules.straight.add(problem_.constraints.straight[edge_of(dart)]);
    }
    return plan_block(lone, pieces_[id].tree, rules);
  }

  Hinge hinge_at(VertexId vertex, BlockId block, int degree) const {
    const Graph& graph = problem_.graph;
    Hinge hinge{degree, graph.is_box(vertex), false, graph.degree(vertex) == 2 ? prices_.corner : 0};
    if (block == root && outer_ && start_.origin(outer_) == vertex) hinge.outer = outer_;
    if (hinge.is_box) return hinge;
    const auto block_of = [&](DartId dart) { return tree_.block_of[edge_of(dart)]; };
    hinge.must_turn = std::ranges::any_of(graph.darts(vertex), [&](DartId dart) {
      return start_.has(dart) && block_of(dart) != block && !is_bridge(start_, tree_.blocks[block_of(dart)]);
    });
    const auto is_wished = [&](DartId dart) {
      return problem_.constraints.opposite[dart] || (problem_.constraints.follower[dart] && graph.degree(vertex) > 2);
    };
    if (!hinge.outer && std::ranges::none_of(graph.darts(vertex), is_wished)) return hinge;
    std::vector<DartId> darts = start_.rotation(vertex);
    const std::vector<Compass> compasses = compasses_for(graph, problem_.constraints, darts);
    std::erase_if(darts, [&](DartId dart) { return block_of(dart) != block; });
    hinge.label(std::move(darts), compasses);
    return hinge;
  }

  const ShapeProblem& problem_;
  const PlaneGraph& start_;
  TurnPrices prices_;
  BlockTree tree_;
  DartId outer_;  ///< as wished
  IdVector<BlockId, Piece> pieces_;
  IdVector<VertexId, Guest> guests_;
};

bool meets_all_wishes(const ShapeProblem& problem, const PlaneGraph& plane) {
  if (!is_plane(plane) || !allows(problem.graph, problem.constraints, plane)) return false;
  const Faces faces = faces_of(plane);
  return std::ranges::count(outer_face_choices(problem.constraints, plane, faces), faces.left_of[plane.outer]) > 0;
}

}  // namespace
}  // namespace fewlines::spqr

namespace fewlines {

ChosenEmbedding cheapest_embedding(const ShapeProblem& problem, const PlaneGraph& start, int reach, Budget budget) {
  using namespace spqr;
  if (!start.outer) return {};
  bool has_box = false;
  for (const VertexId vertex : problem.graph.vertices()) {
    if (!problem.graph.is_box(vertex) || start.degree(vertex) < 2) continue;
    const auto is_wished = [&](DartId dart) {
      return problem.constraints.follower[dart] || problem.constraints.opposite[dart];
    };
    if (std::ranges::any_of(problem.graph.darts(vertex), is_wished)) return {};
    has_box = true;
  }
  GraphPlanner planner(problem, start);
  const long long affordable = budget.steps / (steps_per_place * std::max(planner.rigid_darts, 1LL));
  Precision precision{reach, static_cast<int>(std::clamp(affordable, fewest_places, all_places)), true};
  const Cost floor = planner.plan(precision);
  if (floor >= impossible) return {};
  ChosenEmbedding chosen{planner.embedding(), has_box ? 0 : std::max<Cost>(floor, 0),
                         !has_box && planner.rigid_darts == 0};
  precision.stays_below = false;
  if (!chosen.plane && planner.rigid_darts > 0 && planner.plan(precision) < impossible)
    chosen.plane = planner.embedding();
  if (chosen.plane && !meets_all_wishes(problem, *chosen.plane)) chosen.plane.reset();
  return chosen;
}

}  // namespace fewlines
