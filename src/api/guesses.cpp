#include "api/guesses.hpp"

#include <map>
#include <set>

namespace fewlines {

void warn_of_guesses(const Scene& scene, Warnings& warnings) {
  std::set<std::string> measured;
  for (const Specimen& specimen : scene.specimens) measured.insert(specimen.label.text.back().content);
  std::map<std::string, Span> first_places;
  const auto look_through = [&](const auto& nodes) {
    for (const Node& node : nodes) {
      if (node.text.empty() || measured.contains(node.text.back().content)) continue;
      const Text& text = node.text.back();
      const LabelSpec label = label_of(node, scene);
      if (text.kind == Text::Kind::plain && !value_of_key(label.keys, "font")) continue;
      const Span span = text.span.known() ? text.span : scene.span;
      for (const std::string& fault : faults_in(label, *scene.macros)) {
        Span& first = first_places.try_emplace(fault, span).first->second;
        if (span.begin < first.begin) first = span;
      }
    }
  };
  look_through(scene.frames);
  look_through(scene.nodes);
  look_through(scene.labels);
  for (const auto& [fault, span] : first_places) {
    const bool is_command = fault.starts_with('\\') && fault.find(' ') == fault.npos;
    const std::string remedy =
        is_command ? "give its \\newcommand in --preamble, or the page's Macros" : "check the TeX";
    warnings.push_back({span, "without TeX, fewlines cannot set " + fault + ", so this label is a guess",
                        remedy + "; a PDF and the LaTeX package ask TeX itself"});
  }
}

}  // namespace fewlines
