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

Problem problem_of(const Figure& figure) {
  Problem problem{figure.span, figure.kind, figure.expression_edges};
  problem.vertices.reserve(figure.vertices.size());
  problem.edges.reserve(figure.edges.size());
  for (const Vertex& vertex : figure.vertices) problem.vertices.add({vertex.name, vertex.span, vertex.at});
  for (const Edge& edge : figure.edges) problem.edges.add({edge.source, edge.target, edge.span, edge.arrows});
  problem.wishes.assign(figure.wishes.begin(), figure.wishes.end());
  problem.source = figure.source;
  problem.sink = figure.sink;
  return problem;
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
