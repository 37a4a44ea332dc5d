// Letters and spaces, with their kerns, ligatures and accents.
#include <algorithm>
#include <map>
#include <utility>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "tex/characters.hpp"
#include "tex/parse.hpp"
#include "tex/setting.hpp"

namespace fewlines::tex {
namespace {

/// The combining marks whose accents the encoding T1 has in its first slots.
constexpr std::u32string_view accent_slots =
    U"\u0300\u0301\u0302\u0303\u0308\u030B\u030A\u030C\u0306\u0304\u0307\u0327\u0328";
constexpr int first_accent_below = 11;
constexpr char32_t dot_below = U'\u0323';
constexpr char32_t comma_below = U'\u0326';

bool is_accent(char32_t character) {
  return accent_slots.find(character) != accent_slots.npos || character == dot_below || character == comma_below;
}

/// In ems: more than the usual fonts of the script take for a word of it.
double room_for(char32_t character) {
  constexpr char32_t first_pictograph = 0x1F000;
  constexpr std::u32string_view broad_letters = U"жмфшщыюљњφψω";
  const int columns = display_width(to_utf8(character));
  if (columns == 0) return 0;
  if (character >= first_pictograph) return 1.3;
  if (columns > 1) return 1.05;
  const bool is_small_letter = (character >= U'ά' && character <= U'ώ') || (character >= U'а' && character <= U'џ');
  return is_small_letter && broad_letters.find(character) == broad_letters.npos ? 0.7 : 1.02;
}

class TextSetter {
 public:
  explicit TextSetter(const Style& style) : style_(style) {}

  void add(const Item& item) {
    const double last_correction = std::exchange(added_correction_, 0);
    if (const Letter* letter = std::get_if<Letter>(&item.form)) return add_letter(*letter, item);
    if (const WordSpace* space = std::get_if<WordSpace>(&item.form))
      return add_space(*space, item.font, last_correction);
    if (const LineBreak* end = std::get_if<LineBreak>(&item.form))
      return end_line(style_.points(end->extra, item.font));
    if (std::holds_alternative<ItalicCorrection>(item.form)) {
      words_.back().box.width += added_correction_ = correction_;
    } else if (const Formula* formula = std::get_if<Formula>(&item.form)) {
      add_formula(*formula, item);
    } else {
      open_word().append(box_of(item, style_));
      space_factor_ = 1;
    }
    correction_ = 0;
    last_.reset();
  }

  std::vector<Word> finish() {
    if (words_.back().ends_line) words_.emplace_back();
    return std::move(words_);
  }

 private:
  Box& open_word() {
    if (std::exchange(word_has_ended_, false)) words_.emplace_back();
    return words_.back().box;
  }

  void end_word(double gap, Penalty penalty) {
    words_.back().gap += gap;
    words_.back().penalty = penalty;
    word_has_ended_ = true;
  }

  void end_line(double extra_leading) {
    if (words_.back().ends_line) words_.emplace_back();
    words_.back().gap = 0;
    words_.back().ends_line = word_has_ended_ = true;
    words_.back().extra_leading = extra_leading;
    last_.reset();
  }

  /// An italic correction just before it goes with it where the line ends.
  void add_space(WordSpace space, const TextFont& text, double correction) {
    const Font font = style_.font(text);
    const double factor = space.heeds_punctuation ? space_factor_ : 1;
    const double width = font[Dimension::space] + (factor >= 2 ? font[Dimension::extra_space] : 0);
    last_.reset();
    if (space.heeds_punctuation && words_.back().ends_line) return;
    if (!space.breaks || words_.back().ends_line) return open_word().skip(width);
    words_.back().box.width -= correction;
    end_word(correction + width, Penalty::space);
    words_.back().shrink += font[Dimension::space_shrink] / factor;
  }

  void add_formula(const Formula& formula, const Item& item) {
    std::vector<Word> parts = words_of_formula(formula.content, style_.of_formula(item.font));
    for (Word& part : parts) {
      open_word().append(std::move(part.box));
      if (&part != &parts.back()) end_word(part.gap, part.penalty);
    }
    space_factor_ = 1;
  }

  void add_letter(Letter letter, const Item& item) {
    const Font font = style_.font(item.font);
    const char32_t character = letter.character;
    note_punctuation(character);
    correction_ = 0;
    if (const std::optional<int> slot = font.slot_of(character))
      return add_glyph({font, *slot}, letter.joins, item.ink);
    if (is_accent(character) && last_) return add_accent(character, item.ink);
    if (const std::size_t slot = accent_slots.find(character); slot != accent_slots.npos)
      return add_glyph({font, static_cast<int>(slot)}, false, item.ink);
    const Font symbols(Family::text_symbols, font.size());
    if (const std::optional<int> slot = symbols.slot_of(character)) return add_glyph({symbols, *slot}, false, item.ink);
    const std::u32string parts = characters_of(decomposed(to_utf8(character)));
    if (parts.size() > 1 && parts[0] < 0x80 && std::all_of(parts.begin() + 1, parts.end(), is_accent)) {
      const bool loses_dot = parts[0] == 'i' && accent_slots.find(parts[1]) < first_accent_below;
      add_glyph({font, font.slot_of(loses_dot ? U'ı' : parts[0]).value_or('?')}, false, item.ink);
      if (loses_dot) words_.back().box.reading.replace(words_.back().box.reading.size() - 2, 2, "i");
      for (const char32_t mark : parts.substr(1)) add_accent(mark, item.ink);
      return;
    }
    last_.reset();
    Box box = letter.is_foreign || command_for(character).empty() ? foreign_box(character, item.font)
                                                                  : symbol_box(character, font.size());
    box.tint(item.ink);
    open_word().append(std::move(box));
  }

  /// A stop after a capital is taken for an abbreviation.
  void note_punctuation(char32_t character) {
    static const std::map<char32_t, double> factors{{'.', 3}, {'?', 3}, {'!', 3}, {':', 2}, {';', 1.5}, {',', 1.25}};
    constexpr double after_capital = 0.999;
    if (std::u32string_view(U")]’").find(character) != std::u32string_view::npos) return;
    const auto factor = factors.find(character);
    space_factor_ = character >= 'A' && character <= 'Z'            ? after_capital
                    : factor != factors.end() && space_factor_ >= 1 ? factor->second
                                                                    : 1;
  }

  void add_glyph(Glyph glyph, bool joins, Ink ink) {
    const bool is_joined = !std::exchange(has_accent_, false) && joins && last_ && last_->font == glyph.font;
    const Joint joint = is_joined ? glyph.font.joint(last_->slot, glyph.slot) : Joint();
    Box box = glyph_box(glyph.font, glyph.slot);
    if (joint.ligature) {
      // It replaces the glyph before it. Letters still read as themselves.
      Box& word = words_.back().box;
      word_has_ended_ = false;
      word.width -= last_->font.extent(last_->slot).width;
      word.impressions.pop_back();
      glyph.slot = *joint.ligature;
      const bool of_letters = is_letter(box.reading[0]);
      if (!of_letters) word.reading.resize(word.reading.size() - to_utf8(last_->font.character(last_->slot)).size());
      const std::string reading = of_letters ? box.reading : to_utf8(glyph.font.character(glyph.slot));
      box = glyph_box(glyph.font, glyph.slot);
      box.reading = reading;
    }
    box.tint(ink);
    last_top_ = box.height;
    const bool is_dash = box.reading == "-" || box.reading == "–" || box.reading == "—";
    open_word().width += joint.kern;
    words_.back().box.append(std::move(box));
    last_ = glyph;
    correction_ = glyph.font.italic_correction(glyph.slot);
    if (is_dash) end_word(0, Penalty::hyphen);
  }

  /// Over or under the last glyph, as \accent does it.
  void add_accent(char32_t mark, Ink ink) {
    const Font& font = last_->font;
    const std::size_t known = accent_slots.find(mark);
    const bool is_above = known < first_accent_below;
    Box accent = glyph_box(font, mark == dot_below ? '.' : mark == comma_below ? ',' : static_cast<int>(known));
    if (mark == comma_below) accent = scaled(std::move(accent), 0.6);
    const double rise = is_above                     ? last_top_ - font[Dimension::x_height]
                        : known == accent_slots.npos ? -accent.height - font[Dimension::x_height] / 4
                                                     : 0;
    if (is_above) last_top_ = rise + accent.height;
    accent.reading = to_utf8(mark);
    accent.tint(ink);
    Box& word = words_.back().box;
    const double left =
        word.width - (font.extent(last_->slot).width + accent.width) / 2 + rise * font[Dimension::slant];
    word.place(std::move(accent), {left, rise});

    has_accent_ = true;
  }

  Box foreign_box(char32_t character, TextFont font) const {
    constexpr double height = 0.8;
    constexpr double depth = 0.22;
    font.size = style_.font(font).size();
    const double width = room_for(character) * font.size * (font.bold ? 1.15 : 1);
    const std::string text = to_utf8(is_control(character) ? U' ' : character);
    return {{width, height * font.size, depth * font.size}, {{{}, ForeignText{text, font, width}}}, text};
  }

  static Box symbol_box(char32_t character, double size) {
    return box_of(parse({"${" + to_utf8(character) + "}$"}, {}).items, {size});
  }

  Style style_;
  std::vector<Word> words_ = std::vector<Word>(1);
  bool word_has_ended_ = false;
  std::optional<Glyph> last_;  ///< if nothing but its accents has come since
  double last_top_ = 0;
  double added_correction_ = 0;  ///< by the last item
  double correction_ = 0;        ///< of the last glyph, if only spaces have come since
  bool has_accent_ = false;
  double space_factor_ = 1;
};

}  // namespace

std::vector<Word> words_of_text(const List& text, const Style& style) {
  TextSetter setter(style);
  for (const Item& item : text) setter.add(item);
  return setter.finish();
}

}  // namespace fewlines::tex
