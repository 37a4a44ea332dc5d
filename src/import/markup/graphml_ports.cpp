#include "import/markup/graphml_ports.hpp"

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "figure/ends.hpp"
#include "figure/tables.hpp"
#include "import/foreign/rich_text.hpp"

namespace fewlines {
namespace {

std::optional<Heading> side_named(std::string_view port) {
  constexpr std::array<std::string_view, 4> names{"north top", "east right", "south bottom", "west left"};
  for (const Heading side : all_headings) {
    if (is_among(lower_case(port), names[index_of(side)])) return side;
  }
  return std::nullopt;
}

/// Ports may hold ports. Each comes before those.
std::vector<std::string> ports_of(xml::Element node) {
  std::vector<std::string> names;
  std::set<std::string> seen{""};
  for (std::vector pending{node}; !pending.empty();) {
    const xml::Element owner = pending.back();
    pending.pop_back();
    if (const std::string name = port_name(xml::attribute(owner, "name"), xml::place(owner));
        owner != node && !side_named(name) && seen.insert(name).second)
      names.push_back(name);
    for (xml::Element child = owner.last_child(); !child.empty(); child = child.previous_sibling()) {
      if (xml::is(child, "port")) pending.push_back(child);
    }
  }
  return names;
}

void add_fields(VertexId id, xml::Element node, const std::set<std::string>& only_entered, Reading& reading) {
  Vertex& vertex = reading.figure().vertices[id];
  std::array<Field, 2> rows;
  for (const std::string& name : ports_of(node)) {
    reading.builder.charge_text(sizeof(Field), vertex.span);
    Field& row = rows[only_entered.contains(name) ? 0 : 1];
    row.rows.resize(1);
    row.rows[0].push_back({.text = reading.label(name, vertex.span), .name = name});
  }
  if (rows[0].rows.empty() && rows[1].rows.empty()) return;
  Field whole{
      .rows = {{vertex.fields ? *vertex.fields
                              : Field{vertex.appearance->label.value_or(reading.label(vertex.name, vertex.span))}}}};
  if (!rows[0].rows.empty()) whole.rows.insert(whole.rows.begin(), {std::move(rows[0])});
  if (!rows[1].rows.empty()) whole.rows.push_back({std::move(rows[1])});
  vertex.fields = std::move(whole);
}

}  // namespace

void read_ports(const std::vector<xml::Element>& edges, const std::map<VertexId, xml::Element>& nodes,
                Reading& reading) {
  Figure& figure = reading.figure();
  std::map<VertexId, std::map<std::string, std::vector<DartId>>> used;
  for (const DartId dart : IdRange<DartId>{2 * size_of(edges)}) {
    Edge& edge = figure.edges[edge_of(dart)];
    const std::string port = port_name(
        xml::attribute(edges[edge_of(dart).index], is_forward(dart) ? "sourceport" : "targetport"), edge.span);
    if (const std::optional<Heading> side = port.empty() ? std::nullopt : side_named(port)) {
      (edge.is_head(dart) ? edge.appearance.edit().head : edge.appearance.edit().tail).side = side;
    } else if (!port.empty() && edge.end(dart).is_frame) {
      reading.warn(edge.span, "a port of a nested graph is ignored, unless it names a side");
    } else if (!port.empty()) {
      used[origin_of(figure, dart)][port].push_back(dart);
    }
  }
  for (auto& [vertex, ports] : used) {
    const auto node = nodes.find(vertex);
    if (node != nodes.end() && node->second.empty()) continue;
    std::set<std::string> only_entered;
    for (const auto& [name, darts] : ports) {
      if (std::ranges::none_of(darts, is_forward)) only_entered.insert(name);
    }
    if (node != nodes.end()) add_fields(vertex, node->second, only_entered, reading);
    const HeapOptional<Field>& fields = figure.vertices[vertex].fields;
    const std::vector<FieldSite> sites = fields ? sites_of(*fields) : std::vector<FieldSite>();
    for (int i = 0; i < size_of(sites); ++i) {
      const auto port = ports.find(sites[i].name);
      if (port == ports.end()) continue;
      for (const DartId dart : port->second)
        figure.edges[edge_of(dart)].edit_end(dart) = {port->first, false, FieldId(i)};
      ports.erase(port);
    }
    if (!ports.empty())
      reading.warn(figure.edges[edge_of(ports.begin()->second[0])].span, "a port that its node lacks is ignored",
                   in_quotes(figure.vertices[vertex].name) + " has no port " + in_quotes(ports.begin()->first));
  }
}

}  // namespace fewlines
