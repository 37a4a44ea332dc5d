#include "figure/figure.hpp"

namespace fewlines {
namespace {

void fill_gaps(Appearance& appearance, const Appearance& fallback) {
  const auto inherit = [&](auto field) {
    if (!(appearance.*field)) appearance.*field = fallback.*field;
  };
  inherit(&Appearance::label);
  inherit(&Appearance::label_side);
  inherit(&Appearance::outline);
  inherit(&Appearance::stroke);
  inherit(&Appearance::color);
  inherit(&Appearance::fill);
  inherit(&Appearance::text_color);
}

}  // namespace

Graph graph_of(const Figure& figure) {
  EdgeList edges;
  edges.reserve(figure.edges.size());
  for (const Edge& edge : figure.edges) edges.emplace_back(edge.source, edge.target);
  return {figure.vertices.size(), edges};
}

Appearance resolved(const Appearance& own, const Appearance& defaults, const Figure& figure) {
  Appearance result = own;
  result.classes.insert(result.classes.begin(), defaults.classes.begin(), defaults.classes.end());
  for (int i = size_of(result.classes) - 1; i >= 0; --i)
    fill_gaps(result, figure.classes[result.classes[i]].appearance);
  fill_gaps(result, defaults);
  return result;
}

}  // namespace fewlines
