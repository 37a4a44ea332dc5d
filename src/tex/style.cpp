#include <algorithm>
#include <array>
#include <cmath>

#include "tex/setting.hpp"

namespace fewlines::tex {
namespace {

Family family_of(const TextFont& font) {
  using enum Family;
  if (font.face == Typeface::typewriter)
    return font.bold ? typewriter_bold : font.leans() ? typewriter_slanted : typewriter;
  if (font.posture == Posture::small_caps && !font.bold) return small_caps;
  if (font.face == Typeface::sans) return font.bold ? sans_bold : font.leans() ? sans_slanted : sans;
  if (font.bold) return font.leans() ? bold_italic : bold;
  return font.posture == Posture::italic ? italic : font.leans() ? slanted : roman;
}

}  // namespace

double Style::size() const {
  if (level <= Level::text) return text_size;
  // LaTeX has a table of sizes for text, scripts and their scripts, and two ratios for any other size.
  constexpr std::array<std::array<double, 3>, 12> sizes{{{5, 5, 5},
                                                         {6, 5, 5},
                                                         {7, 5, 5},
                                                         {8, 6, 5},
                                                         {9, 6, 5},
                                                         {10, 7, 5},
                                                         {10.95, 8, 6},
                                                         {12, 8, 6},
                                                         {14.4, 10, 7},
                                                         {17.28, 12, 10},
                                                         {20.74, 14.4, 12},
                                                         {24.88, 20.74, 17.28}}};
  const auto row = std::ranges::find_if(sizes, [&](const auto& own) { return std::abs(own[0] - text_size) < 0.005; });
  if (row == sizes.end()) return (level == Level::script ? 0.7 : 0.5) * text_size;
  return (*row)[level == Level::script ? 1 : 2];
}

Font Style::font(const TextFont& text) const { return {family_of(text), text.size > 0 ? text.size : text_size}; }

double Style::points(Length length, const TextFont& text) const {
  constexpr double mu_per_quad = 18;
  switch (length.unit) {
    case Unit::em: return length.value * font(text)[Dimension::quad];
    case Unit::ex: return length.value * font(text)[Dimension::x_height];
    case Unit::mu: return length.value * (*this)[Dimension::quad] / mu_per_quad;
    case Unit::baseline: return length.value * baseline_skip;
    default: return length.value;
  }
}

Style Style::superscript() const {
  return {text_size, baseline_skip, true, level <= Level::text ? Level::script : Level::script_script, is_cramped};
}

Style Style::numerator() const {
  return level == Level::display ? Style{text_size, baseline_skip, true, Level::text, is_cramped} : superscript();
}

Style Style::of_formula(const TextFont& around) const {
  return (around.size > 0 ? Style{around.size} : *this).at(Level::text);
}

}  // namespace fewlines::tex
