#include "api/guesses.hpp"

#include <map>
#include <set>

#include "base/text.hpp"
#include "tex/preamble.hpp"

namespace fewlines {

void warn_of_guesses(const Scene& scene, Warnings& warnings) {
  std::set<std::string> measured;
  for (const Specimen& specimen : scene.specimens) measured.insert(specimen.label.text.back().content);
  std::map<std::string, Span> first_places;
  const auto look_through = [&](const auto& nodes) {
    for (const Node& node : nodes) {
      if (node.text.empty() || measured.contains(node.text.back().content)) continue;
      const Text& text = node.text.back();
      const LabelSpec label = label_of(node, paint_of(node.styling, scene), scene);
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
        is_command ? "if it is yours, give a plain \\newcommand in --preamble, or under Macros on the web page"
                   : "check the TeX";
    warnings.push_back({span, "without TeX, fewlines cannot set " + fault + ", so this label is a guess",
                        remedy + "; a PDF and the LaTeX package ask TeX itself"});
  }
}

void resolve_colors(Scene& scene, Warnings& warnings) {
  std::set<std::string> unknown;
  for (NamedColor& named : scene.colors) {
    const std::string& name = named.color.tex_name;
    if (name.empty()) continue;
    const std::optional<Color> color = tex::color_in("", name, *scene.macros);
    if (!color) unknown.insert(name.substr(0, name.find('!')));
    if (color) named.color = *color;
  }
  for (const std::string& name : unknown) {
    warnings.push_back({scene.span,
                        "without TeX, fewlines does not know the colour " + in_quotes(name) + ", so it is grey",
                        "give its \\definecolor in --preamble, or under Macros on the web page"});
  }
}

}  // namespace fewlines
