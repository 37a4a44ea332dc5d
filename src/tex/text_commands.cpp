// The commands of text, and those that serve in formulas too.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "tex/characters.hpp"
#include "tex/parser.hpp"
#include "tex/preamble.hpp"

namespace fewlines::tex {
namespace {

constexpr double least_font_size = 1;
constexpr double largest_font_size = 1000;
constexpr double largest_scale = 100;

bool change_font(std::string_view name, TextFont& font) {
  // In a document of 10pt.
  static const std::map<std::string_view, double> sizes{
      {"tiny", 5},   {"scriptsize", 7}, {"footnotesize", 8}, {"small", 9},    {"normalsize", 10},
      {"large", 12}, {"Large", 14.4},   {"LARGE", 17.28},    {"huge", 20.74}, {"Huge", 24.88}};
  static const std::map<std::string_view, Typeface> faces{
      {"rmfamily", Typeface::roman}, {"sffamily", Typeface::sans}, {"ttfamily", Typeface::typewriter}};
  static const std::map<std::string_view, Posture> postures{{"upshape", Posture::upright},
                                                            {"itshape", Posture::italic},
                                                            {"slshape", Posture::slanted},
                                                            {"scshape", Posture::small_caps}};
  if (sizes.contains(name)) {
    font.size = sizes.at(name);
  } else if (faces.contains(name)) {
    font.face = faces.at(name);
  } else if (postures.contains(name)) {
    font.posture = postures.at(name);
  } else if (name == "bfseries" || name == "mdseries") {
    font.bold = name == "bfseries";
  } else if (name == "em") {
    font.posture = font.leans() ? Posture::upright : Posture::italic;
  } else if (name == "normalfont") {
    font = {.size = font.size};
  } else {
    return false;
  }
  return true;
}

/// \bf and its kin, which set the whole font, or in a formula the alphabet.
bool change_font_wholly(std::string_view name, Mode& mode) {
  static const std::map<std::string_view, std::pair<std::string_view, Family>> changes{
      {"rm", {"rmfamily", Family::operators}},       {"bf", {"bfseries", Family::bold_operators}},
      {"it", {"itshape", Family::italic_operators}}, {"sl", {"slshape", Family::italic_operators}},
      {"sf", {"sffamily", Family::sans_operators}},  {"tt", {"ttfamily", Family::typewriter_operators}},
      {"sc", {"scshape", Family::operators}},        {"cal", {"rmfamily", Family::symbols}}};
  const auto change = changes.find(name);
  if (change == changes.end()) return false;
  if (mode.math) {
    mode.alphabet = change->second.second;
  } else {
    change_font("normalfont", mode.font);
    change_font(change->second.first, mode.font);
  }
  return true;
}

}  // namespace

void Parser::read_letter(char32_t character, const Mode& mode, List& out) {
  if (is_invisible(character)) return;
  const char32_t shown = character == '\'' ? U'’' : character == '`' ? U'‘' : character;
  out.push_back(item_of(Letter{shown, std::exchange(follows_letter_, true)}, mode));
}

bool Parser::read_text_command(std::string_view name, const Mode& mode, List& out) {
  const char32_t character = text_character_named(name);
  const char32_t mark = mark_named(name);
  if (character == 0 && mark == 0 && !is_among(name, "string symbol @foreign")) return false;
  List in_formula;
  List& letters = mode.math ? in_formula : out;
  if (character != 0) {
    letters.push_back(item_of(Letter{character, std::exchange(follows_letter_, true)}, mode));
  } else if (mark != 0) {
    read_text_accent(mark, mode, letters);
  } else if (name == "@foreign") {
    for (const char32_t letter : characters_of(text_argument()))
      letters.push_back(item_of(Letter{.character = letter, .is_foreign = true}, mode));
  } else if (name == "symbol") {
    read_slot(mode, letters);
  } else {
    for (const Token& token : tokens_.argument()) {
      for (const char32_t part : characters_of(token.text)) read_letter(part, mode, letters);
    }
  }
  if (mode.math) out.push_back(item_of(TextBox{std::move(in_formula), true}, mode));
  return true;
}

void Parser::read_text_accent(char32_t mark, const Mode& mode, List& out) {
  const bool joins = follows_letter_;
  const List content = argument(in_text(mode));
  const Letter* base = content.size() == 1 ? std::get_if<Letter>(&content[0].form) : nullptr;
  if (base == nullptr) {
    // Over nothing, it stands alone.
    out.push_back(item_of(Kern{}, mode));
    out.insert(out.end(), content.begin(), content.end());
    return out.push_back(item_of(Letter{mark}, mode));
  }
  const char32_t dotted = base->character == U'ı' ? 'i' : base->character == U'ȷ' ? 'j' : base->character;
  for (const char32_t part : characters_of(composed(to_utf8(dotted) + to_utf8(mark))))
    out.push_back({Letter{part, joins || part == mark}, content[0].font, content[0].ink});
  follows_letter_ = true;
}

void Parser::read_slot(const Mode& mode, List& out) {
  constexpr int last_slot = 255;
  const int slot = static_cast<int>(number_argument("symbol", 0, last_slot));
  const char32_t character = character_in(mode.symbol_font, slot);
  if (mode.symbol_font == "pzd") {
    // No dingbats come with us, so the reader's fonts show these.
    if (character == 0) return read_unknown("this dingbat", mode, out);
    return out.push_back(item_of(Letter{character}, mode));
  }
  if (mode.symbol_font.empty() && slot >= ' ' && slot <= '~') return read_letter(slot, mode, out);
  const Family family = mode.symbol_font == "msa"   ? Family::ams_a
                        : mode.symbol_font == "msb" ? Family::ams_b
                                                    : Family::roman;
  out.push_back(item_of(Symbol{{family, slot}, character}, mode));
}

void Parser::read_color(Mode& mode) {
  const std::string model = optional_text();
  const std::string value = text_argument();
  const std::optional<Color> color = color_in(model, value, tokens_.macros());
  if (!color) return fault("the colour " + in_quotes(value));
  mode.ink = (color->red * 256 + color->green) * 256 + color->blue;
}

bool Parser::read_declaration(std::string_view name, Mode& mode) {
  if (change_font(name, mode.font) || change_font_wholly(name, mode)) return true;
  if (name == "color") {
    read_color(mode);
    tokens_.skip_spaces();
  } else if (name == "boldmath" || name == "unboldmath") {
    mode.bold_math = name == "boldmath";
  } else if (name == "fontsize") {
    mode.font.size = number_argument(name, least_font_size, largest_font_size);
    tokens_.argument();
  } else if (name == "fontencoding") {
    if (!is_among(text_argument(), "T1 OT1")) fault("this encoding of \\fontencoding");
  } else if (name == "usefont") {
    tokens_.argument();
    const std::string family = text_argument();
    tokens_.argument();
    tokens_.argument();
    const auto run = std::ranges::find(font_runs(), family, &FontRun::family);
    if (run == font_runs().end()) fault("the font " + in_quotes(family));
    mode.symbol_font = run == font_runs().end() ? "" : run->family;
  } else {
    return is_among(name, "relax selectfont protect nobreak allowbreak noindent leavevmode - @");
  }
  return true;
}

bool Parser::read_space(std::string_view name, const Mode& mode, List& out) {
  const auto add = [&](Form form) { out.push_back(item_of(std::move(form), mode, AtomClass::none)); };
  if (is_among(name, "kern hskip mkern mskip nonscript")) {
    if (name == "nonscript") tokens_.next();
    add(Kern{checked(tokens_.bare_length(), name), name == "nonscript"});
  } else if (name == "hspace" || name == "mspace") {
    tokens_.take_star();
    add(Kern{checked(length_in(text_argument()), name)});
  } else if (is_among(name, "newline linebreak par")) {
    // TeX heeds these only in a paragraph.
    if (!source_.lines_are_groups) add(LineBreak{});
  } else if (name == "\\") {
    if (mode.math || (source_.lines_are_groups && depth_ > 0)) fault("a \\\\ within braces or a formula");
    tokens_.take_star();
    const std::string extra = optional_text();
    add(LineBreak{extra.empty() ? Length() : checked(length_in(extra), name)});
  } else if (name == "/") {
    add(ItalicCorrection{});
  } else if (name == "xspace") {
    if (!mode.math && !tokens_.peek().empty() && !is_among(tokens_.peek(), "\\\\ . , ; : ! ? ) ' / - } ~"))
      add(WordSpace{});
  } else {
    return false;
  }
  return true;
}

/// \textbf and the like, which correct for a slant at both ends.
void Parser::read_text_font(const Mode& mode, List& out) {
  Mode inner = in_text(mode);
  change_font(text_argument().erase(0, 1), inner.font);
  List content = argument(inner);
  if (mode.math) return out.push_back(item_of(TextBox{std::move(content), true}, mode));
  if (!inner.font.leans()) out.push_back(item_of(ItalicCorrection{}, mode));
  std::ranges::move(content, std::back_inserter(out));
  if (!mode.font.leans() && tokens_.peek() != "." && tokens_.peek() != ",")
    out.push_back(item_of(ItalicCorrection{}, mode));
}

bool Parser::read_box(std::string_view name, const Mode& mode, List& out) {
  const auto add = [&](Form form) { out.push_back(item_of(std::move(form), mode)); };
  if (name == "@textfont") {
    read_text_font(mode, out);
  } else if (name == "textcolor") {
    Mode colored = mode;
    read_color(colored);
    List content = argument(colored);
    if (mode.math) content = {atom_of(std::move(content), mode)};
    std::ranges::move(content, std::back_inserter(out));
  } else if (is_among(name, "mbox hbox text")) {
    add(TextBox{argument(in_text(mode)), name == "text"});
  } else if (name == "ensuremath") {
    mode.math ? tokens_.put_back(tokens_.argument()) : add(Formula{argument(in_math(mode))});
  } else if (name == "fbox") {
    add(Adorned{Ornament::frame, true, {item_of(TextBox{argument(in_text(mode))}, mode)}});
  } else if (name == "underline") {
    add(Adorned{Ornament::line, false, argument(mode)});
  } else if (name == "rule") {
    const std::string rise = optional_text();
    const Length width = checked(length_in(text_argument()), name);
    add(Rule{width, checked(length_in(text_argument()), name),
             rise.empty() ? Length() : checked(length_in(rise), name)});
  } else if (name == "shortstack") {
    read_shortstack(mode, out);
  } else if (name == "@reads") {
    const std::u32string reading = characters_of(text_argument());
    List content = argument(mode);
    const AtomClass kind = content.size() == 1 ? content[0].kind : AtomClass::ordinary;
    out.push_back(item_of(Group{std::move(content), reading.c_str()[0]}, mode, kind));
  } else {
    return read_reshaped(name, mode, out);
  }
  return true;
}

bool Parser::read_reshaped(std::string_view name, const Mode& mode, List& out) {
  Reshaped box;
  Mode inner = mode;
  if (is_among(name, "phantom hphantom vphantom")) {
    box.shows = false;
    box.keeps_height = box.keeps_depth = name != "hphantom";
    if (name == "vphantom") box.width = Length();
  } else if (name == "smash") {
    const std::string side = optional_text();
    box.keeps_height = side == "b";
    box.keeps_depth = side == "t";
  } else if (is_among(name, "rlap llap clap mathrlap mathllap mathclap")) {
    box.width = Length();
    box.alignment = 1 - alignment_named(name.substr(name.size() - 4, 1));
    if (!name.starts_with("math")) inner = in_text(mode);
  } else if (name == "raise" || name == "lower") {
    box.rise = checked(tokens_.bare_length(), name);
    if (name == "lower") box.rise.value = -box.rise.value;
    if (tokens_.take("\\hbox") || tokens_.take("\\mbox")) inner = in_text(mode);
  } else if (name == "raisebox") {
    box.rise = checked(length_in(text_argument()), name);
    if (!(optional_text() + optional_text()).empty()) fault("the height of \\raisebox");
    inner = in_text(mode);
  } else if (name == "makebox") {
    if (const std::string width = optional_text(); !width.empty()) box.width = checked(length_in(width), name);
    box.alignment = alignment_named(optional_text());
    inner = in_text(mode);
  } else if (name == "scalebox") {
    box.scale = number_argument(name, 0, largest_scale / std::max(1.0, mode.scale));
    inner = in_text(mode);
    inner.scale *= std::max(1.0, box.scale);
  } else {
    return false;
  }
  box.content = argument(inner);
  if (inner.math != mode.math) box.content = {item_of(TextBox{std::move(box.content)}, mode)};
  out.push_back(item_of(std::move(box), mode));
  return true;
}

}  // namespace fewlines::tex
