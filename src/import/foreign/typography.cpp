#include "import/foreign/typography.hpp"

#include "base/text.hpp"
#include "base/unicode.hpp"

namespace fewlines {
namespace {

std::size_t length_among(std::string_view text, std::u32string_view characters) {
  if (text.empty()) return 0;
  std::string_view rest = text;
  return characters.find(take_character(rest)) == std::u32string_view::npos ? 0 : text.size() - rest.size();
}

}  // namespace

std::size_t blank_length(std::string_view text) {
  if (!text.empty() && text[0] > ' ' && text[0] <= '~') return 0;
  return length_among(text, U" \t\n\f\v\u00A0\u2002\u2003\u2007\u2009\u200B\u202F\u3000\uFEFF");
}

std::size_t quotation_mark_length(std::string_view text) { return length_among(text, U"\"“”„"); }

std::size_t quoted_length(std::string_view text, bool backslash_escapes) {
  const std::size_t opening = quotation_mark_length(text);
  if (opening == 0) return 0;
  for (std::size_t at = opening; at < text.size(); ++at) {
    if (text[at] == '"') return at + 1;
    if (opening > 1 && quotation_mark_length(text.substr(at)) > 0) return at + opening;
    if (backslash_escapes && text[at] == '\\') ++at;
  }
  return 0;
}

std::string_view inside_quotation(std::string_view quotation) {
  quotation.remove_prefix(quotation_mark_length(quotation));
  quotation.remove_suffix(quotation.ends_with('"') ? 1 : std::string_view("”").size());
  return quotation;
}

std::optional<Link> link_at(std::string_view text) {
  if (const std::size_t length = length_among(text, U"→⟶➔\uF0E0")) return Link{length, {false, true}};
  if (const std::size_t length = length_among(text, U"←⟵\uF0DF")) return Link{length, {true, false}};
  if (const std::size_t length = length_among(text, U"↔⟷")) return Link{length, {true, true}};
  Link link{0, {text.starts_with('<'), false}};
  link.length = link.arrows.at_source ? 1 : 0;
  int hyphens = 0;  // a long dash stands for two
  while (hyphens < 2) {
    const std::size_t hyphen = length_among(text.substr(link.length), U"-‐‑‒−");
    const std::size_t dash = length_among(text.substr(link.length), U"–—―");
    if (hyphen + dash == 0) break;
    hyphens += dash > 0 ? 2 : 1;
    link.length += hyphen + dash;
  }
  link.arrows.at_target = text.substr(link.length).starts_with('>');
  link.length += link.arrows.at_target ? 1 : 0;
  const bool has_head = link.arrows.at_source || link.arrows.at_target;
  return hyphens >= (has_head ? 1 : 2) ? std::optional(link) : std::nullopt;
}

std::string_view without_attribute_dictionary(std::string_view line) {
  if (line.ends_with("{}")) return trimmed(line.substr(0, line.size() - 2));
  return line.ends_with('}') ? trimmed(line.substr(0, std::min(line.find("{'"), line.find("{\"")))) : line;
}

}  // namespace fewlines
