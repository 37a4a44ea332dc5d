#include "engine/spqr/spqr_tree.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "engine/spqr/split_pairs.hpp"

namespace fewlines::spqr {
namespace {

/// Shrinks the block from its innermost parts outwards, each to one edge. A dart that is left keeps its left face.
class TreeBuilder {
 public:
  explicit TreeBuilder(const PlaneGraph& block)
      : plane_(block),
        edges_left_(block.dart_count() / 2),
        local_(block.vertex_count()),
        local_dart_(block.dart_count()) {
    tree_.nodes.reserve(2 * edges_left_);
    bundles_.reserve(block.dart_count());
    for (const DartId dart : block.darts()) {
      if (is_forward(dart)) add({Node::Kind::edge, block.origin(dart), block.target(dart)});
      bundles_.add({NodeId(edge_of(dart).index), NodeId(edge_of(dart).index)});
    }
    if (block.vertex_count() == 1) return;
    for (const DartId dart : block.darts()) {
      if (is_forward(dart) && plane_.has(dart)) merge_beside(dart);
    }
    for (const VertexId vertex : block.vertices()) {
      pending_.push_back(vertex);
      shrink_paths();
    }
  }

  /// Whether rigid parts remain.
  bool is_stuck() const { return edges_left_ > 1; }

  DartId any_dart() const {
    DartId dart(plane_.dart_count() / 2);
    while (!plane_.has(dart)) dart = DartId((dart.index + 1) % plane_.dart_count());
    return dart;
  }

  /// Shrinks all that does not hold `root`. Returns a dart of a rigid part that is much larger than the rest, if that
  /// would make a better root.
  DartId shrink_rigid_parts(DartId root) {
    const PlaneGraph before = plane_;
    DartId better_root;
    int most_edges = 0;
    for (const Part& part : nested_parts(plane_, root)) {
      if (!is_whole(part)) continue;
      const std::vector<DartId> darts = darts_in(part);
      const int edges = size_of(darts) / 2;
      if (edges == 1 || edges == edges_left_ - 1) continue;
      const auto own = std::ranges::find_if(darts, [&](DartId dart) { return plane_.twin(dart) == before.twin(dart); });
      if (edges > most_edges && own != darts.end()) std::tie(most_edges, better_root) = std::pair(edges, *own);
      shrink(part, darts);
    }
    return most_edges > 2 * edges_left_ ? better_root : DartId();
  }

  Tree finish() && {
    if (is_stuck()) {
      std::vector<DartId> darts;
      for (const VertexId vertex : plane_.vertices()) append_rotation(vertex, darts);
      add({Node::Kind::rigid, {}, {}, {}, {}, add_skeleton(darts, {})});
    } else if (plane_.vertex_count() > 1) {
      const DartId dart = any_dart();
      const NodeId one = bundles_[dart].first;
      const NodeId others = node_for({next_in_bundle_[one], bundles_[dart].last});
      add({Node::Kind::series, plane_.origin(dart), plane_.origin(dart), one, others});
    }
    return std::move(tree_);
  }

 private:
  /// The parallel nodes that an edge stands for, as a list. They become one node only when no more can join them.
  struct Bundle {
    NodeId first;
    NodeId last;
  };

  NodeId add(const Node& node) {
    next_in_bundle_.add({});
    return tree_.nodes.add(node);
  }

  NodeId add_between_same_poles(Node::Kind kind, NodeId first, NodeId second) {
    return add({kind, tree_.nodes[first].source, tree_.nodes[first].target, first, second});
  }

  NodeId node_for(Bundle bundle) {
    const auto beside = [&](NodeId a, NodeId b) { return add_between_same_poles(Node::Kind::parallel, a, b); };
    const NodeId second = next_in_bundle_[bundle.first];
    NodeId all = bundle.first;
    for (NodeId member = all; member != bundle.last;) all = beside(all, member = next_in_bundle_[member]);
    if (!second || next_in_bundle_[second] != bundle.last) return all;
    return add_between_same_poles(Node::Kind::either, all, beside(beside(bundle.first, bundle.last), second));
  }

  void join(DartId a, DartId b, Bundle bundle) {
    plane_.join(a, b);
    bundles_[a] = bundles_[b] = bundle;
  }

  /// Merges the edge of `dart` with the next one clockwise, if they are parallel.
  bool merge_with_next(DartId dart) {
    const DartId next = plane_.next(dart);
    if (next == dart || plane_.target(next) != plane_.target(dart)) return false;
    next_in_bundle_[bundles_[dart].last] = bundles_[next].first;
    plane_.remove(plane_.twin(dart));
    plane_.remove(next);
    join(dart, plane_.twin(next), {bundles_[dart].first, bundles_[next].last});
    --edges_left_;
    pending_.insert(pending_.end(), {plane_.origin(dart), plane_.target(dart)});
    return true;
  }

  void merge_beside(DartId dart) {
    while (merge_with_next(dart)) continue;
    for (const DartId back = plane_.twin(dart); merge_with_next(back);) continue;
  }

  void shrink_paths() {
    while (!pending_.empty()) {
      const VertexId vertex = pending_.back();
      pending_.pop_back();
      if (plane_.degree(vertex) != 2) continue;
      const DartId back = plane_.first(vertex);
      const DartId ahead = plane_.next(back);
      const NodeId first = node_for(bundles_[back]);
      const NodeId second = node_for(bundles_[ahead]);
      const NodeId both = add({Node::Kind::series, plane_.target(back), plane_.target(ahead), first, second});
      const DartId start = plane_.twin(back);
      join(start, plane_.twin(ahead), {both, both});
      plane_.set_rotation(vertex, {});
      --edges_left_;
      merge_beside(start);
    }
  }

  bool is_whole(const Part& part) const {
    return plane_.has(part.near.first) && plane_.has(part.near.end) && plane_.has(part.far.first) &&
           plane_.has(part.far.end);
  }

  void append_rotation(VertexId vertex, std::vector<DartId>& darts) const {
    DartId dart = plane_.first(vertex);
    for (int i = 0; i < plane_.degree(vertex); ++i, dart = plane_.next(dart)) darts.push_back(dart);
  }

  /// Vertex by vertex and clockwise, the poles first.
  std::vector<DartId> darts_in(const Part& part) {
    std::vector<DartId> darts = darts_of(plane_, part.near);
    std::ranges::copy(darts_of(plane_, part.far), std::back_inserter(darts));
    const auto mark = [&](VertexId vertex) { return !std::exchange(local_[vertex], VertexId(0)); };
    mark(plane_.origin(part.near.first));
    mark(plane_.origin(part.far.first));
    for (int i = 0; i < size_of(darts); ++i) {
      if (mark(plane_.target(darts[i]))) append_rotation(plane_.target(darts[i]), darts);
    }
    for (const DartId dart : darts) local_[plane_.origin(dart)] = {};
    return darts;
  }

  /// `darts` are vertex by vertex and clockwise. With `has_poles`, the first two vertices are those.
  SkeletonId add_skeleton(const std::vector<DartId>& darts, bool has_poles) {
    Skeleton skeleton;
    for (const DartId dart : darts) {
      if (!local_[plane_.origin(dart)]) local_[plane_.origin(dart)] = skeleton.vertices.add(plane_.origin(dart));
    }
    EdgeList edges;
    if (has_poles) {
      edges.emplace_back(0, 1);
      skeleton.children.add({});
    }
    for (const DartId dart : darts) {
      if (plane_.twin(dart) < dart) continue;
      const NodeId child = node_for(bundles_[dart]);
      const Node& node = tree_.nodes[child];
      const DartId along = forward(skeleton.children.add(child));
      edges.emplace_back(local_[node.source], local_[node.target]);
      local_dart_[dart] = node.source == plane_.origin(dart) ? along : reversed(along);
      local_dart_[plane_.twin(dart)] = reversed(local_dart_[dart]);
    }
    skeleton.plane = PlaneGraph(Graph(skeleton.vertices.size(), edges));
    for (int dart = 0; has_poles && dart < 2; ++dart) skeleton.plane.place(DartId(dart));
    for (const DartId dart : darts) skeleton.plane.place(local_dart_[dart]);
    for (const VertexId vertex : skeleton.vertices) local_[vertex] = {};
    return tree_.skeletons.add(std::move(skeleton));
  }

  void shrink(const Part& part, const std::vector<DartId>& darts) {
    const DartId start = part.near.first;
    const DartId end = part.far.first;
    const NodeId node =
        add({Node::Kind::rigid, plane_.origin(start), plane_.origin(end), {}, {}, add_skeleton(darts, true)});
    for (const DartId dart : darts) {
      if (dart != start && dart != end) plane_.remove(dart);
    }
    join(start, end, {node, node});
    edges_left_ -= size_of(darts) / 2 - 1;
    pending_.insert(pending_.end(), {plane_.origin(start), plane_.origin(end)});
    merge_beside(start);
    shrink_paths();
  }

  PlaneGraph plane_;
  int edges_left_;
  Tree tree_;
  IdVector<DartId, Bundle> bundles_;
  IdVector<NodeId, NodeId> next_in_bundle_;
  std::vector<VertexId> pending_;       ///< may have two edges left
  IdVector<VertexId, VertexId> local_;  ///< ids in the skeleton at hand, and otherwise unset
  IdVector<DartId, DartId> local_dart_;
};

}  // namespace

Tree tree_of(const PlaneGraph& block) {
  TreeBuilder builder(block);
  if (!builder.is_stuck()) return std::move(builder).finish();
  // The root needs a single flow, and any other rigid node many.
  if (const DartId better_root = builder.shrink_rigid_parts(builder.any_dart())) {
    builder = TreeBuilder(block);
    builder.shrink_rigid_parts(better_root);
  }
  return std::move(builder).finish();
}

}  // namespace fewlines::spqr
