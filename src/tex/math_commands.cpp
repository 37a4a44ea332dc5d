#include <fmt/core.h>

#include <utility>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "fonts/font.hpp"
#include "tex/characters.hpp"
#include "tex/parser.hpp"

namespace fewlines::tex {
namespace {

Family emboldened(Family family) {
  switch (family) {
    case Family::operators: return Family::bold_operators;
    case Family::letters: return Family::bold_letters;
    case Family::symbols: return Family::bold_symbols;
    default: return family;
  }
}

Slot slot_of(const SymbolRecord& symbol, const Mode& mode) {
  // An accent follows only the alphabets that have accents.
  const bool follows = symbol.follows_alphabet && mode.alphabet &&
                       (symbol.role != SymbolRole::accent || *mode.alphabet < Family::letters);
  const Family family = follows ? *mode.alphabet : symbol.slot.family;
  return {mode.bold_math ? emboldened(family) : family, symbol.slot.code};
}

Item symbol_item(const SymbolRecord& symbol, const Mode& mode) {
  const Slot slot = slot_of(symbol, mode);
  const std::string_view name = symbol.name;
  const char32_t reading = is_command(name)               ? character_named(name.substr(1))
                           : slot.family == Family::ams_b ? character_in("msb", slot.code)
                                                          : 0;
  return item_of(Symbol{slot, reading}, mode, symbol.kind);
}

/// Of what \overset and \boldsymbol are applied to: it lasts if it is that of an operator or a relation.
AtomClass lasting_class(const List& content) {
  const AtomClass kind = content.size() == 1 ? content[0].kind : AtomClass::ordinary;
  return kind == AtomClass::binary || kind == AtomClass::relation ? kind : AtomClass::ordinary;
}

/// Its scripts stand above and below it.
Item operator_of(Form form, const Mode& mode) {
  Item item = item_of(std::move(form), mode, AtomClass::large);
  item.limits = Limits::always;
  return item;
}

}  // namespace

void Parser::read_math_character(std::string_view token, const Mode& mode, List& out) {
  if (token == "'") return read_primes(mode, out);
  if (mode.names_operator && (token == "-" || token == "*"))
    return out.push_back(item_of(Symbol{{Family::operators, token[0]}}, mode));
  if (const SymbolRecord* symbol = find_symbol(token)) return out.push_back(symbol_item(*symbol, mode));
  const char32_t character = characters_of(token).front();
  if (character == U'−') return tokens_.put_back("-");
  if (const std::string_view command = command_for(character); !command.empty()) {
    const std::string name = fmt::format("\\{}", command);
    const auto macro = built_in_macros().find(name);
    const SymbolRecord* symbol = find_symbol(name);
    if (symbol != nullptr) return out.push_back(symbol_item(*symbol, mode));
    return tokens_.put_back(macro != built_in_macros().end() ? std::string_view(macro->first) : "\\cdots");
  }
  out.push_back(item_of(TextBox{{item_of(Letter{character}, mode)}, true}, mode));
}

void Parser::read_script(bool is_raised, List start, const Mode& mode, List& out) {
  const auto script_of = [&](Item& item) -> std::optional<List>& {
    return is_raised ? item.superscript : item.subscript;
  };
  const bool is_second = !out.empty() && script_of(out.back());
  if (is_second) fault(is_raised ? "a second superscript" : "a second subscript");
  if (out.empty() || is_second || out.back().kind == AtomClass::none) out.push_back(item_of(Group{}, mode));
  if (start.empty() || tokens_.take("^")) read_one(mode, start);
  script_of(out.back()) = std::move(start);
}

void Parser::read_primes(const Mode& mode, List& out) {
  List primes;
  do {
    primes.push_back(symbol_item(*find_symbol("\\prime"), mode));
  } while (tokens_.take("'"));
  read_script(true, std::move(primes), mode, out);
}

void Parser::read_fraction(std::string_view name, const Mode& mode, List& out, std::string_view ends) {
  Fraction fraction{std::exchange(out, {}), {}, name == "over"};
  read_list(mode, fraction.below, ends);
  if (name == "choose") {
    fraction.left = find_symbol("(", SymbolRole::delimiter);
    fraction.right = find_symbol(")", SymbolRole::delimiter);
  }
  out.push_back(item_of(std::move(fraction), mode, AtomClass::inner));
}

Delimiter Parser::read_delimiter() {
  while (tokens_.take(" ")) continue;
  const std::string_view token = tokens_.peek();
  const Delimiter delimiter = find_symbol(token, SymbolRole::delimiter);
  if (delimiter == nullptr && token != ".") {
    fault(in_quotes(token) + " as a delimiter");
  } else {
    tokens_.next();
  }
  return delimiter;
}

void Parser::read_fence(const Mode& mode, List& out) {
  Fence fence;
  do {
    fence.delimiters.push_back(read_delimiter());
    read_list(mode, fence.parts.emplace_back(), R"(\middle \right $ \))");
  } while (tokens_.take("\\middle"));
  const bool is_closed = tokens_.peek() == "\\right";
  expect("\\right", "\\left");
  fence.delimiters.push_back(is_closed ? read_delimiter() : nullptr);
  out.push_back(item_of(std::move(fence), mode, AtomClass::inner));
}

/// amsmath looks at what follows to place the dots, and puts a thin space before some things.
void Parser::read_dots(bool are_centered) {
  tokens_.skip_spaces();
  const std::string_view next = tokens_.peek();
  const SymbolRecord* symbol = find_symbol(next);
  const AtomClass kind = symbol != nullptr ? symbol->kind : AtomClass::ordinary;
  const bool ends =
      (kind == AtomClass::closing && next != "!" && next != "?") || is_among(next, R"($ & \right \mathclose)");
  if (ends || (are_centered && is_among(next, ", ; ."))) tokens_.put_back("\\,");
  const bool joins = kind == AtomClass::binary || kind == AtomClass::relation || kind == AtomClass::large ||
                     is_among(next, R"(\mathbin \mathrel)");
  tokens_.put_back(are_centered || joins ? R"(\@reads ⋯{\mathinner{\cdotp\cdotp\cdotp}})" : "\\mathellipsis");
}

bool Parser::read_math_command(std::string_view token, const Mode& mode, List& out, std::string_view ends) {
  static const std::map<std::string_view, Level> levels{{"displaystyle", Level::display},
                                                        {"textstyle", Level::text},
                                                        {"scriptstyle", Level::script},
                                                        {"scriptscriptstyle", Level::script_script}};
  static const std::map<std::string_view, Limits> limits{
      {"limits", Limits::always}, {"nolimits", Limits::never}, {"displaylimits", Limits::in_display}};
  static const std::map<std::string_view, double> big_sizes{{"big", 1}, {"Big", 1.5}, {"bigg", 2}, {"Bigg", 2.5}};
  const std::string_view name = token.substr(1);
  if (const SymbolRecord* symbol = find_symbol(token)) {
    out.push_back(symbol_item(*symbol, mode));
  } else if (const SymbolRecord* accent = find_symbol(token, SymbolRole::accent)) {
    Accent accented{slot_of(*accent, mode), argument(mode)};
    if (name.starts_with("wide")) accented.wide_mark = Slot{Family::ams_b, name == "widehat" ? 0x5B : 0x5D};
    out.push_back(item_of(std::move(accented), mode));
  } else if (levels.contains(name)) {
    out.push_back(item_of(LevelChange{levels.at(name)}, mode, AtomClass::none));
  } else if (limits.contains(name)) {
    const bool follows_operator = !out.empty() && out.back().kind == AtomClass::large;
    if (follows_operator) out.back().limits = limits.at(name);
    if (!follows_operator) fault(fmt::format("{} after what is no operator", token));
  } else if (big_sizes.contains(name)) {
    if (tokens_.peek() == "{") tokens_.put_back(tokens_.argument());
    out.push_back(item_of(BigDelimiter{read_delimiter(), big_sizes.at(name)}, mode));
  } else if (is_among(name, "over atop choose")) {
    read_fraction(name, mode, out, ends);
  } else if (name == "left") {
    read_fence(mode, out);
  } else if (name == "dots" || name == "cdots") {
    read_dots(name == "cdots");
  } else if (name == "sqrt") {
    List index = list_of(tokens_.optional_argument().value_or(Tokens()), mode);
    out.push_back(item_of(Radical{std::move(index), argument(mode)}, mode));
  } else {
    return read_atom(name, mode, out) || read_stack(name, mode, out) || read_ornament(name, mode, out);
  }
  return true;
}

bool Parser::read_atom(std::string_view name, const Mode& mode, List& out) {
  static const std::map<std::string_view, AtomClass> classes{
      {"mathord", AtomClass::ordinary},      {"mathop", AtomClass::large},     {"mathbin", AtomClass::binary},
      {"mathrel", AtomClass::relation},      {"mathopen", AtomClass::opening}, {"mathclose", AtomClass::closing},
      {"mathpunct", AtomClass::punctuation}, {"mathinner", AtomClass::inner}};
  static const std::map<std::string_view, Family> alphabets{{"mathrm", Family::operators},
                                                            {"mathbf", Family::bold_operators},
                                                            {"mathit", Family::italic_operators},
                                                            {"mathsf", Family::sans_operators},
                                                            {"mathtt", Family::typewriter_operators},
                                                            {"mathnormal", Family::letters},
                                                            {"mathcal", Family::symbols},
                                                            {"mathbb", Family::ams_b},
                                                            {"mathfrak", Family::fraktur},
                                                            {"mathscr", Family::symbols}};
  Mode inner = mode;
  if (classes.contains(name)) {
    List content;
    read_one(mode, content);
    out.push_back(atom_of(std::move(content), mode, classes.at(name)));
  } else if (alphabets.contains(name)) {
    // Its font is no part of LaTeX. The calligraphic one comes nearest.
    if (name == "mathscr") fault("\\mathscr");
    inner.alphabet = alphabets.at(name);
    out.push_back(atom_of(argument(inner), mode));
  } else if (name == "boldsymbol") {
    inner.bold_math = true;
    List content = argument(inner);
    const AtomClass kind = lasting_class(content);
    out.push_back(item_of(Group{std::move(content)}, mode, kind));
  } else if (name == "operatorname") {
    const Limits limits = tokens_.take_star() ? Limits::in_display : Limits::never;
    inner.alphabet = Family::operators;
    inner.names_operator = true;
    out.emplace_back(item_of(Group{argument(inner)}, mode, AtomClass::large)).limits = limits;
  } else if (name == "@mathslot") {
    const Family family = text_argument() == "msa" ? Family::ams_a : Family::symbols;
    out.push_back(item_of(Symbol{{family, static_cast<int>(number_argument(name, 0, 127))}}, mode));
  } else {
    return false;
  }
  return true;
}

bool Parser::read_stack(std::string_view name, const Mode& mode, List& out) {
  Item stack;
  AtomClass kind = AtomClass::relation;
  if (name == "overset" || name == "underset") {
    List script = argument(mode);
    List base = argument(mode);
    kind = lasting_class(base);
    stack = operator_of(Group{std::move(base)}, mode);
    (name == "overset" ? stack.superscript : stack.subscript) = std::move(script);
  } else if (name == "xrightarrow" || name == "xleftarrow") {
    stack = operator_of(LongArrow{name == "xleftarrow" ? Ornament::left_arrow : Ornament::right_arrow}, mode);
    const Tokens below = tokens_.optional_argument().value_or(Tokens());
    const Tokens above = tokens_.argument();
    const auto script_of = [&](const Tokens& tokens) -> std::optional<List> {
      if (tokens.empty()) return std::nullopt;
      // It stands clear of the tip.
      List script = list_of(tokens, mode);
      script.insert(name == "xleftarrow" ? script.begin() : script.end(),
                    item_of(Kern{{3, Unit::mu}}, mode, AtomClass::none));
      return script;
    };
    stack.subscript = script_of(below);
    stack.superscript = script_of(above);
  } else {
    return false;
  }
  Group group;
  group.content.push_back(std::move(stack));
  out.push_back(item_of(std::move(group), mode, kind));
  return true;
}

bool Parser::read_ornament(std::string_view name, const Mode& mode, List& out) {
  static const std::map<std::string_view, Ornament> ornaments{{"line", Ornament::line},
                                                              {"leftarrow", Ornament::left_arrow},
                                                              {"rightarrow", Ornament::right_arrow},
                                                              {"leftrightarrow", Ornament::two_way_arrow},
                                                              {"brace", Ornament::brace}};
  const bool is_above = name.starts_with("over");
  const std::string_view side = is_above ? "over" : "under";
  const auto ornament = name.starts_with(side) ? ornaments.find(name.substr(side.size())) : ornaments.end();
  if (ornament == ornaments.end()) return false;
  Adorned adorned{ornament->second, is_above, argument(mode)};
  out.push_back(ornament->second == Ornament::brace ? operator_of(std::move(adorned), mode)
                                                    : item_of(std::move(adorned), mode));
  return true;
}

}  // namespace fewlines::tex
