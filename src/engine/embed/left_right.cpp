#include "engine/embed/left_right.hpp"

#include <algorithm>

namespace fewlines {
namespace {

/// A depth-first search, which directs tree edges down and all others back up.
struct PalmTree {
  IdVector<VertexId, int> height;
  IdVector<VertexId, DartId> parent;
  IdVector<VertexId, std::vector<DartId>> out;
  IdVector<EdgeId, int> low;  ///< the least height that it leads back to
  IdVector<EdgeId, int> nesting;
  std::vector<VertexId> roots;
};

PalmTree palm_tree_of(const Graph& graph) {
  const int order = graph.vertex_count();
  PalmTree tree{IdVector<VertexId, int>(order, -1), IdVector<VertexId, DartId>(order),
                IdVector<VertexId, std::vector<DartId>>(order), IdVector<EdgeId, int>(graph.edge_count(), -1),
                IdVector<EdgeId, int>(graph.edge_count())};
  IdVector<EdgeId, int> second_low(graph.edge_count());
  const auto finish = [&](DartId dart) {
    const EdgeId edge = edge_of(dart);
    const VertexId vertex = graph.origin(dart);
    tree.nesting[edge] = 2 * tree.low[edge] + (second_low[edge] < tree.height[vertex] ? 1 : 0);
    if (!tree.parent[vertex]) return;
    const EdgeId above = edge_of(tree.parent[vertex]);
    const int own = tree.low[edge];
    const int known = tree.low[above];
    second_low[above] = own < known ? std::min(known, second_low[edge])
                                    : std::min(second_low[above], own > known ? own : second_low[edge]);
    tree.low[above] = std::min(own, known);
  };
  IdVector<VertexId, int> next(order);
  for (const VertexId root : graph.vertices()) {
    if (tree.height[root] >= 0) continue;
    tree.height[root] = 0;
    tree.roots.push_back(root);
    for (VertexId vertex = root; vertex != root || next[root] < graph.degree(root);) {
      if (next[vertex] == graph.degree(vertex)) {
        finish(tree.parent[vertex]);
        vertex = graph.origin(tree.parent[vertex]);
        continue;
      }
      const DartId dart = graph.darts(vertex)[next[vertex]++];
      const VertexId target = graph.target(dart);
      if (tree.low[edge_of(dart)] >= 0) continue;
      tree.out[vertex].reserve(graph.degree(vertex));
      tree.out[vertex].push_back(dart);
      tree.low[edge_of(dart)] = second_low[edge_of(dart)] = tree.height[vertex];
      if (tree.height[target] >= 0) {
        tree.low[edge_of(dart)] = tree.height[target];
        finish(dart);
        continue;
      }
      tree.parent[target] = dart;
      tree.height[target] = tree.height[vertex] + 1;
      vertex = target;
    }
  }
  return tree;
}

class LeftRightTest {
 public:
  explicit LeftRightTest(const Graph& graph)
      : graph_(graph),
        tree_(palm_tree_of(graph)),
        reference_(graph.edge_count()),
        lowest_(graph.edge_count()),
        bottom_(graph.edge_count()),
        side_(graph.edge_count(), 1) {}

  std::optional<Rotations> run() {
    sort_by_nesting();
    const bool is_planar = walk([&](DartId dart) { start_edge(dart); }, [&](DartId dart) { return finish_edge(dart); });
    if (!is_planar) return std::nullopt;
    for (const EdgeId edge : graph_.edges()) tree_.nesting[edge] *= final_side(edge);
    sort_by_nesting();
    return rotations();
  }

 private:
  /// Back edges that have to lie on one side, linked from `high` down to `low` by their references.
  struct Interval {
    DartId low;
    DartId high;

    bool empty() const { return !low && !high; }
  };
  /// Two that have to lie on different sides.
  struct Conflict {
    Interval left;
    Interval right;
  };

  bool is_tree_edge(DartId dart) const { return tree_.parent[graph_.target(dart)] == dart; }
  int low(DartId dart) const { return tree_.low[edge_of(dart)]; }
  bool conflicts(Interval interval, DartId dart) const { return interval.high && low(interval.high) > low(dart); }
  void refer(DartId from, DartId to) {
    if (from) reference_[edge_of(from)] = to;
  }

  void sort_by_nesting() {
    for (std::vector<DartId>& darts : tree_.out)
      std::ranges::sort(darts, {}, [&](DartId dart) { return std::pair(tree_.nesting[edge_of(dart)], dart); });
  }

  /// Through the tree in its present order, until `leave` returns false.
  template <class Enter, class Leave>
  bool walk(Enter enter, Leave leave) const {
    IdVector<VertexId, int> next(graph_.vertex_count());
    for (const VertexId root : tree_.roots) {
      for (VertexId vertex = root; vertex != root || next[root] < size_of(tree_.out[root]);) {
        const bool is_done = next[vertex] == size_of(tree_.out[vertex]);
        const DartId dart = is_done ? tree_.parent[vertex] : tree_.out[vertex][next[vertex]++];
        if (!is_done) enter(dart);
        const bool descends = !is_done && is_tree_edge(dart);
        if (!descends && !leave(dart)) return false;
        vertex = descends ? graph_.target(dart) : graph_.origin(dart);
      }
    }
    return true;
  }

  void start_edge(DartId dart) {
    bottom_[edge_of(dart)] = size_of(stack_);
    if (is_tree_edge(dart)) return;
    lowest_[edge_of(dart)] = dart;
    stack_.push_back({{}, {dart, dart}});
  }

  bool finish_edge(DartId dart) {
    const VertexId vertex = graph_.origin(dart);
    if (is_tree_edge(dart)) drop_edges_back_to(dart);
    if (low(dart) >= tree_.height[vertex]) return true;
    if (dart != tree_.out[vertex].front()) return add_constraints(dart, tree_.parent[vertex]);
    lowest_[edge_of(tree_.parent[vertex])] = lowest_[edge_of(dart)];
    return true;
  }

  void append_below(Interval& upper, Interval lower) {
    if (lower.empty()) return;
    if (upper.empty()) upper.high = lower.high;
    refer(upper.low, lower.high);
    upper.low = lower.low;
  }

  Conflict pop() {
    const Conflict top = stack_.back();
    stack_.pop_back();
    return top;
  }

  bool add_constraints(DartId dart, DartId parent) {
    Conflict merged;
    while (size_of(stack_) > bottom_[edge_of(dart)]) {
      Conflict own = pop();
      if (!own.left.empty()) std::swap(own.left, own.right);
      if (!own.left.empty()) return false;
      if (low(own.right.low) > low(parent)) {
        append_below(merged.right, own.right);
      } else {
        refer(own.right.low, lowest_[edge_of(parent)]);
      }
    }
    while (!stack_.empty() && (conflicts(stack_.back().left, dart) || conflicts(stack_.back().right, dart))) {
      Conflict earlier = pop();
      if (conflicts(earlier.right, dart)) std::swap(earlier.left, earlier.right);
      if (conflicts(earlier.right, dart)) return false;
      append_below(merged.right, earlier.right);
      append_below(merged.left, earlier.left);
    }
    if (!merged.left.empty() || !merged.right.empty()) stack_.push_back(merged);
    return true;
  }

  int lowest_of(const Conflict& conflict) const {
    if (conflict.left.empty()) return low(conflict.right.low);
    return conflict.right.empty() ? low(conflict.left.low) : std::min(low(conflict.left.low), low(conflict.right.low));
  }

  void trim(Interval& interval, const Interval& other, VertexId vertex) {
    while (interval.high && graph_.target(interval.high) == vertex) interval.high = reference_[edge_of(interval.high)];
    if (interval.high || !interval.low) return;
    refer(interval.low, other.low);
    side_[edge_of(interval.low)] = -1;
    interval.low = {};
  }

  /// Those that end where a tree edge starts constrain nothing above it.
  void drop_edges_back_to(DartId dart) {
    const VertexId vertex = graph_.origin(dart);
    while (!stack_.empty() && lowest_of(stack_.back()) == tree_.height[vertex]) {
      if (const DartId left = pop().left.low) side_[edge_of(left)] = -1;
    }
    if (stack_.empty()) return;
    auto& [left, right] = stack_.back();
    trim(left, right, vertex);
    trim(right, left, vertex);
    if (low(dart) < tree_.height[vertex])
      refer(dart, left.high && (!right.high || low(left.high) > low(right.high)) ? left.high : right.high);
  }

  /// So far a side is relative to that of the edge's reference.
  int final_side(EdgeId edge) {
    std::vector<EdgeId> chain;
    for (EdgeId link = edge; reference_[link]; link = edge_of(reference_[link])) chain.push_back(link);
    for (; !chain.empty(); chain.pop_back())
      side_[chain.back()] *= side_[edge_of(std::exchange(reference_[chain.back()], {}))];
    return side_[edge];
  }

  /// Each back edge arrives beside the tree edge below which it starts, the later ones nearer on the right and
  /// further on the left.
  Rotations rotations() const {
    IdVector<VertexId, DartId> current(graph_.vertex_count());
    IdVector<EdgeId, DartId> earlier(graph_.edge_count());  // for a tree edge, the last to arrive beside it
    const auto enter = [&](DartId dart) {
      if (is_tree_edge(dart)) current[graph_.origin(dart)] = dart;
      if (!is_tree_edge(dart))
        earlier[edge_of(dart)] = std::exchange(earlier[edge_of(current[graph_.target(dart)])], reversed(dart));
    };
    walk(enter, [](DartId) { return true; });
    Rotations rotations(graph_.vertex_count());
    for (const VertexId vertex : graph_.vertices()) {
      std::vector<DartId>& around = rotations[vertex];
      around.reserve(graph_.degree(vertex));
      if (tree_.parent[vertex]) around.push_back(reversed(tree_.parent[vertex]));
      for (const DartId dart : tree_.out[vertex]) {
        const auto add_arrivals = [&](int side) {
          for (DartId back = earlier[edge_of(dart)]; back; back = earlier[edge_of(back)]) {
            if (side_[edge_of(back)] == side) around.push_back(back);
          }
        };
        if (is_tree_edge(dart)) add_arrivals(-1);
        around.push_back(dart);
        if (is_tree_edge(dart)) add_arrivals(1);
      }
    }
    return rotations;
  }

  const Graph& graph_;
  PalmTree tree_;
  IdVector<EdgeId, DartId> reference_;
  IdVector<EdgeId, DartId> lowest_;  ///< the back edge that gives it its low point
  IdVector<EdgeId, int> bottom_;     ///< the height of the stack when the edge was entered
  IdVector<EdgeId, int> side_;
  std::vector<Conflict> stack_;
};

}  // namespace

std::optional<Rotations> left_right_rotations(const Graph& graph) { return LeftRightTest(graph).run(); }

}  // namespace fewlines
