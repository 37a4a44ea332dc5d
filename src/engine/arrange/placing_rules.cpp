#include "engine/arrange/placing_rules.hpp"

#include <algorithm>
#include <set>

#include "base/disjoint_sets.hpp"

namespace fewlines {
namespace {

bool binds_along(const Relation& relation, Relation::Kind kind, Heading way) {
  return relation.kind == kind && relation.price == 0 && is_horizontal(relation.way) == is_horizontal(way);
}

bool has_sides_left(const RouteNeeds& needs) {
  for (const DartId dart : needs.graph.darts()) {
    const std::optional<Heading> side = needs.sides[dart];
    if (!side) continue;
    const RouteNeeds::EdgeNeeds& edge = needs.edges[edge_of(dart)];
    if (needs.vertices[needs.graph.origin(dart)].kept_free[index_of(*side)]) return false;
    if (edge.advancing && *side == (edge.advancing == dart ? opposite(*needs.flow) : *needs.flow)) return false;
    if (edge.is_straight && needs.sides[reversed(dart)].value_or(opposite(*side)) != opposite(*side)) return false;
  }
  return true;
}

}  // namespace

std::vector<int> lines_across(const PlacingRules& rules, Heading way) {
  DisjointSets sets(rules.needs.graph.vertex_count());
  for (const Relation& relation : rules.relations) {
    if (binds_along(relation, Relation::Kind::abreast, way)) sets.unite(relation.first.index, relation.second.index);
  }
  return sets.numbered().set_of;
}

std::optional<IdVector<VertexId, int>> depths_along(const PlacingRules& rules, Heading way,
                                                    IdVector<VertexId, int> wanted) {
  const std::vector<int> line_of = lines_across(rules, way);
  std::vector<std::vector<int>> beyond(line_of.size());
  std::vector<int> waiting(line_of.size());
  for (const Relation& relation : rules.relations) {
    if (!binds_along(relation, Relation::Kind::beyond, way)) continue;
    std::pair lines(line_of[relation.first.index], line_of[relation.second.index]);
    if (relation.way != way) std::swap(lines.first, lines.second);
    ++waiting[beyond[lines.first].emplace_back(lines.second)];
  }
  std::vector<int> depth(line_of.size());
  for (const VertexId vertex : wanted.ids())
    depth[line_of[vertex.index]] = std::max(depth[line_of[vertex.index]], wanted[vertex]);
  std::vector<int> ready;
  for (int line = 0; line < size_of(waiting); ++line) {
    if (waiting[line] == 0) ready.push_back(line);
  }
  for (int next = 0; next < size_of(ready); ++next) {
    for (const int line : beyond[ready[next]]) {
      depth[line] = std::max(depth[line], depth[ready[next]] + 1);
      if (--waiting[line] == 0) ready.push_back(line);
    }
  }
  if (ready.size() < waiting.size()) return std::nullopt;
  for (const VertexId vertex : wanted.ids()) wanted[vertex] = depth[line_of[vertex.index]];
  return wanted;
}

bool is_consistent(const PlacingRules& rules) {
  const IdVector<VertexId, int> anywhere(rules.needs.graph.vertex_count());
  const std::vector<int> column_of = lines_across(rules, Heading::east);
  const std::vector<int> row_of = lines_across(rules, Heading::south);
  std::set<Point> places;
  for (int vertex = 0; vertex < size_of(row_of); ++vertex) places.insert({column_of[vertex], row_of[vertex]});
  return places.size() == row_of.size() && depths_along(rules, Heading::east, anywhere) &&
         depths_along(rules, Heading::south, anywhere) && has_sides_left(rules.needs);
}

}  // namespace fewlines
