#include "paper/views/stylings.hpp"

#include <fmt/core.h>

namespace fewlines {
namespace {

constexpr int tint_percent = 16;

Color tint_of(const Color& color) {
  Color tint = mixed(color, tint_percent, white);
  if (!color.tex_name.empty()) tint.tex_name = fmt::format("{}!{}!white", color.tex_name, tint_percent);
  // xcolor reads a mixture that ends in a number as one with white, and needs that said before it can go on.
  const std::size_t last = color.tex_name.rfind('!');
  if (last != std::string::npos && color.tex_name.find_first_not_of("0123456789.", last + 1) == std::string::npos) {
    tint.tex_name = fmt::format("{}!white!{}!white", color.tex_name, tint_percent);
  }
  return tint;
}

Paint plain_edge(const Page& page, SceneBuilder& builder) {
  const bool recedes = !page.colors.lines.empty() && page.options.color != Coloring::none;
  return {.stroke = recedes ? builder.color(gray_ink, "gray") : builder.color(dark_ink, "dark"),
          .line_width = recedes ? builder.sizes.edge : builder.sizes.outline};
}

Paint plain_vertex(bool dot, SceneBuilder& builder) {
  const ColorId dark = builder.color(dark_ink, "dark");
  return {.stroke = dark, .fill = dot ? dark : builder.color(white, "white")};
}

/// The drawing is bare on the first slide, and each further slide brings one line.
void hold_back(Styling& styling, std::string_view kind, LineId line, const Paint& meanwhile, SceneBuilder& builder) {
  const int slide = line.index + 2;
  styling.styles.push_back(builder.style(fmt::format("{} before {}", kind, slide), meanwhile, slide));
}

}  // namespace

Styling edge_styling(const Page& page, LineId line, SceneBuilder& builder) {
  if (!line) {
    Paint paint = plain_edge(page, builder);
    if (page.bend_radius > 0) paint.radius = page.bend_radius;
    return {{builder.style("edge", paint)}};
  }
  const PenId id = page.colors.lines[line].pen;
  const Pen& pen = page.colors.pens[id];
  const std::string number = std::to_string(id.index + 1);
  Paint paint{.stroke = builder.color(pen.color, number), .line_width = pen.weight * builder.sizes.line};
  if (pen.dash != Dash::solid) paint.dash = pen.dash;
  Styling styling{{builder.style("pen " + number, paint), builder.style("line", {})}};
  if (page.options.overlay) {
    Paint meanwhile = plain_edge(page, builder);
    meanwhile.dash = Dash::solid;
    hold_back(styling, "line", line, meanwhile, builder);
  }
  return styling;
}

Styling vertex_styling(const Page& page, VertexId vertex, SceneBuilder& builder) {
  const Mark& mark = page.marks.of[vertex];
  const Appearance& own = page.figure.vertices[vertex].appearance;
  const Appearance appearance = resolved(own, page.figure.every_vertex, page.figure);
  const bool dot = mark.outline == Outline::dot;
  const LineId line = page.colors.of_vertex[vertex];

  Styling styling;
  if (line && !page.options.print_palette) {
    const PenId pen = page.colors.lines[line].pen;
    const Color& color = page.colors.pens[pen].color;
    const std::string number = std::to_string(pen.index + 1);
    const ColorId ink = builder.color(color, number);
    const ColorId fill = dot ? ink : builder.color(tint_of(color), number + "-tint");
    styling.styles.push_back(builder.style((dot ? "ink " : "tint ") + number, {.stroke = ink, .fill = fill}));
    if (page.options.overlay) hold_back(styling, dot ? "dot" : "vertex", line, plain_vertex(dot, builder), builder);
  } else {
    styling.styles.push_back(builder.style(dot ? "ink" : "tint", plain_vertex(dot, builder)));
  }
  const double diameter = dot ? builder.sizes.dot : page.marks.diameter;
  Paint usual{.shape = Contour::circle, .size = Spot{diameter, diameter}};
  if (!dot) {
    usual.text = builder.color(rgb(0), "black");
    usual.line_width = builder.sizes.outline;
    usual.baseline = page.marks.baseline;
  }
  styling.styles.push_back(builder.style(dot ? "dot" : "vertex", usual));
  builder.dress(styling, "vertex", own, page.figure.every_vertex, page.figure);

  const Spot size = page.outline(vertex).size();
  if (mark.contour != Contour::circle) styling.own.shape = mark.contour;
  if (length_of(size - Spot{diameter, diameter}) > 0.01) styling.own.size = size;
  if (mark.radius > 0) styling.own.radius = mark.radius;
  if (mark.baseline != page.marks.baseline) styling.own.baseline = mark.baseline;
  if (mark.outline == Outline::double_circle) styling.own.doubled = true;
  // A solid box would look like a thick line, and an empty one like a face.
  if (dot && mark.contour == Contour::rectangle && !appearance.fill) {
    const Color ink = line ? page.colors.pens[page.colors.lines[line].pen].color : dark_ink;
    styling.own.fill = builder.color(tint_of(appearance.color.value_or(ink)));
    if (!styling.own.line_width) styling.own.line_width = builder.sizes.outline;
  } else if (appearance.color && !appearance.fill)
    styling.own.fill = builder.color(dot ? *appearance.color : white);
  if (appearance.fill && is_dark(*appearance.fill) && !appearance.text_color)
    styling.own.text = builder.color(white, "white");
  if (mark.outline == Outline::none || !mark.visible) {
    styling.own.stroke = no_color;
    if (!appearance.fill || !mark.visible) styling.own.fill = no_color;
  }
  return styling;
}

}  // namespace fewlines
