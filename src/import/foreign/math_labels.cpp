#include "import/foreign/math_labels.hpp"

#include "base/text.hpp"

namespace fewlines {

std::size_t math_length(std::string_view text) {
  if (!text.starts_with('$') || text.starts_with("$ ") || text.starts_with("$$")) return 0;
  for (std::size_t at = 1; at < text.size() && text[at] != '\n'; ++at) {
    if (text[at] == '$') return text[at - 1] == ' ' || (at + 1 < text.size() && is_digit(text[at + 1])) ? 0 : at + 1;
    if (text[at] == '\\') ++at;
  }
  return 0;
}

bool has_math(std::string_view text) {
  for (std::size_t at = text.find('$'); at != std::string_view::npos; at = text.find('$', at + 1)) {
    if (math_length(text.substr(at)) > 0) return true;
  }
  return false;
}

std::size_t formula_length(std::string_view text) {
  if (!text.starts_with("$$") || text.starts_with("$$$")) return 0;
  for (std::size_t at = 2; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == '$')
      return text.substr(at).starts_with("$$") && !trimmed(text.substr(2, at - 2)).empty() ? at + 2 : 0;
  }
  return 0;
}

void check_complete(std::string_view tex, Span span) {
  int depth = 0;
  int dollars = 0;
  std::size_t at = 0;
  for (; at < tex.size() && depth >= 0 && tex[at] != '%'; ++at) {
    const char c = tex[at];
    depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    dollars += c == '$' ? 1 : 0;
    at += c == '\\' ? 1 : 0;
  }
  if (at == tex.size() && depth == 0 && dollars % 2 == 0) return;
  throw InputError(span, "the TeX label " + in_quotes(tex) + " is not complete",
                   "balance its braces and dollar signs, and write \\% for a per cent sign");
}

}  // namespace fewlines
