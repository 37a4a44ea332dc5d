// What to tell an author when a rule that had to match did not.
#pragma once

#include <string_view>

#include "grammar/statements.hpp"

namespace fewlines::grammar {

struct Message {
  std::string_view what;
  std::string_view hint;

  bool operator==(const Message&) const = default;
};

template <class Rule>
inline constexpr Message message_for{"this cannot be read", ""};

// clang-format off
template <> inline constexpr Message message_for<name>{"expected a vertex name", "put a name with other characters than letters, digits, _ and ' in \"quotes\""};
template <> inline constexpr Message message_for<end> = message_for<name>;
template <> inline constexpr Message message_for<entry> = message_for<name>;
template <> inline constexpr Message message_for<group>{"expected a vertex after this edge", "an edge joins two vertices, as in a -- b"};
template <> inline constexpr Message message_for<value>{"expected a value", "write a word, \"text\", $math$ or {TeX}"};
template <> inline constexpr Message message_for<attributes_end>{"expected ] or another key=value", "a value with spaces or signs needs \"quotes\", $...$ or {braces}, as in style={fill=red}"};
template <> inline constexpr Message message_for<set_end>{"expected } to close this set of vertices", "a set holds names alone, as in a -- {b, c}; the { of a step stands on the line of its keyword"};
template <> inline constexpr Message message_for<statement>{"expected a statement", "write an edge such as a -- b, or a wish such as around a: b, c"};
template <> inline constexpr Message message_for<statement_end>{"expected the end of the statement", "join vertices by -- or ->, end a statement with a line end or ; and put names with spaces or signs in \"quotes\""};
template <> inline constexpr Message message_for<children_end>{"expected , or )", "separate the parts by commas, and close every ("};
template <> inline constexpr Message message_for<part>{"expected a part of a series-parallel graph", "write Q, a chain such as a -- b, S(...) or P(...)"};
template <> inline constexpr Message message_for<subtree>{"expected a vertex of the tree", "write a name, or * for an unnamed vertex, as in r(a, *)"};
template <> inline constexpr Message message_for<place> = message_for<subtree>;
template <> inline constexpr Message message_for<block_begin>{"expected { to open the figure", "a figure reads: graph name [options] { ... }, with \"quotes\" round a name that has signs or spaces"};
template <> inline constexpr Message message_for<block_end>{"the figure before this point has no closing }", "add the missing brace"};
template <> inline constexpr Message message_for<field>{"expected a field", "write a word, \"text\", $math$ or {TeX}; an empty field is \"\""};
template <> inline constexpr Message message_for<fields_end>{"expected |, ; or >", "fields read <title; left | right>, with \"quotes\" round text that has spaces or signs"};
// clang-format on

}  // namespace fewlines::grammar
