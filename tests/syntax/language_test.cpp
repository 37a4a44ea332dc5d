#if __has_include(<tao/pegtl/debug/analyze.hpp>)
#include <tao/pegtl/debug/analyze.hpp>
#else
#include <tao/pegtl/contrib/analyze.hpp>
#endif

#include "api/rewrite.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "grammar/statements.hpp"
#include "support/catch.hpp"
#include "support/graphs.hpp"
#include "syntax/read.hpp"

/// A scanned rule matches one character or more, and calls no other rule.
template <class Name, std::size_t (*Length)(std::string_view)>
struct tao::pegtl::analyze_traits<Name, fewlines::grammar::scanned<Length>> : analyze_any_traits<> {};

namespace fewlines::testing {
namespace {

using Catch::Contains;

/// The statements of the first figure as `--format few` writes them, on one line.
std::string tidied(std::string_view text) {
  const std::string block = rewritten(read_few(text).at(0), nullptr);
  const std::size_t begin = block.find('\n');
  return replaced(trimmed(block.substr(begin, block.size() - begin - 2)), "\n  ", "; ");
}

TEST_CASE("no rule of the grammar can loop without reading") { CHECK(tao::pegtl::analyze<grammar::file>() == 0); }

TEST_CASE("statements mean what the manual says") {
  const auto [text, meaning] = GENERATE(table<std::string, std::string>({
      {"a -- b -> c <- d <-> e", "a -- b; b -> c; c <- d; d <-> e"},
      {"a -- {b, c} -- d % why\n# and this", "a -- b; a -- c; b -- d; c -- d"},
      {"a --\n  b; a -- b", "a -- b; a -- b"},
      {"root -- graph -- line -- \"a b\" -- x' -- Ж",
       "root -- graph; graph -- line; line -- \"a b\"; \"a b\" -- x'; x' -- Ж"},
      {"around a: b, c, d", "a -- b; a -- c; a -- d; around a: b, c, d"},
      {"face: a, b, c", "a -- b; b -- c; c -- a; face: a, b, c"},
      {"a -- b [name=p]; a -- b [name=q]; around a: q, p", "a -- b [name=p]; a -- b [name=q]; around a: q, p"},
      {"GRAPH g [Layout=Cover] { a – b → c [LABEL=“x”] }", "a -- b [label=\"x\"]; b -> c [label=\"x\"]"},
      {"spq { S(s -- a, P(a -- b -- t, a -- t)) }", "s; t; a; b; s -- a; a -- b; b -- t; a -- t; terminals: s, t"},
      {"a [initial, shape=hexagon, text width=1pc, align=Left]; b [initial=false, text-width=none]",
       "a [shape=hexagon, text-width=12pt, align=left, initial]; b [text-width=none]"},
      {"tree { r(a(c), b); b -- d }", "r -- a; a -- c; r -- b; b -- d; root: r"},
  }));
  CHECK(tidied(text) == meaning);
  CHECK(tidied(meaning) == meaning);
}

TEST_CASE("the three kinds of value keep their text") {
  const Figure figure = read_few(R"(a [label="\"\n%{"]; b [label=$\nu\%$]; c [label={\{ {x}}])").at(0);
  const auto label = [&](int vertex) {
    const Text text = figure.vertices[VertexId(vertex)].appearance->label.value();
    return std::pair(text.kind, text.content);
  };
  CHECK(label(0) == std::pair<Text::Kind, std::string>(Text::Kind::plain, R"("\n%{)"));
  CHECK(label(1) == std::pair<Text::Kind, std::string>(Text::Kind::math, R"(\nu\%)"));
  CHECK(label(2) == std::pair<Text::Kind, std::string>(Text::Kind::tex, R"(\{ {x})"));
}

TEST_CASE("each slip has its place and its hint") {
  const auto [text, place, hint] = GENERATE(table<std::string, std::string, std::string>({
      {"a [text-width=3]", "1:15", "mm, cm"},
      {"a [align=centre]", "1:10", "center"},
      {"a -> b [initial]", "1:9", "statement of its own"},
      {"graph {\n  a -- b\n", "2:9", "missing brace"},
      {"a -- b }", "1:8", "closes nothing"},
      {"a [label=$x]", "1:10", "never closed"},
      {"a [label=$x]; b [label=$y$]", "1:10", "never closed"},
      {"a [label={\\textbf{x}]", "1:10", "do not balance"},
      {"a [label=\"x]", "1:10", "no closing \""},
      {"a [label=\\alpha]", "1:10", "$\\alpha$"},
      {"a [label=5%]", "1:10", "a comment starts"},
      {"a [lable=x]", "1:4", "did you mean 'label'"},
      {"a -- b [dashed]", "1:9", "stroke=dashed"},
      {"a [red]", "1:4", "color=red"},
      {"graph [scale=2] { a }", "1:8", "font-size"},
      {"a [color=rde]", "1:10", "did you mean 'red'"},
      {"graph [layuot=cover] { a }", "1:8", "did you mean 'layout'"},
      {"graph [layout=covre] { a }", "1:15", "did you mean 'cover'"},
      {"\\graph { a -> b };", "1:1", "this is TikZ"},
      {"a -> b, c -> d", "1:7", "unlike in TikZ"},
      {"a - b", "1:3", "two dashes"},
      {"hub -- {left, right}\naround hub: left, rihgt", "2:19", "did you mean 'right'"},
      {"hub -- {left, right}\naround hbu: left, right", "2:8", "did you mean 'hub'"},
      {"a -- b\narund a: b", "2:1", "did you mean 'around'"},
      {"a -- b -- c\nline: a, c", "2:10", "no edge joins"},
      {"spq { S(s -- a, b -- t) }", "1:17", "starts at 'b'"},
      {"graph g { a } graph g { b }", "1:21", "two figures"},
  }));
  CHECK_THAT(messages_for(text), Contains("g.few:" + place + ": ") && Contains(hint));
}

TEST_CASE("one run reports several errors") {
  CHECK_THAT(messages_for("graph {\n a -- ;\n b [lable=x]\n c -- d\n e - f\n}\ngraph [unit=3] { x }"),
             Contains("g.few:2:") && Contains("g.few:3:") && !Contains("g.few:4:") && Contains("g.few:5:") &&
                 Contains("g.few:7:"));
}

TEST_CASE("input past a limit is refused") {
  const auto repeated = [](std::string_view part, int times) { return replaced(std::string(times, '.'), ".", part); };
  const auto nested = [&](int depth) { return "tree {" + repeated("*(", depth) + "*" + repeated(")", depth) + "}"; };
  CHECK(messages_for(nested(limits::nesting - 1)).empty());
  CHECK_THAT(messages_for(nested(100'000)), Contains(std::to_string(limits::nesting) + " levels"));
  CHECK_THAT(messages_for("spq {" + repeated("S(", 100'000)), Contains("nest too deeply"));
  const std::string set = "{" + repeated("a, ", 1001) + "}";
  CHECK_THAT(messages_for(set + " -- " + set), Contains("too many edges"));
  CHECK_THAT(messages_for(repeated("x", limits::label_bytes + 1)), Contains("too many bytes"));
  CHECK_THAT(messages_for(repeated("graph { a }", limits::figures + 1)), Contains("too many figures"));
  CHECK(messages_for(repeated("- -\n", 5000)).size() < 10'000);
}

}  // namespace
}  // namespace fewlines::testing
