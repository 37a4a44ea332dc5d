// Turns items into boxes, by the rules of Appendix G of The TeXbook, with the lengths of LaTeX and amsmath.
// The functions call each other as deep as the items nest, which the parser bounds.
#pragma once

#include "tex/box.hpp"

namespace fewlines::tex {

/// The distance between baselines, in font sizes.
inline constexpr double line_spacing = 1.2;

/// Where an item stands.
struct Style {
  double text_size;
  double baseline_skip = line_spacing * text_size;
  bool is_math = false;
  Level level = Level::text;
  bool is_cramped = false;  ///< superscripts stand lower

  /// Of the fonts at this level.
  double size() const;
  Font font(Family family) const { return {family, size()}; }
  /// Of the symbols.
  double operator[](Dimension dimension) const { return font(Family::symbols)[dimension]; }
  double rule_thickness() const { return font(Family::large_symbols)[Dimension::rule_thickness]; }
  Font font(const TextFont& text) const;
  double points(Length length, const TextFont& text = {}) const;

  Style at(Level other) const { return {text_size, baseline_skip, true, other}; }
  Style cramped() const { return {text_size, baseline_skip, is_math, level, true}; }
  Style superscript() const;
  Style subscript() const { return superscript().cramped(); }
  Style numerator() const;
  Style of_formula(const TextFont& around) const;
};

std::vector<Word> words_of_text(const List& text, const Style& style);
/// `is_fenced` if a closing delimiter follows.
std::vector<Word> words_of_formula(const List& formula, const Style& style, bool is_fenced = false);
/// Text or a formula, as the style says.
Box box_of(const List& list, const Style& style);
/// Without its scripts. Blank for an item that only steers those around it.
Box box_of(const Item& item, const Style& style);

Box with_scripts(const Item& atom, const Style& style, bool keeps_italic_correction);
Box fraction_box(const Fraction& fraction, const Style& style);
Box radical_box(const Radical& radical, const Style& style);
/// With the scripts of a character under it, if `atom` has any.
Box accent_box(const Accent& accent, const Item& atom, const Style& style);
Box adorned_box(const Adorned& adorned, const Style& style);
Box arrow_box(Ornament arrow, double least_width, const Style& style);
Box table_box(const Table& table, const Style& style);

/// At least `span` from top to bottom if the font allows, and centred on the axis.
Box delimiter_box(Delimiter delimiter, double span, const Style& style);
/// Likewise, and on its own baseline.
Box tall_symbol(const SymbolRecord& symbol, double span, const Style& style);
/// What \left and \right ask of a delimiter for content of that size.
double fence_span(const Extent& content, const Style& style);

/// The lone character of a list, or null.
const Symbol* lone_symbol(const List& list);
/// Raised so that its middle lies on the axis.
Box on_axis(Box box, const Style& style);

}  // namespace fewlines::tex
