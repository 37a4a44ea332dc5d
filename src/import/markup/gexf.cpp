// GEXF, as Gephi and NetworkX write it.
#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "import/foreign/colors.hpp"
#include "import/foreign/groups_and_positions.hpp"
#include "import/foreign/listed_graph.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/shapes_and_tips.hpp"
#include "import/markup/xml.hpp"

namespace fewlines {
namespace {

std::vector<xml::Element> children_called(xml::Element parent, std::string_view name) {
  std::vector<xml::Element> found;
  for (const xml::Element element : parent.children()) {
    if (xml::is(element, name)) found.push_back(element);
  }
  return found;
}

std::optional<Color> gexf_color(xml::Element owner) {
  const xml::Element color = xml::child(owner, "color");
  if (xml::attribute(color, "r").empty()) return foreign_color(xml::attribute(color, "hex"));
  return color_of_channels(xml::attribute(color, "r"), xml::attribute(color, "g"), xml::attribute(color, "b"));
}

class GexfReader {
 public:
  GexfReader(xml::Element graph, Reading& reading) : graph_(graph), reading_(reading) {}

  void read() {
    reading_.builder.begin_figure(xml::attribute(graph_, "name"), xml::place(graph_));
    if (xml::attribute(graph_, "mode") == "dynamic") reading_.leave_out(xml::place(graph_), "times");
    for (const xml::Element list : children_called(graph_, "attributes")) {
      for (const xml::Element key : children_called(list, "attribute"))
        titles_[{xml::attribute(list, "class") == "edge", xml::attribute(key, "id")}] = xml::attribute(key, "title");
    }
    const std::vector<xml::Element> nodes = all_nodes();
    std::vector<ListedVertex> listed;
    for (const xml::Element node : nodes) {
      listed.push_back({xml::attribute(node, "id"), xml::attribute(node, "label"), xml::place(node)});
      if (listed.back().id.empty()) throw InputError(xml::place(node), "this node has no id");
    }
    const ListedVertices vertices(listed, reading_);
    for (int i = 0; i < size_of(nodes); ++i) style_node(nodes[i], VertexId(i));
    for (const xml::Element list : edge_lists_) {
      for (const xml::Element edge : children_called(list, "edge")) read_edge(edge, vertices);
    }
  }

 private:
  /// A node may hold further nodes and edges.
  std::vector<xml::Element> all_nodes() {
    std::vector<xml::Element> nodes;
    for (int i = -1; i < size_of(nodes); ++i) {
      const xml::Element owner = i < 0 ? graph_ : nodes[i];
      std::ranges::copy(children_called(owner, "edges"), std::back_inserter(edge_lists_));
      for (const xml::Element list : children_called(owner, "nodes")) {
        if (i >= 0) reading_.leave_out(xml::place(list), "the hierarchy of nodes");
        std::ranges::copy(children_called(list, "node"), std::back_inserter(nodes));
      }
    }
    return nodes;
  }

  template <class Id>
  void add_values(xml::Element owner, Id id) {
    for (const xml::Element value : children_called(xml::child(owner, "attvalues"), "attvalue")) {
      const std::string key = xml::attribute(value, "for");
      const auto title = titles_.find({xml::is(owner, "edge"), key});
      if (title != titles_.end() && title->second == "networkx_key") continue;
      reading_.add_datum(id, title == titles_.end() ? key : title->second, xml::attribute(value, "value"),
                         xml::place(value));
    }
  }

  void style_node(xml::Element node, VertexId id) {
    Vertex& vertex = reading_.figure().vertices[id];
    const xml::Element position = xml::child(node, "position");
    vertex.foreign_at = foreign_position(parse_number(xml::attribute(position, "x")),
                                         parse_number(xml::attribute(position, "y")), vertex.span);
    vertex.appearance.edit().fill = gexf_color(node);
    vertex.appearance.edit().outline =
        foreign_outline(xml::attribute(xml::child(node, "shape"), "value"), vertex.span, reading_);
    if (!xml::child(node, "size").empty()) reading_.leave_out(vertex.span, "the sizes of nodes");
    add_values(node, id);
  }

  void read_edge(xml::Element edge, const ListedVertices& vertices) {
    const Span span = xml::place(edge);
    std::string type = lower_case(xml::attribute(edge, "type"));
    if (type.empty()) type = lower_case(xml::attribute(graph_, "defaultedgetype"));
    const VertexId source = vertices.with_id(xml::attribute(edge, "source"), span);
    const VertexId target = vertices.with_id(xml::attribute(edge, "target"), span);
    const EdgeId added =
        reading_.builder.add_edge(source, target, span, {type == "mutual", is_among(type, "directed mutual")});
    Appearance& look = reading_.figure().edges[added].appearance.edit();
    if (const std::string label = xml::attribute(edge, "label"); !label.empty())
      look.label = reading_.label(label, span);
    look.color = unless_black(gexf_color(edge));
    add_foreign_stroke(xml::attribute(xml::child(edge, "shape"), "value"), look.stroke);
    add_foreign_width(xml::attribute(xml::child(edge, "thickness"), "value"), look.stroke);
    for (const std::string_view key : {"label", "weight", "kind"})
      reading_.add_datum(added, key, xml::attribute(edge, key), span);
    add_values(edge, added);
  }

  xml::Element graph_;
  Reading& reading_;
  std::map<std::pair<bool, std::string>, std::string> titles_;  ///< by whether it is of edges, and by its id
  std::vector<xml::Element> edge_lists_;
};

}  // namespace

void read_gexf(std::string_view text, Reading& reading) {
  if (trimmed(text).empty()) return;
  const pugi::xml_document document = xml::document_of(text, "GEXF");
  for (const xml::Element root : document.children()) {
    for (const xml::Element graph : children_called(root, "graph")) GexfReader(graph, reading).read();
  }
}

}  // namespace fewlines
