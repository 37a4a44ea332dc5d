// Written against version 2 of fewlines.hpp, and never to be changed. It uses the members that version added, by name
// and by position.
#include <fewlines.hpp>
#include <iostream>

int main() {
  const fewlines::Input input{"a -> b; group g { a }"};
  const fewlines::TexReport report{{200, 300, false}, "", true};
  const fewlines::Request by_position{{input}, fewlines::Format::tikz, "", "", "", true, false, {}, "", false, report,
                                      false};
  const fewlines::DrawnFigure figure = fewlines::draw(by_position).figures.at(0);
  std::cout << figure.output.empty() << figure.least_place.has_value() << "\n";

  const fewlines::Place slide{.line_width = 300, .text_height = 200, .is_slide = true};
  const fewlines::Result on_slide = fewlines::draw(
      {.inputs = {input}, .tex = fewlines::TexReport{.place = slide, .label_sizes = "", .is_environment = false}});
  std::cout << on_slide.ok << on_slide.figures.at(0).least_place.has_value() << "\n";

  const std::string page = fewlines::draw({.inputs = {input}, .format = fewlines::Format::json, .page = true}).output;
  const std::string frozen =
      fewlines::draw({.inputs = {input}, .format = fewlines::Format::few, .freeze = true}).output;
  std::cout << (page.find("\"page\"") != std::string::npos) << (frozen.find("layout=fixed") != std::string::npos)
            << "\n";

  for (const fewlines::Result::Message& message : fewlines::draw({.inputs = {{"a [colr=red]", "x.few"}}}).diagnostics) {
    std::cout << message.severity << " " << message.input << " " << message.line << ":" << message.column << "-"
              << message.end_line << ":" << message.end_column << " " << message.text.empty() << message.hint.empty()
              << "\n";
  }
}
