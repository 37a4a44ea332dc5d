#include "text/tex_text.hpp"

#include <fmt/core.h>

#include "base/id.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "tex/characters.hpp"

namespace fewlines {
namespace {

/// Besides TeX's special characters: those that OT1 lacks, and those that babel makes active in some language.
/// A # would break a beamer frame even after a backslash, and Spanish puts a space before \%.
const std::map<char32_t, std::string_view> escapes{{'\\', "\\textbackslash{}"},
                                                   {'{', "\\{"},
                                                   {'}', "\\}"},
                                                   {'$', "\\$"},
                                                   {'&', "\\&"},
                                                   {'_', "\\_"},
                                                   {'#', "\\symbol{35}"},
                                                   {'%', "\\symbol{37}"},
                                                   {'^', "\\textasciicircum{}"},
                                                   {'~', "\\textasciitilde{}"},
                                                   {'<', "\\textless{}"},
                                                   {'>', "\\textgreater{}"},
                                                   {'|', "\\textbar{}"},
                                                   {'"', "\\texttt{\\symbol{34}}"},
                                                   {'\'', "\\textquotesingle{}"},
                                                   {'`', "\\textasciigrave{}"},
                                                   {'!', "\\string!"},
                                                   {'?', "\\string?"},
                                                   {':', "\\string:"},
                                                   {';', "\\string;"},
                                                   {'[', "{[}"},
                                                   {'*', "{*}"},
                                                   {'\n', "\\\\"},
                                                   {U'\u00A0', "\\ "},
                                                   {U'−', "$-$"},
                                                   {U'′', "$'$"},
                                                   {U'″', "$''$"},
                                                   {U'…', "\\dots{}"},
                                                   {U'\u2002', "\\enspace{}"},
                                                   {U'\u2003', "\\quad{}"},
                                                   {U'\u2009', "\\thinspace{}"},
                                                   {U'ƒ', "\\textflorin{}"},
                                                   {U'ˆ', "\\^{}"},
                                                   {U'˜', "\\~{}"},
                                                   {U'‾', "\\={}"},
                                                   {U'⁄', "\\textfractionsolidus{}"},
                                                   {U'ϒ', "$\\Upsilon$"},
                                                   {U'⇑', "$\\Uparrow$"},
                                                   {U'⇓', "$\\Downarrow$"},
                                                   {U'↵', "$\\hookleftarrow$"},
                                                   {U'⊄', "$\\not\\subset$"},
                                                   {U'∴', "$.\\raisebox{1ex}{.}.$"},
                                                   {U'\u3008', "$\\langle$"},
                                                   {U'\u3009', "$\\rangle$"},
                                                   {U'◊', "$\\diamondsuit$"},
                                                   {U'♦', "$\\diamondsuit$"},
                                                   {U'♥', "$\\heartsuit$"},
                                                   {U'␣', "\\textvisiblespace{}"},
                                                   {U'○', "\\raisebox{0.15em}{\\scalebox{0.8}{$\\bigcirc$}}"},
                                                   {U'◯', "$\\bigcirc$"},
                                                   {U'◦', "$\\circ$"},
                                                   {U'▽', "$\\bigtriangledown$"},
                                                   {U'⨝', "$\\bowtie$"}};

/// The TeX for each character of `font_runs`.
const std::map<char32_t, std::string>& in_symbol_fonts() {
  static const std::map<char32_t, std::string> codes = [] {
    std::map<char32_t, std::string> all;
    for (const auto& [family, first_slot, characters] : tex::font_runs()) {
      for (int i = 0; i < size_of(characters); ++i)
        all[characters[i]] = fmt::format(R"({{\usefont{{U}}{{{}}}{{m}}{{n}}\symbol{{{}}}}})", family, first_slot + i);
    }
    all.erase(' ');
    return all;
  }();
  return codes;
}

/// Letters and marks that only the encoding T1 has.
const std::map<char32_t, std::string_view> in_t1{{U'ð', "dh"},
                                                 {U'Ð', "DH"},
                                                 {U'þ', "th"},
                                                 {U'Þ', "TH"},
                                                 {U'đ', "dj"},
                                                 {U'Đ', "DJ"},
                                                 {U'ŋ', "ng"},
                                                 {U'Ŋ', "NG"},
                                                 {U'ą', "k a"},
                                                 {U'Ą', "k A"},
                                                 {U'ę', "k e"},
                                                 {U'Ę', "k E"},
                                                 {U'į', "k i"},
                                                 {U'Į', "k I"},
                                                 {U'ų', "k u"},
                                                 {U'Ų', "k U"},
                                                 {U'«', "guillemotleft"},
                                                 {U'»', "guillemotright"},
                                                 {U'„', "quotedblbase"},
                                                 {U'‚', "quotesinglbase"},
                                                 {U'‹', "guilsinglleft"},
                                                 {U'›', "guilsinglright"}};

/// Greek letters that TeX sets as their Latin twins.
constexpr std::u32string_view greek_twins = U"ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
constexpr std::string_view latin_twins = "ABEZHIKMNOPTXo";

/// Whether LaTeX reads the character as it is, with no package.
bool is_built_in(char32_t c) {
  constexpr std::u32string_view gaps = U"ĦħĸĿŀŉŦŧſ";
  constexpr std::u32string_view further = U"ȘșȚț–—‘’“”•‰€™№";
  return c < 0x180 ? gaps.find(c) == gaps.npos : further.find(c) != further.npos;
}

std::string with_t1(std::string_view command) {
  return fmt::format("{{\\fontencoding{{T1}}\\selectfont\\{}}}", command);
}

std::string translated(char32_t c, Span span, MissingCharacters& missing) {
  if (const auto escape = escapes.find(c); escape != escapes.end()) return std::string(escape->second);
  if (const auto command = in_t1.find(c); command != in_t1.end()) {
    return with_t1(command->second);
  }
  if (const std::string_view command = tex::command_for(c); !command.empty()) return fmt::format("$\\{}$", command);
  if (const auto code = in_symbol_fonts().find(c); code != in_symbol_fonts().end()) return code->second;
  if (const std::size_t twin = greek_twins.find(c); twin != greek_twins.npos) return {latin_twins[twin]};
  if (const std::size_t digit = std::u32string_view(U"₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹").find(c);
      digit != std::u32string_view::npos) {
    return fmt::format("${}{}$", digit < 10 ? '_' : '^', digit % 10);
  }
  if (!is_built_in(c)) missing.try_emplace(c, span);
  return to_utf8(c);
}

std::string escaped(const Text& text, MissingCharacters& missing) {
  std::string tex;
  char32_t previous = '\n';
  for (char32_t c : characters_of(text.content)) {
    if (tex::is_invisible(c)) continue;
    if (c != '\n' && is_control(c)) c = ' ';
    // These pairs would become a dash or a quotation mark.
    if (previous == c && (c == '-' || c == ',')) tex += "\\/";
    if (previous == '\n' && c == '\n') tex += "\\mbox{}";
    if (c == ' ') {
      tex += is_letter_or_digit(previous) ? " " : "\\ ";
    } else {
      tex += c < 0x80 && is_alphanumeric(static_cast<char>(c)) ? to_utf8(c) : translated(c, text.span, missing);
    }
    previous = c;
  }
  // TikZ drops space at the end of a node.
  return previous == ' ' || (previous == '\n' && !tex.empty()) ? tex + "\\mbox{}" : tex;
}

}  // namespace

char32_t take_escape(std::string_view& tex) {
  if (!tex.starts_with('\\') && !tex.starts_with('{') && !tex.starts_with('$')) return 0;
  const auto take = [&](std::string_view code) {
    const bool found = tex.starts_with(code);
    if (found) tex.remove_prefix(code.size());
    return found;
  };
  for (const auto& [character, code] : escapes) {
    if (character != '\n' && character != U'\u00A0' && take(code)) return character;
  }
  if (tex.starts_with("{\\usefont")) {
    for (const auto& [character, code] : in_symbol_fonts()) {
      if (take(code)) return character;
    }
  }
  if (!tex.starts_with("{\\fontencoding")) return 0;
  for (const auto& [character, command] : in_t1) {
    if (take(with_t1(command))) return character;
  }
  return 0;
}

std::string closed_off(std::string_view tex) {
  return std::string(tex) + (split(tex, '\n').back().find('%') == std::string_view::npos ? "" : "%\n");
}

std::string to_tex(const Text& text, MissingCharacters& missing) {
  if (text.kind == Text::Kind::plain) return escaped(text, missing);
  for (const char32_t c : characters_of(text.content)) {
    if (c >= 0x80 && !is_built_in(c) && !in_t1.contains(c)) missing.try_emplace(c, text.span);
  }
  return text.kind == Text::Kind::math ? fmt::format("${}$", closed_off(text.content)) : closed_off(text.content);
}

std::string to_tex(const Text& text) {
  MissingCharacters ignored;
  return to_tex(text, ignored);
}

}  // namespace fewlines
