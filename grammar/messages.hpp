// What to tell an author when a rule that had to match did not.
#pragma once

#include <string_view>

#include "grammar/statements.hpp"

namespace fewlines::grammar {

struct Message {
  std::string_view what;
  std::string_view hint;
};

template <class Rule>
inline constexpr Message message_for{"the brackets nest too deeply: the limit is 1000 levels",
                                     "list the edges in a graph block, which has no such limit"};

// clang-format off
template <> inline constexpr Message message_for<name>{"expected a vertex name", "put a name with other characters than letters, digits, _ and ' in \"quotes\""};
template <> inline constexpr Message message_for<group>{"expected a vertex after this edge", "an edge joins two vertices, as in a -- b"};
template <> inline constexpr Message message_for<value>{"expected a value", "write a word, \"text\", $math$ or {TeX}"};
template <> inline constexpr Message message_for<attributes_end>{"expected ] or another key=value", "a value with spaces or signs needs \"quotes\", $...$ or {braces}, as in style={fill=red}"};
template <> inline constexpr Message message_for<set_end>{"expected } to close this set of vertices", "a set holds names alone, as in a -- {b, c}"};
template <> inline constexpr Message message_for<statement>{"expected a statement", "write an edge such as a -- b, or a wish such as around a: b, c"};
template <> inline constexpr Message message_for<statement_end>{"expected the end of the statement", "join vertices by -- or ->, end a statement with a line end or ; and put names with spaces or signs in \"quotes\""};
template <> inline constexpr Message message_for<children_end>{"expected , or )", "separate the parts by commas, and close every ("};
template <> inline constexpr Message message_for<part>{"expected a part of a series-parallel graph", "write Q, a chain such as a -- b, S(...) or P(...)"};
template <> inline constexpr Message message_for<subtree>{"expected a vertex of the tree", "write a name, or * for an unnamed vertex, as in r(a, *)"};
template <> inline constexpr Message message_for<block_begin>{"expected { to open the figure", "a figure reads: graph name [options] { ... }"};
template <> inline constexpr Message message_for<block_end>{"the figure before this point has no closing }", "add the missing brace"};
// clang-format on

/// The common slips show in the text at the error, and then have a better message than the rule's.
inline Message sharpened(Message general, std::string_view rest) {
  const auto expected = [&](const Message& message) { return general.what == message.what; };
  const auto line = rest.substr(0, rest.find('\n'));
  if (rest.starts_with("\\graph") || rest.starts_with("\\tikz") || rest.starts_with("\\begin{tikz")) {
    return {"this is TikZ, which fewlines writes but does not read",
            "in place of \\graph { a -> b, c -> d }; write graph { a -> b; c -> d }"};
  }
  if ((rest.starts_with('"') && line.find('"', 1) == std::string_view::npos) ||
      (rest.starts_with('"') && expected(message_for<value>))) {
    return {"this text has no closing \"", "text ends on its line, and \\\" is a quotation mark within it"};
  }
  if (expected(message_for<value>)) {
    if (rest.starts_with('$'))
      return {"this $ is never closed",
              "close it on the same line, balance its braces, and write a per cent sign as \\%"};
    if (rest.starts_with('{'))
      return {"the braces of this TeX value do not balance",
              "close every {, and write the signs themselves as \\{, \\} and \\%"};
    if (rest.starts_with('\\')) return {general.what, "TeX is read only inside $...$ or {...}, as in label=$\\alpha$"};
    return general;
  }
  if (rest.starts_with('$') && !expected(message_for<attributes_end>))
    return {"a vertex name cannot be mathematics", "name the vertex and label it: v1 [label=$v_1$]"};
  if (expected(message_for<statement>)) {
    if (rest.starts_with('}')) return {"this } closes nothing", "remove it, or open a figure with graph {"};
    if (rest.starts_with('(')) return {general.what, "unlike in TikZ, names stand without parentheses: a -- b"};
    if (rest.starts_with("//") || rest.starts_with("/*")) return {general.what, "comments start with % or #"};
  }
  if (expected(message_for<statement_end>)) {
    if (rest.starts_with(','))
      return {
          general.what,
          "unlike in TikZ's \\graph, statements are separated by ; or line ends, and a set needs braces: a -- {b, c}"};
    if (rest.starts_with("--") || rest.starts_with("->"))
      return {general.what, "attributes come last and belong to the edges; style a vertex in a statement of its own"};
    if (rest.starts_with('-'))
      return {general.what, "an edge has two dashes, a -- b, and a name with a hyphen needs \"quotes\""};
  }
  if (expected(message_for<group>) && rest.starts_with('['))
    return {general.what, "unlike in TikZ's \\graph, attributes follow the edge: a -- b [label=x]"};
  return general;
}

}  // namespace fewlines::grammar
