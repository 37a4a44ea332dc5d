// Scripts, and the limits of operators. Rules 13, 17 and 18.
#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "tex/setting.hpp"

namespace fewlines::tex {
namespace {

using enum Dimension;

constexpr double script_space = 0.5;

/// Digits have raised and lowered forms in Unicode, and a prime is raised already.
std::string script_reading(const std::string& script, bool is_raised) {
  const std::u32string_view digits = is_raised ? U"⁰¹²³⁴⁵⁶⁷⁸⁹" : U"₀₁₂₃₄₅₆₇₈₉";
  std::string reading;
  for (const char32_t c : characters_of(script)) {
    if (c != U'′' && (c < '0' || c > '9')) return (is_raised ? "^" : "_") + as_one(script);
    reading += to_utf8(c == U'′' ? c : digits[c - '0']);
  }
  return reading;
}

/// Blank if there is none.
Box script_box(const std::optional<List>& script, const Style& style, bool is_raised) {
  if (!script) return {};
  Box box = box_of(*script, is_raised ? style.superscript() : style.subscript());
  box.reading = script_reading(std::string(trimmed(box.reading)), is_raised);
  return box;
}

/// `lean` is how far the superscript stands to the right of the subscript.
Box with_side_scripts(Box nucleus, bool is_character, double lean, const Item& atom, const Style& style) {
  if (!atom.has_scripts()) return nucleus;
  Box box = raised(std::move(nucleus), 0);
  double rise = is_character ? 0 : box.height - style.superscript()[superscript_drop];
  double drop = is_character ? 0 : box.depth + style.superscript()[subscript_drop];
  Box above = script_box(atom.superscript, style, true);
  Box below = script_box(atom.subscript, style, false);
  const Dimension usual_rise = style.is_cramped                ? cramped_superscript
                               : style.level == Level::display ? display_superscript
                                                               : superscript;
  rise = std::max({rise, style[usual_rise], above.depth + style[x_height] / 4});
  drop = atom.superscript ? std::max(drop, style[paired_subscript])
                          : std::max({drop, style[subscript], below.height - 0.8 * style[x_height]});
  const double lack = 4 * style.rule_thickness() - (rise - above.depth) + (below.height - drop);
  if (atom.superscript && atom.subscript && lack > 0) {
    const double lift = std::max(0.0, 0.8 * style[x_height] - (rise - above.depth));
    rise += lift;
    drop += lack - lift;
  }
  const double start = box.width;
  box.width += script_space + std::max(atom.superscript ? lean + above.width : below.width,
                                       atom.subscript ? below.width : lean + above.width);
  if (atom.subscript) box.place(std::move(below), {start, -drop});
  if (atom.superscript) box.place(std::move(above), {start + lean, rise});
  return box;
}

Box with_limits(Box nucleus, double lean, const Item& atom, const Style& style) {
  const Font large = style.font(Family::large_symbols);
  Box above = script_box(atom.superscript, style, true);
  Box below = script_box(atom.subscript, style, false);
  if (const LongArrow* arrow = std::get_if<LongArrow>(&atom.form)) {
    constexpr Length overhang{11, Unit::mu};
    nucleus = arrow_box(arrow->arrow, std::max(above.width, below.width) + style.at(Level::script).points(overhang),
                        style.at(Level::display));
    nucleus.tint(atom.ink);
  }
  const double rise = nucleus.height + std::max(large[upper_limit_gap] + above.depth, large[upper_limit_rise]);
  const double drop = nucleus.depth + std::max(large[lower_limit_gap] + below.height, large[lower_limit_drop]);
  above.height += large[limit_padding];
  below.depth += large[limit_padding];
  Box box{{std::max({nucleus.width, above.width, below.width})}};
  const Spot below_at{(box.width - below.width - lean) / 2, -drop};
  const Spot above_at{(box.width - above.width + lean) / 2, rise};
  box.place_centered(std::move(nucleus), 0);
  if (atom.subscript) box.place(std::move(below), below_at);
  if (atom.superscript) box.place(std::move(above), above_at);
  return box;
}

Box operator_box(const Item& atom, const Style& style) {
  const bool is_display = style.level == Level::display;
  const bool has_limits = atom.limits == Limits::always || (atom.limits == Limits::in_display && is_display);
  double lean = 0;
  Box nucleus;
  if (const Symbol* given = std::get_if<Symbol>(&atom.form)) {
    Symbol symbol = *given;
    const Font font = style.font(symbol.slot.family);
    if (is_display) symbol.slot.code = font.larger(symbol.slot.code).value_or(symbol.slot.code);
    lean = font.italic_correction(symbol.slot.code);
    nucleus = on_axis(raised(box_of(Item{symbol, atom.font, atom.ink}, style), 0), style);
  } else {
    nucleus = box_of(atom, style);
  }
  if (has_limits || !atom.subscript) nucleus.width += lean;
  return has_limits ? with_limits(std::move(nucleus), lean, atom, style)
                    : with_side_scripts(std::move(nucleus), false, atom.subscript ? lean : 0, atom, style);
}

}  // namespace

Box with_scripts(const Item& atom, const Style& style, bool keeps_italic_correction) {
  if (atom.kind == AtomClass::large) return operator_box(atom, style);
  const Accent* accent = std::get_if<Accent>(&atom.form);
  if (accent != nullptr && lone_symbol(accent->content) != nullptr) {
    Box box = accent_box(*accent, atom, style);
    box.tint(atom.ink);
    return box;
  }
  Box nucleus = box_of(atom, style);
  const Symbol* symbol = std::get_if<Symbol>(&atom.form);
  const double lean = symbol != nullptr && keeps_italic_correction
                          ? style.font(symbol->slot.family).italic_correction(symbol->slot.code)
                          : 0;
  if (!atom.subscript) nucleus.width += lean;
  return with_side_scripts(std::move(nucleus), symbol != nullptr, atom.subscript ? lean : 0, atom, style);
}

}  // namespace fewlines::tex
