// What Mermaid's kinds of diagram share. No rule recurses: a block is two statements, one to open and one to close it.
#pragma once

#include "grammar/mermaid/parts.hpp"
#include "grammar/messages.hpp"

namespace fewlines::grammar::mermaid {

using fewlines::mermaid::Part;

/// Leaves a token of this kind.
template <Part Kind, class... Rules>
struct part : seq<Rules..., success> {
  static constexpr Part kept = Kind;
};
template <class Rule>
struct up_to : star<not_at<Rule>, any> {};

struct space : plus<spacing> {};
struct line_end : sor<one<'\n'>, eof> {};
struct rest_of_line : star<not_one<'\n'>> {};
struct percents : two<'%'> {};
struct directive_end : until<TAO_PEGTL_STRING("}%%")> {};
struct directive : part<Part::directive, TAO_PEGTL_STRING("%%{"), expect<directive_end>> {};
struct remark : seq<percents, not_at<one<'{'>>, rest_of_line> {};
struct white : star<sor<spacing, one<'\n'>, remark>> {};
struct between : star<sor<spacing, one<'\n', ';'>, remark>> {};
/// A loop that tests for it must pass a run of blanks at once, or it takes quadratic time.
struct at_stop : at<gap, sor<line_end, one<';'>, percents>> {};
struct stop : at_stop {};
template <class Spelling>
struct word : seq<Spelling, not_at<sor<name_character, one<'-'>>>> {};
#define FEWLINES_WORD(text) word<TAO_PEGTL_ISTRING(text)>

struct quotation_end : until<one<'"'>> {};
struct quotation : seq<one<'"'>, expect<quotation_end>> {};
struct line_text : part<Part::text, up_to<sor<line_end, percents>>> {};

struct rule_line : seq<gap, three<'-'>, gap, line_end> {};
struct front_matter : part<Part::front_matter, rule_line,
                           part<Part::text, star<not_at<rule_line>, rest_of_line, one<'\n'>>>, rule_line> {};
struct way : part<Part::way, sor<FEWLINES_WORD("TB"), FEWLINES_WORD("TD"), FEWLINES_WORD("BT"), FEWLINES_WORD("LR"),
                                 FEWLINES_WORD("RL"), FEWLINES_WORD("v"), one<'<', '>', '^'>>> {};
struct kind : part<Part::kind, plus<sor<alnum, one<'-'>>>> {};
struct heading : seq<white, opt<front_matter>, white, star<directive, white>, kind, opt<space, way>> {};

struct direction : part<Part::direction, FEWLINES_WORD("direction"), space, way> {};
struct description
    : part<Part::description, sor<TAO_PEGTL_ISTRING("accTitle"), TAO_PEGTL_ISTRING("accDescr")>, gap,
           sor<seq<one<':'>, line_text>, seq<one<'{'>, part<Part::text, up_to<one<'}'>>>, expect<one<'}'>>>>> {};

// style a,b fill:#f96    classDef warm fill:#f96    class a,b warm    a:::warm
template <class Item>
struct commas : list<Item, one<','>, spacing> {};
struct subject : part<Part::name, sor<quotation, plus<not_at<spacing>, not_one<',', ';', '\n'>>>> {};
struct style_class : part<Part::style_class, plus<sor<name_character, seq<one<'-'>, at<name_character>>>>> {};
struct css : part<Part::css, plus<not_at<percents>, not_one<';', '\n'>>> {};
struct at_css : at<plus<sor<alpha, one<'-'>>>, gap, one<':'>> {};
struct style : part<Part::style, FEWLINES_WORD("style"), space, commas<subject>, space, at_css, css> {};
struct class_definition
    : part<Part::class_definition, FEWLINES_WORD("classDef"), space, commas<style_class>, space, css> {};
struct class_use : part<Part::class_use, FEWLINES_WORD("class"), space, commas<subject>, space, commas<style_class>> {};
struct class_suffix : seq<three<':'>, style_class> {};

template <class Word>
struct interaction : part<Part::interaction, Word, space, subject, space, at<sor<one<'"'>, alpha>>,
                          star<not_at<at_stop>, sor<quotation, space, any>>> {};
struct any_kinds
    : sor<directive, direction, description, style, class_definition, interaction<FEWLINES_WORD("click")>> {};

// subgraph id [title]    end
struct title_end : one<']'> {};
struct title : seq<one<'['>, part<Part::text, star<sor<quotation, not_one<']', '\n'>>>>, expect<title_end>> {};
struct subgraph
    : part<Part::subgraph, FEWLINES_WORD("subgraph"),
           opt<space, opt<part<Part::name, plus<not_at<at_stop>, sor<quotation, space, not_one<'['>>>>>, opt<title>>> {
};
struct subgraph_end : part<Part::close, TAO_PEGTL_STRING("end"), at_stop> {};
struct opening_brace : seq<white, part<Part::open, one<'{'>>> {};
struct closing_brace : part<Part::close, one<'}'>> {};

}  // namespace fewlines::grammar::mermaid

namespace fewlines::grammar {

// clang-format off
template <> inline constexpr Message message_for<mermaid::directive_end>{"this directive has no closing }%%", ""};
template <> inline constexpr Message message_for<mermaid::quotation_end>{"this text has no closing quotation mark", "within text, write the mark as #quot;"};
template <> inline constexpr Message message_for<mermaid::title_end>{"expected ] to close this title", ""};
template <> inline constexpr Message message_for<one<'}'>>{"expected a closing }", ""};
template <> inline constexpr Message message_for<mermaid::stop>{"expected the end of the statement", "a name has no spaces, and a statement ends with its line"};
// clang-format on

}  // namespace fewlines::grammar
