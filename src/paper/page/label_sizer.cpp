#include "paper/page/label_sizer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "paper/scene/scene_builder.hpp"
#include "tex/characters.hpp"
#include "text/tex_text.hpp"

namespace fewlines {
namespace {

/// In ems. Plain text that is longer wraps unasked; a pointed outline is twice as wide as its text.
constexpr double longest_plain_line = 14;
constexpr double longest_pointed_line = 9;

/// v1 and v_1 become v_{1}, and alpha' becomes \alpha'. A name of any other form stays text.
Text as_math(const std::string& name) {
  std::string_view rest = name;
  std::string primes;
  for (; rest.ends_with('\''); rest.remove_suffix(1)) primes += '\'';
  const std::string_view stem = rest.substr(0, rest.find_first_of("_0123456789"));
  std::string_view index = rest.substr(stem.size());
  if (stem.empty()) {
    return !rest.empty() && std::ranges::all_of(rest, is_digit) ? Text{Text::Kind::math, name} : plain_text(name);
  }
  if (index.size() > 1 && index.front() == '_') index.remove_prefix(1);
  const bool braced = index.size() > 2 && index.front() == '{' && index.back() == '}';
  if (braced) index = index.substr(1, index.size() - 2);
  const auto fits_index = [&](char c) { return is_alphanumeric(c) || (braced && (c == '+' || c == '-' || c == ',')); };
  const std::u32string letters = characters_of(stem);
  const char32_t letter = letters.size() == 1 ? letters[0] : tex::character_named(stem);
  const bool greek = letter >= U'Α' && letter <= U'ϵ' && !tex::command_for(letter).empty();
  if (!std::ranges::all_of(index, fits_index) || !(greek || std::ranges::all_of(stem, is_letter))) {
    return plain_text(name);
  }
  std::string math(stem);
  if (greek) math = std::string("\\").append(tex::command_for(letter));
  if (!greek && stem.size() > 1) math = "\\mathit{" + math + "}";
  if (!index.empty()) math.append("_{").append(index).append("}");
  return {Text::Kind::math, math + primes};
}

/// The author's TikZ keys for an element, in the order in which they apply.
std::string style_of(const Appearance& own, const Appearance& defaults, const Figure& figure) {
  std::vector<std::string> layers{defaults.style};
  for (const Appearance* appearance : {&defaults, &own}) {
    for (const int index : appearance->classes) layers.push_back(figure.classes[index].appearance.style);
  }
  layers.push_back(own.style);
  std::erase(layers, "");
  for (std::string& layer : layers) layer = closed_off(trimmed(layer));
  return joined(layers, ", ");
}

/// TeX breaks the lines as the style says. This is what that means for our estimates, if we can read it.
Wrap wrap_in_style(std::string_view style, double font_size, const TextMetrics& metrics) {
  Wrap wrap;
  wrap.width = metrics.length_of(value_of_key(style, "text width").value_or(""), font_size);
  if (wrap.width <= 0) wrap.width.reset();
  const std::string_view align = value_of_key(style, "align").value_or(contains(style, "centered") ? "center" : "");
  if (align.ends_with("center")) wrap.align = TextAlign::center;
  if (align.ends_with("right")) wrap.align = TextAlign::right;
  if (align.ends_with("left") || (wrap.width && align.empty())) wrap.align = TextAlign::left;
  if (align == "justify") wrap.align = TextAlign::justify;
  return wrap;
}

}  // namespace

std::optional<Text> label_of(const Vertex& vertex, const Appearance& appearance, const Options& options) {
  if (appearance.label) return appearance.label->content.empty() ? std::nullopt : appearance.label;
  if (vertex.anonymous || vertex.name.empty() || is_junction(vertex, appearance) || options.names == NameStyle::none)
    return std::nullopt;
  Text text = options.names == NameStyle::math ? as_math(vertex.name) : plain_text(vertex.name);
  text.span = vertex.span;
  return text;
}

SizedLabel LabelSizer::inside(const Text& text, const Vertex& vertex, Outline outline) {
  const std::string style = style_of(vertex.appearance, figure_.every_vertex, figure_);
  const bool pointed = outline == Outline::diamond || outline == Outline::triangle || outline == Outline::ellipse;
  return with_alternates({.text = {text}, .font_size = font_size_, .keys = style, .in_vertex = true},
                         resolved(vertex.appearance, figure_.every_vertex, figure_), style,
                         pointed ? longest_pointed_line : longest_plain_line);
}

SizedLabel LabelSizer::beside(const Text& text, const Appearance& own, const Appearance& defaults) {
  return with_alternates({{text}, font_size_}, resolved(own, defaults, figure_), style_of(own, defaults, figure_),
                         longest_plain_line);
}

SizedLabel LabelSizer::with_alternates(LabelSpec label, const Appearance& look, const std::string& style,
                                       double longest_line) {
  const auto found = alternates_.find(label.text.front().content);
  if (found == alternates_.end()) return sized(std::move(label), look, style, longest_line);
  SizedLabel result = sized(label, look, style, longest_line);
  for (const Text& alternate : found->second) {
    label.text = {alternate};
    result.extent = united(result.extent, sized(label, look, style, longest_line).extent);
  }
  return result;
}

SizedLabel LabelSizer::sized(LabelSpec label, const Appearance& look, const std::string& style, double longest_line) {
  Text& text = label.text.front();
  Wrap& wrap = label.wrap = wrap_in_style(style, font_size_, metrics_);
  if (look.text_width > no_wrapping) wrap.width = look.text_width;
  if (look.align) wrap.align = look.align;
  LabelSpec lines = label;
  lines.longest_line_only = true;
  const bool left_to_us = !look.text_width && !value_of_key(style, "text width") && text.kind == Text::Kind::plain &&
                          !contains(text.content, "\n");
  const double width = wrap.width   ? metrics_.extent_of(lines).width
                       : left_to_us ? metrics_.estimate({label.text, font_size_}).width
                                    : 0;
  if (wrap.width && width > *wrap.width + 0.1) {
    // A small excess goes unnoticed.
    if (width > 1.15 * *wrap.width) {
      warnings_.push_back(
          {text.span, "a word of this label is wider than its text width, so the label is widened",
           fmt::format("break the word, or write text-width={}mm", decimal(std::ceil(width / points_per_mm)))});
    }
    wrap.width = width;
  }
  const std::optional<double> to_fit = label.in_vertex ? options_.inner_line : options_.outer_line;
  if (left_to_us && to_fit && width > *to_fit * font_size_) {
    text.content = metrics_.broken_evenly(text.content, font_size_, *to_fit * font_size_);
  } else if (left_to_us && width > longest_line * font_size_) {
    // A long paragraph gets longer lines, and comes out some five times as wide as high.
    text.content = metrics_.broken_evenly(
        text.content, font_size_, std::max(0.85 * longest_line * font_size_, std::sqrt(6 * font_size_ * width)));
  }
  metrics_.balance(label);
  return {text, wrap, metrics_.extent_of(label)};
}

}  // namespace fewlines
