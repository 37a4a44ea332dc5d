// Written against version 1 of fewlines.hpp, and never to be changed. It uses every member, by name and by position.
#include <fewlines.hpp>
#include <iostream>

int main() {
  int stages = 0;
  const fewlines::Input named{
      .content = "graph g { a -- b -- c -- a }", .name = "g.few", .format = "few", .first_line = 3};
  const fewlines::Input positional{"graph h { x -- y }", "h.dot", "dot", 1};
  const fewlines::Request request{{named, positional},
                                  fewlines::Format::standalone,
                                  "unit=6mm",
                                  "layout=cover",
                                  "",
                                  true,
                                  false,
                                  [&](int /*figure*/, int /*figures*/, std::string_view /*stage*/) { ++stages; },
                                  "% my preamble"};
  const fewlines::Result result = fewlines::draw(request);
  for (const fewlines::DrawnFigure& figure : result.figures) {
    std::cout << figure.input << " " << figure.name << " "
              << (figure.output.find("% my preamble") != std::string::npos);
    for (const fewlines::Count& count : figure.counts) {
      if (count.name == "cover") std::cout << " " << count.value << " " << count.lower_bound.value_or(-1);
    }
    std::cout << "\n";
  }
  for (const fewlines::Format format :
       {fewlines::Format::tikz, fewlines::Format::svg, fewlines::Format::json, fewlines::Format::few}) {
    const fewlines::Result one = fewlines::draw({.inputs = {named, positional},
                                                 .format = format,
                                                 .defaults = "effort=1",
                                                 .overrides = "",
                                                 .figure = "g",
                                                 .separate = false,
                                                 .embedding = format == fewlines::Format::few,
                                                 .progress = {},
                                                 .preamble = ""});
    std::cout << static_cast<int>(format) << " " << one.output.substr(0, 4) << "\n";
  }
  const fewlines::Result bad = fewlines::draw({.inputs = {{.content = "a --", .first_line = 7}}});
  std::cout << result.ok << bad.ok << (stages > 0) << !fewlines::version().empty() << bad.messages.substr(0, 9) << "\n";
}
