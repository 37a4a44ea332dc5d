#include "api/foreign_figure.hpp"

#include <algorithm>

namespace fewlines {

void suit_to_options(const Options& options, Figure& figure) {
  if (!figure.is_foreign) return;
  const bool flows_sideways = options.source == PageSide::left || options.source == PageSide::right;
  for (Placing& rank : figure.lineups) rank.kind = flows_sideways ? Placing::Kind::column : Placing::Kind::row;
  for (Vertex& vertex : figure.vertices) {
    if (options.layout == Layout::fixed) vertex.at = vertex.foreign_at;
  }
}

void keep_only_met(const LaidOut& laid_out, Figure& figure) {
  if (!figure.is_foreign) return;
  std::erase_if(figure.lineups,
                [&](const Placing& lineup) { return std::ranges::count(laid_out.placings, lineup) == 0; });
  for (Edge& edge : figure.edges) edge.appearance.head.side = edge.appearance.tail.side = std::nullopt;
  for (const Placing& placing : laid_out.placings) {
    if (placing.kind != Placing::Kind::side) continue;
    Edge& edge = figure.edges[edge_of(placing.dart)];
    (edge.is_head(placing.dart) ? edge.appearance.head : edge.appearance.tail).side = placing.side;
  }
  if (!laid_out.drawing.frames.empty()) return;
  figure.groups = {};
  for (Vertex& vertex : figure.vertices) vertex.group = {};
}

}  // namespace fewlines
