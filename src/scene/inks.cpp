#include "scene/inks.hpp"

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

bool is_dark(const Color& color) {
  return color.tex_name.empty() && 299 * color.red + 587 * color.green + 114 * color.blue < 100'000;
}

Paint plain_edge(const Plan& plan, Sheet& sheet) {
  const bool recedes = !plan.colors.lines.empty() && plan.options.color != Coloring::none;
  return {.stroke = recedes ? sheet.color(gray_ink, "gray") : sheet.color(dark_ink, "dark"),
          .line_width = recedes ? sheet.sizes.edge : sheet.sizes.outline};
}

Paint plain_vertex(bool dot, Sheet& sheet) {
  const ColorId dark = sheet.color(dark_ink, "dark");
  return {.stroke = dark, .fill = dot ? dark : sheet.color(white, "white")};
}

/// The drawing is bare on the first slide, and each further slide brings one line.
void hold_back(Look& look, std::string_view kind, LineId line, const Paint& meanwhile, Sheet& sheet) {
  const int slide = line.index + 2;
  look.styles.push_back(sheet.style(fmt::format("{} before {}", kind, slide), meanwhile, slide));
}

}  // namespace

Look edge_look(const Plan& plan, LineId line, Sheet& sheet) {
  if (!line) {
    Paint paint = plain_edge(plan, sheet);
    if (plan.bend_radius > 0) paint.radius = plan.bend_radius;
    return {{sheet.style("edge", paint)}};
  }
  const PenId id = plan.colors.lines[line].pen;
  const Pen& pen = plan.colors.pens[id];
  const std::string number = std::to_string(id.index + 1);
  Paint paint{.stroke = sheet.color(pen.color, number), .line_width = pen.weight * sheet.sizes.line};
  if (pen.dash != Dash::solid) paint.dash = pen.dash;
  Look look{{sheet.style("pen " + number, paint), sheet.style("line", {})}};
  if (plan.options.overlay) {
    Paint meanwhile = plain_edge(plan, sheet);
    meanwhile.dash = Dash::solid;
    hold_back(look, "line", line, meanwhile, sheet);
  }
  return look;
}

Look vertex_look(const Plan& plan, VertexId vertex, Sheet& sheet) {
  const Mark& mark = plan.marks.of[vertex];
  const Appearance& own = plan.figure.vertices[vertex].appearance;
  const Appearance appearance = resolved(own, plan.figure.every_vertex, plan.figure);
  const bool dot = mark.outline == Outline::dot;
  const LineId line = plan.colors.of_vertex[vertex];

  Look look;
  if (line && !plan.options.print_palette) {
    const PenId pen = plan.colors.lines[line].pen;
    const Color& color = plan.colors.pens[pen].color;
    const std::string number = std::to_string(pen.index + 1);
    const ColorId ink = sheet.color(color, number);
    const ColorId fill = dot ? ink : sheet.color(tint_of(color), number + "-tint");
    look.styles.push_back(sheet.style((dot ? "ink " : "tint ") + number, {.stroke = ink, .fill = fill}));
    if (plan.options.overlay) hold_back(look, dot ? "dot" : "vertex", line, plain_vertex(dot, sheet), sheet);
  } else {
    look.styles.push_back(sheet.style(dot ? "ink" : "tint", plain_vertex(dot, sheet)));
  }
  const double diameter = dot ? sheet.sizes.dot : plan.marks.diameter;
  Paint usual{.shape = Contour::circle, .size = Spot{diameter, diameter}};
  if (!dot) {
    usual.text = sheet.color(rgb(0), "black");
    usual.line_width = sheet.sizes.outline;
    usual.baseline = plan.marks.baseline;
  }
  look.styles.push_back(sheet.style(dot ? "dot" : "vertex", usual));
  sheet.dress(look, "vertex", own, plan.figure.every_vertex, plan.figure);

  const Spot size = plan.outline(vertex).size();
  if (mark.contour != Contour::circle) look.own.shape = mark.contour;
  if (length_of(size - Spot{diameter, diameter}) > 0.01) look.own.size = size;
  if (mark.radius > 0) look.own.radius = mark.radius;
  if (mark.baseline != plan.marks.baseline) look.own.baseline = mark.baseline;
  if (mark.outline == Outline::double_circle) look.own.doubled = true;
  // A solid box would look like a thick line, and an empty one like a face.
  if (dot && mark.contour == Contour::rectangle && !appearance.fill) {
    const Color ink = line ? plan.colors.pens[plan.colors.lines[line].pen].color : dark_ink;
    look.own.fill = sheet.color(tint_of(appearance.color.value_or(ink)));
    if (!look.own.line_width) look.own.line_width = sheet.sizes.outline;
  } else if (appearance.color && !appearance.fill)
    look.own.fill = sheet.color(dot ? *appearance.color : white);
  if (appearance.fill && is_dark(*appearance.fill) && !appearance.text_color)
    look.own.text = sheet.color(white, "white");
  if (mark.outline == Outline::none || !mark.visible) {
    look.own.stroke = no_color;
    if (!appearance.fill || !mark.visible) look.own.fill = no_color;
  }
  return look;
}

}  // namespace fewlines
