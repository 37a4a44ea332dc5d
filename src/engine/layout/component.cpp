#include "engine/layout/component.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/disjoint_sets.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "engine/layout/implied_wishes.hpp"

namespace fewlines {

std::string Component::names(const std::vector<VertexId>& listed) const {
  constexpr int most = 8;
  std::vector<std::string> parts;
  for (int i = 0; i < std::min(most, size_of(listed)); ++i)
    parts.push_back(in_quotes(problem->vertices[vertices[listed[i]]].name));
  return joined(parts, ", ") + (size_of(listed) > most ? fmt::format(" and {} more", size_of(listed) - most) : "");
}

InputError too_dense(Span span) {
  return {span, fmt::format("this graph is too dense to draw: the limit is {} crossings", limits::crossings),
          "draw a part of it, or fewer of its edges"};
}

Forks forks_for(const Problem& problem, const Goal& goal) {
  return goal.forks.value_or(problem.kind == FigureKind::tree ? Forks::joined : Forks::apart);
}

std::vector<EdgeId> straight_edges_of(const Problem& problem) {
  std::vector<EdgeId> edges;
  for (const Wish& wish : problem.wishes) {
    if (wish.kind == Wish::Kind::line) std::ranges::transform(wish.darts, std::back_inserter(edges), edge_of);
  }
  return edges;
}

std::vector<Component> components_of(const Problem& problem) {
  DisjointSets sets(problem.vertices.size());
  for (const Problem::EdgeFacts& edge : problem.edges) sets.unite(edge.source.index, edge.target.index);
  const DisjointSets::Numbering numbering = sets.numbered();
  std::vector<Component> components(numbering.count, {&problem});
  const auto home = [&](VertexId vertex) -> Component& { return components[numbering.set_of[vertex.index]]; };

  IdVector<VertexId, VertexId> local_vertex;
  for (const VertexId vertex : problem.vertices.ids()) local_vertex.add(home(vertex).vertices.add(vertex));
  IdVector<EdgeId, EdgeId> local_edge;
  for (const EdgeId edge : problem.edges.ids()) local_edge.add(home(problem.edges[edge].source).edges.add(edge));
  for (Component& component : components) {
    EdgeList edges;
    for (const EdgeId edge : component.edges)
      edges.emplace_back(local_vertex[problem.edges[edge].source], local_vertex[problem.edges[edge].target]);
    component.graph = Graph(component.vertices.size(), edges);
    component.share = (size_of(edges) + 4.0) / (problem.edges.size() + 4.0 * numbering.count);
  }
  for (const VertexId vertex : problem.vertices.ids()) {
    if (!problem.vertices[vertex].at) continue;
    home(vertex).sketch.resize(home(vertex).vertices.size());
    home(vertex).sketch[local_vertex[vertex]] = problem.vertices[vertex].at;
  }
  for (Wish wish : problem.wishes) {
    if (wish.darts.empty()) continue;
    Component& component = home(problem.edges[edge_of(wish.darts[0])].source);
    for (DartId& dart : wish.darts) dart = same_end(dart, local_edge[edge_of(dart)]);
    component.wishes.push_back(std::move(wish));
  }
  for (Component& component : components)
    std::ranges::move(sketch_wishes(component), std::back_inserter(component.wishes));
  if (problem.source) home(problem.source->vertex).source = local_vertex[problem.source->vertex];
  if (problem.sink) home(problem.sink->vertex).sink = local_vertex[problem.sink->vertex];
  const auto is_sketched = [](const Component& component) {
    return !component.sketch.empty() && component.sketch[VertexId(0)];
  };
  if (problem.kind == FigureKind::graph && std::ranges::all_of(components, is_sketched)) {
    std::ranges::stable_sort(components, {},
                             [](const Component& component) { return component.sketch[VertexId(0)]->x; });
  }
  return components;
}

Component whole_of(const Problem& problem) {
  Component whole{&problem, graph_of(problem)};
  for (const VertexId vertex : whole.graph.vertices()) whole.vertices.add(vertex);
  for (const EdgeId edge : whole.graph.edges()) whole.edges.add(edge);
  for (const Component& component : components_of(problem)) {
    for (Wish wish : component.wishes) {
      for (DartId& dart : wish.darts) dart = same_end(dart, component.edges[edge_of(dart)]);
      whole.wishes.push_back(std::move(wish));
    }
  }
  if (problem.source) whole.source = problem.source->vertex;
  return whole;
}

}  // namespace fewlines
