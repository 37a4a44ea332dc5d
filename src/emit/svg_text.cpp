#include "emit/svg_text.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "paper/scene/scene_builder.hpp"
#include "text/glyphs.hpp"

namespace fewlines {
namespace {

std::string spans_of(const std::vector<TextRun>& runs, double font_size) {
  std::string spans;
  double rise = 0;
  for (const auto& [text, font] : runs) {
    std::string attributes;
    // Relative shifts, since several viewers ignore baseline-shift.
    if (font.rise != rise) attributes += fmt::format(R"( dy="{}")", decimal(rise - font.rise));
    if (font.size != font_size) attributes += fmt::format(R"( font-size="{}")", decimal(font.size));
    if (font.italic) attributes += R"( font-style="italic")";
    if (font.bold) attributes += R"( font-weight="bold")";
    if (font.underlined) attributes += R"( text-decoration="underline")";
    if (font.color) attributes += fmt::format(R"( fill="#{}")", hex_code(*font.color));
    if (font.typewriter || font.sans) {
      attributes += font.typewriter ? R"( font-family="'Latin Modern Mono', monospace")"
                                    : R"( font-family="'Latin Modern Sans', Helvetica, Arial, sans-serif")";
    }
    rise = font.rise;
    spans += attributes.empty() ? xml_escaped(text) : fmt::format("<tspan{}>{}</tspan>", attributes, xml_escaped(text));
  }
  return spans;
}

}  // namespace

std::string xml_escaped(std::string_view text) {
  std::string escaped;
  for (const char32_t c : characters_of(text)) {
    switch (c) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      default: escaped += is_invisible(c) ? "" : is_control(c) ? " " : to_utf8(c);
    }
  }
  return escaped;
}

std::string svg_text(const Node& node, double font_size, double baseline, std::string_view attributes) {
  const Typeset set = typeset(node.text, font_size, node.wrap);
  double y = node.at.y + (node.wrap.width ? 0 : line_spacing * font_size * (size_of(set.lines) - 1));
  if (node.anchor == Anchor::center) y -= baseline != 0 ? baseline : (set.extent.height - set.extent.depth) / 2;
  const Rect room = rect_of(set.extent, node.anchor) + node.at;
  const TextAlign align = alignment_of(node);
  const double x = align == TextAlign::center ? room.center().x : align == TextAlign::right ? room.high.x : room.low.x;
  const std::string_view anchor = align == TextAlign::center  ? ""
                                  : align == TextAlign::right ? R"( text-anchor="end")"
                                                              : R"( text-anchor="start")";
  std::string elements;
  for (const std::vector<TextRun>& runs : set.lines) {
    if (!runs.empty()) {
      elements += fmt::format("<text x=\"{}\" y=\"{}\"{}{}>{}</text>\n", decimal(x), decimal(-y), anchor, attributes,
                              spans_of(runs, font_size));
    }
    y -= line_spacing * font_size;
  }
  return elements;
}

}  // namespace fewlines
