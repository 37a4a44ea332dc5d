#include "engine/spqr/block_plan.hpp"

#include <algorithm>

#include "engine/spqr/combine.hpp"
#include "engine/spqr/rigid.hpp"

namespace fewlines::spqr {
namespace {

class BlockPlanner {
 public:
  BlockPlanner(const LoneBlock& block, const Tree& tree, const BlockRules& rules)
      : block_(block), tree_(tree), rules_(rules), tables_(tree.nodes.size()) {}

  BlockPlan plan() {
    const Node& root = tree_.nodes[tree_.root()];
    for (const NodeId node : tree_.nodes.ids()) {
      if (!tree_.nodes[node].source) break;
      Table table = table_of(node);
      shorten(table, rules_.precision.reach);
      tables_[node].assign(std::make_move_iterator(table.begin()), std::make_move_iterator(table.end()));
    }
    const WholeBlock whole = root.source ? as_ring({{tree_.root()}, tables_[tree_.root()]}, rules_.hinges[root.source],
                                                   rules_.any_face_outside)
                                         : rigid_whole(tree_.skeletons[root.skeleton], tables_, rules_);
    BlockPlan plan{whole.cost};
    if (!whole.assembly.children.empty() && follow(whole.assembly)) read_corners(plan);
    return plan;
  }

 private:
  /// Calls `step` with the two children, both from the side of the node's source on.
  template <class Step>
  auto with_children(const Node& node, Step step) const {
    const auto start_of = [&](NodeId child, VertexId from) { return End{child, tree_.nodes[child].source == from}; };
    const End first = start_of(node.first, node.source);
    const End second = start_of(node.second, node.kind == Node::Kind::series ? middle_of(node) : node.source);
    const auto turned = [&](End start) { return start.at_source ? Table() : turned_round(tables_[start.node]); };
    const Table first_turned = turned(first);
    const Table second_turned = turned(second);
    return step(Child{first, first.at_source ? tables_[first.node] : first_turned},
                Child{second, second.at_source ? tables_[second.node] : second_turned});
  }

  VertexId middle_of(const Node& series) const {
    const Node& first = tree_.nodes[series.first];
    return first.source == series.source ? first.target : first.source;
  }

  /// The table of a series or a parallel node, or with a pose, its assembly.
  template <class... OptionalPose>
  auto composed(const Node& node, const OptionalPose&... pose) const {
    return with_children(node, [&](const Child& first, const Child& second) {
      if (node.kind == Node::Kind::series) return in_series(first, second, rules_.hinges[middle_of(node)], pose...);
      return in_parallel(first, second,
                         {rules_.hinges[node.source], rules_.hinges[node.target], rules_.any_face_outside}, pose...);
    });
  }

  DartId dart_at(End edge) const {
    const DartId dart = forward(EdgeId(edge.node.index));
    return block_.darts[edge.at_source ? dart : reversed(dart)];
  }

  Table table_of(NodeId id) const {
    const Node& node = tree_.nodes[id];
    if (node.kind == Node::Kind::edge) {
      const Cost slope = rules_.straight[EdgeId(id.index)] ? impossible : rules_.bend_price;
      return {{{rules_.hinges[node.source].fan_of(dart_at({id, true})),
                rules_.hinges[node.target].fan_of(dart_at({id, false}))},
               {0, {0}, slope, slope}}};
    }
    if (node.kind == Node::Kind::rigid) return rigid_table(tree_.skeletons[node.skeleton], tables_, rules_);
    if (node.kind != Node::Kind::either) return composed(node);
    Table table = tables_[node.first];
    for (const Row& row : tables_[node.second]) lower(curve_for(table, row.boundary), row.cost);
    return table;
  }

  Assembly assembly_of(const Node& node, const Pose& pose) const {
    if (node.kind == Node::Kind::rigid) return rigid_assembly(tree_.skeletons[node.skeleton], tables_, rules_, pose);
    if (node.kind != Node::Kind::either) return composed(node, pose);
    const NodeId child = std::ranges::min(node.first, node.second, {}, [&](NodeId choice) {
      const auto row = std::ranges::find(tables_[choice], pose.boundary, &Row::boundary);
      return row == tables_[choice].end() ? impossible : row->cost.at(pose.left_turns);
    });
    return {{{child, pose}}, {}, {{child, true}, {child, true}}, {{child, false}, {child, false}}};
  }

  /// Finds the gaps and the rims of all nodes that are used. False if one cannot strike its pose.
  bool follow(const Assembly& whole) {
    gaps_ = whole.gaps;
    rims_.resize(tree_.nodes.size());
    for (auto pending = whole.children; !pending.empty();) {
      const auto [node, pose] = pending.back();
      pending.pop_back();
      if (tree_.nodes[node].kind == Node::Kind::edge) continue;
      const Assembly assembly = assembly_of(tree_.nodes[node], pose);
      if (assembly.children.empty()) return false;
      pending.insert(pending.end(), assembly.children.begin(), assembly.children.end());
      gaps_.insert(gaps_.end(), assembly.gaps.begin(), assembly.gaps.end());
      rims_[node] = {assembly.at_source, assembly.at_target};
    }
    return true;
  }

  Assembly::Rim& rim_at(End end) { return rims_[end.node][end.at_source ? 0 : 1]; }

  void read_corners(BlockPlan& plan) {
    // From the leaves up, each rim comes to name two edges.
    for (const NodeId node : tree_.nodes.ids()) {
      for (const End end : {End{node, true}, End{node, false}}) {
        Assembly::Rim& rim = rim_at(end);
        if (tree_.nodes[node].kind == Node::Kind::edge) rim = {end, end};
        if (rim.first.node) rim = {rim_at(rim.first).first, rim_at(rim.last).last};
      }
    }
    plan.corners.reserve(gaps_.size());
    for (const Gap& gap : gaps_) {
      plan.corners.push_back({dart_at(rim_at(gap.before).last), dart_at(rim_at(gap.after).first), gap.angle});
      if (gap.has_outside) plan.outside = plan.corners.back();
    }
  }

  const LoneBlock& block_;
  const Tree& tree_;
  const BlockRules& rules_;
  Tables tables_;
  std::vector<Gap> gaps_;
  IdVector<NodeId, std::array<Assembly::Rim, 2>> rims_;
};

}  // namespace

BlockPlan plan_block(const LoneBlock& block, const Tree& tree, const BlockRules& rules) {
  return BlockPlanner(block, tree, rules).plan();
}

}  // namespace fewlines::spqr
