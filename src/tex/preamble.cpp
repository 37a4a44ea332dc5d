#include "tex/preamble.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "tex/parse.hpp"

namespace fewlines::tex {
namespace {

/// A colour is a macro whose name no token can have, and whose body is its code.
std::string color_key(std::string_view name) { return fmt::format("colour {}", trimmed(name)); }

/// Whether TeX gets to a place. The later ones prevail.
enum class Reached { surely, perhaps, never };

Reached reached_if(bool condition) { return condition ? Reached::surely : Reached::never; }

class PreambleReader {
 public:
  explicit PreambleReader(std::string_view source) : rest_(source) {}

  Macros read() {
    for (std::string_view token = take_token(rest_); !token.empty(); token = take_token(rest_)) {
      // Another command's argument may be used, or not.
      if (token == "{") groups_.push_back(std::max(Reached::perhaps, groups_.back()));
      if (token == "\\AtBeginDocument" && take("{")) groups_.push_back(groups_.back());
      if (token == "}" && groups_.size() > 1) groups_.pop_back();
      if (!is_command(token)) continue;
      read_condition(token.substr(1));
      read_definition(token.substr(1));
    }
    return std::move(macros_);
  }

 private:
  struct Branch {
    Reached around;
    Reached own;
  };

  bool take(std::string_view wanted) {
    std::string_view after = rest_;
    std::string_view token = take_token(after);
    if (token == " ") token = take_token(after);
    if (token == wanted) rest_ = after;
    return token == wanted;
  }

  std::string_view until(std::string_view end) {
    const std::string_view start = rest_;
    for (int open = 0;;) {
      const std::string_view part = start.substr(0, start.size() - rest_.size());
      const std::string_view token = take_token(rest_);
      if (token.empty() || (open <= 0 && token == end)) return part;
      open += token == "{" ? 1 : token == "}" ? -1 : 0;
    }
  }

  std::string_view argument() {
    if (take("{")) return until("}");
    const std::string_view token = take_token(rest_);
    return token == " " ? take_token(rest_) : token;
  }

  bool is_defined(std::string_view name) const { return macros_.contains(name) || is_known(name); }
  Reached reached() const { return std::max({groups_.back(), branches_.back().around, branches_.back().own}); }

  void read_condition(std::string_view name) {
    const auto open = [&](Reached own) {
      branches_.push_back({std::max(branches_.back().around, branches_.back().own), own});
    };
    const bool is_true = name.ends_with("true");
    const auto set = is_true || name.ends_with("false")
                         ? switches_.find(fmt::format("if{}", name.substr(0, name.size() - (is_true ? 4 : 5))))
                         : switches_.end();
    if (const auto tested = switches_.find(name); tested != switches_.end()) {
      open(tested->second);
    } else if (set != switches_.end()) {
      if (reached() != Reached::never) set->second = reached() == Reached::surely ? reached_if(is_true) : reached();
    } else if (name == "newif") {
      const std::string_view test = argument();
      if (is_command(test)) switches_[std::string(test.substr(1))] = Reached::never;
    } else if (name == "ifdefined") {
      open(is_defined(argument()) ? Reached::surely : Reached::perhaps);
    } else if (name.starts_with("if") && name != "iff" && !rest_.starts_with('{')) {
      open(Reached::perhaps);
    } else if (name == "else" && branches_.size() > 1 && branches_.back().own != Reached::perhaps) {
      branches_.back().own = reached_if(branches_.back().own == Reached::never);
    } else if (name == "fi" && branches_.size() > 1) {
      branches_.pop_back();
    }
  }

  void read_definition(std::string_view name) {
    if (is_among(name, "newcommand renewcommand providecommand DeclareRobustCommand")) {
      read_command(name == "providecommand");
    } else if (name == "def" || name == "gdef") {
      read_def();
    } else if (name == "let") {
      const std::string_view alias = argument();
      take("=");
      define(alias, meaning_of(argument()));
    } else if (name == "DeclareMathOperator") {
      const bool has_limits = take("*");
      const std::string_view command = argument();
      define(command, {fmt::format("\\operatorname{}{{{}}}", has_limits ? "*" : "", argument())});
    } else if (name == "DeclarePairedDelimiter") {
      read_pair();
    } else if (name == "definecolor" || name == "colorlet") {
      const std::string key = color_key(argument());
      const std::string_view model = name == "colorlet" ? "" : argument();
      const std::optional<Color> color = color_in(model, argument(), macros_);
      define(key, {color ? "#" + hex_code(*color) : ""});
    } else if (name.ends_with("DocumentCommand")) {
      read_document_command();
    } else if (is_among(name, "edef xdef DeclareMathSymbol DeclareMathAlphabet DeclareSymbolFontAlphabet")) {
      doubt(argument());
    } else if (name.ends_with("newenvironment")) {
      // What it defines holds only within it.
      argument();
      while (take("[")) until("]");
      argument();
      argument();
    }
  }

  /// It lasts when the command is redefined.
  Macro meaning_of(std::string_view command) const {
    for (const Macros* defined : {&macros_, &built_in_macros()}) {
      if (const auto macro = defined->find(command); macro != defined->end()) return macro->second;
    }
    return {fmt::format("\\primitive{}", command)};
  }

  void define(std::string_view written, Macro macro) {
    if (reached() == Reached::never) return;
    const std::string_view name = trimmed(written);
    if (macro.body.size() + macro.first_by_default.value_or("").size() > limits::label_bytes)
      macro = {.is_guess = true};
    macro.is_guess = macro.is_guess || reached() == Reached::perhaps;
    macros_[std::string(name)] = std::move(macro);
  }

  /// For a definition that we cannot read.
  void doubt(std::string_view name) {
    Macro macro = meaning_of(trimmed(name));
    macro.is_guess = true;
    define(name, std::move(macro));
  }

  void read_command(bool yields) {
    take("*");
    const std::string_view name = trimmed(argument());
    Macro macro;
    const std::string_view count = take("[") ? trimmed(until("]")) : "0";
    if (take("[")) macro.first_by_default = until("]");
    macro.body = argument();
    if (count.size() != 1 || !is_digit(count[0])) return doubt(name);
    macro.arguments = count[0] - '0';
    if (!yields || !is_defined(name)) define(name, std::move(macro));
  }

  /// Only with parameters that nothing delimits.
  void read_def() {
    const std::string_view name = argument();
    const std::string_view parameters = until("{");
    const std::string_view body = until("}");
    if (parameters.size() % 2 != 0 || !std::string_view("#1#2#3#4#5#6#7#8#9").starts_with(parameters))
      return doubt(name);
    define(name, {std::string(body), static_cast<int>(parameters.size() / 2)});
  }

  /// Only with mandatory arguments.
  void read_document_command() {
    const std::string_view name = argument();
    const std::string kinds = replaced(argument(), " ", "");
    const std::string_view body = argument();
    if (!std::string_view("mmmmmmmmm").starts_with(kinds)) return doubt(name);
    define(name, {std::string(body), static_cast<int>(kinds.size())});
  }

  /// As in mathtools: with a star it grows, and it may be given a size.
  void read_pair() {
    const std::string name(trimmed(argument()));
    const std::string_view left = argument();
    const std::string_view right = argument();
    define(name, {fmt::format(R"(\@ifstar{0}@grown{0}@sized)", name)});
    define(name + "@grown", {fmt::format(R"(\mathopen{{}}\mathclose{{\left{} #1\right{}}})", left, right), 1});
    define(name + "@sized", {fmt::format(R"(\mathopen{{#1{}}}#2\mathclose{{#1{}}})", left, right), 2, ""});
  }

  std::string_view rest_;
  Macros macros_;
  std::vector<Reached> groups_{Reached::surely};
  std::vector<Branch> branches_{{Reached::surely, Reached::surely}};
  std::map<std::string, Reached, std::less<>> switches_{{"iftrue", Reached::surely}, {"iffalse", Reached::never}};
};

}  // namespace

Macros macros_in(std::string_view preamble) { return PreambleReader(preamble).read(); }

std::optional<Color> color_in(std::string_view model, std::string_view value, const Macros& macros) {
  if (model == "HTML") return parse_color(fmt::format("#{}", trimmed(value)));
  if (model.empty()) {
    std::vector<std::string> parts;
    for (const std::string_view part : split(value, '!')) {
      const auto own = macros.find(color_key(part));
      if (own != macros.end() && own->second.is_guess) return std::nullopt;
      parts.emplace_back(own == macros.end() ? part : own->second.body);
    }
    return parse_color(joined(parts, "!"));
  }
  std::vector<int> channels;
  for (const std::string_view part : split(value, ',')) {
    const double channel = parse_number(trimmed(part)).value_or(0) * (model == "RGB" ? 1 : 255);
    channels.push_back(static_cast<int>(std::lround(std::clamp(channel, 0.0, 255.0))));
  }
  if (model == "gray" && channels.size() == 1) return Color{channels[0], channels[0], channels[0]};
  if (lower_case(model) == "rgb" && channels.size() == 3) return Color{channels[0], channels[1], channels[2]};
  return std::nullopt;
}

}  // namespace fewlines::tex
