// Mermaid's state diagrams.
#pragma once

#include "grammar/mermaid/common.hpp"

namespace fewlines::grammar::mermaid::states {

struct id_character
    : seq<not_at<sor<spacing, percents, two<'-'>, two<'<'>, two<'['>>>, not_one<':', ';', '\n', '{', '}', '>', '"'>> {};
struct id : part<Part::name, not_at<one<'-'>>, plus<id_character>> {};
struct state : seq<id, opt<gap, class_suffix>> {};
struct maybe_text : opt<gap, one<':'>, line_text> {};

// a    a : description    a --> b : event
struct links : part<Part::links, state, opt<gap, TAO_PEGTL_STRING("-->"), gap, expect<state>>, maybe_text> {};

// state "description" as a {    state a <<fork>>
struct pseudo_state : seq<gap, sor<two<'<'>, two<'['>>,
                          part<Part::type, sor<FEWLINES_WORD("fork"), FEWLINES_WORD("join"), FEWLINES_WORD("choice")>>,
                          sor<two<'>'>, two<']'>>> {};
struct declaration : part<Part::declaration, FEWLINES_WORD("state"), space,
                          opt<part<Part::text, quotation>, gap, FEWLINES_WORD("as"), gap>, state, opt<pseudo_state>,
                          maybe_text, sor<opening_brace, at<gap, one<'}'>>, seq<gap, expect<stop>>>> {};

struct note_end : seq<one<'\n'>, gap, FEWLINES_WORD("end"), space, FEWLINES_WORD("note")> {};
struct note_lines : seq<part<Part::text, up_to<note_end>>, note_end> {};
struct note : part<Part::note, FEWLINES_WORD("note"), space,
                   sor<seq<part<Part::side, sor<FEWLINES_WORD("left"), FEWLINES_WORD("right")>>, space,
                           FEWLINES_WORD("of"), space, id, gap, sor<seq<one<':'>, line_text>, expect<note_lines>>>,
                       seq<part<Part::text, quotation>, gap, FEWLINES_WORD("as"), rest_of_line>>> {};

struct divider : part<Part::divider, two<'-'>, at_stop> {};
/// Mermaid itself passes over these.
struct no_effect
    : part<Part::no_effect, sor<FEWLINES_WORD("hide empty description"),
                                seq<FEWLINES_WORD("scale"), space, plus<digit>, space, FEWLINES_WORD("width")>>> {};

struct statement : sor<any_kinds, class_use, declaration, closing_brace, divider, note, no_effect, links> {};

}  // namespace fewlines::grammar::mermaid::states

namespace fewlines::grammar {

// clang-format off
template <> inline constexpr Message message_for<mermaid::states::statement>{"expected a statement of a state diagram", "write a transition such as a --> b : event"};
template <> inline constexpr Message message_for<mermaid::states::state>{"expected a state", "a transition reads a --> b : event"};
template <> inline constexpr Message message_for<mermaid::states::note_lines>{"this note has no line \"end note\"", "a note of one line reads: note left of a : text"};
// clang-format on

}  // namespace fewlines::grammar
