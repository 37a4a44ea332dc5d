#include "engine/analyse/trees.hpp"

#include <algorithm>

#include "base/disjoint_sets.hpp"
#include "engine/analyse/direction.hpp"
#include "engine/analyse/joins.hpp"

namespace fewlines {
namespace {

/// A graph with more further edges for each vertex than this is better left to the search.
constexpr double most_further_edges = 1.0 / 3;

/// What one connected part has.
struct Census {
  std::vector<VertexId> vertices;
  std::vector<VertexId> entries;
  int edges = 0;
  int arrows = 0;
  bool has_decision = false;
  bool has_loop = false;
  bool needs_search = false;  ///< for a wish, or for edges that stand for several
};

class TreeFinder {
 public:
  TreeFinder(const Problem& problem, const Graph& graph)
      : problem_(problem),
        graph_(graph),
        trees_{IdVector<VertexId, DartId>(graph.vertex_count())},
        is_reached_(graph.vertex_count()),
        is_straight_(graph.edge_count()) {
    for (const EdgeId edge : graph.edges()) needs_.add(edge_needs_of(problem, edge));
    for (const EdgeId edge : straight_edges_of(problem)) is_straight_[edge] = true;
  }

  Trees run() {
    for (const Census& part : censuses()) {
      if (!may_be_tree(part) || try_root(part, false) || !part.entries.empty() ||
          !(trees_.order.empty() || trees_.roots_are_last))
        continue;
      trees_.roots_are_last = try_root(part, true) || trees_.roots_are_last;
    }
    return std::move(trees_);
  }

 private:
  std::vector<Census> censuses() const {
    DisjointSets sets(graph_.vertex_count());
    for (const Problem::EdgeFacts& edge : problem_.edges) sets.unite(edge.source.index, edge.target.index);
    const DisjointSets::Numbering numbering = sets.numbered();
    std::vector<Census> parts(numbering.count);
    const auto home = [&](VertexId vertex) -> Census& { return parts[numbering.set_of[vertex.index]]; };
    for (const VertexId vertex : graph_.vertices()) {
      home(vertex).vertices.push_back(vertex);
      home(vertex).needs_search |=
          problem_.vertices[vertex].is_bus || problem_.vertices[vertex].wishes.level != LevelWishes::Level::any;
      home(vertex).has_decision |= problem_.vertices[vertex].is_decision;
      if (problem_.vertices[vertex].is_initial || (problem_.source && problem_.source->vertex == vertex))
        home(vertex).entries.push_back(vertex);
    }
    for (const EdgeId edge : graph_.edges()) {
      Census& part = home(problem_.edges[edge].source);
      ++part.edges;
      part.arrows += needs_[edge].arrow ? 1 : 0;
      part.has_loop |= problem_.edges[edge].is_loop();
      part.needs_search |= problem_.edges[edge].is_trunk;
    }
    for (const Wish& wish : problem_.wishes) {
      if (wish.kind != Wish::Kind::line && !wish.darts.empty())
        home(graph_.origin(wish.darts.front())).needs_search = true;
    }
    return parts;
  }

  bool is_block(const Census& part) const { return problem_.kind == FigureKind::tree && !part.entries.empty(); }

  /// In a graph, edges without an arrow that lead on from arrows are asides to the path, and no children.
  bool may_be_tree(const Census& part) const {
    const int further = part.edges + 1 - size_of(part.vertices);
    if (part.needs_search || part.entries.size() > 1) return false;
    if (problem_.kind == FigureKind::tree && (is_block(part) || further == 0)) return true;
    return !part.has_loop && further <= most_further_edges * size_of(part.vertices) &&
           (part.arrows == part.edges - further || (part.arrows == 0 && further == 0));
  }

  /// The first vertex that no arrow enters or, for the last one, leaves.
  VertexId end_of(const Census& part, bool is_last) const {
    const auto found = std::ranges::find_if(part.vertices, [&](VertexId vertex) {
      return std::ranges::none_of(graph_.darts(vertex), [&](DartId dart) {
        return needs_[edge_of(dart)].arrow == (is_last ? dart : reversed(dart));
      });
    });
    return found == part.vertices.end() ? part.vertices.front() : *found;
  }

  /// Goes on from all that are reached since `first`, along the darts that lead to children.
  template <class LeadsOn>
  void grow(int first, LeadsOn leads_on) {
    for (int next = first; next < size_of(trees_.order); ++next) {
      for (const DartId dart : graph_.darts(trees_.order[next])) {
        if (!is_reached_[graph_.target(dart)] && leads_on(dart)) reach(graph_.target(dart), reversed(dart));
      }
    }
  }

  void reach(VertexId vertex, DartId up) {
    is_reached_[trees_.order.emplace_back(vertex)] = true;
    trees_.to_parent[vertex] = up;
  }

  bool keeps_lines(VertexId vertex) const {
    int downwards = 0;
    for (const DartId dart : graph_.darts(vertex)) {
      if (is_straight_[edge_of(dart)] && dart != trees_.to_parent[vertex])
        downwards += trees_.upwards(graph_, edge_of(dart)) ? 1 : 2;
    }
    return downwards <= 1;
  }

  bool try_root(const Census& part, bool is_last) {
    const int first = size_of(trees_.order);
    const VertexId root = part.entries.empty() ? end_of(part, is_last) : part.entries.front();
    const bool has_further_edges = part.edges >= size_of(part.vertices);
    const auto leads_on = [&](DartId dart) {
      const Digraph::EdgeNeeds& edge = needs_[edge_of(dart)];
      if (edge.arrow) return edge.arrow == (is_last ? reversed(dart) : dart);
      return !is_last && !edge.likes_level && (is_block(part) || !has_further_edges);
    };
    reach(root, {});
    grow(first, [&](DartId dart) { return needs_[edge_of(dart)].leads_to_child && leads_on(dart); });
    grow(first, leads_on);
    // What a tree block only points to or from stands beside it.
    for (int i = 0; i < size_of(part.vertices) && is_block(part); ++i) {
      if (is_reached_[part.vertices[i]]) continue;
      reach(part.vertices[i], {});
      grow(size_of(trees_.order) - 1, leads_on);
    }
    // A flowchart starts with a step, and then comes to a decision. A decision tree starts with one.
    const bool is_flowchart = problem_.kind != FigureKind::tree && part.has_decision &&
                              !problem_.vertices[root].is_decision && graph_.degree(root) == 1;
    const bool is_like_the_others = part.edges == 0 || is_last || !trees_.roots_are_last;
    if (!is_flowchart && is_like_the_others &&
        std::ranges::all_of(part.vertices, [&](VertexId vertex) { return is_reached_[vertex] && keeps_lines(vertex); }))
      return true;
    for (const VertexId vertex : part.vertices) {
      is_reached_[vertex] = false;
      trees_.to_parent[vertex] = {};
    }
    trees_.order.resize(first);
    return false;
  }

  const Problem& problem_;
  const Graph& graph_;
  Trees trees_;
  IdVector<VertexId, bool> is_reached_;
  IdVector<EdgeId, bool> is_straight_;
  IdVector<EdgeId, Digraph::EdgeNeeds> needs_;
};

/// If the edges of each fork look alike, and some fork likes a trunk. All are then joined, so that they look alike too.
bool likes_trunks(const Problem& problem, const Graph& graph, const Trees& trees) {
  bool likes = false;
  for (const VertexId vertex : trees.order) {
    std::vector<const Problem::EdgeFacts*> fan;
    for (const DartId dart : graph.darts(vertex)) {
      if (trees.to_parent[graph.target(dart)] == reversed(dart)) fan.push_back(&problem.edges[edge_of(dart)]);
    }
    if (fan.size() < 2) continue;
    const auto differs = [&](const Problem::EdgeFacts* edge) {
      return edge->look != fan[0]->look || edge->has_end_label;
    };
    if (std::ranges::any_of(fan, differs)) return false;
    likes = likes || likes_trunk(problem.vertices[vertex], *fan[0], size_of(fan), !trees.roots_are_last);
  }
  return likes;
}

}  // namespace

Forks forks_for(const Problem& problem, const Goal& goal) {
  const bool are_joined = problem.kind == FigureKind::tree || goal.stacked_levels > 0;
  return goal.forks.value_or(are_joined ? Forks::joined : Forks::apart);
}

Trees trees_in(const Problem& problem, const Graph& graph, const Goal& goal) {
  const Heading flow = goal.downstream();
  Trees trees = problem.placings.empty() ? TreeFinder(problem, graph).run()
                                         : TreeFinder(with_level_edges_free(problem, flow), graph).run();
  trees.forks = forks_for(problem, goal);
  if (!goal.forks && goal.layout == Layout::directed && likes_trunks(problem, graph, trees))
    trees.forks = Forks::joined;
  trees.levels_follow = trees.roots_are_last ? opposite(flow) : flow;
  trees.children_follow = is_horizontal(flow) ? Heading::south : Heading::east;

  // A list is worth its turns where it has several entries. It would break the author's lines and rows.
  const bool may_list = problem.wishes.empty() && std::ranges::none_of(problem.placings, &Placing::is_lineup);
  IdVector<VertexId, int> height(graph.vertex_count());
  IdVector<VertexId, int> leaves(graph.vertex_count());
  trees.is_list.resize(graph.vertex_count());
  for (auto vertex = trees.order.rbegin(); vertex != trees.order.rend(); ++vertex) {
    trees.is_list[*vertex] = height[*vertex] <= goal.stacked_levels && leaves[*vertex] > 1 && may_list;
    const DartId up = trees.to_parent[*vertex];
    if (!up) continue;
    // The side of a child beside an empty place has a meaning, which a list would lose.
    const int rise = problem.vertices[*vertex].places.any() ? goal.stacked_levels + 1 : 1;
    height[graph.target(up)] =
        std::max(height[graph.target(up)], std::min(height[*vertex], goal.stacked_levels) + rise);
    leaves[graph.target(up)] += std::max(leaves[*vertex], 1);
  }
  for (const VertexId vertex : trees.order) {
    if (const DartId up = trees.to_parent[vertex]; up && trees.is_list[graph.target(up)]) trees.is_list[vertex] = true;
  }
  return trees;
}

}  // namespace fewlines
