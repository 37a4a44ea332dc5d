#include "paper/views/tip_drawing.hpp"

#include <algorithm>

#include "paper/scene/tips.hpp"

namespace fewlines {
namespace {

Styling ink_of(const Styling& line, bool is_filled, const SceneBuilder& builder) {
  const Paint paint = paint_of(line, builder.scene);
  Styling styling = line;
  styling.own.dash = Dash::solid;
  styling.own.radius = 0;
  styling.own.line_width = std::min(paint.line_width.value_or(default_line_width), 1.3 * builder.sizes.outline);
  if (is_filled) styling.own.fill = paint.stroke;
  return styling;
}

void draw_circle(Spot centre, double diameter, Styling styling, SceneBuilder& builder) {
  styling.own.size = {diameter, diameter};
  styling.styles.push_back(builder.style("tip", {.shape = Contour::circle}));
  builder.add_node({centre, std::move(styling)});
}

}  // namespace

Spot draw_tips(Tips tips, Spot end, Spot towards, const Styling& line, SceneBuilder& builder) {
  const double width = paint_of(line, builder.scene).line_width.value_or(default_line_width);
  const Spot inwards = direction(end, towards);
  double stop = 0;
  for (const TipShape& shape : tip_shapes(tips, width, builder.sizes)) {
    const Spot start = end + inwards * shape.start;
    Styling styling = ink_of(line, shape.is_filled, builder);
    if (shape.hides > 0 && shape.start > stop)
      builder.add_path({{{end + inwards * stop}, {start}}, ink_of(line, false, builder)});
    if (shape.hides > 0) stop = shape.start + shape.hides;
    if (shape.diameter > 0) {
      draw_circle(start + inwards * (shape.diameter / 2), shape.diameter, std::move(styling), builder);
      continue;
    }
    Path outline{.styling = std::move(styling), .is_closed = shape.is_closed};
    for (const Spot point : shape.points)
      outline.points.push_back({start + inwards * point.x + Spot{-inwards.y, inwards.x} * point.y});
    builder.add_path(std::move(outline));
  }
  return end + inwards * std::min(stop, 0.9 * length_of(towards - end));
}

void draw_start_dot(Spot at, const Styling& line, SceneBuilder& builder) {
  draw_circle(at, 0.5 * builder.sizes.dot, ink_of(line, true, builder), builder);
}

}  // namespace fewlines
