#include "api/foreign_figure.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "base/text.hpp"
#include "figure/ends.hpp"

namespace fewlines {
namespace {

/// Coordinates that differ by less than this share of a usual edge were meant to be equal.
constexpr double unnoticed_share = 0.1;
constexpr double most_steps_in_a_gap = 4;

double usual_edge_length(const Figure& figure) {
  std::vector<double> lengths;
  for (const Edge& edge : figure.edges) {
    if (!figure.vertices[edge.source].at || !figure.vertices[edge.target].at) continue;
    const SketchPosition& from = *figure.vertices[edge.source].at;
    const SketchPosition& to = *figure.vertices[edge.target].at;
    const double length = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
    if (length > 0) lengths.push_back(length);
  }
  std::ranges::sort(lengths);
  return lengths.empty() ? 0 : lengths[(lengths.size() - 1) / 2];
}

/// Gives the vertices small whole coordinates, unless two would then meet.
void snap_to_grid(Figure& figure) {
  const double usual = usual_edge_length(figure);
  if (usual == 0) return;
  std::vector<SketchPosition> snapped;
  const IdRange<VertexId> shown{shown_vertex_count(figure)};
  for (const VertexId vertex : shown) snapped.push_back(*figure.vertices[vertex].at);
  for (const auto axis : {&SketchPosition::x, &SketchPosition::y}) {
    std::map<double, double> line_of;
    for (const SketchPosition& position : snapped) line_of[position.*axis] = 0;
    std::pair<double, double> last = *line_of.begin();
    for (auto& [value, line] : line_of) {
      const double gap = (value - last.first) / usual;
      if (gap >= unnoticed_share) last = {value, last.second + std::clamp(std::round(gap), 1.0, most_steps_in_a_gap)};
      line = last.second;
    }
    for (SketchPosition& position : snapped) position.*axis = line_of[position.*axis];
  }
  std::set<std::pair<double, double>> places;
  for (const SketchPosition& position : snapped) places.emplace(position.x, position.y);
  if (places.size() < snapped.size()) return;
  for (const VertexId vertex : shown) figure.vertices[vertex].at = snapped[vertex.index];
}

}  // namespace

void keep_own_look(Figure& figure) {
  const auto stands_out = [](const auto& element) {
    return is_bold(element.appearance->stroke) || element.appearance->color.value_or(rgb(0)) != rgb(0);
  };
  const auto speaks_of_colors = [](const Setting& setting) {
    return is_among(option_name(setting.name), "color palette legend overlay");
  };
  if (figure.is_foreign && std::ranges::none_of(figure.settings, speaks_of_colors) &&
      (figure.has_own_look || std::ranges::any_of(figure.vertices, stands_out) ||
       std::ranges::any_of(figure.edges, stands_out)))
    figure.settings.push_back({"color", "none"});
}

void suit_to_options(const Options& options, Figure& figure) {
  if (!figure.is_foreign) return;
  const bool flows_sideways = options.source == PageSide::left || options.source == PageSide::right;
  for (Placing& rank : figure.lineups) rank.kind = flows_sideways ? Placing::Kind::column : Placing::Kind::row;
  if (options.layout != Layout::fixed) return;
  for (Vertex& vertex : figure.vertices) vertex.at = vertex.foreign_at.get();
  if (std::all_of(figure.vertices.begin(), figure.vertices.end(),
                  [](const Vertex& vertex) { return vertex.at || vertex.is_frame_end; }))
    snap_to_grid(figure);
}

void keep_only_met(const LaidOut& laid_out, Figure& figure) {
  if (!figure.is_foreign) return;
  std::erase_if(figure.lineups,
                [&](const Placing& lineup) { return std::ranges::count(laid_out.placings, lineup) == 0; });
  for (Edge& edge : figure.edges) edge.appearance.edit().head.side = edge.appearance.edit().tail.side = std::nullopt;
  for (const Placing& placing : laid_out.placings) {
    if (placing.kind != Placing::Kind::side) continue;
    Edge& edge = figure.edges[edge_of(placing.dart)];
    (edge.is_head(placing.dart) ? edge.appearance.edit().head : edge.appearance.edit().tail).side =
        runs_inwards(figure, placing.dart) ? opposite(placing.side) : placing.side;
  }
  if (std::ranges::count(laid_out.placings, Placing::Kind::field, &Placing::kind) == 0) {
    for (const DartId dart : IdRange<DartId>{2 * figure.edges.size()}) {
      if (Edge& edge = figure.edges[edge_of(dart)]; edge.end(dart).field) edge.edit_end(dart) = {};
    }
  }
  if (!laid_out.drawing.frames.empty()) return;
  figure.groups = {};
  for (Vertex& vertex : figure.vertices) vertex.group = {};
}

}  // namespace fewlines
