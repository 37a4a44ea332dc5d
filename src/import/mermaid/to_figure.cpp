// From a diagram to a figure.
#include <fmt/core.h>

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/html.hpp"
#include "import/foreign/shapes_and_tips.hpp"
#include "import/mermaid/diagram.hpp"

namespace fewlines::mermaid {
namespace {

const Color ink = rgb(0);
/// Light, but still to be seen where an edge leaves its dark group.
const Color on_dark = rgb(0xBBBBBB);
const Color heading_fill = rgb(0xE6E6E6);

/// In ems.
constexpr double dot_size = 0.8;
constexpr double choice_size = 1.4;
constexpr double bar_length = 4;
constexpr double bar_thickness = 0.35;

std::string emphasised(std::string html, const Style& style) {
  if (style.is_bold == true) html = "<b>" + html + "</b>";
  if (style.is_italic == true) html = "<i>" + html + "</i>";
  return html;
}

void draw_sign(NodeShape::Sign sign, bool flows_sideways, Appearance& look) {
  const auto set = [&](Outline outline, double across, double along) {
    look.outline = outline;
    look.width = LeastSize{.ems = flows_sideways ? along : across};
    look.height = LeastSize{.ems = flows_sideways ? across : along};
  };
  look.label = Text();
  if (sign == NodeShape::Sign::choice) return set(Outline::diamond, choice_size, choice_size);
  look.fill = ink;
  if (sign == NodeShape::Sign::bar) return set(Outline::box, bar_length, bar_thickness);
  set(sign == NodeShape::Sign::start ? Outline::dot : Outline::double_circle, dot_size, dot_size);
}

class FigureWriter {
 public:
  FigureWriter(const Diagram& diagram, Reading& reading)
      : diagram_(diagram), reading_(reading), groups_(diagram.nodes.size()), vertices_(diagram.nodes.size()) {}

  void write(Span span) {
    Figure& figure = reading_.builder.begin_figure("", span);
    figure.is_digraph = figure.has_own_look = true;
    add_settings(span);
    add_groups();
    for (const NodeId node : diagram_.nodes.ids()) {
      if (!groups_[node]) add_vertex(node);
    }
    std::vector<std::pair<DartId, GroupId>> frame_ends;
    for (const Link& link : diagram_.links) add_edge(link, frame_ends);
    for (const auto& [dart, group] : frame_ends)
      reading_.builder.end_on_frame(dart, group, figure.edges[edge_of(dart)].span);
    if (frame_ends.empty()) return;
    if (figure.vertices.size() > limits::arranged_vertices)
      throw LimitError(span, "vertices in a figure with links to groups", limits::arranged_vertices);
    if (figure.edges.size() > limits::arranged_edges)
      throw LimitError(span, "edges in a figure with links to groups", limits::arranged_edges);
  }

 private:
  Field field(std::string_view html, Span span, TextAlign align = TextAlign::center) const {
    return html_label(html, span, reading_, {.has_formulas = true, .align = align}).field;
  }
  Text text(std::string_view html, Span span) const {
    Appearance look;
    show_as_label(field(html, span), look, span, reading_);
    return *look.label;
  }
  std::string label_of(const Node& node) const {
    if (node.label) return emphasised(*node.label, node.style);
    return emphasised(replaced(replaced(replaced(node.name, "&", "&amp;"), "<", "&lt;"), "$", "&#36;"), node.style);
  }

  void add_settings(Span span) {
    std::vector<Setting>& settings = reading_.figure().settings;
    if (diagram_.source)
      settings.push_back(
          {"source", std::string(split(side_words, '|')[static_cast<int>(*diagram_.source)]), span, span});
    if (diagram_.keeps_links_apart) settings.push_back({"forks", "apart"});
    if (const Text title = text(diagram_.title, span); !title.content.empty())
      settings.push_back({"title", title.content, span, span, title.kind});
    std::string description;
    for (const std::string_view part : diagram_.descriptions) {
      for (const std::string_view line : split(part, '\n')) description.append(trimmed(line)).append(" ");
      if (!part.empty() && !contains(".!?:", part.substr(part.size() - 1)))
        description.insert(description.size() - 1, ".");
    }
    check_length(description, span);
    if (!trimmed(description).empty()) settings.push_back({"alt", tidied(trimmed(description)), span, span});
  }

  /// A group with no members is a vertex, as Mermaid shows it.
  void add_groups() {
    IdVector<NodeId, bool> has_members(diagram_.nodes.size());
    for (const Node& node : diagram_.nodes) {
      if (node.parent) has_members[node.parent] = true;
    }
    for (const NodeId inner : diagram_.nodes.ids()) {
      std::vector<NodeId> missing;
      for (NodeId id = inner; id && has_members[id] && !groups_[id]; id = diagram_.nodes[id].parent)
        missing.push_back(id);
      std::for_each(missing.rbegin(), missing.rend(), [&](NodeId id) { add_group(id); });
    }
  }

  void add_group(NodeId id) {
    const Node& node = diagram_.nodes[id];
    groups_[id] =
        reading_.builder.add_group(tidied(node.name), node.span, node.parent ? groups_[node.parent] : GroupId());
    Group& group = reading_.figure().groups[groups_[id]];
    Appearance& look = group.appearance.edit();
    node.style.paint(look);
    if (look.fill && !look.text_color && !is_dark(*look.fill)) look.text_color = ink;
    std::string title = label_of(node);
    for (const std::vector<std::string>& row : node.rows) title += "<br>" + joined(row, " ");
    if (!node.note.empty()) title += "<br><i>" + node.note + "</i>";
    show_as_label(field(title, node.span), look, node.span, reading_);
    group.source = node.source;
  }

  std::optional<Color> fill_within(NodeId id) const {
    const auto fill = [&] { return reading_.figure().groups[groups_[id]].appearance->fill; };
    while (id && !fill()) id = diagram_.nodes[id].parent;
    return id ? fill() : std::nullopt;
  }

  /// Lets an edge show on a dark group that holds both its ends.
  void contrast(const Link& link, Appearance& look) const {
    const std::optional<Color> behind = fill_within(diagram_.nodes[link.from].parent);
    if (!behind || !is_dark(*behind) || behind != fill_within(diagram_.nodes[link.to].parent)) return;
    if (!link.style.line_color) look.color = on_dark;
    if (!look.text_color && !link.label.empty()) look.text_color = on_dark;
  }

  bool flows_sideways(NodeId id) const {
    while (id && !diagram_.nodes[id].source) id = diagram_.nodes[id].parent;
    const std::optional<PageSide> source = id ? diagram_.nodes[id].source : diagram_.source;
    return source == PageSide::left || source == PageSide::right;
  }

  /// The label on top, and those columns that hold something. Only rows of one column have rules between them.
  Field table_of(const Node& node) const {
    Field table{.rows = {{field(label_of(node), node.span)}}};
    const std::size_t columns = node.rows[0].size();
    table.rows.resize(node.rows.size() + 1);
    for (std::size_t column = 0; column < columns; ++column) {
      if (std::ranges::all_of(node.rows, [&](const auto& row) { return row[column].empty(); })) continue;
      for (std::size_t row = 0; row < node.rows.size(); ++row) {
        reading_.builder.charge_text(sizeof(Field), node.span);
        Field& cell = table.rows[row + 1].emplace_back(
            field(emphasised(node.rows[row][column], node.style), node.span, TextAlign::left));
        cell.rules[index_of(Heading::north)] = columns == 1 || row == 0;
      }
    }
    std::erase_if(table.rows, [](const std::vector<Field>& row) { return row.empty(); });
    table.rows[0][0].column_span = size_of(table.rows.back());
    if (columns > 1 && !node.style.fill) table.rows[0][0].fill = heading_fill;
    return table;
  }

  void add_vertex(NodeId id) {
    const Node& node = diagram_.nodes[id];
    std::string name = tidied(node.name);
    while (reading_.builder.find_vertex(name)) name += '\'';
    const VertexId vertex = vertices_[id] = reading_.builder.vertex(name, node.span);
    if (node.parent) reading_.builder.put_in_group(vertex, groups_[node.parent]);
    Appearance& look = reading_.figure().vertices[vertex].appearance.edit();
    look.outline = node.shape.outline;
    const bool is_sign = node.shape.sign != NodeShape::Sign::none;
    if (is_sign) draw_sign(node.shape.sign, flows_sideways(node.parent), look);
    node.style.paint(look);
    if (node.style.is_clear == true && !is_sign) look.fill = fill_within(node.parent);
    if (is_sign && node.label) reading_.leave_out(node.span, "the labels of dots and bars");
    if (!is_sign)
      show_in_vertex(node.rows.empty() ? field(label_of(node), node.span) : table_of(node), vertex, reading_);
    if (node.note.empty()) return;
    look.note = text(node.note, node.span);
    look.label_side = node.note_side;
  }

  void add_edge(const Link& link, std::vector<std::pair<DartId, GroupId>>& frame_ends) {
    if (link.from == link.to && groups_[link.from])
      return reading_.leave_out(link.span, "links from a group to itself");
    const EdgeId id = reading_.builder.add_edge(vertices_[link.from], vertices_[link.to], link.span);
    if (groups_[link.from]) frame_ends.emplace_back(forward(id), groups_[link.from]);
    if (groups_[link.to]) frame_ends.emplace_back(backward(id), groups_[link.to]);
    Edge& edge = reading_.figure().edges[id];
    set_tips(edge, link.tail, link.head);
    Appearance& look = edge.appearance.edit();
    link.style.paint(look);
    look.fill.reset();
    contrast(link, look);
    // Mermaid ranks the ends as they are written, whatever the tips say.
    if (edge.arrows.at_source || !edge.arrows.at_target) look.advance = Advance::as_written;
    if (!link.label.empty())
      show_as_label(field(emphasised(link.label, link.style), link.span), look, link.span, reading_);
    for (const auto& [dart, label] :
         {std::pair(forward(id), &link.tail_label), std::pair(backward(id), &link.head_label)}) {
      if (!label->empty()) (edge.is_head(dart) ? look.head : look.tail).label = text(*label, link.span);
    }
  }

  const Diagram& diagram_;
  Reading& reading_;
  IdVector<NodeId, GroupId> groups_;
  IdVector<NodeId, VertexId> vertices_;
};

}  // namespace

void add_figure(const Diagram& diagram, Span span, Reading& reading) { FigureWriter(diagram, reading).write(span); }

}  // namespace fewlines::mermaid
