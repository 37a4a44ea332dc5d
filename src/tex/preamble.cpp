#include <fmt/core.h>

#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "tex/tokens.hpp"

namespace fewlines::tex {
namespace {

/// Finds definitions, and keeps their bodies as source. It takes time in proportion to the text.
class PreambleReader {
 public:
  explicit PreambleReader(std::string_view source) : rest_(source) {}

  Macros read() {
    for (std::string_view token = take_token(rest_); !token.empty(); token = take_token(rest_)) {
      // What is defined within a group does not last.
      if (token == "{") until("}");
      if (!is_command(token)) continue;
      if (is_among(token, R"(\newcommand \renewcommand \providecommand \DeclareRobustCommand)"))
        read_command(token == "\\providecommand");
      if (token == "\\def" || token == "\\gdef") read_def();
      if (token == "\\let") read_let();
      if (token == "\\DeclareMathOperator") read_operator();
    }
    return std::move(macros_);
  }

 private:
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

  /// One that is too long stays unknown, and so is warned of where it is used.
  void define(std::string_view name, Macro macro) {
    const std::size_t bytes = macro.body.size() + macro.first_by_default.value_or("").size();
    if (bytes <= limits::label_bytes) macros_[std::string(trimmed(name))] = std::move(macro);
  }

  void read_command(bool yields) {
    take("*");
    const std::string_view name = argument();
    Macro macro;
    const std::string_view count = take("[") ? trimmed(until("]")) : "0";
    if (take("[")) macro.first_by_default = until("]");
    macro.body = argument();
    if (count.size() != 1 || !is_digit(count[0])) return;
    macro.arguments = count[0] - '0';
    if (!yields || !macros_.contains(trimmed(name))) define(name, std::move(macro));
  }

  /// Only with parameters that nothing delimits.
  void read_def() {
    const std::string_view name = argument();
    const std::string_view parameters = until("{");
    const std::string_view body = until("}");
    if (parameters.size() % 2 == 0 && std::string_view("#1#2#3#4#5#6#7#8#9").starts_with(parameters))
      define(name, {std::string(body), static_cast<int>(parameters.size() / 2)});
  }

  void read_let() {
    const std::string_view name = argument();
    take("=");
    const std::string_view model = argument();
    for (const Macros* defined : {&std::as_const(macros_), &built_in_macros()}) {
      if (const auto macro = defined->find(model); macro != defined->end()) return define(name, macro->second);
    }
    // It keeps this meaning when the model is redefined.
    define(name, {fmt::format("\\primitive{}", model)});
  }

  void read_operator() {
    const bool has_limits = take("*");
    const std::string_view name = argument();
    define(name, {fmt::format("\\operatorname{}{{{}}}", has_limits ? "*" : "", argument())});
  }

  std::string_view rest_;
  Macros macros_;
};

}  // namespace

Macros macros_in(std::string_view preamble) { return PreambleReader(preamble).read(); }

}  // namespace fewlines::tex
