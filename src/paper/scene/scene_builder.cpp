#include "paper/scene/scene_builder.hpp"

#include <fmt/core.h>

#include "base/spline.hpp"
#include "base/unicode.hpp"

namespace fewlines {

ColorId SceneBuilder::color(const Color& color, std::string_view name) {
  const auto [entry, added] = colors_.try_emplace(hex_code(color) + color.tex_name);
  if (added) entry->second = scene.colors.add({name.empty() ? hex_code(color) : std::string(name), color});
  return entry->second;
}

StyleId SceneBuilder::style(const std::string& name, const Paint& paint, int before_slide) {
  const auto [entry, added] = styles_.try_emplace(name);
  if (added) entry->second = scene.styles.add({name, paint, before_slide});
  return entry->second;
}

Paint SceneBuilder::paint_for(const Appearance& appearance, bool filled) {
  Paint paint{.keys = appearance.style};
  if (appearance.color) paint.stroke = color(*appearance.color);
  if (appearance.fill && filled) paint.fill = color(*appearance.fill);
  if (appearance.text_color && filled) paint.text = color(*appearance.text_color);
  if (appearance.stroke == Stroke::solid) paint.dash = Dash::solid;
  if (appearance.stroke == Stroke::dashed || appearance.stroke == Stroke::bold_dashed) paint.dash = Dash::dashed;
  if (appearance.stroke == Stroke::dotted || appearance.stroke == Stroke::bold_dotted) paint.dash = Dash::dotted;
  if (appearance.stroke == Stroke::none) paint.stroke = no_color;
  if (is_bold(appearance.stroke)) paint.line_width = filled ? 2 * sizes.outline : sizes.bold;
  return paint;
}

void SceneBuilder::dress(Styling& styling, std::string_view kind, const Appearance& own, const Appearance& defaults,
                         const Figure& figure) {
  const bool filled = kind != "edge";
  if (const Paint paint = paint_for(defaults, filled); paint != Paint{}) {
    styling.styles.push_back(style(fmt::format("{} default", kind), paint));
  }
  for (const Appearance* appearance : {&defaults, &own}) {
    for (const int index : appearance->classes) {
      const StyleClass& named = figure.classes[index];
      styling.styles.push_back(
          style(fmt::format("{} class {}", kind, safe_name(named.name)), paint_for(named.appearance, filled)));
    }
  }
  styling.own = paint_for(own, filled);
}

void SceneBuilder::include(Rect rect) {
  scene.bounds = blank_ ? rect : united(scene.bounds, rect);
  blank_ = false;
}

void SceneBuilder::include(const Path& path) {
  const double width = paint_of(path.styling, scene).line_width.value_or(0);
  const bool tipped = path.arrows.at_source || path.arrows.at_target;
  const double bulge = path.half_circle ? length_of(path.points[1].at - path.points[0].at) / 2 : 0;
  const double reach = bulge + (tipped ? 0.4 * arrow_length(width) : width / 2);
  Spot last;
  for (const auto& [at, node, controls] : path.points) {
    include(
        grown(controls ? hull_of(Spline{{{last, controls->front(), controls->back(), at}}}.flattened()) : Rect{at, at},
              reach));
    last = at;
  }
}

SceneNodeId SceneBuilder::add_node(Node node) {
  include(inked_room(node, scene) + node.at);
  node.slide = slide;
  return scene.nodes.add(std::move(node));
}

void SceneBuilder::add_frame(Node frame) {
  include(inked_room(frame, scene) + frame.at);
  scene.frames.emplace_back(std::move(frame)).slide = slide;
}

void SceneBuilder::reserve(Rect rect) {
  include(rect);
  scene.keeps_bounds = true;
}

void SceneBuilder::add_path(Path path) {
  include(path);
  scene.paths.emplace_back(std::move(path)).slide = slide;
}

void SceneBuilder::add_backdrop(Path path) {
  include(path);
  scene.backdrop.emplace_back(std::move(path)).slide = slide;
}

Rect SceneBuilder::add_label(std::vector<Text> text, Spot at, Anchor anchor, Styling styling) {
  const Extent extent = metrics.extent_of({text, paint_of(styling, scene).font_size.value_or(sizes.em)});
  return add_label({at, std::move(styling), std::move(text), anchor}, extent);
}

Rect SceneBuilder::add_label(Node label, const Extent& extent) {
  label.text_room = rect_of(extent, label.anchor);
  const Rect rect = label.text_room + label.at;
  include(rect);
  scene.labels.emplace_back(std::move(label)).slide = slide;
  return rect;
}

Rect rect_of(const Extent& extent, Anchor anchor) {
  if (anchor == Anchor::center) return centered({extent.width, extent.height + extent.depth});
  const double left = anchor == Anchor::base_west ? 0 : anchor == Anchor::base ? extent.width / 2 : extent.width;
  return {{-left, -extent.depth}, {extent.width - left, extent.height}};
}

std::string safe_name(std::string_view name) {
  std::string safe = name.empty() ? "--" : "";
  for (const char32_t c : characters_of(name)) {
    safe += is_letter_or_digit(c) || c == '_' ? to_utf8(c) : fmt::format("-{:X}-", static_cast<unsigned>(c));
  }
  return safe;
}

}  // namespace fewlines
