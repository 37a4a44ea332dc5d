#include "paper/scene/scene.hpp"

namespace fewlines {
namespace {

void paint_over(Paint& paint, const Paint& top) {
  const auto take = [&](auto... fields) { ((paint.*fields = top.*fields ? top.*fields : paint.*fields), ...); };
  take(&Paint::shape, &Paint::stroke, &Paint::fill, &Paint::text, &Paint::line_width, &Paint::dash, &Paint::doubled,
       &Paint::radius, &Paint::size, &Paint::baseline, &Paint::font_size);
  if (!top.keys.empty()) paint.keys.append(top.keys).append(",");
}

}  // namespace

Paint paint_of(const Styling& styling, const Scene& scene) {
  Paint paint;
  for (const StyleId style : styling.styles) {
    if (scene.styles[style].before_slide == 0) paint_over(paint, scene.styles[style].paint);
  }
  paint_over(paint, styling.own);
  return paint;
}

LabelSpec label_of(const Node& node, const Paint& paint, const Scene& scene) {
  return {node.text, paint.font_size.value_or(scene.font_size), node.wrap, paint.keys};
}

TextAlign alignment_of(const Node& node) {
  return node.wrap.align.value_or(node.anchor == Anchor::base_west   ? TextAlign::left
                                  : node.anchor == Anchor::base_east ? TextAlign::right
                                                                     : TextAlign::center);
}

Rect inked_room(const Node& node, const Scene& scene) {
  const Paint paint = paint_of(node.styling, scene);
  const double rim = paint.line_width.value_or(default_line_width) * (paint.doubled.value_or(false) ? 1.75 : 0.5);
  return grown(centered(paint.size.value_or(Spot{})), rim);
}

std::vector<double> dash_pattern(Dash dash, double line_width) {
  const double beat = 0.6 + 0.5 * line_width;
  switch (dash) {
    case Dash::solid: return {};
    case Dash::dashed: return {2.4 * beat, 1.3 * beat};
    case Dash::dotted: return {line_width, beat};
    case Dash::dash_dot: return {3 * beat, 0.8 * beat, 0.8 * beat, 0.8 * beat};
    case Dash::long_dashed: return {5 * beat, beat};
  }
  return {};
}

}  // namespace fewlines
