#include "paper/page/loose_members.hpp"

#include <algorithm>

#include "paper/scene/house_style.hpp"

namespace fewlines {

LooseMembers loose_members_of(const Figure& figure, const Graph& graph, const LaidOut& laid_out,
                              const Options& options) {
  LooseMembers members;
  if (!options.shows_structure() || laid_out.given || laid_out.drawing.frames.empty()) return members;
  for (const VertexId vertex : graph.vertices()) {
    if (const GroupId group = figure.vertices[vertex].group; group && graph.degree(vertex) == 0)
      members[group].push_back(vertex);
  }
  return members;
}

std::map<int, std::vector<VertexId>> lines_of(std::vector<VertexId> vertices, const Drawing& grid, Heading way) {
  const auto depth = [&](Heading heading, VertexId vertex) { return depth_along(heading, grid.vertices[vertex].low); };
  std::ranges::sort(vertices, {}, [&](VertexId vertex) { return std::pair(depth(way, vertex), vertex); });
  std::map<int, std::vector<VertexId>> lines;
  for (const VertexId vertex : vertices) lines[depth(turned_right(way, 1), vertex)].push_back(vertex);
  return lines;
}

bool fill_layers(const Page& placed, Page& page) {
  const Figure& figure = page.figure;
  const Sizes sizes(page.options.font_size);
  const std::vector<Placing>& placings = page.laid_out.placings;
  const auto may_grow = [&](VertexId vertex) {
    const Mark& mark = page.marks.of[vertex];
    return mark.is_filled_by_fields() &&
           !resolved(figure.vertices[vertex].appearance, figure.every_vertex, figure).width;
  };
  const auto is_member = [&](VertexId vertex) { return !figure.vertices[vertex].is_frame_end; };
  bool has_grown = false;
  for (const auto& [group, members] : page.loose_members) {
    const auto is_layer = [&, own = group](const Placing& lanes) {
      return !is_horizontal(page.way_of(lanes)) && std::ranges::count(lanes.groups, own) > 0;
    };
    if (!page.options.has_even_sizes() || std::ranges::none_of(placings, is_layer) ||
        !std::ranges::all_of(members, may_grow) ||
        std::ranges::count_if(placings[group.index].vertices, is_member) > size_of(members))
      continue;
    Rect hull = placed.outline(members.front());
    for (const VertexId vertex : members) hull = united(hull, grown(placed.outline(vertex), page.marks.of[vertex].rim));
    double slack = placed.at.frames[group].width() + 2 * page.frame_margins[group].x - hull.width() - 2 * sizes.padding;
    for (const Annotation& other : placed.annotations) {
      const bool is_title = other.role.kind == Role::Kind::title && other.role.owner == group.index;
      if (is_title && other.place.way.y == 0) slack -= other.room().width() + 0.25 * sizes.em;
      if (std::ranges::count(members, other.vertex) > 0) slack = 0;
    }
    if (slack < sizes.outline) continue;
    const int columns = size_of(lines_of(members, page.laid_out.grid(), Heading::north));
    for (const VertexId vertex : members)
      page.marks.of[vertex].size.x += page.marks.of[vertex].filling = slack / columns;
    has_grown = true;
  }
  return has_grown;
}

}  // namespace fewlines
