// Mermaid's entity-relationship diagrams.
#pragma once

#include "grammar/mermaid/common.hpp"

namespace fewlines::grammar::mermaid::entities {

struct bare : list<plus<sor<name_character, one<'*'>>>, one<'-', '.'>> {};
struct entity
    : seq<part<Part::name, sor<quotation, bare>>, opt<gap, title>, opt<class_suffix, star<one<','>, style_class>>> {};

// a { varchar(80) name PK, FK "comment" }
struct parenthesis : seq<one<'('>, star<not_one<'(', ')', '\n', '}'>>, one<')'>> {};
struct attribute_word
    : sor<seq<one<'`'>, until<one<'`'>, not_one<'\n'>>>,
          plus<sor<parenthesis, seq<not_at<sor<spacing, percents>>, not_one<'\n', '{', '}', '"', '(', ')'>>>>> {};
struct key : sor<FEWLINES_WORD("PK"), FEWLINES_WORD("FK"), FEWLINES_WORD("UK")> {};
struct attribute_name : part<Part::member, attribute_word> {};
struct attribute : seq<part<Part::type, attribute_word>, gap, expect<attribute_name>,
                       opt<gap, part<Part::keys, commas<key>>>, opt<gap, part<Part::comment, quotation>>> {};
struct attributes : seq<white, one<'{'>, white, star<attribute, white>, expect<one<'}'>>> {};

// a ||--o{ b : text    a only one to zero or more b : text
struct amount : sor<FEWLINES_WORD("zero"), FEWLINES_WORD("one"), FEWLINES_WORD("more"), FEWLINES_WORD("many")> {};
struct cardinality
    : sor<seq<one<'|', '}', 'o'>, one<'|', '{', 'o'>>, seq<amount, space, FEWLINES_WORD("or"), space, amount>,
          seq<TAO_PEGTL_ISTRING("many("), one<'0', '1'>, one<')'>>, seq<one<'0', '1'>, one<'+'>>,
          seq<opt<FEWLINES_WORD("only"), space>, TAO_PEGTL_ISTRING("one")>, TAO_PEGTL_ISTRING("many"), one<'1', 'u'>> {
};
struct line
    : part<Part::line, sor<rep<2, one<'-', '.'>>, seq<opt<FEWLINES_WORD("optionally"), space>, FEWLINES_WORD("to")>>> {
};
struct role : seq<gap, one<':'>, gap, part<Part::value, sor<quotation, bare>>> {};
struct target : seq<part<Part::head, cardinality>, gap, entity> {};
struct links
    : part<Part::links, entity, gap, part<Part::tail, cardinality>, gap, line, gap, expect<target>, opt<role>> {};
struct declaration : part<Part::declaration, entity, opt<attributes>> {};

struct statement : sor<any_kinds, class_use, subgraph, subgraph_end, links, declaration> {};

}  // namespace fewlines::grammar::mermaid::entities

namespace fewlines::grammar {

// clang-format off
template <> inline constexpr Message message_for<mermaid::entities::statement>{"expected a statement of an ER diagram", "write a relationship such as a ||--o{ b : text"};
template <> inline constexpr Message message_for<mermaid::entities::target>{"expected a cardinality and an entity", "a relationship reads a ||--o{ b : text"};
template <> inline constexpr Message message_for<mermaid::entities::attribute_name>{"expected the name of this attribute", "an attribute has a type and a name, as in string title"};
// clang-format on

}  // namespace fewlines::grammar
