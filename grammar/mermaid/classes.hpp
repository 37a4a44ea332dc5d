// Mermaid's class diagrams.
#pragma once

#include "grammar/mermaid/common.hpp"

namespace fewlines::grammar::mermaid::classes {

struct id
    : part<Part::name, sor<seq<one<'`'>, until<one<'`'>, not_one<'\n'>>>, list<plus<name_character>, one<'-', '.'>>>> {
};
/// List~List~int~~
struct generic : part<Part::generic,
                      plus<one<'~'>, plus<not_one<'~', '\n', '{', '"', ':', '-', '.', '<', '*'>>, not_at<not_one<'~'>>>,
                      plus<one<'~'>>> {};
struct named : seq<id, opt<generic>> {};
struct stereotype : seq<two<'<'>, part<Part::type, star<not_one<'>', '\n'>>>, two<'>'>> {};

// class a["label"]:::warm <<interface>> { members }
struct member : part<Part::member, plus<not_at<percents>, not_one<'{', '}', '\n'>>> {};
struct members : seq<white, one<'{'>, white, star<sor<stereotype, member>, white>, expect<one<'}'>>> {};
struct declaration : part<Part::declaration, FEWLINES_WORD("class"), space, named, opt<gap, title>,
                          star<gap, sor<class_suffix, stereotype>>, opt<members>> {};
struct annotation : part<Part::annotation, stereotype, gap, named> {};
struct added_member : part<Part::member, named, gap, one<':'>, line_text> {};

// a "1" <|-- "*" b : text
struct mark : sor<string<'<', '|'>, string<'|', '>'>, string<'(', ')'>, one<'<', '>', '*'>, word<one<'o'>>> {};
struct line : part<Part::line, sor<two<'-'>, two<'.'>>> {};
struct target : named {};
struct relation : seq<gap, opt<part<Part::tail_text, quotation>, gap>, opt<part<Part::tail, sor<mark, one<'o'>>>, gap>,
                      line, gap, opt<part<Part::head, mark>, not_at<at_stop>, gap>,
                      opt<part<Part::head_text, quotation>, gap>, expect<target>, opt<gap, one<':'>, line_text>> {};
struct links : part<Part::links, named, opt<relation>> {};

struct name_space : part<Part::name_space, FEWLINES_WORD("namespace"), space, id, opt<gap, title>, opening_brace> {};
struct note : part<Part::note, FEWLINES_WORD("note"), space, opt<FEWLINES_WORD("for"), space, named, gap>,
                   part<Part::text, quotation>> {};
struct css_class : part<Part::class_use, FEWLINES_WORD("cssClass"), space, one<'"'>, gap, commas<id>, gap, one<'"'>,
                        gap, commas<style_class>> {};

struct closed : sor<any_kinds, interaction<sor<FEWLINES_WORD("link"), FEWLINES_WORD("callback")>>, css_class,
                    declaration, annotation, note, added_member, links> {};
struct statement : sor<name_space, closing_brace, seq<closed, gap, sor<at<one<'}'>>, expect<stop>>>> {};

}  // namespace fewlines::grammar::mermaid::classes

namespace fewlines::grammar {

// clang-format off
template <> inline constexpr Message message_for<mermaid::classes::statement>{"expected a statement of a class diagram", "write a relation such as a <|-- b, or a class such as class a { +f() }"};
template <> inline constexpr Message message_for<mermaid::classes::target>{"expected a class", "a relation reads a \"1\" *-- \"many\" b : text"};
// clang-format on

}  // namespace fewlines::grammar
