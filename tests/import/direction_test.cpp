// Files of other programs that have a direction, and the .few text that they become.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "api/fewlines.hpp"
#include "base/geometry.hpp"
#include "support/catch.hpp"

namespace fewlines {
namespace {

struct Report {
  explicit Report(const std::string& text, const std::string& options = "") {
    const Result result = draw({.inputs = {{.content = text}}, .format = Format::json, .overrides = options});
    INFO(result.messages);
    REQUIRE(result.ok);
    messages = result.messages;
    figure = nlohmann::json::parse(result.output)["figures"][0];
  }

  Point at(int vertex) const { return {figure["vertices"][vertex]["x"], figure["vertices"][vertex]["y"]}; }
  Heading from_first_to_second() const { return heading_between(at(0), at(1)); }

  std::string messages;
  nlohmann::json figure;
};

TEST_CASE("a digraph is directed in every format, and an undirected graph is not") {
  const std::vector<std::pair<std::string, std::string>> forms{
      {"digraph { a -> b }", "graph { node [shape=box]; a -- b; /* DOT */ }"},
      {"<graphml><graph edgedefault='directed'><node id='a'/><node id='b'/><edge source='a' "
       "target='b'/></graph></graphml>",
       "<graphml><graph><node id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>"},
      {"graph [ directed 1 node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]",
       "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]"},
      {"Source,Target,Type\na,b,Directed\n", "Source,Target,Type\na,b,Undirected\n"},
      {"&AO\n", "a -> b"}};
  for (const auto& [with, without] : forms) {
    CAPTURE(with);
    CHECK(Report(with).figure["layout"] == "directed");
    CHECK(Report(with).from_first_to_second() == Heading::south);
    CHECK(Report(with, "layout=segments").figure["layout"] == "segments");
    CHECK(Report(without).figure["layout"] == "segments");
  }
}

TEST_CASE("rankdir sets the source, and the command line overrides it") {
  for (const auto& [rankdir, heading] :
       {std::pair("TB", Heading::south), {"LR", Heading::east}, {"bt", Heading::north}, {"RL", Heading::west}}) {
    const std::string text = fmt::format("digraph {{ rankdir={}; a -> b }}", rankdir);
    CHECK(Report(text).from_first_to_second() == heading);
    CHECK(Report(text).messages.empty());
    CHECK(Report(text, "source=top").from_first_to_second() == Heading::south);
  }
  CHECK_THAT(Report("digraph { rankdir=up; a -> b }").messages, Catch::Contains("warning: a rankdir other than"));
}

TEST_CASE("as in Graphviz, the tail comes first whatever dir says, unless constraint is false") {
  for (const std::string look : {"dir=back", "dir=none", "dir=both", "arrowhead=none"})
    CHECK(Report("digraph { a; b; b -> a [" + look + "] }").from_first_to_second() == Heading::north);
  for (const std::string off : {"false", "No", "0"})
    CHECK(Report("digraph { a -> b [constraint=" + off + "]; a -> c; b -> d }").from_first_to_second() ==
          Heading::east);
}

TEST_CASE("a directed figure written as .few text gives the same drawing") {
  for (const std::string text :
       {"digraph { rankdir=LR; a -> b [dir=back]; b -> c [constraint=false]; a -> d -> a; c -> d [dir=none] }",
        "tree { r(a(, b, , c), d(e, ), f, g); b [shape=box]; line: r, f }", "tree { r(a, b, c, d, e); a -> e; x }",
        "spq [layout=directed] { P(s -- b -- t, s -- a -- t, s -- t) }", "digraph { a -> b -> c; b -> b }",
        "tree [forks=joined] { r(a, b) }", "tree { r(a, ); a -> r; r -> x; line: a, r }"}) {
    const Result rewritten = draw({.inputs = {{.content = text}}, .format = Format::few});
    const Result embedded = draw({.inputs = {{.content = text}}, .format = Format::few, .embedding = true});
    CAPTURE(text, rewritten.output, embedded.output);
    CHECK(Report(rewritten.output).figure == Report(text).figure);
    CHECK(Report(embedded.output).figure["layout"] == "directed");
    CHECK(Report(embedded.output).figure["stats"]["segments"] == Report(text).figure["stats"]["segments"]);
  }
}

TEST_CASE("a digraph keeps its direction when it is folded") {
  const std::string text = "digraph { rankdir=LR; first -> second -> third -> fourth -> fifth -> sixth }";
  const Report folded(text, "width=5cm, fold");
  CHECK(folded.figure["layout"] == "directed");
  CHECK(folded.messages.empty());
  CHECK_THAT(Report(text, "width=5cm").messages, Catch::Contains("scaled") && Catch::Contains("try fold"));
}

TEST_CASE("the flow network of a digraph is that of its fewest segments") {
  CHECK(draw({.inputs = {{.content = "digraph { a -> b -> c -> a }"}}, .overrides = "view=network"}).ok);
  CHECK_THAT(draw({.inputs = {{.content = "a -> b"}}, .overrides = "view=network, layout=directed"}).messages,
             Catch::Contains("error: a directed drawing has no flow network"));
}

}  // namespace
}  // namespace fewlines
