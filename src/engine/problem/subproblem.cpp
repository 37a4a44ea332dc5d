#include "engine/problem/subproblem.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include <map>
#include "base/disjoint_sets.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

namespace fewlines {
namespace {

/// In edges. Anything smaller fits in the cache.
constexpr int smallest_renumbered = 5'000;

/// Gives parts that list their vertices and edges all that the problem says of those.
class Extractor {
 public:
  Extractor(const Problem& whole, std::vector<Subproblem>& parts)
      : whole_(whole), home_(whole.vertices.size()), vertex_(whole.vertices.size()), edge_(whole.edges.size()) {
    for (Subproblem& part : parts) add_graph(part);
    for (const Wish& wish : whole.wishes) add(wish);
    for (int i = 0; i < size_of(whole.placings); ++i) add(whole.placings[i], GroupId(i));
    for (Subproblem& part : parts) {
      Problem& own = part.problem;
      own.share = whole.share * (own.edges.size() + 4.0) / (whole.edges.size() + 4.0 * size_of(parts));
      for (const auto end : {&Problem::source, &Problem::sink}) {
        if (const auto& named = whole.*end)
          own.*
              end = {named->vertex && home_[named->vertex] == &part ? vertex_[named->vertex] : VertexId(), named->span};
      }
    }
  }

 private:
  void add_graph(Subproblem& part) {
    Problem& own = part.problem = {whole_.span, whole_.kind};
    own.placings_may_yield = whole_.placings_may_yield;
    own.vertices.reserve(part.vertices.size());
    own.edges.reserve(part.edges.size());
    for (const VertexId vertex : part.vertices) {
      home_[vertex] = &part;
      vertex_[vertex] = own.vertices.add(whole_.vertices[vertex]);
    }
    for (const EdgeId edge : part.edges) {
      Problem::EdgeFacts& facts = own.edges[edge_[edge] = own.edges.add(whole_.edges[edge])];
      facts.source = vertex_[facts.source];
      facts.target = vertex_[facts.target];
      if (edge.index < whole_.expression_edges) ++own.expression_edges;
    }
    part.graph = graph_of(own);
  }

  Subproblem& home_of(DartId dart) const { return *home_[whole_.edges[edge_of(dart)].source]; }

  void add(Wish wish) {
    const auto is_gone = [&](DartId dart) { return !edge_[edge_of(dart)]; };
    if ((std::erase_if(wish.darts, is_gone) > 0 && wish.kind != Wish::Kind::around) || wish.darts.empty()) return;
    Problem& own = home_of(wish.darts.front()).problem;
    for (DartId& dart : wish.darts) dart = same_end(dart, edge_[edge_of(dart)]);
    own.wishes.push_back(std::move(wish));
  }

  void add(Placing placing, GroupId if_group) {
    if (placing.dart && !edge_[edge_of(placing.dart)]) return;
    Subproblem& part = placing.dart ? home_of(placing.dart) : *home_[placing.vertices.front()];
    if (placing.dart) placing.dart = same_end(placing.dart, edge_[edge_of(placing.dart)]);
    for (VertexId& vertex : placing.vertices) vertex = vertex_[vertex];
    std::erase(placing.vertices, VertexId());
    if (placing.kind == Placing::Kind::group) group_[if_group] = part.groups.add(if_group);
    for (GroupId& group : placing.groups) group = group ? group_[group] : group;
    part.problem.placings.push_back(std::move(placing));
  }

  const Problem& whole_;
  IdVector<VertexId, Subproblem*> home_;
  IdVector<VertexId, VertexId> vertex_;
  IdVector<EdgeId, EdgeId> edge_;
  std::map<GroupId, GroupId> group_;
};

}  // namespace

std::string Subproblem::names(const std::vector<VertexId>& listed) const {
  constexpr int most = 8;
  std::vector<std::string> parts;
  for (int i = 0; i < std::min(most, size_of(listed)); ++i)
    parts.push_back(in_quotes(problem.vertices[listed[i]].name));
  return joined(parts, ", ") + (size_of(listed) > most ? fmt::format(" and {} more", size_of(listed) - most) : "");
}

std::vector<Subproblem> components_of(const Problem& problem, bool may_renumber) {
  DisjointSets sets(problem.vertices.size());
  for (const Problem::EdgeFacts& edge : problem.edges) sets.unite(edge.source.index, edge.target.index);
  for (const Placing& placing : problem.placings) {
    for (const VertexId vertex : placing.vertices) sets.unite(placing.vertices.front().index, vertex.index);
  }
  const DisjointSets::Numbering numbering = sets.numbered();
  std::vector<Subproblem> parts(numbering.count);
  const auto home = [&](VertexId vertex) -> Subproblem& { return parts[numbering.set_of[vertex.index]]; };
  // The order of the edges of an expression is its embedding.
  if (may_renumber && problem.edges.size() >= smallest_renumbered && problem.kind == FigureKind::graph) {
    const Graph graph = graph_of(problem);
    IdVector<VertexId, bool> is_seen(graph.vertex_count());
    for (const VertexId vertex : in_depth_first_order(graph)) {
      home(vertex).vertices.add(vertex);
      for (const DartId dart : graph.darts(vertex)) {
        if (graph.target(dart) == vertex ? is_forward(dart) : is_seen[graph.target(dart)])
          home(vertex).edges.add(edge_of(dart));
      }
      is_seen[vertex] = true;
    }
  } else {
    for (const VertexId vertex : problem.vertices.ids()) home(vertex).vertices.add(vertex);
    for (const EdgeId edge : problem.edges.ids()) home(problem.edges[edge].source).edges.add(edge);
  }
  const auto sketched = [&](const Subproblem& part) { return problem.vertices[*part.vertices.begin()].at; };
  const auto is_sketched = [&](const Subproblem& part) { return sketched(part).has_value(); };
  if (problem.kind == FigureKind::graph && std::ranges::all_of(parts, is_sketched))
    std::ranges::stable_sort(parts, {}, [&](const Subproblem& part) { return sketched(part)->x; });
  const Extractor extractor(problem, parts);
  return parts;
}

Subproblem without_loops(const Problem& problem, const std::function<bool(EdgeId)>& is_left_out) {
  std::vector<Subproblem> parts(1);
  Subproblem& part = parts.front();
  for (const VertexId vertex : problem.vertices.ids()) part.vertices.add(vertex);
  std::vector<VertexId> with_loop;
  for (const EdgeId edge : problem.edges.ids()) {
    if (problem.edges[edge].is_loop() && (!is_left_out || is_left_out(edge))) {
      with_loop.push_back(problem.edges[edge].source);
    } else {
      part.edges.add(edge);
    }
  }
  const Extractor extractor(problem, parts);
  for (const VertexId vertex : with_loop) {
    part.problem.vertices[vertex].is_small = false;
    part.problem.vertices[vertex].has_loop_aside = true;
  }
  return std::move(part);
}

Subproblem without_beelines(const Problem& problem) {
  std::vector<Subproblem> parts(1);
  Subproblem& part = parts.front();
  IdVector<VertexId, bool> has_edge(problem.vertices.size());
  for (const EdgeId edge : problem.edges.ids()) {
    if (problem.edges[edge].is_beeline) continue;
    part.edges.add(edge);
    has_edge[problem.edges[edge].source] = has_edge[problem.edges[edge].target] = true;
  }
  for (const VertexId vertex : problem.vertices.ids()) {
    if (has_edge[vertex] || !problem.vertices[vertex].is_frame_end) part.vertices.add(vertex);
  }
  const Extractor extractor(problem, parts);
  Problem& rest = part.problem;
  rest.is_digraph = problem.is_digraph;
  rest.frames = problem.frames;
  if (rest.expression_edges < problem.expression_edges) {
    rest.kind = FigureKind::graph;
    rest.expression_edges = 0;
  }
  return std::move(part);
}

std::vector<DartId> arrows_of(const Subproblem& part) {
  std::vector<DartId> darts;
  for (const EdgeId edge : part.graph.edges()) {
    const Problem::EdgeFacts& facts = part.problem.edges[edge];
    if (facts.arrows.is_one_way() && !facts.is_loop() && facts.advance != Advance::free)
      darts.push_back(facts.arrows.at_target ? forward(edge) : backward(edge));
  }
  return darts;
}

bool has_wide_hub(const Subproblem& part) {
  for (const VertexId vertex : part.graph.vertices()) {
    if (part.graph.is_box(vertex) && !part.problem.vertices[vertex].is_small) return true;
  }
  return false;
}

std::vector<EdgeId> straight_edges_of(const Problem& problem) {
  std::vector<EdgeId> edges;
  for (const Wish& wish : problem.wishes) {
    if (wish.kind == Wish::Kind::line) std::ranges::transform(wish.darts, std::back_inserter(edges), edge_of);
  }
  return edges;
}

InputError too_dense(Span span) {
  return {span, fmt::format("this graph is too dense to draw: the limit is {} crossings", limits::crossings),
          "draw a part of it, or fewer of its edges"};
}

}  // namespace fewlines
