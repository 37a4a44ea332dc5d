#include "syntax/likely_mistakes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "base/text.hpp"

namespace fewlines {
namespace {

void warn_of_group_names(const Figure& figure, Warnings& warnings) {
  std::map<std::string_view, GroupId> group_named;
  for (const GroupId group : figure.groups.ids()) group_named[figure.groups[group].name] = group;
  for (const Vertex& vertex : figure.vertices) {
    const auto named = group_named.find(vertex.name);
    if (named == group_named.end() || lies_in(figure, vertex.group, named->second)) continue;
    warnings.push_back({vertex.span, in_quotes(vertex.name) + " is a vertex here, and not the group of that name",
                        "edges, rows and columns take vertices: name a member, or give the vertex another name"});
  }
}

/// Short names, and those that are numbered, are alike on purpose.
void warn_of_spelling(const Figure& figure, VertexId first, Warnings& warnings) {
  constexpr int shortest_checked = 4;
  std::vector<std::string_view> names;
  for (VertexId known(0); known < first; ++known.index) names.push_back(figure.vertices[known].name);
  for (VertexId id = first; id.index < std::min(figure.vertices.size(), first.index + limits::warnings); ++id.index) {
    const Vertex& vertex = figure.vertices[id];
    if (size_of(vertex.name) < shortest_checked || std::ranges::any_of(vertex.name, is_digit)) continue;
    if (const auto meant = nearest(vertex.name, names))
      warnings.push_back(new_vertex_warning(vertex.name, vertex.span, *meant));
  }
}

}  // namespace

Diagnostic new_vertex_warning(std::string_view name, Span span, std::string_view meant) {
  return {span, in_quotes(name) + " is a new vertex, which no edge names",
          fmt::format("did you mean {}? If not, declare it in a statement of its own", in_quotes(meant))};
}

void warn_of_likely_mistakes(const Figure& figure, VertexId first_of_lineups, Warnings& warnings) {
  if (!figure.groups.empty()) warn_of_group_names(figure, warnings);
  if (first_of_lineups.index < figure.vertices.size()) warn_of_spelling(figure, first_of_lineups, warnings);
}

}  // namespace fewlines
