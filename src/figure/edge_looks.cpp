#include "figure/edge_looks.hpp"

#include <map>
#include <string>
#include <tuple>
#include <vector>

namespace fewlines {
namespace {

/// A look from some step on.
using LineLook =
    std::tuple<int, std::optional<Stroke>, std::string, std::string, std::optional<Tips>, std::optional<Tips>>;

LineLook line_look_of(int step, const Appearance& look, const Figure& figure) {
  std::string style = look.style;
  for (const int index : look.classes) {
    if (!figure.classes[index].appearance.style.empty()) style += ", " + figure.classes[index].appearance.style;
  }
  const std::string color = look.color ? hex_code(*look.color) + look.color->tex_name : "";
  return {step, look.stroke == Stroke::solid ? std::nullopt : look.stroke, color, style, look.tail.tip, look.head.tip};
}

}  // namespace

IdVector<EdgeId, int> edge_looks_of(const Figure& figure) {
  std::map<EdgeId, std::vector<LineLook>> changes;
  for (int step = 0; step < size_of(figure.steps); ++step) {
    for (const auto& change : figure.steps[step].edges)
      changes[change.of].push_back(line_look_of(step, resolved(change.appearance, {}, figure), figure));
  }
  std::map<std::tuple<LineLook, int, std::vector<LineLook>>, int> numbers;
  IdVector<EdgeId, int> looks;
  for (const Edge& edge : figure.edges) {
    const int step = std::max({edge.step, figure.vertices[edge.source].step, figure.vertices[edge.target].step});
    const auto later = changes.find(EdgeId(looks.size()));
    const int arrows = (edge.arrows.at_source ? 1 : 0) + (edge.arrows.at_target ? 2 : 0);
    const LineLook first = line_look_of(step, resolved(edge.appearance, figure.every_edge, figure), figure);
    looks.add(numbers
                  .try_emplace({first, arrows, later == changes.end() ? std::vector<LineLook>() : later->second},
                               size_of(numbers))
                  .first->second);
  }
  return looks;
}

}  // namespace fewlines
