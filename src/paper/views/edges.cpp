#include "paper/views/edges.hpp"

#include <map>
#include <tuple>

#include "figure/edge_looks.hpp"
#include "figure/ends.hpp"
#include "paper/page/jogs.hpp"
#include "paper/page/wires.hpp"
#include "paper/scene/tips.hpp"
#include "paper/views/curve_drawing.hpp"
#include "paper/views/stretches.hpp"
#include "paper/views/stylings.hpp"
#include "paper/views/tip_drawing.hpp"

namespace fewlines {
namespace {

using Breaks = std::map<EdgePiece, std::vector<Spot>>;

/// Where a piece gives way to another: a coloured line stays whole if only one of the two is coloured.
Breaks breaks_of(const Page& page) {
  Breaks breaks;
  const auto colored = [&](EdgePiece piece) { return bool(page.colors.of_piece[piece.edge][piece.index]); };
  const auto hidden = [&](EdgePiece piece) {
    return !has_line(resolved(page.figure.edges[piece.edge].appearance, page.figure.every_edge, page.figure).stroke);
  };
  // The other edges of a joined fork would fill its gap.
  const std::optional<Trees>& trees = page.laid_out.trees;
  const auto is_joined = [&](EdgePiece piece) {
    const Edge& edge = page.figure.edges[piece.edge];
    if (page.options.shows_structure()) return bool(page.laid_out.bundle_of(piece.edge));
    return trees && trees->forks == Forks::joined &&
           (trees->to_parent[edge.source] == forward(piece.edge) ||
            trees->to_parent[edge.target] == backward(piece.edge));
  };
  for (const PieceCrossing& crossing : page.crossings) {
    const auto& [at, horizontal, vertical] = crossing;
    if (!page.breaks_at(crossing) || hidden(horizontal) || hidden(vertical)) continue;
    const auto firmness = [&](EdgePiece piece) { return std::pair(is_joined(piece), colored(piece)); };
    breaks[firmness(horizontal) > firmness(vertical) ? vertical : horizontal].push_back(page.spot_of(crossing));
  }
  return breaks;
}

class EdgeDrawer {
 public:
  EdgeDrawer(const Page& page, const IdVector<VertexId, SceneNodeId>& nodes, SceneBuilder& builder)
      : page_(page), nodes_(nodes), builder_(builder), breaks_(breaks_of(page)) {
    if (page.laid_out.bundles.empty() || !page.options.shows_structure()) return;
    looks_ = edge_looks_of(page.figure);
    for (const auto& [piece, spots] : breaks_) {
      const auto [line, along_it] = line_of(piece);
      for (const Spot spot : page.laid_out.bundles[piece.edge] ? spots : std::vector<Spot>())
        gaps_[line].add(spot.*along_it - builder.sizes.hop, spot.*along_it + builder.sizes.hop);
    }
  }

  void draw(EdgeId id) {
    const Edge& edge = page_.figure.edges[id];
    if (!has_line(resolved(edge.appearance, page_.figure.every_edge, page_.figure).stroke)) return;
    const std::vector<Spot> route = with_jog(page_, id, page_.visible_route(id));
    std::vector<LineId> lines = page_.colors.of_piece[id];
    const int last = size_of(route) - 1;
    const bool has_jog = last > size_of(lines);
    lines.resize(last, lines.front());
    is_plain_ = !edge.has_parts() && !has_jog;
    const Tips first_tip = tip_of(page_.figure, forward(id));
    const Tips last_tip = tip_of(page_.figure, backward(id));
    has_tip_ = first_tip != Tip::none || last_tip != Tip::none;
    drawn_tip_ =
        has_drawn_tip(page_.figure, id) ? std::max(tip_length(page_, forward(id)), tip_length(page_, backward(id))) : 0;
    if (!looks_.empty() && page_.laid_out.bundles[id] && !has_jog) return draw_joined(id, route);
    path_ = {{}, styling_of(edge, lines[0], route), {first_tip == Tip::arrow, false}};
    path_.points = {draw_end(forward(id), route[0], route[1])};
    for (int i = 1; i <= last; ++i) {
      if (!has_jog) pass_crossings({id, i - 1});
      if (i == last) break;
      if (lines[i] == lines[i - 1]) {
        path_.points.push_back({route[i]});
        continue;
      }
      // Going on by half the width of the line fills the corner.
      const double overshoot = builder_.sizes.line / 2;
      lift_pen(route[i] + direction(route[i - 1], route[i]) * overshoot,
               route[i] + direction(route[i], route[i + 1]) * overshoot);
      path_.styling = styling_of(edge, lines[i], route);
    }
    path_.points.push_back(draw_end(backward(id), route[last], route[last - 1]));
    path_.arrows.at_target = last_tip == Tip::arrow;
    add_path(std::move(path_));
  }

 private:
  /// A grid line within one bundle.
  using Line = std::tuple<BundleId, bool, int>;

  std::pair<Line, Coordinate> line_of(EdgePiece piece) const {
    const std::vector<Point>& route = page_.laid_out.drawing.edges[piece.edge];
    const Heading way = heading_between(route[piece.index], route[piece.index + 1]);
    const int at = is_horizontal(way) ? route[piece.index].y : route[piece.index].x;
    return {{page_.laid_out.bundles[piece.edge], is_horizontal(way), at}, along(way)};
  }

  /// Only what no edge of the same look has drawn, since dashes would fill each other's gaps.
  void draw_joined(EdgeId id, const std::vector<Spot>& route) {
    const Edge& edge = page_.figure.edges[id];
    const std::vector<LineId>& lines = page_.colors.of_piece[id];
    std::vector<Path> paths;
    for (int i = 0; i + 1 < size_of(route); ++i) {
      const auto [line, axis] = line_of({id, i});
      Stretches& drawn = drawn_.try_emplace({line, looks_[id], lines[i]}, gaps_[line]).first->second;
      for (const auto& [from, to] : drawn.missing(route[i].*axis, route[i + 1].*axis)) {
        std::array ends{route[i], route[i]};
        ends[0].*axis = from;
        ends[1].*axis = to;
        if (paths.empty() || lines[i] != lines[std::max(i - 1, 0)] ||
            length_of(paths.back().points.back().at - ends[0]) > Stretches::unseen)
          paths.push_back({{{ends[0]}}, styling_of(edge, lines[i], route)});
        paths.back().points.push_back({ends[1]});
      }
      drawn.add(route[i].*axis, route[i + 1].*axis);
    }
    for (Path& path : paths) {
      path_ = std::move(path);
      const auto finish = [&](Waypoint& end, DartId dart, Spot at, Spot towards) {
        if (length_of(end.at - at) > Stretches::unseen) return false;
        end = draw_end(dart, at, towards);
        return tip_of(page_.figure, dart) == Tip::arrow;
      };
      path_.arrows = {finish(path_.points.front(), forward(id), route[0], route[1]),
                      finish(path_.points.back(), backward(id), route.back(), route.end()[-2])};
      builder_.add_path(std::move(path_));
    }
  }

  Styling styling_of(const Edge& edge, LineId line, const std::vector<Spot>& route) {
    Styling styling = edge_styling(page_, line, builder_);
    builder_.dress(styling, "edge", edge.appearance, page_.figure.every_edge, page_.figure);
    if (edge.is_loop() && page_.bend_radius > 0) styling.own.radius = loop_radius(route, styling);
    return styling;
  }

  /// As round as its pieces allow. An arrowhead needs a nearly straight end.
  double loop_radius(const std::vector<Spot>& route, const Styling& styling) const {
    const double width = paint_of(styling, builder_.scene).line_width.value_or(0);
    const double tip = std::max(drawn_tip_, has_tip_ ? 0.7 * arrow_length(width) : 0);
    double radius = builder_.sizes.em;
    for (int i = 1; i < size_of(route); ++i) {
      const double length = length_of(route[i] - route[i - 1]);
      radius = std::min(radius, i == 1 || i + 1 == size_of(route) ? length - tip : length / 2);
    }
    return radius - 0.02;
  }

  /// In the ink of the present path. Returns where that path ends.
  Waypoint draw_end(DartId dart, Spot end, Spot towards) {
    const Tips tips = tip_of(page_.figure, dart);
    if (tips > Tip::arrow) return {draw_tips(tips, end, towards, path_.styling, builder_)};
    const auto field = page_.field_ends.find(dart);
    if (field != page_.field_ends.end() && field->second.has_dot && tips == Tip::none)
      draw_start_dot(end, path_.styling, builder_);
    return page_.frame_at(dart) || field != page_.field_ends.end() ? Waypoint{end}
                                                                   : port(origin_of(page_.figure, dart), end);
  }

  /// A step aside may have vanished, or be too short for round corners.
  void add_path(Path path) {
    if (!is_plain_) keep_bends_alone(path.points, [](Waypoint& point) -> Spot& { return point.at; });
    for (int i = 2; i + 1 < size_of(path.points) && !is_plain_; ++i) {
      const double half = length_of(path.points[i].at - path.points[i - 1].at) / 2;
      if (half < paint_of(path.styling, builder_.scene).radius.value_or(0)) path.styling.own.radius = half;
    }
    builder_.add_path(std::move(path));
  }

  /// With its node, if TikZ would find this spot by itself: in the middle of a side of the node's rectangle.
  Waypoint port(VertexId vertex, Spot at) const {
    const Mark& mark = page_.marks.of[vertex];
    const Spot offset = at - page_.at.vertices[vertex];
    const double inward = std::min(mark.size.x / 2 - std::abs(offset.x), mark.size.y / 2 - std::abs(offset.y));
    const bool central = std::min(std::abs(offset.x), std::abs(offset.y)) < 0.001 && inward < 0.001;
    return {at, central && page_.laid_out.grid().vertices[vertex].is_point() ? nodes_[vertex] : SceneNodeId()};
  }

  void lift_pen(Spot up, Spot down) {
    path_.points.push_back({up});
    add_path(path_);
    path_.points = {{down}};
    path_.arrows = {};
  }

  void pass_crossings(EdgePiece piece) {
    const auto found = breaks_.find(piece);
    if (found == breaks_.end()) return;
    const Point from = page_.laid_out.drawing.edges[piece.edge][piece.index];
    const Point to = page_.laid_out.drawing.edges[piece.edge][piece.index + 1];
    std::vector<Spot> spots = found->second;
    if (to < from) std::ranges::reverse(spots);
    const Spot half = unit_vector(heading_between(from, to)) * builder_.sizes.hop;
    for (const Spot at : spots) {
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
  IdVector<EdgeId, int> looks_;  ///< empty unless bundles are drawn as one
  std::map<Line, Stretches> gaps_;
  std::map<std::tuple<Line, int, LineId>, Stretches> drawn_;
  Path path_;
  bool is_plain_ = true;
  bool has_tip_ = false;
  double drawn_tip_ = 0;  ///< its length
};

}  // namespace

void draw_edges(const Page& page, const IdVector<VertexId, SceneNodeId>& nodes, SceneBuilder& builder) {
  std::vector<EdgeId> order;
  for (const EdgeId edge : page.figure.edges.ids()) order.push_back(edge);
  const auto stands_out = [&](EdgeId edge) {
    if (!page.curves.contains(edge)) return false;
    return is_bold(resolved(page.figure.edges[edge].appearance, page.figure.every_edge, page.figure).stroke);
  };
  std::ranges::stable_sort(order, {},
                           [&](EdgeId edge) { return std::pair(stands_out(edge), page.colors.of_piece[edge][0]); });
  EdgeDrawer drawer(page, nodes, builder);
  std::map<EdgeId, std::vector<Spot>> breaks = breaks_in_beelines(page);
  for (const EdgeId edge : order)
    page.curves.contains(edge) ? draw_beeline(page, edge, breaks[edge], builder) : drawer.draw(edge);
}

}  // namespace fewlines
