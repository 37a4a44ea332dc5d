#include "engine/directed/twins.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace fewlines {
namespace {

/// A source with so many vertices to itself starts a line of its own, and is no mere input to another.
constexpr int least_tower = 3;

bool are_near(const std::vector<int>& sizes) {
  const auto [least, most] = std::ranges::minmax(sizes);
  return most <= least + std::max(1, least / 2);
}

/// The dominator tree of the arrows that advance, taken with the flow or against it.
struct Dominators {
  struct Node {
    VertexId parent;
    int depth = 0;
    int entries = 0;       ///< the arrows that lead to it
    int size = 0;          ///< of its subtree, without buses
    int height = 0;        ///< the most vertices on a path from it
    bool returns = false;  ///< some arrow at its subtree does
  };

  Dominators(const Digraph& digraph, const Course& course, std::vector<VertexId> order, bool is_with_flow)
      : nodes(digraph.graph.vertex_count()), leads_on(digraph.graph.dart_count()) {
    const Graph& graph = digraph.graph;
    for (const Course::Edge& edge : course.edges) {
      if (edge.down && !edge.returns) leads_on[is_with_flow ? edge.down : reversed(edge.down)] = true;
    }
    if (!is_with_flow) std::ranges::reverse(order);
    for (const VertexId vertex : order) {
      nodes[vertex].depth = depth_of(nodes[vertex].parent) + 1;
      for (const DartId dart : graph.darts(vertex)) {
        Node& next = nodes[graph.target(dart)];
        if (leads_on[dart]) next.parent = next.entries++ == 0 ? vertex : above_both(next.parent, vertex);
      }
    }
    for (auto vertex = order.rbegin(); vertex != order.rend(); ++vertex) {
      Node& node = nodes[*vertex];
      for (const DartId dart : graph.darts(*vertex)) {
        if (leads_on[dart]) node.height = std::max(node.height, nodes[graph.target(dart)].height);
        node.returns = node.returns || course.edges[edge_of(dart)].returns;
      }
      node.height += digraph.vertices[*vertex].is_bus ? 0 : 1;
      node.size += digraph.vertices[*vertex].is_bus ? 0 : 1;
      if (!node.parent) continue;
      nodes[node.parent].size += node.size;
      nodes[node.parent].returns = nodes[node.parent].returns || node.returns;
    }
  }

  int depth_of(VertexId vertex) const { return vertex ? nodes[vertex].depth : 0; }
  VertexId above_both(VertexId one, VertexId other) const {
    while (one != other) {
      VertexId& deeper = depth_of(one) > depth_of(other) ? one : other;
      deeper = nodes[deeper].parent;
    }
    return one;
  }

  IdVector<VertexId, Node> nodes;
  IdVector<DartId, bool> leads_on;
};

class TwinMarker {
 public:
  TwinMarker(const Digraph& digraph, const std::vector<VertexId>& order, Course& course)
      : digraph_(digraph),
        graph_(digraph.graph),
        course_(course),
        down_(digraph, course, order, true),
        up_(digraph, course, order, false) {}

  void run() {
    std::map<KindId, std::vector<VertexId>> kinds;
    std::vector<VertexId> towers;
    std::vector<int> sizes;
    for (const VertexId vertex : graph_.vertices()) {
      mark_nearly_equal(vertex, down_, up_);
      mark_nearly_equal(vertex, up_, down_);
      mark_equal(vertex);
      if (!digraph_.vertices[vertex].is_bus) kinds[course_.kinds[vertex]].push_back(vertex);
      if (down_.nodes[vertex].entries > 0 || down_.nodes[vertex].size < least_tower) continue;
      towers.push_back(vertex);
      sizes.push_back(down_.nodes[vertex].size);
    }
    for (auto& [kind, vertices] : kinds) add_peers(std::move(vertices));
    if (!towers.empty() && are_near(sizes)) add_peers(std::move(towers));
  }

 private:
  void add_peers(std::vector<VertexId> vertices) {
    if (vertices.size() > 1) course_.peers.push_back(std::move(vertices));
  }

  void add_twins(const std::vector<DartId>& darts) {
    const auto is_as_first = [&](DartId dart) {
      return course_.kinds[graph_.target(dart)] == course_.kinds[graph_.target(darts.front())];
    };
    for (const DartId dart : darts) course_.is_twin[dart] = true;
    course_.twins.push_back({darts, std::ranges::all_of(darts, is_as_first)});
  }

  /// A branch is what can be reached only by one dart. Those are compared that end in the same way.
  void mark_nearly_equal(VertexId vertex, const Dominators& onward, const Dominators& back) {
    std::map<std::pair<VertexId, bool>, std::vector<DartId>> by_end;
    for (const DartId dart : graph_.darts(vertex)) {
      const VertexId first = graph_.target(dart);
      const Dominators::Node& branch = onward.nodes[first];
      if (!onward.leads_on[dart] || branch.entries > 1 || branch.size == 0 || digraph_.edges[edge_of(dart)].is_hidden)
        continue;
      VertexId end = first;
      while (end && onward.above_both(end, first) == first) end = back.nodes[end].parent;
      // The end of a flowchart belongs on its spine, however near it is.
      if (end || !digraph_.vertices[vertex].is_decision) by_end[{end, branch.returns}].push_back(dart);
    }
    for (const auto& [end, darts] : by_end) {
      std::vector<VertexId> firsts;
      std::vector<int> sizes;
      std::vector<int> heights;
      for (const DartId dart : darts) {
        sizes.push_back(onward.nodes[firsts.emplace_back(graph_.target(dart))].size);
        heights.push_back(onward.nodes[firsts.back()].height);
      }
      if (darts.size() < 2 || !are_near(sizes) || !are_near(heights)) continue;
      add_twins(darts);
      if (&onward == &down_) add_peers(std::move(firsts));
    }
  }

  void mark_equal(VertexId vertex) {
    std::map<std::tuple<KindId, bool, bool>, std::vector<DartId>> by_kind;
    for (const DartId dart : graph_.darts(vertex)) {
      const Course::Edge& edge = course_.edges[edge_of(dart)];
      if (edge.down && !course_.is_twin[dart] && !digraph_.edges[edge_of(dart)].is_hidden)
        by_kind[{course_.kinds[graph_.target(dart)], edge.down == dart, edge.returns}].push_back(dart);
    }
    for (const auto& [kind, darts] : by_kind) {
      if (darts.size() > 1) add_twins(darts);
    }
  }

  const Digraph& digraph_;
  const Graph& graph_;
  Course& course_;
  Dominators down_;
  Dominators up_;
};

}  // namespace

void mark_twins(const Digraph& digraph, const std::vector<VertexId>& order, Course& course) {
  course.is_twin.resize(digraph.graph.dart_count());
  if (digraph.graph.vertex_count() <= most_vertices_compared) TwinMarker(digraph, order, course).run();
}

}  // namespace fewlines
