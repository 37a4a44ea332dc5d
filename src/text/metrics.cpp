#include "text/metrics.hpp"

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "tex/characters.hpp"
#include "text/old_sizes.hpp"
#include "text/wrap.hpp"

namespace fewlines {

Extent TextMetrics::estimate(const LabelSpec& label) const {
  Extent extent = typeset(label, *macros_).extent;
  if (keeps_old_sizes_) {
    // The margins of a label still hold so much.
    const double excess = 0.4 * label.font_size;
    const Extent old = old_extent(label);
    const bool is_plain = std::ranges::count(label.text, Text::Kind::plain, &Text::kind) == size_of(label.text) &&
                          !value_of_key(label.keys, "font");
    const bool holds = is_plain || (extent.width <= old.width + excess &&
                                    extent.height + extent.depth <= old.height + old.depth + excess);
    extent = holds ? old : united(old, extent);
  }
  return label.longest_line_only ? Extent{extent.width} : extent;
}

std::optional<double> TextMetrics::length_of(std::string_view text, double font_size) const {
  if (keeps_old_sizes_) return old_length(text, font_size);
  constexpr double longest = 2000;
  const std::optional<tex::Length> length = tex::length_in(text);
  return length ? std::optional(std::min(longest, tex::Style{font_size}.points(*length))) : std::nullopt;
}

std::string TextMetrics::broken_evenly(const std::string& plain, double font_size, double width) const {
  const auto width_of = [&](const std::string& text) {
    const LabelSpec label{{{Text::Kind::plain, text}}, font_size};
    return keeps_old_sizes_ ? old_extent(label).width : typeset(label).extent.width;
  };
  std::vector<std::string> texts(1);
  std::u32string separators;
  for (const char32_t c : characters_of(plain)) {
    if (c == ' ' || (is_control(c) && !tex::is_invisible(c))) {
      separators += c;
      texts.emplace_back();
    } else {
      texts.back() += to_utf8(c);
    }
  }
  const double space = width_of(" ");
  std::vector<tex::Word> words;
  words.reserve(texts.size());
  for (const std::string& text : texts)
    words.push_back({.box = {{width_of(text)}}, .gap = space, .ends_line = separators.c_str()[words.size()] == '\n'});
  LineEnds ends = line_ends(words, even_width(words, width));
  ends.pop_back();
  for (const int end : ends) separators[end - 1] = '\n';
  std::string broken = texts[0];
  for (int i = 1; i < size_of(texts); ++i) broken += to_utf8(separators[i - 1]) + texts[i];
  return broken;
}

void TextMetrics::balance(LabelSpec& label) const {
  if (keeps_old_sizes_ || !label.wrap.width || label.wrap.align == TextAlign::justify) return;
  const double width = *label.wrap.width;
  Text& text = label.text.front();
  // Line ends of our own hold in any font, but an author's TeX stays as it is.
  if (label.text.size() == 1 && text.kind == Text::Kind::plain && !value_of_key(label.keys, "font")) {
    const std::string broken = broken_evenly(text.content, label.font_size, width);
    if (typeset({{{text.kind, broken}}, label.font_size}).extent.width <= width) {
      text.content = broken;
      return;
    }
  }
  if (faults_in(label, *macros_).empty()) label.wrap.inset = width - even_width(words_of(label, *macros_), width);
}

}  // namespace fewlines
