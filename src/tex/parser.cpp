#include "tex/parser.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace fewlines::tex {
namespace {

/// The square of amssymb, in a box that is as large as most symbols.
Item placeholder(const Mode& mode) {
  constexpr Slot square{Family::ams_a, 3};
  const List content{item_of(Symbol{square, U'□'}, mode), item_of(Rule{{}, {1, Unit::em}, {-0.25, Unit::em}}, mode)};
  return item_of(TextBox{{item_of(Reshaped{content, Length{1, Unit::em}}, mode)}, true}, mode);
}

}  // namespace

Item item_of(Form form, const Mode& mode, AtomClass kind) { return {std::move(form), mode.font, mode.ink, kind}; }

Item atom_of(List content, const Mode& mode, AtomClass kind) {
  if (content.size() == 1 && content[0].kind == AtomClass::ordinary && !content[0].has_scripts()) {
    content[0].kind = kind;
    return std::move(content[0]);
  }
  return item_of(Group{std::move(content)}, mode, kind);
}

Mode in_text(Mode mode) {
  mode.math = false;
  mode.alphabet.reset();
  mode.names_operator = false;
  return mode;
}

Mode in_math(Mode mode) {
  mode.math = true;
  mode.font.size = 0;
  return mode;
}

Parsed Parser::read_all() {
  Mode mode;
  List items;
  try {
    if (!source_.font.empty()) {
      tokens_.put_back("}");
      tokens_.put_back(source_.font);
      while (!tokens_.peek().empty() && !tokens_.take("}")) {
        if (!tokens_.take(" ")) read_item(mode, items, {});
      }
    }
    for (;;) {
      read_list(mode, items, source_.lines_are_groups ? "\\\\" : "");
      if (tokens_.peek().empty()) break;
      if (tokens_.take("}")) {
        fault("a } that closes nothing");
      } else {
        read_item(mode, items, {});
      }
    }
  } catch (const PastLimit& limit) {
    return {{placeholder({})}, {}, {limit.what}};
  }
  return {std::move(items), mode.font, tokens_.faults()};
}

void Parser::descend() {
  if (++depth_ > limits::label_nesting)
    throw PastLimit{fmt::format("TeX that nests more than {} deep", limits::label_nesting)};
}

void Parser::read_one(Mode mode, List& out) {
  while (tokens_.take(" ")) continue;
  if (tokens_.take("{")) return read_group(mode, out);
  descend();
  // Some commands only put others in their place.
  const std::size_t before = out.size();
  while (out.size() == before && !tokens_.peek().empty() && !is_among(tokens_.peek(), "} $ ^ _"))
    read_item(mode, out, {});
  if (out.size() == before) fault("a script or a command that has nothing after it");
  --depth_;
}

void Parser::read_list(Mode mode, List& out, std::string_view ends) {
  descend();
  for (std::string_view token = tokens_.peek(); !token.empty() && token != "}"; token = tokens_.peek()) {
    if (!ends.empty() && token != " " && is_among(token, ends)) break;
    read_item(mode, out, ends);
  }
  --depth_;
}

void Parser::read_group(const Mode& mode, List& out) {
  follows_letter_ = false;
  read_list(mode, out);
  follows_letter_ = false;
  expect("}", "{");
}

List Parser::list_of(const Tokens& tokens, const Mode& mode) {
  tokens_.enter_group(tokens);
  List list;
  read_group(mode, list);
  return list;
}

void Parser::read_formula(const Mode& mode, List& out, std::string_view end) {
  Formula formula;
  read_list(in_math(mode), formula.content, end);
  expect(end, end == "$" ? end : "\\(");
  out.push_back(item_of(std::move(formula), mode));
}

void Parser::read_item(Mode& mode, List& out, std::string_view ends) {
  const std::string_view token = tokens_.next();
  if (token == "{") {
    if (!mode.math) return read_group(mode, out);
    List content;
    read_group(mode, content);
    return out.push_back(atom_of(std::move(content), mode));
  }
  if (!mode.math && (token == "$" || token == "\\(")) return read_formula(mode, out, token == "$" ? token : "\\)");
  if (mode.math && (token == "^" || token == "_")) return read_script(token == "^", {}, mode, out);
  if (token.size() == 1 && contains("$&#^_", token)) return fault(fmt::format("a {} in this place", token));
  if (token == "~" || token == "\\ " || token == "\\space" || token == " ") {
    if (token != " " || !mode.math)
      out.push_back(item_of(WordSpace{token != "~", token == " "}, mode, AtomClass::none));
    return;
  }
  if (!is_command(token))
    return mode.math ? read_math_character(token, mode, out) : read_letter(characters_of(token).front(), mode, out);

  const std::string_view name = token.substr(1);
  if (mode.math && read_math_command(token, mode, out, ends)) return;
  if (read_text_command(name, mode, out) || read_choice(name, mode)) return;
  follows_letter_ = false;
  if (read_declaration(name, mode) || read_space(name, mode, out) || read_box(name, mode, out)) return;
  if (name == "begin") return read_environment(mode, out);
  if (List formula; !mode.math && read_math_command(token, in_math(mode), formula, ends)) {
    out.push_back(item_of(Formula{std::move(formula)}, mode));
    return fault(printable(token) + " outside mathematics");
  }
  read_unknown(token, mode, out);
}

/// A command that puts one of two lists of tokens in its place.
bool Parser::read_choice(std::string_view name, const Mode& mode) {
  if (name == "ifmmode") {
    const Tokens both = tokens_.tokens_until("\\fi");
    const auto other = std::ranges::find(both, "\\else", &Token::text);
    tokens_.put_back(mode.math ? Tokens(both.begin(), other)
                               : Tokens(other + (other == both.end() ? 0 : 1), both.end()));
    return true;
  }
  if (name != "TextOrMath" && name != "@ifstar") return false;
  const Tokens first = tokens_.argument();
  const Tokens second = tokens_.argument();
  tokens_.put_back((name == "@ifstar" ? tokens_.take_star() : !mode.math) ? first : second);
  return true;
}

void Parser::read_unknown(std::string_view name, const Mode& mode, List& out) {
  fault(printable(name));
  if (tokens_.peek() != "{") out.push_back(placeholder(mode));
}

std::string Parser::optional_text() {
  const std::optional<Tokens> tokens = tokens_.optional_argument();
  return tokens ? std::string(trimmed(tokens_.text_of(*tokens))) : "";
}

Length Parser::checked(std::optional<Length> length, std::string_view command) {
  if (!length) fault(fmt::format("this length of \\{}", command));
  return length.value_or(Length{1, Unit::em});
}

double Parser::number_argument(std::string_view command, double least, double most) {
  const std::string text = text_argument();
  const std::optional<double> number = parse_number(trimmed(text.substr(0, text.find("pt"))));
  if (!number || *number < least || *number > most) fault(fmt::format("this number of \\{}", command));
  return std::clamp(number.value_or(least), least, most);
}

void Parser::expect(std::string_view token, std::string_view opener) {
  if (!tokens_.take(token)) fault(fmt::format("a {} that is not closed", opener));
}

Parsed parse(const Source& source, const Macros& macros) { return Parser(source, macros).read_all(); }

bool is_known(std::string_view command) {
  return std::ranges::count(parse({fmt::format("${}", command)}, {}).faults, command) == 0;
}

}  // namespace fewlines::tex
