#include "tex/box.hpp"

#include <algorithm>
#include <utility>

#include "base/unicode.hpp"

namespace fewlines::tex {

void Box::place(Box part, Spot at) {
  height = std::max(height, part.height + at.y);
  depth = std::max(depth, part.depth - at.y);
  for (Impression& impression : part.impressions) impression.at = impression.at + at;
  if (impressions.empty()) {
    impressions = std::move(part.impressions);
  } else {
    std::ranges::move(part.impressions, std::back_inserter(impressions));
  }
  reading += part.reading;
}

void Box::place_centered(Box part, double rise) {
  const double indent = (width - part.width) / 2;
  place(std::move(part), {indent, rise});
}

void Box::append(Box part, double rise) {
  const double start = std::exchange(width, width + part.width);
  place(std::move(part), {start, rise});
}

void Box::skip(double length) {
  constexpr double least_space = 1.2;
  width += length;
  if (length > least_space && !reading.ends_with(' ')) reading += ' ';
}

void Box::add_bar(Spot at, Spot size) {
  height = std::max(height, at.y + size.y);
  depth = std::max(depth, -at.y);
  if (size.x > 0 && size.y > 0) impressions.push_back({at, Bar{size}});
}

void Box::tint(Ink ink) {
  if (!ink) return;
  for (Impression& impression : impressions) impression.ink = impression.ink ? impression.ink : ink;
}

Box glyph_box(const Font& font, int slot) {
  const char32_t character = font.character(slot);
  return {font.extent(slot), {{{}, Glyph{font, slot}}}, character == 0 ? "" : to_utf8(character)};
}

Box raised(Box box, double rise) {
  Box outer;
  outer.append(std::move(box), rise);
  return outer;
}

Box scaled(Box box, double factor) {
  for (double* length : {&box.width, &box.height, &box.depth}) *length *= factor;
  for (Impression& impression : box.impressions) {
    impression.at = impression.at * factor;
    if (auto* glyph = std::get_if<Glyph>(&impression.form)) glyph->scale *= factor;
    if (auto* bar = std::get_if<Bar>(&impression.form)) bar->size = bar->size * factor;
    if (auto* text = std::get_if<ForeignText>(&impression.form)) {
      text->font.size *= factor;
      text->width *= factor;
    }
  }
  return box;
}

Box in_one_line(std::vector<Word> words) {
  Box line;
  for (Word& word : words) {
    line.append(std::move(word.box));
    line.skip(word.gap);
  }
  return line;
}

std::string as_one(const std::string& reading) {
  const std::u32string characters = characters_of(reading);
  return characters.size() <= 1 || std::ranges::all_of(characters, is_letter_or_digit) ? reading : "(" + reading + ")";
}

}  // namespace fewlines::tex
