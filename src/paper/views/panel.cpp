#include "paper/views/panel.hpp"

#include "base/text.hpp"
#include "figure/ends.hpp"

#include "paper/beelines/curves.hpp"
#include "paper/views/areas.hpp"
#include "paper/views/edges.hpp"
#include "paper/views/field_drawing.hpp"
#include "paper/views/stylings.hpp"

namespace fewlines {
namespace {

void draw_grid(const Page& page, SceneBuilder& builder) {
  const Styling styling{{builder.style("grid", {.stroke = builder.color(rgb(0xE0E0E0), "grid"), .line_width = 0.3})}};
  const Point far = page.far_corner;
  const double overhang = 0.45;
  for (int x = 0; x <= far.x; ++x) {
    builder.add_backdrop({{{page.ruler.at(x, -overhang)}, {page.ruler.at(x, far.y + overhang)}}, styling});
  }
  for (int y = 0; y <= far.y; ++y) {
    builder.add_backdrop({{{page.ruler.at(-overhang, y)}, {page.ruler.at(far.x + overhang, y)}}, styling});
  }
}

void draw_guides(const Page& page, SceneBuilder& builder) {
  for (const Alignment& alignment : page.laid_out.alignments) {
    const Paint paint{
        .stroke = builder.color(rgb(0xA8A8A8), "guide"), .line_width = builder.sizes.edge, .dash = Dash::dotted};
    const Spot from = page.at.vertices[alignment.from];
    const Spot to = page.at.vertices[alignment.to];
    // The tracks of a compact box may have moved one of the two off their line.
    if (std::min(std::abs(to.x - from.x), std::abs(to.y - from.y)) > 0.01) continue;
    const auto border = [&](VertexId vertex, Spot at, Spot way) {
      const Spot half = page.marks.of[vertex].outer_size() * 0.5;
      return Waypoint{at + Spot{way.x * half.x, way.y * half.y}};
    };
    builder.add_backdrop(
        {{border(alignment.from, from, direction(from, to)), border(alignment.to, to, direction(to, from))},
         {{builder.style("guide", paint)}}});
  }
}

void draw_annotation(const Page& page, const Annotation& annotation, SceneBuilder& builder) {
  const Spot at = annotation.site + annotation.place.offset;
  if (!annotation.label) {
    const Rect outline = page.outline(annotation.vertex);
    const Mark& mark = page.marks.of[annotation.vertex];
    const Silhouette shape{mark.contour, grown(outline, mark.rim).size(), mark.radius};
    const Spot head = outline.center() + shape.exit({}, direction(outline.center(), at));
    const Paint paint{.stroke = builder.color(dark_ink, "dark"), .line_width = builder.sizes.outline};
    return builder.add_path({{{at}, {head}}, {{builder.style("initial", paint)}}, {.at_target = true}});
  }
  Node node{at, builder.label_styling(), {annotation.label->text}, annotation.place.anchor, {}, annotation.label->wrap};
  if (annotation.role.kind == Role::Kind::note && page.has_edge_labels)
    node.styling.own.text = builder.color(page.options.print_palette ? title_ink : note_ink);
  if (annotation.color) node.styling.own.text = builder.color(*annotation.color);
  builder.add_label(std::move(node), annotation.label->extent);
}

/// The vertices of a line by their labels, with the middle of a long line left out.
std::vector<Text> legend_entry(const Page& page, LineId line) {
  constexpr int most_listed = 6;
  const std::vector<VertexId>& vertices = page.colors.lines[line].vertices;
  const int count = size_of(vertices);
  std::vector<Text> entry;
  for (int i = 0; i < count; ++i) {
    if (count > most_listed && i >= 3 && i < count - 1) continue;
    const std::optional<SizedLabel>& sized = page.marks.of[vertices[i]].label;
    if (!sized) return {plain_text(count == 1 ? "1 vertex" : std::to_string(count) + " vertices")};
    Text label = page.marks.of[vertices[i]].fields ? plain_text(page.figure.vertices[vertices[i]].name) : sized->text;
    if (label.kind == Text::Kind::plain) label.content = replaced(label.content, "\n", " ");
    if (i > 0) entry.push_back(plain_text(count > most_listed && i == count - 1 ? ", …, " : ", "));
    entry.push_back(label);
  }
  return entry;
}

}  // namespace

void draw_panel(const Page& page, const std::string& prefix, SceneBuilder& builder) {
  draw_frames(page, prefix, builder);
  draw_faces(page, builder);
  if (page.options.grid && !page.figure.vertices.empty()) draw_grid(page, builder);
  if (page.options.guides) draw_guides(page, builder);
  IdVector<VertexId, SceneNodeId> nodes;
  for (const VertexId vertex : IdRange<VertexId>{shown_vertex_count(page.figure)}) {
    Node node{page.at.vertices[vertex], vertex_styling(page, vertex, builder)};
    const Mark& mark = page.marks.of[vertex];
    if (mark.fields) {
      draw_fields(page, vertex, node.styling, builder);
    } else if (mark.label && mark.holds_label()) {
      node.text = {mark.label->text};
      node.wrap = mark.label->wrap;
      node.text_room = mark.label_rect();
    }
    node.name = prefix + safe_name(page.figure.vertices[vertex].name);
    nodes.add(builder.add_node(std::move(node)));
  }
  draw_edges(page, nodes, builder);
  for (const Annotation& annotation : page.annotations) draw_annotation(page, annotation, builder);
  if (prefix != page.options.prefix || !builder.scene.shows_last(builder.slide)) return;
  builder.scene.groups = page.at.frames;
  builder.scene.vertices = std::move(nodes);
  for (const VertexId vertex : builder.scene.vertices.ids()) {
    if (page.marks.of[vertex].fields) builder.scene.fields[vertex] = named_fields(page, vertex);
  }
  for (const EdgeId edge : page.figure.edges.ids()) builder.scene.routes.add(visible_line(page, edge));
  builder.scene.warnings = page.warnings;
}

Rect draw_legend(const Page& page, Spot corner, double width, SceneBuilder& builder) {
  const double em = builder.sizes.em;
  std::vector<std::pair<LineId, std::vector<Text>>> entries;
  Extent largest{0, 0.75 * em, 0.25 * em};
  for (const LineId line : page.colors.lines.ids()) {
    if (page.colors.lines[line].vertices.empty()) continue;
    entries.emplace_back(line, legend_entry(page, line));
    largest = united(largest, builder.metrics.extent_of({entries.back().second, em}));
  }
  const double swatch = 2.2 * em;
  const Spot cell{swatch + largest.width + 1.5 * em, largest.height + largest.depth + 0.25 * em};
  const int columns = std::max(1, static_cast<int>((width + em) / cell.x));
  Rect taken{corner, corner};
  for (int i = 0; i < size_of(entries); ++i) {
    const int row = i / columns;
    const Spot base = corner + Spot{cell.x * (i % columns), -cell.y * row - largest.height};
    const Spot start = base + Spot{0, 0.25 * em};
    builder.add_path({{{start}, {start + Spot{swatch, 0}}}, edge_styling(page, entries[i].first, builder)});
    const Spot text = base + Spot{swatch + 0.5 * em, 0};
    taken = united(taken, builder.add_label(entries[i].second, text, Anchor::base_west, builder.label_styling()));
  }
  return taken;
}

void draw_legend_below(const Page& page, SceneBuilder& builder) {
  if (!page.options.legend) return;
  const Rect bounds = builder.scene.bounds;
  draw_legend(page, bounds.low - Spot{0, builder.sizes.em}, bounds.width(), builder);
}

}  // namespace fewlines
