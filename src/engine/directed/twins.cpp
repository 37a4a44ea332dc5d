#include "engine/directed/twins.hpp"

#include <algorithm>
#include <array>
#include <limits>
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
    int entries = 0;                                 ///< the arrows that lead to it
    int size = 0;                                    ///< of its subtree, without buses
    int height = 0;                                  ///< the most vertices on a path from it
    int way_back = std::numeric_limits<int>::max();  ///< the depth above which an arrow returns from its subtree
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
        if (course.edges[edge_of(dart)].returns && !course.runs_down(dart))
          node.way_back = std::min(node.way_back, depth_of(above_both(*vertex, graph.target(dart))));
      }
      node.height += digraph.vertices[*vertex].is_bus ? 0 : 1;
      node.size += digraph.vertices[*vertex].is_bus ? 0 : 1;
      if (!node.parent) continue;
      nodes[node.parent].size += node.size;
      nodes[node.parent].way_back = std::min(nodes[node.parent].way_back, node.way_back);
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

  void run(const std::vector<VertexId>& order) {
    std::map<KindId, std::vector<VertexId>> kinds;
    std::vector<VertexId> towers;
    std::vector<int> sizes;
    for (const VertexId vertex : order) {
      mark_layers(vertex);
      mark_fork(vertex);
    }
    for (const VertexId vertex : graph_.vertices()) {
      mark_merge(vertex);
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

  /// Whether these arrows arrive from a mere side branch, below which the vertex should not be centred.
  bool come_from_aside(const std::vector<DartId>& darts) const {
    const VertexId join = graph_.origin(darts.front());
    VertexId fork = graph_.target(darts.front());
    for (const DartId dart : darts) fork = down_.above_both(fork, graph_.target(dart));
    return up_.leads_on[darts.front()] && fork && fork != down_.nodes[join].parent &&
           course_.end_of_path[fork] != course_.end_of_path[join];
  }

  void add_twins(const std::vector<DartId>& darts) {
    if (come_from_aside(darts)) return;
    const auto is_as_first = [&](DartId dart) {
      return course_.kinds[graph_.target(dart)] == course_.kinds[graph_.target(darts.front())];
    };
    for (const DartId dart : darts) course_.twin_weight[dart] = 1;
    course_.twins.push_back({darts, std::ranges::all_of(darts, is_as_first)});
  }

  /// A branch is what can be reached only by one dart.
  bool starts_branch(DartId dart, const Dominators& onward) const {
    const Dominators::Node& branch = onward.nodes[graph_.target(dart)];
    return onward.leads_on[dart] && branch.entries == 1 && branch.size > 0 && !course_.is_twin(dart) &&
           !digraph_.edges[edge_of(dart)].is_hidden;
  }

  /// The first vertex after a branch that all its paths meet, if there is one.
  static VertexId end_of(VertexId first, const Dominators& onward, const Dominators& back) {
    VertexId end = first;
    while (end && onward.above_both(end, first) == first) end = back.nodes[end].parent;
    return end;
  }

  /// A leaf is near only to other leaves.
  bool add_if_near(const std::vector<DartId>& darts, const Dominators& onward) {
    std::vector<VertexId> firsts;
    std::vector<int> sizes;
    std::vector<int> heights;
    for (const DartId dart : darts) {
      sizes.push_back(onward.nodes[firsts.emplace_back(graph_.target(dart))].size);
      heights.push_back(onward.nodes[firsts.back()].height);
    }
    if (darts.size() < 2 || !are_near(sizes) || !are_near(heights) ||
        (std::ranges::min(heights) == 1 && std::ranges::max(heights) > 1))
      return false;
    add_twins(darts);
    add_peers(std::move(firsts));
    return true;
  }

  /// Fully joined layers are centred on each other.
  void mark_layers(VertexId bus) {
    std::array<std::vector<DartId>, 2> layers;
    for (const DartId dart : graph_.darts(bus)) layers[course_.runs_down(dart) ? 1 : 0].push_back(dart);
    if (!digraph_.vertices[bus].is_bus || std::min(layers[0].size(), layers[1].size()) < 2 ||
        !std::ranges::all_of(graph_.darts(bus), [&](DartId dart) { return digraph_.edges[edge_of(dart)].is_trunk; }))
      return;
    for (const std::vector<DartId>& darts : layers) {
      std::vector<VertexId> layer;
      for (const DartId dart : darts) {
        course_.twin_weight[dart] = 1;
        layer.push_back(graph_.target(dart));
      }
      course_.twins.push_back({darts, true});
      add_peers(std::move(layer));
    }
  }

  /// All branches, or else those that end in the same way. Twins that meet again are twins there too.
  void mark_fork(VertexId vertex) {
    std::map<std::pair<VertexId, bool>, std::vector<DartId>> by_end;
    std::vector<DartId> all;
    for (const DartId dart : graph_.darts(vertex)) {
      if (!starts_branch(dart, down_)) continue;
      const Dominators::Node& branch = down_.nodes[graph_.target(all.emplace_back(dart))];
      const VertexId end = end_of(graph_.target(dart), down_, up_);
      by_end[{end, !end && branch.way_back < branch.depth}].push_back(dart);
    }
    // The end of a flowchart belongs on its spine, however near it is.
    const bool is_decision = digraph_.vertices[vertex].is_decision;
    const auto is_no_return = [](const auto& entry) { return !entry.first.second; };
    const bool are_all_twins = !is_decision && std::ranges::all_of(by_end, is_no_return) && add_if_near(all, down_);
    for (const auto& [end, darts] : by_end) {
      if ((are_all_twins || ((end.first || !is_decision) && add_if_near(darts, down_))) && end.first)
        mark_join(darts, end.first);
    }
  }

  /// The arrows that arrive from each branch weigh as much together as those from another.
  void mark_join(const std::vector<DartId>& branches, VertexId join) {
    std::vector<std::vector<DartId>> by_branch;
    std::vector<DartId> all;
    for (const DartId branch : branches) {
      std::ranges::copy_if(graph_.darts(join), std::back_inserter(by_branch.emplace_back()), [&](DartId dart) {
        return up_.leads_on[dart] && !course_.is_twin(dart) &&
               down_.above_both(graph_.target(dart), graph_.target(branch)) == graph_.target(branch);
      });
      if (by_branch.back().empty()) return;
      std::ranges::copy(by_branch.back(), std::back_inserter(all));
    }
    if (branches.size() < 2 || come_from_aside(all)) return;
    if (all.size() == branches.size()) return add_twins(all);
    if (branches.size() > 2) return;
    for (const int branch : {0, 1}) {
      for (const DartId dart : by_branch[branch]) course_.twin_weight[dart] = size_of(by_branch[1 - branch]);
    }
    course_.in_line.emplace_back(join, graph_.origin(branches.front()));
  }

  /// Branches that have sources of their own, or come from twins by way of each other.
  void mark_merge(VertexId vertex) {
    std::map<VertexId, std::vector<DartId>> by_start;
    for (const DartId dart : graph_.darts(vertex)) {
      if (starts_branch(dart, up_)) by_start[end_of(graph_.target(dart), up_, down_)].push_back(dart);
    }
    const auto forks_evenly = [&](DartId dart) { return course_.is_twin(dart) && down_.leads_on[dart]; };
    for (const auto& [start, darts] : by_start) {
      if (!start || std::ranges::any_of(graph_.darts(start), forks_evenly)) add_if_near(darts, up_);
    }
  }

  void mark_equal(VertexId vertex) {
    std::map<std::tuple<KindId, bool, bool>, std::vector<DartId>> by_kind;
    for (const DartId dart : graph_.darts(vertex)) {
      const Course::Edge& edge = course_.edges[edge_of(dart)];
      if (edge.down && !course_.is_twin(dart) && !digraph_.edges[edge_of(dart)].is_hidden)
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
  course.twin_weight.resize(digraph.graph.dart_count());
  if (digraph.graph.vertex_count() <= most_vertices_compared) TwinMarker(digraph, order, course).run(order);
}

}  // namespace fewlines
