#include "figure/steps.hpp"

#include <algorithm>

namespace fewlines {
namespace {

void restyle(Appearance& look, const Appearance& change, const Figure& figure) {
  // A class of this step wins over what an earlier one set by hand.
  Appearance merged = resolved(change, {}, figure);
  fill_gaps(merged, look);
  merged.classes.insert(merged.classes.begin(), look.classes.begin(), look.classes.end());
  merged.style = look.style + (look.style.empty() || change.style.empty() ? "" : ", ") + change.style;
  look = std::move(merged);
}

template <class Elements>
void hide_after(int step, Elements& elements) {
  for (auto& element : elements) {
    if (element.step > step) element.appearance.edit().stroke = Stroke::invisible;
  }
}

}  // namespace

Figure at_step(const Figure& figure, int step) {
  Figure shown = figure;
  shown.steps.clear();
  for (int i = 0; i < step; ++i) {
    for (const auto& [vertex, change, initial] : figure.steps[i].vertices) {
      restyle(shown.vertices[vertex].appearance.edit(), change, figure);
      shown.vertices[vertex].initial = initial.value_or(shown.vertices[vertex].initial);
    }
    for (const auto& change : figure.steps[i].edges)
      restyle(shown.edges[change.of].appearance.edit(), change.appearance, figure);
    for (const auto& change : figure.steps[i].groups)
      restyle(shown.groups[change.of].appearance.edit(), change.appearance, figure);
  }
  hide_after(step, shown.vertices);
  for (Edge& edge : shown.edges)
    edge.step = std::max({edge.step, shown.vertices[edge.source].step, shown.vertices[edge.target].step});
  hide_after(step, shown.edges);
  hide_after(step, shown.groups);
  for (StyledWish& wish : shown.wishes) wish.look.is_hidden = wish.look.step > step;
  return shown;
}

}  // namespace fewlines
