#include "import/mermaid/statements.hpp"

#include <algorithm>

#include "base/diagnostic.hpp"
#include "base/text.hpp"
#include "grammar/mermaid/classes.hpp"
#include "grammar/mermaid/entities.hpp"
#include "grammar/mermaid/flowchart.hpp"
#include "grammar/mermaid/states.hpp"

namespace fewlines::mermaid {
namespace {

namespace pegtl = tao::pegtl;
namespace rules = grammar::mermaid;

struct Scan {
  std::string_view text;
  std::vector<Token> tokens = {};
};

template <class Rule>
concept LeavesToken = std::is_enum_v<decltype(Rule::kept)>;

/// Notes the tokens, and drops those of an alternative that fails.
template <class Rule>
struct Noting : pegtl::normal<Rule> {
  [[noreturn]] static void raise(const grammar::Input& in, Scan& scan) {
    constexpr grammar::Message message = grammar::message_for<Rule>;
    const int offset = static_cast<int>(in.current() - scan.text.data());
    throw InputError({offset, offset}, std::string(message.what), std::string(message.hint));
  }

  template <pegtl::apply_mode A, pegtl::rewind_mode M, template <class...> class Act, template <class...> class Ctl>
  static bool match(grammar::Input& in, Scan& scan) {
    const std::size_t mark = scan.tokens.size();
    const char* start = in.current();
    constexpr bool is_kept = LeavesToken<Rule> && A == grammar::with_actions;
    if constexpr (is_kept) scan.tokens.push_back({Rule::kept, {}});
    const bool matches = pegtl::normal<Rule>::template match<A, M, Act, Ctl>(in, scan);
    if (!matches) scan.tokens.resize(mark);
    if (matches && is_kept) scan.tokens[mark].text = {start, in.current()};
    return matches;
  }
};

template <class Rule>
bool take(grammar::Input& in, Scan& scan) {
  return pegtl::parse<Rule, pegtl::nothing, Noting>(in, scan);
}

void take_statement(Kind kind, grammar::Input& in, Scan& scan) {
  if (kind == Kind::flowchart) take<grammar::expect<rules::flowchart::statement>>(in, scan);
  if (kind == Kind::states) take<grammar::expect<rules::states::statement>>(in, scan);
  if (kind == Kind::classes) take<grammar::expect<rules::classes::statement>>(in, scan);
  if (kind == Kind::entities) take<grammar::expect<rules::entities::statement>>(in, scan);
}

}  // namespace

std::optional<std::string_view> Statement::first(Part wanted) const {
  const auto found = std::ranges::find(tokens, wanted, &Token::part);
  return found == tokens.end() ? std::nullopt : std::optional(found->text);
}

std::vector<std::string_view> Statement::all(Part wanted) const {
  std::vector<std::string_view> texts;
  for (const Token& token : tokens) {
    if (token.part == wanted) texts.push_back(token.text);
  }
  return texts;
}

std::optional<Statement> heading_of(std::string_view text) {
  Scan scan{text};
  grammar::Input in = grammar::input_of(text);
  if (!take<rules::heading>(in, scan)) return std::nullopt;
  return Statement{{Part::kind, {text.data(), in.current()}}, std::move(scan.tokens)};
}

void for_each_statement(Kind kind, std::string_view text, std::size_t start,
                        const std::function<void(const Statement&)>& visit) {
  Scan scan{text};
  grammar::Input in = grammar::input_of(text.substr(start));
  for (take<rules::between>(in, scan); !in.empty(); take<rules::between>(in, scan)) {
    take_statement(kind, in, scan);
    visit({scan.tokens.front(), {scan.tokens.begin() + 1, scan.tokens.end()}});
    scan.tokens.clear();
  }
}

std::string_view yaml_value(std::string_view text) {
  text = trimmed(text);
  return text.size() > 1 && text.starts_with('\'') && text.ends_with('\'') ? text.substr(1, text.size() - 2) : text;
}

std::string_view unquoted(std::string_view text) {
  text = trimmed(text);
  const bool is_quoted =
      text.size() > 1 && contains("\"`", text.substr(0, 1)) && text.find(text[0], 1) == text.size() - 1;
  return is_quoted ? text.substr(1, text.size() - 2) : text;
}

}  // namespace fewlines::mermaid
