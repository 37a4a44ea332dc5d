// GraphML, with the labels and colours that yEd, Gephi and NetworkX write.
#include <algorithm>
#include <map>
#include <pugixml.hpp>

#include "base/text.hpp"
#include "import/foreign_places.hpp"
#include "import/readers.hpp"

namespace fewlines {
namespace {

using Element = pugi::xml_node;

/// In lower case and without a namespace prefix.
std::string local_name(std::string_view name) { return lower_case(name.substr(name.rfind(':') + 1)); }
bool is(Element element, std::string_view name) { return local_name(element.name()) == name; }

std::string attribute(Element element, std::string_view name) {
  for (const pugi::xml_attribute candidate : element.attributes()) {
    if (lower_case(candidate.name()) == name) return tidied(trimmed(candidate.value()));
  }
  return {};
}

Span place(Element element) {
  const int begin = static_cast<int>(element.offset_debug());
  return {begin, begin + size_of(std::string_view(element.name()))};
}

Element descendant(Element parent, std::string_view name) {
  return parent.find_node([&](Element element) { return is(element, name); });
}

class GraphmlReader {
 public:
  explicit GraphmlReader(Warnings& warnings) : simplified_(warnings) {}

  void read_document(Element root) {
    for (const Element child : root.children()) {
      if (is(child, "key")) read_key(child);
    }
    for (const Element child : root.children()) {
      if (is(child, "graph")) read_graph(child);
    }
  }
  std::vector<Figure> finish() { return builder_.finish(); }

 private:
  using Values = std::map<std::string, std::string_view>;

  void read_key(Element key) {
    static const std::set<std::string> meaningful{"label", "name", "color", "shape", "r", "g", "b", "x", "y"};
    std::string name = lower_case(attribute(key, "attr.name"));
    if (name.empty()) name = lower_case(attribute(key, "id"));
    if (name == "edge label") name = "label";
    if (!meaningful.contains(name)) return;
    meaning_of_[attribute(key, "id")] = name;
    const std::string domain = lower_case(attribute(key, "for"));
    if (const Element value = descendant(key, "default")) {
      if (domain != "edge" && domain != "graph") vertex_defaults_[name] = value.text().get();
      if (domain != "node" && domain != "graph") edge_defaults_[name] = value.text().get();
    }
  }

  void read_graph(Element graph) {
    builder_.begin_figure(attribute(graph, "id"), place(graph));
    std::vector<std::pair<Element, bool>> edges;
    groups_.clear();
    std::vector<std::pair<Element, GroupId>> graphs{{graph, {}}};
    for (int i = 0; i < size_of(graphs); ++i) {
      const auto [outer, around] = graphs[i];
      const bool directed = lower_case(attribute(outer, "edgedefault")) == "directed";
      for (const Element child : outer.children()) {
        const Element inner = child.find_child([](Element element) { return is(element, "graph"); });
        if (!inner.empty()) graphs.emplace_back(inner, is(child, "node") ? read_group(child, around) : around);
        if (is(child, "node") && inner.empty()) read_node(child, around);
        if (is(child, "edge")) edges.emplace_back(child, directed);
        if (is(child, "hyperedge")) simplified_.note(place(child), "hyperedges are left out");
      }
    }
    for (const auto& [edge, directed] : edges) read_edge(edge, directed);
  }

  GroupId read_group(Element node, GroupId around) {
    const std::string name = attribute(node, "id");
    const GroupId group = add_foreign_group(name, place(node), around, look_of(node, true), builder_, simplified_);
    groups_[name] = {node, group};
    return group;
  }

  /// yEd gives the upper left corner, with y down.
  std::optional<SketchPosition> position_of(Element node) {
    const Element box = graphics(node, "geometry");
    const auto middle = [&](std::string_view start, std::string_view size) -> std::optional<double> {
      const std::optional<double> corner = parse_number(attribute(box, start));
      if (!corner) return std::nullopt;
      return (start == "y" ? -1 : 1) * (*corner + parse_number(attribute(box, size)).value_or(0) / 2);
    };
    if (!box.empty()) return foreign_position(middle("x", "width"), middle("y", "height"), place(node));
    Values values = values_of(node, true);
    return foreign_position(parse_number(trimmed(values["x"])), parse_number(trimmed(values["y"])), place(node));
  }

  VertexId read_node(Element node, GroupId group) {
    const std::string name = attribute(node, "id");
    if (name.empty()) throw InputError(place(node), "this node has no id");
    if (const VertexId first = builder_.find_vertex(name)) {
      throw InputError({{place(node),
                         "two nodes have the id " + in_quotes(name),
                         "",
                         {{builder_.figure().vertices[first].span, "the other one is here"}}}});
    }
    const VertexId vertex = builder_.vertex(name, place(node));
    builder_.figure().vertices[vertex].appearance = look_of(node, true);
    builder_.figure().vertices[vertex].foreign_at = position_of(node);
    builder_.put_in_group(vertex, group);
    return vertex;
  }

  VertexId end_of(Element edge, const std::string& side) {
    const std::string name = attribute(edge, side);
    if (name.empty()) throw InputError(place(edge), "this edge has no " + side);
    if (const VertexId vertex = builder_.find_vertex(name)) return vertex;
    // A group gets a vertex only if an edge ends at it.
    if (const auto group = groups_.find(name); group != groups_.end())
      return read_node(group->second.first, group->second.second);
    throw InputError(place(edge), "no node has the id " + in_quotes(name), "the " + side + " of this edge needs one");
  }

  void read_edge(Element edge, bool directed) {
    const VertexId source = end_of(edge, "source");
    const VertexId target = end_of(edge, "target");
    const std::string own = lower_case(attribute(edge, "directed"));
    Arrows arrows{false, own.empty() ? directed : own == "true" || own == "1"};
    if (const Element drawn = graphics(edge, "arrows")) {
      const auto has_head = [&](std::string_view side) {
        const std::string head = attribute(drawn, side);
        return !head.empty() && head != "none";
      };
      arrows = {has_head("source"), has_head("target")};
    }
    const EdgeId added = builder_.add_edge(source, target, place(edge), arrows);
    builder_.figure().edges[added].appearance = look_of(edge, false);
  }

  /// An element of yEd within the data of a node or edge.
  static Element graphics(Element owner, std::string_view name) {
    for (const Element data : owner.children()) {
      if (!is(data, "data")) continue;
      if (const Element found = descendant(data, name)) return found;
    }
    return {};
  }

  Values values_of(Element element, bool is_vertex) {
    Values values = is_vertex ? vertex_defaults_ : edge_defaults_;
    for (const Element data : element.children()) {
      const auto meaning = meaning_of_.find(attribute(data, "key"));
      if (is(data, "data") && meaning != meaning_of_.end()) values[meaning->second] = data.text().get();
    }
    return values;
  }

  Appearance look_of(Element element, bool is_vertex) {
    Values values = values_of(element, is_vertex);
    Appearance look;
    Element label = graphics(element, is_vertex ? "nodelabel" : "edgelabel");
    if (label.empty()) label = graphics(element, "label.text");
    std::string_view text = trimmed(label.text().get());
    if (text.empty()) text = trimmed(values["label"]);
    if (text.empty() && is_vertex) text = trimmed(values["name"]);
    // yEd shows no id, even where the label is empty.
    if (!text.empty() || (is_vertex && !label.empty())) {
      look.label = plain_label(text.starts_with("<html>") ? without_tags(text) : text, place(element), builder_);
    }

    const Element line = graphics(element, is_vertex ? "borderstyle" : "linestyle");
    look.stroke = foreign_stroke(attribute(line, "type"));
    look.color = foreign_color(attribute(line, "color"));
    std::optional<Color> main = color_among(values);
    if (is_vertex) {
      look.fill = main ? main : foreign_color(attribute(graphics(element, "fill"), "color"));
      look.outline = foreign_outline(values["shape"]);
      if (!look.outline) look.outline = foreign_outline(attribute(graphics(element, "shape"), "type"));
    } else if (main) {
      look.color = std::move(main);
    }
    if (look.color == rgb(0)) look.color.reset();  // the default of yEd
    return look;
  }

  static std::optional<Color> color_among(Values& values) {
    const auto channel = [&](const char* name) {
      return static_cast<int>(std::clamp(parse_number(trimmed(values[name])).value_or(0), 0.0, 255.0));
    };
    if (!values.contains("r") || !values.contains("g") || !values.contains("b")) return foreign_color(values["color"]);
    return Color{channel("r"), channel("g"), channel("b")};
  }

  FigureBuilder builder_;
  Simplifications simplified_;
  std::map<std::string, std::string> meaning_of_;
  Values vertex_defaults_;
  Values edge_defaults_;
  std::map<std::string, std::pair<Element, GroupId>> groups_;
};

}  // namespace

std::vector<Figure> read_graphml(std::string_view text, Warnings& warnings) {
  if (trimmed(text).empty()) return {};
  pugi::xml_document document;
  const pugi::xml_parse_result parsed =
      document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!parsed) {
    const int at = static_cast<int>(parsed.offset);
    const bool at_end = trimmed(text.substr(std::min(at + 1, size_of(text)))).empty();
    throw InputError({at, at}, "this is not well-formed XML: " + lower_case(parsed.description()),
                     at_end ? "is the file cut off?" : "");
  }
  GraphmlReader reader(warnings);
  for (const Element root : document.children()) {
    if (root.type() != pugi::node_element) continue;
    if (!is(root, "graphml")) {
      throw InputError(place(root), "this XML is not GraphML: its root is " + in_quotes(root.name()),
                       "export the graph as GraphML");
    }
    reader.read_document(root);
  }
  return reader.finish();
}

}  // namespace fewlines
