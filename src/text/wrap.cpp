#include "text/wrap.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "text/glyphs.hpp"

namespace fewlines {
namespace {

std::vector<bool> breaks_within(const std::vector<WordEnd>& ends, double width) {
  std::vector<bool> breaks(ends.size());
  double line_start = 0;
  for (int i = 1; i < size_of(ends); ++i) {
    breaks[i - 1] = !ends[i - 1].ends_line && ends[i].at - line_start > width;
    if (breaks[i - 1] || ends[i - 1].ends_line) line_start = ends[i - 1].next_word;
  }
  return breaks;
}

}  // namespace

Typeset typeset(const std::vector<Text>& text, double font_size, const Wrap& wrap) {
  Typeset set = typeset(text, font_size);
  if (!wrap.width) return set;
  if (set.extent.width > *wrap.width) set = typeset(text, font_size, breaks_within(set.word_ends, *wrap.width));
  set.extent = {std::max(set.extent.width, *wrap.width), set.first_height,
                set.extent.height + set.extent.depth - set.first_height};
  return set;
}

std::string broken_evenly(const std::string& plain, double font_size, double width) {
  const std::vector<WordEnd> ends = typeset({{Text::Kind::plain, plain}}, font_size).word_ends;
  const auto break_count = [&](double within) { return std::ranges::count(breaks_within(ends, within), true); };
  const auto fewest = break_count(width);
  for (double too_narrow = 0; width - too_narrow > 0.1;) {
    const double middle = (too_narrow + width) / 2;
    (break_count(middle) > fewest ? too_narrow : width) = middle;
  }
  const std::vector<bool> breaks = breaks_within(ends, width);
  std::string broken;
  int word = 0;
  for (const char32_t c : characters_of(plain)) {
    const bool ends_word = c == ' ' || (is_control(c) && !is_invisible(c));
    broken += ends_word && breaks[word] ? "\n" : to_utf8(c);
    word += ends_word ? 1 : 0;
  }
  return broken;
}

}  // namespace fewlines
