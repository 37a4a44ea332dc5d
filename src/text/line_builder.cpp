#include "text/line_builder.hpp"

#include <algorithm>

#include "base/unicode.hpp"

namespace fewlines {

namespace {

/// Below 8pt the letters of Computer Modern move apart.
double letter_space_of(const Font& font) { return 0.3 * std::max(0.0, 8 - font.size); }

}  // namespace

double width_of(char32_t character, GlyphSize size, const Font& font, double stretch) {
  // Below 10pt Computer Modern narrows more slowly than it shrinks.
  const double em = std::max(font.size, 2.5 + 0.75 * font.size);
  const double width = font.typewriter ? std::max(53, character < 0x80 ? 0 : size.width) : size.width;
  return width * stretch * (font.bold ? 1.18 : 1) * em / 100 + letter_space_of(font);
}

void LineBuilder::put(char32_t character, GlyphSize size, const Font& font, double stretch) {
  line_.width += width_of(character, size, font, stretch);
  const int overshoot = font.bold || font.typewriter ? 3 : 0;
  reach(font.rise + (size.height + overshoot) * font.size / 100,
        (size.depth + overshoot) * font.size / 100 - font.rise + (size.depth > 2 ? letter_space_of(font) / 3 : 0));
  show(to_utf8(character), font);
}

void LineBuilder::show(std::string_view text, const Font& font) {
  if (runs_.empty() || runs_.back().font != font) runs_.push_back({"", font});
  runs_.back().text += text;
}

void LineBuilder::skip(double width, const Font& font) {
  line_.width += width;
  if (width > 0.1 * font.size) show(width < 0.25 * font.size ? "\u2009" : " ", font);
}

void LineBuilder::space(double width, const Font& font) {
  if (result_.word_ends.size() < breaks_.size() && breaks_[result_.word_ends.size()]) return break_line();
  result_.word_ends.push_back({line_.width, line_.width + width});
  skip(width, font);
}

void LineBuilder::reach(double height, double depth) {
  line_.height = std::max(line_.height, height);
  line_.depth = std::max(line_.depth, depth);
}

void LineBuilder::close_line() {
  Extent& all = result_.extent;
  result_.word_ends.push_back({line_.width, 0, true});
  if (result_.lines.empty()) result_.first_height = line_.height;
  // TeX keeps a point between lines that would otherwise touch.
  const double advance = std::max(line_spacing * font_size_, all.depth + line_.height + 1);
  all = {std::max(all.width, line_.width), result_.lines.empty() ? line_.height : all.height + advance, line_.depth};
  result_.lines.push_back(std::move(runs_));
}

void LineBuilder::break_line() {
  close_line();
  runs_ = {};
  line_ = {};
}

Typeset LineBuilder::finish() {
  close_line();
  return std::move(result_);
}

}  // namespace fewlines
