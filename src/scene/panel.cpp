#include "scene/panel.hpp"

#include "base/text.hpp"
#include "scene/edges.hpp"
#include "scene/inks.hpp"

namespace fewlines {
namespace {

void draw_grid(const Plan& plan, Sheet& sheet) {
  const Look look{{sheet.style("grid", {.stroke = sheet.color(rgb(0xE0E0E0), "grid"), .line_width = 0.3})}};
  const Point far = plan.far_corner;
  const double overhang = 0.45;
  for (int x = 0; x <= far.x; ++x) {
    sheet.add_backdrop({{{plan.ruler.at(x, -overhang)}, {plan.ruler.at(x, far.y + overhang)}}, look});
  }
  for (int y = 0; y <= far.y; ++y) {
    sheet.add_backdrop({{{plan.ruler.at(-overhang, y)}, {plan.ruler.at(far.x + overhang, y)}}, look});
  }
}

void draw_guides(const Plan& plan, Sheet& sheet) {
  for (const Alignment& alignment : plan.laid_out.alignments) {
    const Paint paint{
        .stroke = sheet.color(rgb(0xA8A8A8), "guide"), .line_width = sheet.sizes.edge, .dash = Dash::dotted};
    const Spot from = plan.ruler.at(alignment.start);
    const Spot to = plan.ruler.at(alignment.end);
    const auto border = [&](VertexId vertex, Spot at, Spot way) {
      const Spot half = plan.marks.of[vertex].outer_size() * 0.5;
      return Waypoint{at + Spot{way.x * half.x, way.y * half.y}};
    };
    sheet.add_backdrop(
        {{border(alignment.from, from, direction(from, to)), border(alignment.to, to, direction(to, from))},
         {{sheet.style("guide", paint)}}});
  }
}

/// The vertices of a line by their labels, with the middle of a long line left out.
std::vector<Text> legend_entry(const Plan& plan, LineId line) {
  constexpr int most_listed = 6;
  const std::vector<VertexId>& vertices = plan.colors.lines[line].vertices;
  const int count = size_of(vertices);
  std::vector<Text> entry;
  for (int i = 0; i < count; ++i) {
    if (count > most_listed && i >= 3 && i < count - 1) continue;
    std::optional<Text> label = plan.marks.of[vertices[i]].label;
    if (!label) return {plain_text(count == 1 ? "1 vertex" : std::to_string(count) + " vertices")};
    label->content = label->kind == Text::Kind::plain ? replaced(label->content, "\n", " ") : label->content;
    if (i > 0) entry.push_back(plain_text(count > most_listed && i == count - 1 ? ", …, " : ", "));
    entry.push_back(*label);
  }
  return entry;
}

}  // namespace

void draw_panel(const Plan& plan, const std::string& prefix, Sheet& sheet) {
  if (plan.options.grid && !plan.figure.vertices.empty()) draw_grid(plan, sheet);
  if (plan.options.guides) draw_guides(plan, sheet);
  IdVector<VertexId, SceneNodeId> nodes;
  for (const VertexId vertex : plan.figure.vertices.ids()) {
    Node node{plan.outline(vertex).center(), vertex_look(plan, vertex, sheet)};
    const Mark& mark = plan.marks.of[vertex];
    if (mark.label && mark.holds_label()) node.text = {*mark.label};
    node.name = prefix + safe_name(plan.figure.vertices[vertex].name);
    nodes.add(sheet.add_node(std::move(node)));
  }
  draw_edges(plan, nodes, sheet);
  for (const auto& [text, color, place] : plan.labels) {
    Look look = sheet.label_look();
    if (color) look.own.text = sheet.color(*color);
    sheet.add_label({text}, plan.ruler.at_half_steps(place.body.range.low) + place.offset, place.anchor, look);
  }
}

Rect draw_legend(const Plan& plan, Spot corner, double width, Sheet& sheet) {
  const double em = sheet.sizes.em;
  std::vector<std::pair<LineId, std::vector<Text>>> entries;
  Extent largest{0, 0.75 * em, 0.25 * em};
  for (const LineId line : plan.colors.lines.ids()) {
    if (plan.colors.lines[line].vertices.empty()) continue;
    entries.emplace_back(line, legend_entry(plan, line));
    const Extent extent = typeset(entries.back().second, em).extent;
    largest = {std::max(largest.width, extent.width), std::max(largest.height, extent.height),
               std::max(largest.depth, extent.depth)};
  }
  const double swatch = 2.2 * em;
  const Spot cell{swatch + largest.width + 1.5 * em, largest.height + largest.depth + 0.25 * em};
  const int columns = std::max(1, static_cast<int>((width + em) / cell.x));
  Rect taken{corner, corner};
  for (int i = 0; i < size_of(entries); ++i) {
    const int row = i / columns;
    const Spot base = corner + Spot{cell.x * (i % columns), -cell.y * row - largest.height};
    const Spot start = base + Spot{0, 0.25 * em};
    sheet.add_path({{{start}, {start + Spot{swatch, 0}}}, edge_look(plan, entries[i].first, sheet)});
    const Spot text = base + Spot{swatch + 0.5 * em, 0};
    taken = united(taken, sheet.add_label(entries[i].second, text, Anchor::base_west, sheet.label_look()));
  }
  return taken;
}

}  // namespace fewlines
