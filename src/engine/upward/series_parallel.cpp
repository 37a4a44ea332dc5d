#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>

#include "engine/cover/konig.hpp"
#include "engine/upward/branch_ports.hpp"
#include "engine/upward/upward.hpp"

namespace fewlines {
namespace {

/// The child that goes straight on at the source, and at the sink. They differ only for a wish.
using Middle = std::array<int, 2>;

/// Decides for each parallel node the order of its children, and which goes straight on.
class Arranger {
 public:
  Arranger(const Graph& graph, const Constraints& constraints, SpqTree tree)
      : graph_(graph),
        constraints_(constraints),
        tree_(std::move(tree)),
        middle_(tree_.size()),
        size_(tree_.size(), 1),
        side_(tree_.size()),
        below_(graph.vertex_count()),
        above_(graph.vertex_count()),
        ports_(graph.dart_count()) {
    std::set<DartId> outer(constraints.outer.begin(), constraints.outer.end());
    for (int i = tree_.size() - 1; i >= 0; --i) {
      const SpqId id(i);
      const SpqNode& node = tree_[id];
      below_[node.source] = above_[node.sink] = id;
      if (node.dart) downward_.push_back(node.dart);
      if (node.dart) side_[id] = {outer.contains(reversed(node.dart)), outer.contains(node.dart)};
      for (const SpqId child : node.children) {
        size_[id] += size_[child];
        side_[id] = {side_[id].left || side_[child].left, side_[id].right || side_[child].right};
      }
    }
    for (const VertexId vertex : graph.vertices()) set_ports(vertex);
  }

  std::optional<Shape> run() {
    // Parallel nodes share a vertex only at a terminal, where a second pass settles them.
    for (int pass = 0; pass < 2; ++pass) {
      for (int i = tree_.size() - 1; i >= 0; --i) {
        if (tree_[SpqId(i)].kind == SpqNode::Kind::parallel) arrange(SpqId(i));
      }
    }
    Shape shape = shape_from_ports(graph_, ports_, downward_);
    return meets_wishes(shape) ? std::optional(std::move(shape)) : std::nullopt;
  }

 private:
  /// Appends a node's darts at its source or sink, from left to right. The degree bounds the recursion.
  void add_darts(SpqId id, bool at_source, std::vector<DartId>& darts) const {
    const SpqNode& node = tree_[id];
    if (node.dart) return darts.push_back(at_source ? node.dart : reversed(node.dart));
    if (node.kind == SpqNode::Kind::series)
      return add_darts(at_source ? node.children.front() : node.children.back(), at_source, darts);
    for (const SpqId child : node.children) add_darts(child, at_source, darts);
  }

  void set_ports(VertexId vertex) {
    for (const bool at_source : {true, false}) {
      SpqId top = at_source ? below_[vertex] : above_[vertex];
      if (!top) continue;
      if (tree_[top].kind == SpqNode::Kind::series)
        top = at_source ? tree_[top].children.front() : tree_[top].children.back();
      std::vector<DartId> darts;
      add_darts(top, at_source, darts);
      const int middle = darts.size() == 3 ? 1 : middle_[top][at_source ? 0 : 1];
      for (int i = 0; i < size_of(darts); ++i)
        ports_[darts[i]] = branch_port(i, middle, at_source ? Heading::south : Heading::north);
    }
  }

  bool is_vertical(DartId dart) const { return !is_horizontal(ports_[dart]) && !is_horizontal(ports_[reversed(dart)]); }

  /// Broken wishes count first; then each straight vertical edge saves a line; then long parts should be straight.
  std::tuple<int, int, int> flaws_of(SpqId id) {
    const SpqNode& node = tree_[id];
    set_ports(node.source);
    set_ports(node.sink);
    int broken = 0;
    int vertical = 0;
    for (const VertexId pole : {node.source, node.sink}) {
      broken += ports_are_allowed(graph_, constraints_, ports_, pole) ? 0 : 1;
      for (const DartId dart : graph_.darts(pole)) {
        broken += constraints_.straight[edge_of(dart)] && !is_vertical(dart) ? 1 : 0;
        vertical += is_vertical(dart) && graph_.target(dart) != node.source ? 1 : 0;
      }
    }
    for (const SpqId child : node.children) {
      broken +=
          (side_[child].left && child != node.children.front()) || (side_[child].right && child != node.children.back())
              ? 1
              : 0;
    }
    return {broken, -vertical, -size_[node.children[middle_[id][0]]]};
  }

  void arrange(SpqId id) {
    std::vector<SpqId>& children = tree_[id].children;
    const std::vector<SpqId> written = children;
    std::vector<int> order(written.size());
    std::iota(order.begin(), order.end(), 0);
    std::optional<std::tuple<int, bool, int, bool, int, std::vector<int>, Middle>> best;
    do {
      std::ranges::transform(order, children.begin(), [&](int i) { return written[i]; });
      for (const Middle middle : {Middle{0, 0}, Middle{1, 1}, Middle{0, 1}, Middle{1, 0}}) {
        if (middle[0] != middle[1] && std::get<0>(*best) == 0) break;
        middle_[id] = middle;
        const auto [broken, lines, shortness] = flaws_of(id);
        const std::tuple choice{
            broken, middle[0] != middle[1], lines, children != written, order.size() == 2 ? shortness : 0, order,
            middle};
        if (!best || choice < *best) best = choice;
      }
    } while (std::ranges::next_permutation(order).found);
    std::ranges::transform(std::get<std::vector<int>>(*best), children.begin(), [&](int i) { return written[i]; });
    middle_[id] = std::get<Middle>(*best);
    flaws_of(id);
  }

  bool meets_wishes(const Shape& shape) const {
    PlaneGraph plane(graph_);
    for (const VertexId vertex : graph_.vertices()) {
      if (!ports_are_allowed(graph_, constraints_, ports_, vertex)) return false;
      plane.set_rotation(vertex, clockwise_at(graph_, ports_, vertex));
    }
    const auto is_bent_line = [&](DartId dart) {
      return constraints_.straight[edge_of(dart)] && shape.ports[dart].left_bends != 0;
    };
    const Faces faces = faces_of(plane);
    const FaceId outside = faces.left_of[clockwise_at(graph_, ports_, tree_[SpqId(0)].source).front()];
    return std::ranges::none_of(downward_, is_bent_line) &&
           std::ranges::count(outer_face_choices(constraints_, plane, faces), outside) > 0;
  }

  /// The sides of the drawing on which a wish for the outer face puts a node.
  struct Sides {
    bool left = false;
    bool right = false;
  };
  const Graph& graph_;
  const Constraints& constraints_;
  SpqTree tree_;
  IdVector<SpqId, Middle> middle_;
  IdVector<SpqId, int> size_;
  IdVector<SpqId, Sides> side_;
  IdVector<VertexId, SpqId> below_;  ///< the highest node that starts at a vertex
  IdVector<VertexId, SpqId> above_;
  IdVector<DartId, Heading> ports_;
  std::vector<DartId> downward_;
};

/// The least number of disjoint directed paths that cover the vertices: a maximum matching of sources to sinks.
int fewest_directed_paths(const Graph& graph, const SpqTree& tree) {
  std::vector<std::pair<int, int>> arcs;
  for (const SpqNode& node : tree) {
    if (node.dart) arcs.emplace_back(node.source.index, graph.vertex_count() + node.sink.index);
  }
  const std::vector<bool> cover = smallest_vertex_cover(2 * graph.vertex_count(), std::move(arcs));
  return graph.vertex_count() - static_cast<int>(std::count(cover.begin(), cover.end(), true));
}

SpqTree with_order_reversed(SpqTree tree) {
  for (SpqNode& node : tree) {
    if (node.kind == SpqNode::Kind::parallel) std::ranges::reverse(node.children);
  }
  return tree;
}

}  // namespace

std::optional<UpwardShape> upward_series_parallel(const Graph& graph, const Constraints& constraints,
                                                  const SpqTree& tree, bool right_to_left) {
  for (const bool reverse : {right_to_left, !right_to_left}) {
    if (auto shape = Arranger(graph, constraints, reverse ? with_order_reversed(tree) : tree).run()) {
      return UpwardShape{std::move(*shape), fewest_directed_paths(graph, tree)};
    }
  }
  return std::nullopt;
}

}  // namespace fewlines
