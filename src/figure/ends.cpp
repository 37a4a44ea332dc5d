#include "figure/ends.hpp"

#include <algorithm>
#include <map>

#include "figure/tables.hpp"

namespace fewlines {

VertexId origin_of(const Figure& figure, DartId dart) {
  const Edge& edge = figure.edges[edge_of(dart)];
  return is_forward(dart) ? edge.source : edge.target;
}

bool runs_inwards(const Figure& figure, DartId dart) {
  const Vertex& own = figure.vertices[origin_of(figure, dart)];
  return own.is_frame_end && lies_in(figure, figure.vertices[origin_of(figure, reversed(dart))].group, own.group);
}

std::optional<Heading> flow_in(const Figure& figure, GroupId group) {
  while (group && !figure.groups[group].source) group = figure.groups[group].parent;
  return group ? std::optional(away_from(*figure.groups[group].source)) : std::nullopt;
}

std::optional<Heading> own_flow_of(const Figure& figure, EdgeId edge) {
  GroupId group = figure.vertices[figure.edges[edge].source].group;
  while (group && !lies_in(figure, figure.vertices[figure.edges[edge].target].group, group))
    group = figure.groups[group].parent;
  return flow_in(figure, group);
}

std::vector<Placing> field_placings(const Figure& figure) {
  std::vector<Placing> placings;
  std::map<VertexId, std::vector<FieldSite>> sites;
  for (const DartId dart : IdRange<DartId>{2 * figure.edges.size()}) {
    const Edge& edge = figure.edges[edge_of(dart)];
    if (!edge.end(dart).field) continue;
    const auto [own, is_new] = sites.try_emplace(origin_of(figure, dart));
    if (is_new) own->second = sites_of(*figure.vertices[own->first].fields);
    placings.push_back({.kind = Placing::Kind::field,
                        .span = edge.span,
                        .dart = dart,
                        .field = place_of(own->second[edge.end(dart).field.index], tip_of(figure, dart) == Tip::none)});
  }
  return placings;
}

int shown_vertex_count(const Figure& figure) {
  int count = figure.vertices.size();
  while (count > 0 && figure.vertices[VertexId(count - 1)].is_frame_end) --count;
  return count;
}

}  // namespace fewlines
