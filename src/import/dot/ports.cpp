#include "import/dot/ports.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "figure/ends.hpp"
#include "figure/tables.hpp"
#include "import/foreign/groups_and_positions.hpp"
#include "import/foreign/rich_text.hpp"

namespace fewlines {

bool DotPorts::find_field(DartId dart, const std::string& name) {
  Figure& figure = reading_.figure();
  const auto [known, is_new] = fields_.try_emplace(origin_of(figure, dart));
  if (const HeapOptional<Field>& fields = figure.vertices[known->first].fields; is_new && fields) {
    const std::vector<FieldSite> sites = sites_of(*fields);
    // In a table, letter case does not count.
    for (const bool is_exact : {true, false}) {
      for (int i = 0; i < size_of(sites); ++i) {
        if (const std::string& own = sites[i].name; !own.empty() && own == sites[i].field->name)
          known->second.try_emplace(is_exact ? own : lower_case(own), EdgeEnd{own, false, FieldId(i)});
      }
    }
  }
  auto found = known->second.find(name);
  if (found == known->second.end()) found = known->second.find(lower_case(name));
  if (found != known->second.end()) figure.edges[edge_of(dart)].edit_end(dart) = found->second;
  return found != known->second.end();
}

std::optional<Heading> DotPorts::read(const DotElement& edge, DartId dart) {
  if (const std::string_view cluster = edge.attribute(is_forward(dart) ? "ltail" : "lhead").text; !cluster.empty()) {
    if (is_compound_) clusters_.emplace_back(dart, tidied(cluster));
    if (!is_compound_)
      reading_.warn(edge.span, "lhead and ltail have no effect here, as in Graphviz", "write compound=true");
  }
  // A port is the name of a field, a point of the compass, or both with a colon between them.
  const std::string port =
      port_name(trimmed(edge.attribute(is_forward(dart) ? "tailport" : "headport").text), edge.span);
  const VertexId vertex = origin_of(reading_.figure(), dart);
  const auto find = [&](const std::string& name) {
    return name.empty() || find_field(dart, name) || reading_.ports_of_wholes.contains({vertex, lower_case(name)});
  };
  if (find(port)) return std::nullopt;
  const std::size_t colon = port.rfind(':');
  const std::string point = lower_case(port.substr(colon + 1));
  const bool is_point = is_among(point, "n e s w ne se sw nw c _");
  const std::string name = !is_point ? port.substr(0, colon) : colon == std::string::npos ? "" : port.substr(0, colon);
  if (!find(name))
    reading_.warn(edge.span, "a port that its vertex lacks is ignored",
                  in_quotes(reading_.figure().vertices[vertex].name) + " has no port " + in_quotes(name));
  if (is_point && point.size() == 2) reading_.leave_out(edge.span, "corners of the compass");
  constexpr std::string_view sides = "nesw";
  return is_point && point.size() == 1 && contains(sides, point) ? std::optional(all_headings[sides.find(point)])
                                                                 : std::nullopt;
}

void DotPorts::end_on_clusters() {
  const Figure& figure = reading_.figure();
  if (clusters_.empty() || !may_end_on_frames(size_of(clusters_), 0, figure.span, reading_)) return;
  std::vector<std::pair<DartId, GroupId>> ends;
  for (const auto& [dart, name] : clusters_) {
    const auto found = std::ranges::find(figure.groups, name, &Group::name);
    const GroupId group(static_cast<int>(found - figure.groups.begin()));
    const auto holds_end = [&](DartId end) {
      return lies_in(figure, figure.vertices[origin_of(figure, end)].group, group);
    };
    if (found != figure.groups.end() && holds_end(dart) && !holds_end(reversed(dart))) {
      ends.emplace_back(dart, group);
    } else {
      reading_.warn(figure.edges[edge_of(dart)].span, "an lhead or ltail is ignored, as in Graphviz",
                    "it must name a cluster that holds that end of the edge, and not the other");
    }
  }
  for (const auto& [dart, group] : ends) reading_.builder.end_on_frame(dart, group, figure.edges[edge_of(dart)].span);
}

}  // namespace fewlines
