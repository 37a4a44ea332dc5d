#include "base/text.hpp"

#include "base/source.hpp"
#include "support/catch.hpp"

using namespace fewlines;

TEST_CASE("decimals are plain") {
  CHECK(decimal(0.00001, 4) == "0");
  CHECK(decimal(-0.001) == "0");
  CHECK(decimal(100) == "100");
  CHECK(decimal(2.8453) == "2.85");
}

TEST_CASE("a slip finds the nearest word, and nonsense finds none") {
  CHECK(nearest("layuot", {"legend", "layout"}) == "layout");
  CHECK_FALSE(nearest("zzzzzz", {"legend", "layout"}));
}

TEST_CASE("a message shows the place, the line, a caret and the hint") {
  const Source source{"f.few", "a\né -- bad\n", 10};
  CHECK(render({{8, 11}, "no", "try"}, "error", source) ==
        "f.few:11:6: error: no\n  é -- bad\n       ^~~\n  hint: try\n");
}

TEST_CASE("a message echoes neither a huge line nor control characters") {
  const Source source{"f", std::string(100000, 'x') + "\x1b[2J" + std::string(100000, 'y')};
  const std::string text = render({{100000, 200000}, in_quotes(source.text)}, "error", source);
  CHECK(text.size() < 500);
  CHECK(text.find('\x1b') == std::string::npos);
}
