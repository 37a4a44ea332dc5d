#include "paper/page/obstacles.hpp"

#include <algorithm>

#include "paper/page/label_places.hpp"
#include "paper/page/wires.hpp"

namespace fewlines {
namespace {

class ObstacleCollector {
 public:
  ObstacleCollector(Page& page, const Graph& graph, Letterer& letterer)
      : page_(page),
        graph_(graph),
        grid_(page.laid_out.grid()),
        letterer_(letterer),
        sizes_(page.options.font_size),
        wires_at_(graph.vertex_count()) {}

  Obstacles take() {
    // Vertex labels come first, since they have less freedom.
    for (const EdgeId edge : graph_.edges()) add_wires(edge);
    for (const VertexId vertex : graph_.vertices()) add_vertex(vertex);
    for (const EdgeId edge : graph_.edges()) add_edge_label(edge);
    if (page_.laid_out.cells) keep_tracks_in_order();
    if (page_.options.crossings == CrossingStyle::hop || page_.options.crossings == CrossingStyle::gap) {
      for (const PieceCrossing& crossing : page_.crossings) {
        const Point cell{grid_.edges[crossing.vertical.edge][crossing.vertical.index].x,
                         grid_.edges[crossing.horizontal.edge][crossing.horizontal.index].y};
        obstacles_.solids.push_back(
            {in_half_steps({cell, cell}), grown({}, sizes_.hop + sizes_.line) + page_.spot_of(crossing)});
      }
    }
    return std::move(obstacles_);
  }

 private:
  void add_wires(EdgeId edge) {
    const Wire& wire = wires_[wires_.add(wire_of(page_, edge))];
    const std::vector<Point>& route = grid_.edges[edge];
    const std::vector<Spot>& shifts = page_.at.routes[edge];
    for (const DartId dart : {forward(edge), reversed(forward(edge))}) {
      const Spot port = (is_forward(dart) ? shifts.front() : shifts.back()) - page_.at.vertices[graph_.origin(dart)];
      Spot& reach = wires_at_[graph_.origin(dart)];
      const double half = (is_forward(dart) ? wire.front() : wire.back()).half_width;
      reach = {std::max(reach.x, std::abs(port.x) + half), std::max(reach.y, std::abs(port.y) + half)};
    }
    for (int i = 0; i + 1 < size_of(route); ++i) {
      const Box range = in_half_steps(spanning(route[i], route[i + 1]));
      const Heading heading = heading_between(route[i], route[i + 1]);
      const double gained = (shifts[i + 1] - shifts[i]).*along(heading) * unit_vector(heading).*along(heading);
      obstacles_.wires.push_back({range, grown(rect_between(shifts[i], shifts[i + 1]), wire[i].half_width)});
      demand(range, is_horizontal(heading), wire[i].least_length - gained);
    }
    if (const double least = least_advance(page_, edge); least > 0) {
      const Heading flow = *page_.laid_out.flow;
      const Spot shift =
          page_.at.vertices[graph_.target(forward(edge))] - page_.at.vertices[graph_.origin(forward(edge))];
      demand(in_half_steps(spanning(route.front(), route.back())), is_horizontal(flow),
             least + std::abs(shift.*along(flow)));
    }
  }

  /// Wires are not tested against each other, so the tracks of one grid line must end before those of the next begin.
  void keep_tracks_in_order() {
    for (const bool horizontal : {true, false}) {
      std::vector<Rect> reach(1 + (horizontal ? page_.far_corner.x : page_.far_corner.y));
      for (const EdgeId edge : graph_.edges()) {
        for (int i = 0; i < size_of(grid_.edges[edge]); ++i) {
          Rect& line = reach[horizontal ? grid_.edges[edge][i].x : grid_.edges[edge][i].y];
          line = united(line, rect_between({}, page_.at.routes[edge][i]));
        }
      }
      for (int line = 1; line < size_of(reach); ++line) {
        const Spot length = reach[line - 1].high - reach[line].low;
        demand(in_half_steps({{line - 1, line - 1}, {line, line}}), horizontal,
               (horizontal ? length.x : length.y) + sizes_.em);
      }
    }
  }

  void demand(Box range, bool horizontal, double length) {
    const Demand wanted{horizontal, horizontal ? range.low.x : range.low.y, horizontal ? range.high.x : range.high.y,
                        length};
    if (wanted.from < wanted.to && page_.ruler.shortfall(wanted) > 0) obstacles_.demands.push_back(wanted);
  }

  void add_vertex(VertexId id) {
    const Vertex& vertex = page_.figure.vertices[id];
    const Mark& mark = page_.marks.of[id];
    VertexSite site{grid_.vertices[id], page_.at.vertices[id], wires_at_[id]};
    for (const DartId dart : graph_.darts(id)) {
      const Point way = step(heading_of(grid_, dart));
      if (site.box.is_point()) site.crowded.push_back(way);
      if (graph_.target(dart) == id) site.crowded.push_back(way + step(heading_of(grid_, reversed(dart))));
    }
    obstacles_.solids.push_back({in_half_steps(site.box), centered(mark.outer_size()) + site.shift});
    const Appearance look = resolved(vertex.appearance, page_.figure.every_vertex, page_.figure);
    if (vertex.initial && mark.visible) {
      obstacles_.labels.push_back(
          {initial_arrow_places(mark, site, page_.laid_out.flow.value_or(Heading::east), sizes_), id.index});
      page_.annotations.push_back({std::nullopt, std::nullopt, id});
    }
    if (!mark.label) return;
    const Extent extent = mark.label->extent;
    if (mark.holds_label()) {
      demand(in_half_steps(site.box), true, extent.width + sizes_.em - mark.size.x);
      demand(in_half_steps(site.box), false, extent.height + extent.depth + sizes_.em - mark.size.y);
      return;
    }
    obstacles_.labels.push_back({vertex_label_places(mark, extent, site, sizes_), id.index});
    page_.annotations.push_back({mark.label, look.text_color, id});
  }

  /// For how many steps other edges run beside a dart.
  int trunk_length(DartId dart) const {
    int length = 0;
    for (const DartId other : graph_.darts(graph_.origin(dart))) {
      const bool beside = page_.laid_out.cells && other != dart && heading_of(grid_, other) == heading_of(grid_, dart);
      if (beside) length = std::max(length, std::min(first_length(grid_, dart), first_length(grid_, other)));
    }
    return length;
  }

  /// In a tree, a label stands beside the piece at the child, on the hand away from the parent.
  void keep_to_child(EdgeId edge, EdgeSite& site) const {
    const Trees& trees = *page_.laid_out.trees;
    const DartId up =
        trees.to_parent[graph_.origin(forward(edge))] == forward(edge) ? forward(edge) : reversed(forward(edge));
    const int kept = is_forward(up) ? 0 : size_of(site.pieces) - 1;
    for (int i = 0; i < size_of(site.pieces); ++i) {
      if (i != kept) site.pieces[i].to = site.pieces[i].from;
    }
    const Point off = grid_.vertices[graph_.origin(up)].low - grid_.vertices[graph_.target(up)].low;
    site.prefers_low_side = (is_horizontal(trees.children_follow) ? off.x : off.y) < 0;
  }

  /// Where an edge leaves a decision of a directed drawing, if it has that tip to itself.
  std::optional<EdgeSite::Start> branch_of(EdgeId id) const {
    const DartId dart = is_branch(page_.figure, reversed(forward(id))) ? reversed(forward(id)) : forward(id);
    const VertexId vertex = graph_.origin(dart);
    const Mark& mark = page_.marks.of[vertex];
    if (!page_.laid_out.flow || mark.outline != Outline::diamond || graph_.target(dart) == vertex) return std::nullopt;
    const Heading heading = heading_of(grid_, dart);
    const auto shares_tip = [&](DartId other) {
      return other != dart && heading_of(grid_, other) == heading &&
             !(is_branch(page_.figure, dart) && !is_branch(page_.figure, other));
    };
    if (std::ranges::any_of(graph_.darts(vertex), shares_tip)) return std::nullopt;
    Spot tip = is_forward(dart) ? page_.at.routes[id].front() : page_.at.routes[id].back();
    tip = tip + unit_vector(heading) * (mark.outer_size().*along(heading) / 2);
    return EdgeSite::Start{vertex, grid_.vertices[vertex].low, heading, tip,
                           is_forward(dart) ? 0 : size_of(wires_[id]) - 1};
  }

  void add_edge_label(EdgeId id) {
    const Edge& edge = page_.figure.edges[id];
    const Appearance look = resolved(edge.appearance, page_.figure.every_edge, page_.figure);
    if (!look.label || look.label->content.empty() || look.stroke == Stroke::invisible) return;
    const SizedLabel label = letterer_.beside(*look.label, edge.appearance, page_.figure.every_edge);
    EdgeSite site{{}, edge.source == edge.target};
    const std::vector<Point>& route = page_.laid_out.drawing.edges[id];
    const std::vector<Spot>& shifts = page_.at.routes[id];
    for (int i = 0; i + 1 < size_of(route); ++i) {
      site.pieces.push_back({grid_.edges[id][i], grid_.edges[id][i + 1], heading_between(route[i], route[i + 1]),
                             (shifts[i] + shifts[i + 1]) * 0.5, wires_[id][i].half_width});
    }
    // A label in a trunk could belong to any of its edges. Only a stub has no other part.
    EdgeSite::Piece& first = site.pieces.front();
    EdgeSite::Piece& last = site.pieces.back();
    const std::array hidden{trunk_length(forward(id)), trunk_length(reversed(forward(id)))};
    if (site.pieces.size() > 1 || hidden[0] + hidden[1] < first_length(grid_, forward(id))) {
      first.from = first.from + step(first.heading) * hidden[0];
      last.to = last.to - step(last.heading) * hidden[1];
    }
    if (page_.laid_out.trees) keep_to_child(id, site);
    // An edge that arches past the line of its vertices is labelled outside the arch, and not among their other edges.
    if (page_.laid_out.flow && site.pieces.size() == 3 && first.heading != last.heading) {
      site.arch = 1;
      site.prefers_low_side = first.heading == Heading::south || first.heading == Heading::west;
    }
    site.start = branch_of(id);
    obstacles_.labels.push_back(
        {edge_label_places(label.extent, look.label_side.value_or(LabelSide::beside), site, sizes_)});
    page_.annotations.push_back({label, look.text_color, {}, id});
  }

  Page& page_;
  const Graph& graph_;
  const Drawing& grid_;
  Letterer& letterer_;
  Sizes sizes_;
  Obstacles obstacles_;
  IdVector<EdgeId, Wire> wires_;
  IdVector<VertexId, Spot> wires_at_;
};

}  // namespace

Obstacles obstacles_of(Page& page, const Graph& graph, Letterer& letterer) {
  return ObstacleCollector(page, graph, letterer).take();
}

}  // namespace fewlines
