#include "emit/svg_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "paper/scene/scene_builder.hpp"
#include "tex/characters.hpp"

namespace fewlines {
namespace {

using tex::ForeignText;
using tex::Impression;

std::string place_of(Spot at) {
  const std::string x = decimal(at.x);
  const std::string y = decimal(-at.y);
  return (x == "0" ? "" : " x=\"" + x + "\"") + (y == "0" ? "" : " y=\"" + y + "\"");
}

std::string fill_of(tex::Ink ink) { return ink ? fmt::format(R"( fill="#{:06X}")", *ink) : ""; }

std::string attributes_of(const tex::TextFont& font) {
  std::string attributes = fmt::format(R"( font-size="{}")", decimal(font.size));
  if (font.leans()) attributes += R"( font-style="italic")";
  if (font.bold) attributes += R"( font-weight="bold")";
  if (font.face == tex::Typeface::sans) attributes += R"( font-family="sans-serif")";
  if (font.face == tex::Typeface::typewriter) attributes += R"( font-family="monospace")";
  return attributes;
}

bool runs_leftwards(char32_t c) { return (c >= 0x590 && c <= 0x8FF) || (c >= 0xFB1D && c <= 0xFEFC); }

/// The first foreign text of a line that is best left to the reader's fonts as a whole: one of plain words that are
/// mostly foreign, or whose order the viewer has to find. Else null.
const Impression* as_foreign_line(const tex::Box& line) {
  constexpr double least_share = 2.0 / 3;
  const Impression* first = nullptr;
  double foreign_width = 0;
  for (const Impression& impression : line.impressions) {
    const auto* text = std::get_if<ForeignText>(&impression.form);
    const auto* glyph = std::get_if<tex::Glyph>(&impression.form);
    const bool is_of_word = text != nullptr || (glyph != nullptr && glyph->font[tex::Dimension::space] > 0);
    if (!is_of_word || impression.at.y != 0 || impression.ink != line.impressions[0].ink) return nullptr;
    if (text == nullptr) continue;
    if (first == nullptr) first = &impression;
    if (text->font != std::get<ForeignText>(first->form).font) return nullptr;
    foreign_width += text->width;
  }
  if (first == nullptr) return nullptr;
  return foreign_width >= least_share * line.width || std::ranges::any_of(characters_of(line.reading), runs_leftwards)
             ? first
             : nullptr;
}

/// The foreign text at `at` with those that touch it, so that the viewer can join their letters. Moves `at` to the
/// last.
std::string foreign_word(const std::vector<Impression>& impressions, int& at) {
  const Impression& first = impressions[at];
  ForeignText word = std::get<ForeignText>(first.form);
  for (; at + 1 < size_of(impressions); ++at) {
    const Impression& next = impressions[at + 1];
    const auto* text = std::get_if<ForeignText>(&next.form);
    if (text == nullptr || text->font != word.font || next.ink != first.ink ||
        length_of(next.at - first.at - Spot{word.width, 0}) > 0.01)
      break;
    word.text += text->text;
    word.width += text->width;
  }
  return fmt::format(R"(<text aria-hidden="true"{}{}{}>{}</text>)", place_of(first.at + Spot{word.width / 2, 0}),
                     attributes_of(word.font), fill_of(first.ink), xml_escaped(word.text));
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
      default: escaped += tex::is_invisible(c) ? "" : is_control(c) || c == 0xFFFE || c == 0xFFFF ? " " : to_utf8(c);
    }
  }
  return escaped;
}

std::string SvgLettering::glyph_at(const tex::Glyph& glyph, Spot at) {
  const auto [path, stretch, slant] = glyph.font.outline(glyph.slot);
  if (path.empty()) return {};
  const double size = glyph.scale * glyph.font.size();
  // The name tells the glyph, so that several images can stand in one page of HTML.
  const std::string name = fmt::format("f{}-{}-{}", glyph.font.number(), glyph.slot, decimal(size));
  if (const auto [entry, is_new] = glyphs_.try_emplace(name); is_new) {
    const auto factor = [&](double share) { return decimal(share * size / tex::outline_units, 5); };
    const std::string transform =
        slant == 0 ? fmt::format("scale({} {})", factor(stretch), factor(-1))
                   : fmt::format("matrix({} 0 {} {} 0 0)", factor(stretch), factor(slant), factor(-1));
    entry->second = fmt::format(R"(<path id="{}" transform="{}" d="{}"/>)", name, transform, path);
  }
  return fmt::format(R"(<use xlink:href="#{}"{})", name, place_of(at));
}

std::string SvgLettering::ink_of(const tex::Box& line) {
  std::string ink;
  for (int at = 0; at < size_of(line.impressions); ++at) {
    const Impression& impression = line.impressions[at];
    if (std::holds_alternative<ForeignText>(impression.form)) {
      ink += foreign_word(line.impressions, at);
      continue;
    }
    const auto* bar = std::get_if<tex::Bar>(&impression.form);
    const std::string start = bar == nullptr ? glyph_at(std::get<tex::Glyph>(impression.form), impression.at)
                                             : fmt::format(R"(<rect{} width="{}" height="{}")",
                                                           place_of(impression.at + Spot{0, bar->size.y}),
                                                           decimal(bar->size.x), decimal(bar->size.y));
    if (!start.empty()) ink += start + fill_of(impression.ink) + "/>";
  }
  return ink;
}

std::string SvgLettering::text_of(const Node& node, const Paint& paint, const Scene& scene, std::string_view color) {
  const Typeset set = typeset(label_of(node, paint, scene), *scene.macros);
  const double baseline = paint.baseline.value_or(0);
  double y = node.at.y;
  if (node.anchor == Anchor::center) y -= baseline != 0 ? baseline : (set.extent.height - set.extent.depth) / 2;
  const double left = node.at.x + rect_of(set.extent, node.anchor).low.x;
  const double share = share_on_left(alignment_of(node));
  const std::string fill = color.empty() ? "" : fmt::format(R"( fill="{}")", color);
  std::string elements;
  for (const auto& [line, rise] : set.lines) {
    if (line.impressions.empty()) continue;
    const Spot start{left + share * (set.extent.width - line.width), y + rise};
    const std::string reading = xml_escaped(line.reading);
    if (const Impression* foreign = as_foreign_line(line)) {
      elements += fmt::format("<text{}{}{}{}>{}</text>\n", place_of(start + Spot{share * line.width, 0}),
                              share == 0   ? R"( text-anchor="start")"
                              : share == 1 ? R"( text-anchor="end")"
                                           : "",
                              attributes_of(std::get<ForeignText>(foreign->form).font),
                              foreign->ink ? fill_of(foreign->ink) : fill, reading);
      continue;
    }
    if (!reading.empty()) {
      elements += fmt::format(R"(<text{} textLength="{}" lengthAdjust="spacingAndGlyphs" fill-opacity="0">{}</text>)",
                              place_of(start + Spot{line.width / 2, 0}), decimal(std::max(0.0, line.width)), reading);
    }
    elements += fmt::format("<g transform=\"translate({} {})\"{}>{}</g>\n", decimal(start.x), decimal(-start.y), fill,
                            ink_of(line));
  }
  return elements;
}

std::string SvgLettering::definitions() const {
  std::string all;
  for (const auto& [name, element] : glyphs_) all += element;
  return all.empty() ? all : "<defs>" + all + "</defs>";
}

}  // namespace fewlines
