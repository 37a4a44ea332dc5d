// Mermaid's flowcharts.
#pragma once

#include "grammar/mermaid/common.hpp"

namespace fewlines::grammar::mermaid::flowchart {

struct id_character
    : sor<seq<one<'-'>, not_at<one<'-', '.', '>'>>>, seq<one<'='>, not_at<one<'='>>>,
          seq<not_at<sor<spacing, percents, three<':'>>>,
              not_one<'-', '=', '\n', ';', '[', ']', '(', ')', '{', '}', '<', '>', '|', '~', '@', '"'>>> {};
struct id : seq<not_at<one<'&', '-'>>, plus<id_character>> {};

// a[text]    a(["text"])    a[/text\]
struct plain_character : not_one<'[', ']', '(', ')', '{', '}', '|'> {};
template <class End>
struct words : part<Part::text, star<not_at<End>, sor<quotation, plain_character>>> {};
template <class Start, class End>
struct enclosed : seq<part<Part::shape_start, Start>, words<End>, part<Part::shape_end, End>> {};
struct slanted_end : seq<one<'/', '\\'>, one<']'>> {};
struct shape
    : sor<enclosed<three<'('>, three<')'>>, enclosed<two<'('>, two<')'>>, enclosed<string<'(', '['>, string<']', ')'>>,
          enclosed<string<'(', '-'>, string<'-', ')'>>, enclosed<one<'('>, one<')'>>, enclosed<two<'['>, two<']'>>,
          enclosed<string<'[', '('>, string<')', ']'>>, enclosed<seq<one<'['>, one<'/', '\\'>>, slanted_end>,
          enclosed<one<'[', '>'>, one<']'>>, enclosed<two<'{'>, two<'}'>>, enclosed<one<'{'>, one<'}'>>> {};

// a@{ shape: cyl, label: "text" }
struct value : part<Part::value,
                    sor<quotation, seq<one<'\''>, until<one<'\''>, not_one<'\n'>>>, star<not_one<',', '}', '\n'>>>> {};
struct datum : seq<part<Part::key, plus<name_character>>, gap, one<':'>, gap, value> {};
struct data : seq<string<'@', '{'>, white, star<datum, white, opt<one<','>, white>>, expect<one<'}'>>> {};

struct node
    : seq<part<Part::name, id>, opt<at<one<'(', '[', '{', '>'>>, expect<shape>>, star<sor<class_suffix, data>>> {};
struct nodes : seq<node, star<gap, one<'&'>, gap, expect<node>>> {};

// -->    <-.->    ==>|text|    -- text --x    name@---
struct head : one<'>', 'o', 'x'> {};
struct tail : opt<one<'<', 'o', 'x'>> {};
template <char Stroke>
struct solid : sor<seq<rep_min<2, one<Stroke>>, head>, rep_min<3, one<Stroke>>> {};
struct dotted : seq<opt<one<'-'>>, plus<one<'.'>>, one<'-'>, opt<head>> {};
struct whole_link : part<Part::link_end, tail, sor<solid<'-'>, solid<'='>, dotted, rep_min<3, one<'~'>>>> {};
/// A run of dots is passed at once, so that it is read only twice.
template <class Start, class End>
struct split_link : seq<part<Part::link_start, tail, Start>,
                        part<Part::text, star<not_at<End>, sor<quotation, plus<one<'.'>>, not_one<'\n'>>>>,
                        part<Part::link_end, End>> {};
struct closing_pipe : one<'|'> {};
struct piped : seq<gap, one<'|'>, words<closing_pipe>, expect<closing_pipe>> {};
struct link : seq<opt<part<Part::link_name, id>, one<'@'>>,
                  sor<seq<whole_link, opt<piped>>, split_link<two<'-'>, solid<'-'>>, split_link<two<'='>, solid<'='>>,
                      split_link<string<'-', '.'>, dotted>>> {};
struct links_end : at_stop {};
struct links : part<Part::links, nodes, star<white, link, white, expect<nodes>>, gap, expect<links_end>> {};

struct link_style
    : part<Part::link_style, FEWLINES_WORD("linkStyle"), space,
           commas<part<Part::name, sor<FEWLINES_WORD("default"), plus<digit>>>>,
           opt<space, part<Part::key, FEWLINES_WORD("interpolate")>, space, plus<alpha>>, opt<space, css>> {};

struct statement : sor<any_kinds, seq<sor<subgraph, class_use>, gap, expect<stop>>, subgraph_end, link_style, links> {};

}  // namespace fewlines::grammar::mermaid::flowchart

namespace fewlines::grammar {

// clang-format off
template <> inline constexpr Message message_for<mermaid::flowchart::statement>{"expected a statement of a flowchart", "write a link such as a --> b[text]"};
template <> inline constexpr Message message_for<mermaid::flowchart::shape>{"this shape is not closed as it was opened", "put text that has brackets or | in \"quotes\""};
template <> inline constexpr Message message_for<mermaid::flowchart::node>{"expected a node", "a link joins nodes, as in a --> b & c"};
template <> inline constexpr Message message_for<mermaid::flowchart::nodes> = message_for<mermaid::flowchart::node>;
template <> inline constexpr Message message_for<mermaid::flowchart::closing_pipe>{"expected | to close the text of this link", "put text that has brackets in \"quotes\""};
template <> inline constexpr Message message_for<mermaid::flowchart::links_end>{"expected a link or the end of the statement", "links read -->, ---, -.->, ==> or -- text -->, and a node with spaces reads a[two words]"};
// clang-format on

}  // namespace fewlines::grammar
