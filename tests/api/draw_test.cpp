#include <future>
#include <tuple>

#include "api/fewlines.hpp"
#include "support/catch.hpp"

namespace fewlines {
namespace {

bool holds(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

Count count_of(const DrawnFigure& figure, std::string_view name) {
  for (const Count& count : figure.counts) {
    if (count.name == name) return count;
  }
  return {"", -1};
}

TEST_CASE("draw gives the output and the counts") {
  const Result result = draw({.inputs = {{.content = "a -- b -- c -- a"}}});
  REQUIRE(result.ok);
  CHECK(result.messages.empty());
  CHECK(holds(result.output, "\\begin{tikzpicture}"));
  REQUIRE(result.figures.size() == 1);
  CHECK(count_of(result.figures[0], "edges").value == 3);
  CHECK(count_of(result.figures[0], "segments").value == 4);
  CHECK(count_of(result.figures[0], "segments").lower_bound == 4);
}

TEST_CASE("a figure's options stand between the defaults and the overrides") {
  const Result result = draw({.inputs = {{.content = "graph [Unit=2mm, effort=2] { a }"}},
                              .format = Format::few,
                              .defaults = "unit=1mm, effort=1, rotate=90",
                              .overrides = "effort=4"});
  CAPTURE(result.output);
  for (const char* kept : {"=2mm", "effort=4", "rotate=90"}) CHECK(holds(result.output, kept));
  for (const char* lost : {"=1mm", "effort=1", "effort=2"}) CHECK(!holds(result.output, lost));
  CHECK(holds(draw({.inputs = {{.content = "a"}}, .overrides = "layuot=cover"}).messages, "did you mean 'layout'"));
}

TEST_CASE("each message comes as data too, with its place in characters") {
  const Result result = draw({.inputs = {{.content = "a\r\né -- ü [colr=red]", .name = "my.few", .first_line = 10}}});
  REQUIRE(result.diagnostics.size() == 1);
  const Result::Message& error = result.diagnostics[0];
  CHECK(holds(result.messages, "my.few:11:9: error: " + error.text));
  CHECK(holds(error.hint, "'color'"));
  CHECK(std::tuple(error.severity, error.input) == std::tuple("error", "my.few"));
  CHECK(std::vector{error.line, error.column, error.end_line, error.end_column} == std::vector{11, 9, 11, 13});

  const Result conflict = draw({.inputs = {{.content = "a -- b -- c -- a\nline: a, b, c\nline: b, c, a"}}});
  REQUIRE(conflict.diagnostics.size() == 2);
  CHECK(conflict.diagnostics[1].severity == "note");
  CHECK(conflict.diagnostics[0].line + conflict.diagnostics[1].line == 2 + 3);
  CHECK(draw({.inputs = {{.content = "a"}}, .figure = "other"}).diagnostics.at(0).line == 0);
}

TEST_CASE("a label of several lines keeps them as .few text") {
  const Result result = draw({.inputs = {{.content = R"(digraph { a [label="up\ndown"] })"}}, .format = Format::few});
  CHECK(holds(result.output, R"([label={up\\)"));
}

TEST_CASE("figures are chosen by name or position, and can be written apart") {
  Request request{.inputs = {{.content = "graph one { a } graph two { a -- b }"}, {.content = "x -- y -- z"}},
                  .format = Format::svg,
                  .separate = true};
  const Result all = draw(request);
  REQUIRE(all.figures.size() == 3);
  CHECK(all.output.empty());
  CHECK(all.figures[2].input == 1);
  for (const char* choice : {"two", "2"}) {
    request.figure = choice;
    const Result chosen = draw(request);
    REQUIRE(chosen.figures.size() == 1);
    CHECK(chosen.figures[0].output == all.figures[1].output);
  }
  request.figure = "tow";
  CHECK(holds(draw(request).messages, "did you mean 'two'"));
}

TEST_CASE("bad input is a result that reports every input") {
  const Result result = draw({.inputs = {{.content = "a --", .name = "paper.tex", .first_line = 40},
                                         {.content = "a -- b"},
                                         {.content = "", .name = "empty.few"}}});
  CHECK(!result.ok);
  CHECK(result.output.empty());
  CHECK(holds(result.messages, "paper.tex:40:5: error"));
  CHECK(holds(result.messages, "empty.few: error: there is no graph"));
  CHECK(!draw({}).ok);
}

TEST_CASE("threads can draw at the same time, from DOT too") {
  const Request request{.inputs = {{.content = "digraph { a -> {b c} -> d }"}}, .format = Format::json};
  const std::string expected = draw(request).output;
  REQUIRE(!expected.empty());
  std::vector<std::future<Result>> results(8);
  for (auto& result : results) result = std::async(std::launch::async, draw, request);
  for (auto& result : results) CHECK(result.get().output == expected);
}

TEST_CASE("the progress callback can end the work") {
  const auto cancel = [](int figure, int figures, std::string_view) {
    if (figure == figures) throw std::range_error("enough");
  };
  CHECK_THROWS_AS(draw({.inputs = {{.content = "graph { a } graph { b }"}}, .progress = cancel}), std::range_error);
}

}  // namespace
}  // namespace fewlines
