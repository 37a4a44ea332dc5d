// What happens to a directed or grouped figure before it shrinks.

#include <fmt/core.h>

#include <string>
#include <string_view>

#include "base/text.hpp"
#include "figure/options.hpp"
#include "support/catch.hpp"
#include "support/report.hpp"

namespace fewlines::testing {
namespace {

std::string stage_chain(int stages) {
  std::string text = "every vertex [shape=box]; stage0";
  for (int stage = 1; stage < stages; ++stage) text += fmt::format(" -> stage{}", stage);
  return text;
}

PageReport fitting(const std::string& text, int millimetres, const std::string& options) {
  PageReport page(text, fmt::format("width={}mm, {}", millimetres, options));
  CHECK_THAT(page.messages, Catch::Equals(""));
  CHECK(page.size().x <= millimetres * points_per_mm);
  return page;
}

TEST_CASE("long labels of edges wrap before anything moves") {
  const std::string text = "a -> b [label=\"wait for the second reply\"]; b -> c [label=\"ok\"]";
  const PageReport page = fitting(text, 45, "layout=directed, source=left");
  CHECK(page.count("segments") == 1);
  CHECK_THAT(page.labels(), Catch::Contains("\n"));
  CHECK_THAT(fitting(text, 120, "layout=directed, source=left").labels(), !Catch::Contains("\n"));
}

TEST_CASE("components and groups are set in even rows, in written order") {
  const bool has_groups = GENERATE(false, true);
  std::string text;
  for (int i = 0; i < 6; ++i)
    text +=
        fmt::format(fmt::runtime(has_groups ? "group g{0} {{ alphabet{0} -> a{0} }}\n" : "alphabet{0} -> a{0}\n"), i);
  const PageReport page = fitting(text, has_groups ? 105 : 85, "layout=directed");
  CHECK(page.at("a0").y == page.at("a2").y);
  CHECK(page.at("a3").y == page.at("a5").y);
  CHECK(page.at("a3").y < page.at("a2").y);
  CHECK(page.at("a0").x < page.at("a1").x);
}

TEST_CASE("a directed graph takes a narrower drawing") {
  const std::string text =
      "every vertex [shape=box]; source -> {alternative1, alternative2, alternative3, alternative4} -> sink";
  REQUIRE(PageReport(text, "layout=directed, unit=1mm").size().x > 70 * points_per_mm);
  CHECK(fitting(text, 70, "layout=directed").count("crossings") == 0);
}

TEST_CASE("a directed chain winds into even strips that use the width") {
  const PageReport page = fitting(stage_chain(9), 60, "layout=directed, source=left, fold");
  CHECK(page.count("segments") == 5);
  CHECK(page.count("bends") == 0);
  CHECK(page.room("stage0").center().x == Approx(page.room("stage5").center().x));
  CHECK(page.room("stage2").center().x == Approx(page.room("stage8").center().x));
  const PageReport low(stage_chain(9), "layout=directed, height=3cm, fold");
  CHECK(low.messages.empty());
  CHECK(low.at("stage8").x > low.at("stage0").x);
}

TEST_CASE("no strip ends within a frame") {
  const PageReport page =
      fitting(stage_chain(8) + "; group g { stage3; stage4 }", 70, "layout=directed, source=left, fold");
  CHECK(page.at("stage3").y == page.at("stage4").y);
}

TEST_CASE("the leaves of a wide tree hang in a list, in every view") {
  const std::string view = GENERATE("view=drawing", "view=steps");
  const PageReport page =
      fitting("tree { root(alpha, beta, gamma, delta); step { alpha [fill=red] } }", 30, "fold, " + view);
  CHECK(page.figure["layout"] == "directed");
  CHECK(page.room("alpha").low.x == Approx(page.room("delta").low.x));
  CHECK(page.room("alpha").low.y > page.room("beta").high.y);
}

TEST_CASE("rewording a label moves nothing on the grid while the figure fits") {
  const auto places = [](std::string_view label) {
    return fitting(fmt::format("a -> {{b, c}} -> d -> a; group g {{ b; d }}; c [label=\"{}\"]", label), 85,
                   "layout=directed, fold")
        .figure["vertices"];
  };
  CHECK(places("some words") == places("a good many other words"));
}

TEST_CASE("the warning names what is too wide, and offers only what helps") {
  const std::string tree =
      PageReport("tree [forks=apart] { r(\"the first child\", \"the second child\") }", "width=3cm").messages;
  CHECK_THAT(tree, Catch::Contains("'the second child' and 'the first child' stand side by side"));
  CHECK_THAT(tree, Catch::Contains("text-width") && !Catch::Contains("fold"));
  const std::string word =
      PageReport("graph [layout=directed] { a -> b; b [shape=box, label=Incomprehensibilities] }", "width=2cm")
          .messages;
  CHECK_THAT(word, Catch::Contains("'b' is the widest") && Catch::Contains("hint: allow more width\n"));
}

}  // namespace
}  // namespace fewlines::testing
