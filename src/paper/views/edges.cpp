#include "paper/views/edges.hpp"

#include <map>

#include "paper/views/inks.hpp"

namespace fewlines {
namespace {

using Breaks = std::map<EdgePiece, std::vector<Point>>;

/// Where a piece gives way to another: a coloured line stays whole if only one of the two is coloured.
Breaks breaks_of(const Page& page) {
  Breaks breaks;
  if (page.options.crossings != CrossingStyle::gap && page.options.crossings != CrossingStyle::hop) return breaks;
  const auto colored = [&](EdgePiece piece) { return bool(page.colors.of_piece[piece.edge][piece.index]); };
  const auto hidden = [&](EdgePiece piece) {
    return resolved(page.figure.edges[piece.edge].appearance, page.figure.every_edge, page.figure).stroke ==
           Stroke::invisible;
  };
  for (const auto& [at, horizontal, vertical] : page.crossings) {
    if (hidden(horizontal) || hidden(vertical)) continue;
    breaks[colored(horizontal) && !colored(vertical) ? vertical : horizontal].push_back(at);
  }
  return breaks;
}

class EdgeDrawer {
 public:
  EdgeDrawer(const Page& page, const IdVector<VertexId, SceneNodeId>& nodes, SceneBuilder& builder)
      : page_(page), nodes_(nodes), builder_(builder), breaks_(breaks_of(page)) {}

  void draw(EdgeId id) {
    const Edge& edge = page_.figure.edges[id];
    if (resolved(edge.appearance, page_.figure.every_edge, page_.figure).stroke == Stroke::invisible) return;
    const std::vector<Point>& route = page_.laid_out.drawing.edges[id];
    const std::vector<LineId>& lines = page_.colors.of_piece[id];
    const int last = size_of(route) - 1;
    path_ = {{port(edge.source, route[0], route[1])}, styling_of(edge, lines[0]), {edge.arrows.at_source, false}};
    for (int i = 1; i <= last; ++i) {
      pass_crossings({id, i - 1}, route[i - 1], route[i]);
      if (i == last) break;
      const Spot bend = page_.ruler.at(route[i]);
      if (lines[i] == lines[i - 1]) {
        path_.points.push_back({bend});
        continue;
      }
      // Going on by half the width of the line fills the corner.
      const Spot overshoot = heading(route[i - 1], route[i]) * (builder_.sizes.line / 2);
      lift_pen(bend + overshoot, bend + heading(route[i], route[i + 1]) * (builder_.sizes.line / 2));
      path_.styling = styling_of(edge, lines[i]);
    }
    path_.points.push_back(port(edge.target, route[last], route[last - 1]));
    path_.arrows.at_target = edge.arrows.at_target;
    builder_.add_path(std::move(path_));
  }

 private:
  static Spot heading(Point from, Point to) {
    const Point way = step(heading_between(from, to));
    return {static_cast<double>(way.x), static_cast<double>(way.y)};
  }

  Styling styling_of(const Edge& edge, LineId line) {
    Styling styling = edge_styling(page_, line, builder_);
    builder_.dress(styling, "edge", edge.appearance, page_.figure.every_edge, page_.figure);
    return styling;
  }

  Waypoint port(VertexId vertex, Point at, Point next) const {
    const Spot way = heading(at, next);
    const Spot half = page_.marks.of[vertex].outer_size() * 0.5;
    const bool dot =
        page_.marks.of[vertex].outline == Outline::dot && page_.marks.of[vertex].contour == Contour::circle;
    const double inset = dot ? page_.marks.of[vertex].rim : 0;
    return {page_.ruler.at(at) + Spot{way.x * half.x, way.y * half.y} - way * inset,
            page_.laid_out.drawing.vertices[vertex].is_point() ? nodes_[vertex] : SceneNodeId()};
  }

  void lift_pen(Spot up, Spot down) {
    path_.points.push_back({up});
    builder_.add_path(path_);
    path_.points = {{down}};
    path_.arrows = {};
  }

  void pass_crossings(EdgePiece piece, Point from, Point to) {
    const auto found = breaks_.find(piece);
    if (found == breaks_.end()) return;
    std::vector<Point> points = found->second;
    if (to < from) std::ranges::reverse(points);
    const Spot half = heading(from, to) * builder_.sizes.hop;
    for (const Point point : points) {
      const Spot at = page_.ruler.at(point);
      lift_pen(at - half, at + half);
      if (page_.options.crossings != CrossingStyle::hop) continue;
      // Every hop bulges up or to the left, whichever way its edge runs.
      const Spot forwards = from < to ? half : half * -1;
      Path hop{{{at - forwards}, {at + forwards}}, path_.styling, {}, true};
      hop.styling.own.radius = 0;
      builder_.add_path(std::move(hop));
    }
  }

  const Page& page_;
  const IdVector<VertexId, SceneNodeId>& nodes_;
  SceneBuilder& builder_;
  Breaks breaks_;
  Path path_;
};

}  // namespace

void draw_edges(const Page& page, const IdVector<VertexId, SceneNodeId>& nodes, SceneBuilder& builder) {
  std::vector<EdgeId> order;
  for (const EdgeId edge : page.figure.edges.ids()) order.push_back(edge);
  std::ranges::stable_sort(order, {}, [&](EdgeId edge) { return page.colors.of_piece[edge][0]; });
  EdgeDrawer drawer(page, nodes, builder);
  for (const EdgeId edge : order) drawer.draw(edge);
}

}  // namespace fewlines
