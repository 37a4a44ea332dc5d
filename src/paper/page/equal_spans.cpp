#include "paper/page/equal_spans.hpp"

#include <algorithm>
#include <map>

#include <cmath>
#include "engine/grid/mirror.hpp"

namespace fewlines {
namespace {

/// In a larger figure, branches that merely may be twins are not worth the width that it takes to mirror them.
constexpr int most_vertices_with_loose_twins = 32;

/// The far end of an edge that meets it along the flow.
struct Leg {
  int offset;  ///< across the flow
  int depth;
  int vertex;
  int degree;
  bool is_joined;

  auto operator<=>(const Leg&) const = default;
};

void add_fan(int hub, const std::vector<Leg>& legs, bool is_small_figure, std::vector<EqualSpans>& equals) {
  const auto mirror = [&](Leg left, Leg right) { equals.push_back({{left.vertex, hub}, {hub, right.vertex}}); };
  const bool is_level = std::ranges::count(legs, legs.front().depth, &Leg::depth) == size_of(legs);
  const auto on_left = std::ranges::count_if(legs, [](Leg leg) { return leg.offset < 0; });
  const bool is_balanced = (is_level || std::ranges::all_of(legs, &Leg::is_joined)) &&
                           on_left == std::ranges::count_if(legs, [](Leg leg) { return leg.offset > 0; });
  if (!is_small_figure && std::ranges::count(legs, legs.front().degree, &Leg::degree) < size_of(legs)) return;
  for (int i = 0; i < on_left; ++i) {
    const auto twin = is_balanced ? legs.end() - 1 - i : std::ranges::find(legs, -legs[i].offset, &Leg::offset);
    if (twin == legs.end()) continue;
    const bool are_level = twin->depth == legs[i].depth;
    if ((are_level && twin->degree == legs[i].degree) ||
        (is_small_figure && (twin->is_joined || (are_level && legs.size() == 2))))
      mirror(legs[i], *twin);
  }
  EqualSpans gaps;
  for (int i = 1; i < size_of(legs); ++i) {
    // A grid line between two legs may be the trunk's.
    const int more = legs[i].offset - legs[i - 1].offset - (legs[1].offset - legs[0].offset);
    if (!is_level || (more != 0 && !(more == 1 && legs[i].offset == -legs[i - 1].offset))) return;
    // Edges that leave at the sides need more room for their vertex between them.
    if (legs[i].is_joined || legs[i - 1].offset * legs[i].offset >= 0)
      gaps.emplace_back(legs[i - 1].vertex, legs[i].vertex);
  }
  if (gaps.size() > 1) equals.push_back(std::move(gaps));
}

void add_fans(const Page& page, const Graph& graph, Heading way, std::vector<EqualSpans>& equals) {
  const LaidOut& laid_out = page.laid_out;
  // A straight edge to a row of a table, or to a frame, is worth more than a mirror image.
  const bool has_lanes = std::ranges::count(laid_out.placings, Placing::Kind::lanes, &Placing::kind) > 0;
  const auto may_mirror = [&](DartId dart) {
    if (has_lanes && page.figure.vertices[graph.origin(dart)].group != page.figure.vertices[graph.target(dart)].group)
      return false;
    const Spot port = page.visible_end(reversed(dart)) - page.at.vertices[graph.target(dart)];
    const bool meets_middle =
        !page.field_ends.contains(reversed(dart)) || (is_horizontal(way) && std::abs(port.x) < 0.01);
    return !page.frame_at(dart) && !page.frame_at(reversed(dart)) && meets_middle &&
           (!page.field_ends.contains(dart) || (!page.lined_up.contains(graph.origin(dart)) && is_horizontal(way))) &&
           laid_out.flow_of(edge_of(dart)) == laid_out.flow;
  };
  const Drawing& grid = laid_out.grid();
  const auto is_leg = [&](DartId end) {
    const auto is_beside = [&](DartId other) {
      return heading_of(grid, other) == heading_of(grid, end) && graph.target(other) != graph.target(end) &&
             !laid_out.bundle_of(edge_of(end));
    };
    return along(heading_of(grid, end)) != along(way) &&
           std::ranges::none_of(graph.darts(graph.origin(end)), is_beside);
  };
  for (const VertexId hub : graph.vertices()) {
    std::map<bool, std::vector<Leg>> fans;
    for (const DartId dart : graph.darts(hub)) {
      const Point apart = grid.vertices[graph.target(dart)].low - grid.vertices[hub].low;
      const int depth = depth_along(*laid_out.flow, apart);
      if (depth != 0 && is_leg(reversed(dart)) && may_mirror(dart))
        fans[depth > 0].push_back({depth_along(way, apart), depth, graph.target(dart).index,
                                   graph.degree(graph.target(dart)), bool(laid_out.bundle_of(edge_of(dart)))});
    }
    for (auto& [is_below, legs] : fans) {
      std::ranges::sort(legs);
      legs.erase(std::unique(legs.begin(), legs.end()), legs.end());
      add_fan(hub.index, legs, graph.vertex_count() <= most_vertices_with_loose_twins, equals);
    }
  }
}

void add_images(const Drawing& grid, const HandleNumbers& handles, Heading way, Heading swapped,
                std::vector<EqualSpans>& equals) {
  const Box bounds = bounds_of(grid);
  std::map<std::pair<Point, Point>, std::pair<int, int>> spans;
  for (const EdgeId edge : grid.edges.ids()) {
    const std::vector<Point>& route = grid.edges[edge];
    for (int i = 0; i + 1 < size_of(route) && route.front() != route.back(); ++i) {
      const int advance = depth_along(way, route[i + 1] - route[i]);
      const int first = handles.first_of_edge[edge] + i;
      const auto [low, high] = spanning(route[i], route[i + 1]);
      if (advance != 0) spans[{low, high}] = advance > 0 ? std::pair(first, first + 1) : std::pair(first + 1, first);
    }
  }
  for (const auto& [piece, span] : spans) {
    const auto [low, high] = mirror_image({piece.first, piece.second}, bounds, swapped);
    if (const auto image = spans.find({low, high}); image != spans.end() && piece < image->first)
      equals.push_back({span, image->second});
  }
}

}  // namespace

bool keeps_mirror(const Page& page, Heading way) {
  const std::optional<Heading> flow = page.laid_out.flow;
  // The vertices of a single line look better with equal gaps.
  return page.centres_count && page.options.shows_structure() && !page.options.saves_room && !page.laid_out.given &&
         std::min(page.far_corner.x, page.far_corner.y) > 0 && !(flow && along(*flow) == along(way)) &&
         is_own_mirror_image(page.laid_out.grid(), way);
}

std::vector<EqualSpans> equal_spans_of(const Page& page, const HandleNumbers& handles, Heading way) {
  std::vector<EqualSpans> equals;
  const LaidOut& laid_out = page.laid_out;
  if (laid_out.flow && along(*laid_out.flow) != along(way) && !laid_out.given)
    add_fans(page, graph_of(page.figure), way, equals);
  for (const Heading swapped : {Heading::east, Heading::north}) {
    if (keeps_mirror(page, swapped)) add_images(laid_out.grid(), handles, way, swapped, equals);
  }
  return equals;
}

}  // namespace fewlines
