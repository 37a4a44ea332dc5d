#include <algorithm>
#include <charconv>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "import/foreign.hpp"

namespace fewlines {
namespace {

struct EntityRun {
  char32_t first;
  std::string_view names;  ///< of consecutive characters
};

constexpr EntityRun entity_runs[]{
    {U'"', "quot"},
    {U'&', "amp apos"},
    {U'<', "lt equals gt"},
    {0xA0,
     "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute "
     "micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig "
     "Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times "
     "Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave "
     "eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave "
     "uacute ucirc uuml yacute thorn yuml"},
    {U'Α', "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho"},
    {U'Σ', "Sigma Tau Upsilon Phi Chi Psi Omega"},
    {U'α',
     "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau "
     "upsilon phi chi psi omega"},
    {U'–', "ndash mdash"},
    {U'…', "hellip"},
    {U'←', "larr uarr rarr darr harr"},
    {U'∞', "infin"},
    {U'≠', "ne equiv"},
    {U'≤', "le ge"}};

/// The character that a reference stands for, or 0.
char32_t entity(std::string_view name) {
  if (name.starts_with('#')) {
    const bool hexadecimal = name.starts_with("#x") || name.starts_with("#X");
    name.remove_prefix(hexadecimal ? 2 : 1);
    unsigned code = 0;
    const char* end = name.data() + name.size();
    const bool whole = std::from_chars(name.data(), end, code, hexadecimal ? 16 : 10).ptr == end;
    return whole && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) ? code : 0;
  }
  for (const EntityRun& run : entity_runs) {
    const std::vector<std::string_view> names = split(run.names, ' ');
    const auto found = std::ranges::find(names, name);
    if (found != names.end()) return run.first + static_cast<char32_t>(found - names.begin());
  }
  return 0;
}

}  // namespace

std::string without_entities(std::string_view text) {
  constexpr std::size_t longest = 10;
  std::string result;
  while (!text.empty()) {
    const std::size_t end = text[0] == '&' ? text.substr(0, longest).find(';') : std::string_view::npos;
    const char32_t character = end == std::string_view::npos ? 0 : entity(text.substr(1, end - 1));
    result += character != 0 ? to_utf8(character) : std::string(1, text[0]);
    text.remove_prefix(character != 0 ? end + 1 : 1);
  }
  return result;
}

std::string without_tags(std::string_view html) {
  std::string text;
  while (!html.empty()) {
    const std::size_t length = html[0] == '<' ? std::min(html.find('>'), html.size() - 1) + 1 : 1;
    const std::string part = lower_case(html.substr(0, length));
    const bool after_word = !text.empty() && text.back() != ' ' && text.back() != '\n';
    if (part.starts_with("<br") || part.starts_with("</tr") || part.starts_with("</p>")) {
      if (text.ends_with(' ')) text.pop_back();
      if (!text.empty() && text.back() != '\n') text += '\n';
    } else if (part.starts_with("</td") || trimmed(part).empty()) {
      if (after_word) text += ' ';
    } else if (html[0] != '<') {
      text += html[0];
    }
    html.remove_prefix(length);
  }
  return without_entities(trimmed(text));
}

std::string tidied(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    const bool control = character < U' ' || character == U'\x7F';
    result += control && character != U'\n' ? " " : to_utf8(character);
  }
  return composed(result);
}

Text plain_label(std::string_view text, Span span, FigureBuilder& builder) {
  check_length(text, span);
  builder.charge_text(size_of(text), span);
  return {Text::Kind::plain, std::string(trimmed(tidied(text))), span};
}

}  // namespace fewlines
