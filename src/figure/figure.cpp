#include "figure/figure.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"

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
  inherit(&Appearance::text_width);
  inherit(&Appearance::align);
  inherit(&Appearance::advance);
}

/// Judged by the text alone, so that the drawing is the same in every font and every format.
bool is_small(const Vertex& vertex, const Appearance& look) {
  constexpr int most_letters = 3;
  const Outline outline = look.outline.value_or(Outline::circle);
  if (outline != Outline::circle && outline != Outline::dot && outline != Outline::box) return false;
  const Text text = look.label.value_or(Text{Text::Kind::plain, vertex.anonymous ? "" : vertex.name});
  const auto takes_room = [&](char32_t c) {
    return c != '_' && (text.kind == Text::Kind::plain || (c != '^' && c != '{' && c != '}'));
  };
  return !look.text_width && !contains(text.content, "\\") &&
         std::ranges::count_if(characters_of(text.content), takes_room) <= most_letters;
}

}  // namespace

Problem problem_of(const Figure& figure) {
  Problem problem{figure.span, figure.kind, figure.expression_edges};
  problem.vertices.reserve(figure.vertices.size());
  problem.edges.reserve(figure.edges.size());
  for (const Vertex& vertex : figure.vertices) {
    const Appearance look = resolved(vertex.appearance, figure.every_vertex, figure);
    problem.vertices.add({vertex.name, vertex.span, vertex.at, is_small(vertex, look), vertex.initial,
                          look.outline == Outline::diamond, vertex.places});
  }
  for (const Edge& edge : figure.edges) {
    const std::optional<Advance> advance = resolved(edge.appearance, figure.every_edge, figure).advance;
    problem.edges.add({edge.source, edge.target, edge.span, edge.arrows, advance.value_or(Advance::by_arrow)});
  }
  problem.wishes.assign(figure.wishes.begin(), figure.wishes.end());
  problem.source = figure.source;
  problem.sink = figure.sink;
  problem.is_digraph = figure.is_digraph;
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
