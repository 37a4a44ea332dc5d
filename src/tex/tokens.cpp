#include "tex/tokens.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/id.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "figure/options.hpp"

namespace fewlines::tex {
namespace {

constexpr bool is_blank(char c) { return c >= 0 && c <= ' '; }

void skip_blanks(std::string_view& source) {
  while (!source.empty() && is_blank(source.front())) source.remove_prefix(1);
}

Tokens tokens_of(std::string_view source, int depth) {
  Tokens tokens;
  for (std::string_view token = take_token(source); !token.empty(); token = take_token(source))
    tokens.push_back({token, depth});
  return tokens;
}

}  // namespace

std::string_view take_token(std::string_view& source) {
  while (source.starts_with('%')) {
    source.remove_prefix(std::min(source.find_first_of("\r\n"), source.size()));
    skip_blanks(source);
  }
  if (source.empty()) return {};
  if (is_blank(source.front())) {
    skip_blanks(source);
    return " ";
  }
  const std::string_view start = source;
  const auto taken = [&] { return start.substr(0, start.size() - source.size()); };
  if (take_character(source) != '\\' || source.empty()) return taken();
  if (is_blank(source.front())) {
    skip_blanks(source);
    return "\\ ";
  }
  const auto starts_with_letter = [&] {
    return !source.empty() && (is_letter(source.front()) || source.front() == '@');
  };
  if (!starts_with_letter()) {
    take_character(source);
    return taken();
  }
  while (starts_with_letter()) source.remove_prefix(1);
  const std::string_view name = taken();
  if (name != "\\@") skip_blanks(source);
  return name;
}

std::optional<Length> length_in(std::string_view text) {
  constexpr double inch = 25.4 * points_per_mm;
  constexpr double longest = 2000;
  static const std::map<std::string_view, Length> units{{"pt", {1}},
                                                        {"bp", {inch / 72}},
                                                        {"mm", {points_per_mm}},
                                                        {"cm", {10 * points_per_mm}},
                                                        {"in", {inch}},
                                                        {"pc", {12}},
                                                        {"em", {1, Unit::em}},
                                                        {"ex", {1, Unit::ex}},
                                                        {"mu", {1, Unit::mu}},
                                                        {"\\baselineskip", {1, Unit::baseline}}};
  text = trimmed(text.substr(0, std::min(text.find("plus"), text.find("minus"))));
  const std::size_t digits = std::min(text.find_first_not_of("+-.0123456789"), text.size());
  const auto unit = units.find(trimmed(text.substr(digits)));
  const std::optional<double> number = digits == 0 && is_command(text) ? 1 : parse_number(text.substr(0, digits));
  if (unit == units.end() || !number) return std::nullopt;
  return Length{std::clamp(*number * unit->second.value, -longest, longest), unit->second.unit};
}

Token TokenStream::peek_unexpanded() {
  if (!pending_.empty()) return pending_.back();
  const std::string_view token = take_token(source_);
  return token.empty() ? Token{} : pending_.emplace_back(Token{token});
}

std::string_view TokenStream::next() {
  const std::string_view token = peek();
  if (!token.empty()) pending_.pop_back();
  return token;
}

std::string_view TokenStream::peek() {
  for (Token token = peek_unexpanded();; token = peek_unexpanded()) {
    if (!is_command(token.text) || !token.expands) return token.text;
    if (token.text == "\\primitive") {
      pending_.pop_back();
      if (!peek_unexpanded().text.empty()) pending_.back().expands = false;
      continue;
    }
    const Macros& defining = macros_.contains(token.text) ? macros_ : built_in_macros();
    const auto macro = defining.find(token.text);
    if (macro == defining.end()) return token.text;
    pending_.pop_back();
    expand(macro->second, token);
  }
}

bool TokenStream::take(std::string_view token) {
  if (peek() != token) return false;
  pending_.pop_back();
  return true;
}

void TokenStream::skip_spaces() {
  while (peek_unexpanded().text == " ") pending_.pop_back();
}

Tokens TokenStream::tokens_until(std::string_view end) {
  Tokens tokens;
  for (int open = 0;;) {
    const Token token = peek_unexpanded();
    if (token.text.empty() || (open == 0 && token.text == "}" && end != "}")) return tokens;
    pending_.pop_back();
    if (open == 0 && token.text == end) return tokens;
    open += token.text == "{" ? 1 : token.text == "}" ? -1 : 0;
    tokens.push_back(token);
  }
}

Tokens TokenStream::argument() {
  skip_spaces();
  const Token token = peek_unexpanded();
  if (token.text.empty() || token.text == "}" || token.text == "$") {
    fault("a command that lacks an argument");
    return {};
  }
  pending_.pop_back();
  return token.text == "{" ? tokens_until("}") : Tokens{token};
}

std::optional<Tokens> TokenStream::optional_argument() {
  skip_spaces();
  if (peek_unexpanded().text != "[") return std::nullopt;
  pending_.pop_back();
  return tokens_until("]");
}

bool TokenStream::take_star() {
  skip_spaces();
  return peek_unexpanded().text == "*" && take("*");
}

std::string TokenStream::text_of(const Tokens& tokens) {
  enter_group(tokens);
  std::string text;
  int open = 1;
  for (std::string_view token = next(); !token.empty(); token = next()) {
    open += token == "{" ? 1 : token == "}" ? -1 : 0;
    if (open == 0) break;
    if (token != "{" && token != "}") text += token;
  }
  return text;
}

std::optional<Length> TokenStream::bare_length() {
  skip_spaces();
  std::string text;
  while (peek().size() == 1 && contains("+-.0123456789", peek())) text += next();
  skip_spaces();
  text += next();
  if (!contains(text, "\\")) text += next();
  take(" ");
  return length_in(text);
}

void TokenStream::fault(std::string what) {
  if (std::ranges::find(faults_, what) == faults_.end()) faults_.push_back(std::move(what));
}

void TokenStream::count(long long tokens) {
  if (handled_ + tokens > limits::expanded_tokens)
    throw PastLimit{fmt::format("TeX that expands to more than {} tokens", limits::expanded_tokens)};
  handled_ += static_cast<int>(tokens);
}

void TokenStream::put_back(const Tokens& tokens) {
  count(std::max(1, size_of(tokens)));
  pending_.insert(pending_.end(), tokens.rbegin(), tokens.rend());
}

void TokenStream::put_back(std::string_view lasting_source) { put_back(tokens_of(lasting_source, 0)); }

void TokenStream::enter_group(const Tokens& tokens) {
  pending_.push_back({"}"});
  put_back(tokens);
}

void TokenStream::expand(const Macro& macro, Token name) {
  if (name.depth == limits::macro_depth)
    throw PastLimit{fmt::format("{}, which expands more than {} deep", printable(name.text), limits::macro_depth)};
  if (macro.is_guess) fault(printable(name.text));
  const int depth = name.depth + 1;
  std::vector<Tokens> arguments;
  if (macro.first_by_default) {
    const std::optional<Tokens> given = optional_argument();
    arguments.push_back(given ? *given : tokens_of(*macro.first_by_default, depth));
  }
  while (size_of(arguments) < macro.arguments) arguments.push_back(argument());
  const Tokens body = tokens_of(macro.body, depth);
  for (auto token = body.rbegin(); token != body.rend(); ++token) {
    const int number = token->text[0] - '0';
    const bool is_argument =
        number >= 1 && number <= size_of(arguments) && token + 1 != body.rend() && token[1].text == "#";
    put_back(is_argument ? arguments[number - 1] : Tokens{*token});
    if (is_argument) ++token;
  }
}

}  // namespace fewlines::tex
