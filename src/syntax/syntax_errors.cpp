#include "syntax/syntax_errors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "base/id.hpp"
#include "base/text.hpp"

namespace fewlines {
namespace {

using grammar::Message;
using grammar::message_for;

constexpr Message open_text{"this text has no closing \"",
                            "text ends on its line, and \\\" is a quotation mark within it"};
constexpr Message open_math{"this $ is never closed",
                            "close it on the same line, balance its braces, and write a per cent sign as \\%"};
constexpr Message open_tex{"the braces of this TeX value do not balance",
                           "close every {, and write the signs themselves as \\{, \\} and \\%"};

std::string_view line_of(std::string_view text) { return text.substr(0, text.find('\n')); }

Diagnostic at(int offset, const Message& message) {
  return {{offset, offset}, std::string(message.what), std::string(message.hint)};
}

/// A value that is not closed runs on to the next delimiter, and the parser stumbles only after that.
std::optional<Message> slip_in_value(std::string_view value, std::string_view after) {
  const bool ran_on = contains(value, "]") || value.ends_with("=$") || value.ends_with("=\"");
  if (value == "$$") return Message{"display mathematics cannot be a label", "write one $ on either side"};
  if (value.starts_with('$') && ran_on) return open_math;
  if (value.starts_with('"') && ran_on) return open_text;
  if (value.starts_with('{') && (ran_on || after.starts_with('}'))) return open_tex;
  if ((after.starts_with('%') || after.starts_with('#')) && contains(line_of(after), "]")) {
    return Message{"a comment starts after this value, and hides the ]", "put text with % or # in \"quotes\""};
  }
  return std::nullopt;
}

/// Statements that start with a keyword, or with a slip for one.
std::string keyword_hint(std::string_view statement, std::string_view rest) {
  const std::string word = lower_case({statement.begin(), std::ranges::find_if_not(statement, is_letter)});
  const std::string_view head = statement.substr(0, statement.size() - rest.size());
  if (contains(line_of(statement), "{") && trimmed(head).size() == word.size()) {
    if (word == "group") return "a group has a name: group front { a; b }";
    if (word == "digraph" || word == "strict")
      return "write graph, in which -> draws an arrow; for DOT, say --from dot";
    if (nearest(word, {"graph", "spq", "tree"})) return suggestion(word, {"graph", "spq", "tree"});
  }
  if (word == "step" && contains(line_of(statement), "{") && !contains(head, "-"))
    return "steps are numbered by their order: step [label=\"start\"] { ... }";
  if (rest.starts_with('{') && (word == "subgraph" || word == "cluster" || nearest(word, {"group", "step"})))
    return "braces hold statements in group name { ... } and in step [label=...] { ... }";
  for (const std::string_view keyword :
       {"around", "outer", "face", "line", "row", "column", "terminals", "root", "tikz"}) {
    if (word != keyword || contains(head, "-")) continue;
    if (contains(head, ":") && word != "tikz" && rest.starts_with('.'))
      return "a field stands only at the end of an edge; put a name with a dot in \"quotes\"";
    if (contains(head, ":")) return word == "tikz" ? std::string(open_tex.hint) : "separate the names by commas";
    return word == "around" ? "a colon follows the vertex: around a: b, c" : fmt::format("a colon follows {}", word);
  }
  return {};
}

std::string_view statement_hint(std::string_view rest) {
  if (rest.starts_with('(')) return "unlike in TikZ, names stand without parentheses: a -- b";
  if (rest.starts_with("//") || rest.starts_with("/*")) return "comments start with % or #";
  if (rest.starts_with('[')) return "options stand before a figure's braces: graph [layout=cover] { ... }";
  if (rest.starts_with("--") || rest.starts_with("->")) return "to continue a chain, end the line before with its --";
  return {};
}

std::string_view statement_end_hint(std::string_view rest) {
  if (rest.starts_with(','))
    return "unlike in TikZ's \\graph, statements are separated by ; or line ends, and a set needs braces: a -- {b, c}";
  if (rest.starts_with("--") || rest.starts_with("->"))
    return "attributes come last and belong to the edges; style a vertex in a statement of its own";
  if (rest.starts_with('-')) return "an edge has two dashes, a -- b, and a name with a hyphen needs \"quotes\"";
  if (rest.starts_with('=')) return "options stand before a figure's braces: graph [layout=cover] { ... }";
  if (rest.starts_with('[')) return "a statement has one list of attributes: [label=x, color=red]";
  if (rest.starts_with("//") || rest.starts_with("/*")) return "comments start with % or #";
  return {};
}

/// The first group or step that is still open where a line is indented no more than its own.
std::optional<int> unclosed_block(std::string_view text, int start, int end) {
  std::vector<std::pair<int, std::size_t>> open;  // with their indentation
  int offset = start;
  for (const std::string_view line : split(text.substr(start, end - start), '\n')) {
    const std::size_t indent = line.find_first_not_of(" \t");
    const int begin = std::exchange(offset, offset + size_of(line) + 1);
    if (indent == line.npos) continue;
    const bool closes = line[indent] == '}';
    if (!open.empty() && indent + (closes ? 1 : 0) <= open.back().second) return open.back().first;
    const auto excess = std::ranges::count(line, '{') - std::ranges::count(line, '}');
    const std::string words = lower_case(line.substr(indent));
    if (excess > 0 && (words.starts_with("group") || words.starts_with("step")))
      open.emplace_back(begin + static_cast<int>(indent), indent);
    if (excess < 0 && !open.empty()) open.pop_back();
  }
  return std::nullopt;
}

/// By what stands at the mismatch.
Message sharpened(const Message& general, std::string_view rest) {
  const auto hinted = [&](std::string_view hint) { return Message{general.what, hint.empty() ? general.hint : hint}; };
  if (is_tikz(rest)) {
    return {"this is TikZ, which fewlines writes but does not read",
            "in place of \\graph { a -> b, c -> d }; write graph { a -> b; c -> d }"};
  }
  const bool is_value = general == message_for<grammar::value>;
  if (rest.starts_with('"') && (is_value || !contains(line_of(rest).substr(1), "\""))) return open_text;
  if (is_value) {
    if (rest.starts_with('$')) return open_math;
    if (rest.starts_with('{')) return open_tex;
    return hinted(rest.starts_with('\\') ? "TeX is read only inside $...$ or {...}, as in label=$\\alpha$" : "");
  }
  if (rest.starts_with('$') && general != message_for<grammar::attributes_end>)
    return {"a vertex name cannot be mathematics", "name the vertex and label it: v1 [label=$v_1$]"};
  if (general == message_for<grammar::statement>) {
    if (rest.starts_with('}')) return {"this } closes nothing", "remove it, or open a figure with graph {"};
    return hinted(statement_hint(rest));
  }
  if (general == message_for<grammar::statement_end>) return hinted(statement_end_hint(rest));
  if (general == message_for<grammar::group> && rest.starts_with('['))
    return hinted("unlike in TikZ's \\graph, attributes follow the edge: a -- b [label=x]");
  return general;
}

}  // namespace

bool is_tikz(std::string_view text) {
  return text.starts_with("\\graph") || text.starts_with("\\tikz") || text.starts_with("\\begin{tikz");
}

Diagnostic explain(const Mismatch& mismatch, std::string_view text, int start) {
  const std::string_view rest = text.substr(mismatch.offset);
  const bool in_attributes = mismatch.message == message_for<grammar::attributes_end>;
  if (const Span value = mismatch.value; in_attributes && value.known()) {
    const auto slip = slip_in_value(text.substr(value.begin, value.end - value.begin), text.substr(value.end));
    if (slip) return at(value.begin, *slip);
  }
  const bool after_last_line = rest.empty() && text.ends_with('\n');
  Diagnostic error = at(mismatch.offset - (after_last_line ? 1 : 0), sharpened(mismatch.message, rest));
  if (mismatch.message == message_for<grammar::statement_end>) {
    if (std::string hint = keyword_hint(text.substr(start), rest); !hint.empty()) error.hint = std::move(hint);
  }
  const bool in_brackets = in_attributes || mismatch.message == message_for<grammar::set_end>;
  const int opener = in_brackets ? mismatch.bracket : start;
  if ((in_brackets || mismatch.message == message_for<grammar::block_end>)&&opener +
          size_of(line_of(text.substr(opener))) <
      error.span.begin) {
    error.notes.push_back({{opener, opener}, "it is opened here"});
  }
  if (mismatch.message == message_for<grammar::block_end>) {
    if (const std::optional<int> block = unclosed_block(text, start, mismatch.offset))
      error.notes.push_back({{*block, *block}, "by the indentation, this is the one that lacks it"});
  }
  return error;
}

}  // namespace fewlines
