#include "paper/page/obstacles.hpp"

#include <algorithm>

#include "paper/page/annotations.hpp"
#include "paper/page/faces.hpp"
#include "paper/page/jogs.hpp"
#include "paper/page/label_places.hpp"
#include "paper/page/wires.hpp"

namespace fewlines {
namespace {

/// At one vertex, which takes quadratic time. In a wider fan, a label only prefers the leg of its edge.
constexpr int most_edges_compared = 1000;

class ObstacleCollector {
 public:
  ObstacleCollector(Page& page, const Graph& graph, LabelSizer& sizer)
      : page_(page),
        graph_(graph),
        grid_(page.laid_out.grid()),
        sizer_(sizer),
        sizes_(page.options.font_size),
        wires_at_(graph.vertex_count()) {}

  Obstacles take() {
    // Vertex labels come first, since they have less freedom.
    for (const EdgeId edge : graph_.edges()) add_wires(edge);
    for (const VertexId vertex : graph_.vertices()) add_vertex(vertex);
    obstacles_.vertices = graph_.vertex_count();
    if (!page_.options.has_old_finish())
      obstacles_.between_vertices = 2 * halo_of(page_, page_.ruler.step()) - sizes_.outline;
    for (const GroupId group : grid_.frames.ids()) add_frame(group);
    for (const DartId dart : graph_.darts()) add_end_label(dart);
    for (const EdgeId edge : graph_.edges()) add_edge_label(edge);
    for (int wish = 0; wish < size_of(page_.figure.wishes); ++wish) {
      if (add_annotation(Role::Kind::face_label, wish))
        obstacles_.labels.push_back({face_label_places(grid_, page_.figure.wishes[wish], last_extent(), sizes_)});
    }
    if (page_.laid_out.cells) keep_tracks_in_order();
    for (const PieceCrossing& crossing : page_.crossings) {
      const Point cell{grid_.edges[crossing.vertical.edge][crossing.vertical.index].x,
                       grid_.edges[crossing.horizontal.edge][crossing.horizontal.index].y};
      if (page_.breaks_at(crossing))
        obstacles_.solids.push_back(
            {in_half_steps({cell, cell}), grown({}, sizes_.hop + sizes_.line) + page_.spot_of(crossing)});
    }
    return std::move(obstacles_);
  }

 private:
  void add_wires(EdgeId edge) {
    const Wire& wire = wires_[wires_.add(wire_of(page_, edge))];
    const std::vector<Point>& route = grid_.edges[edge];
    const std::vector<Spot>& shifts = page_.at.routes[edge];
    for (const DartId dart : {forward(edge), backward(edge)}) {
      const Spot port = (is_forward(dart) ? shifts.front() : shifts.back()) - page_.at.vertices[graph_.origin(dart)];
      Spot& reach = wires_at_[graph_.origin(dart)];
      const double half = (is_forward(dart) ? wire.front() : wire.back()).half_width;
      reach = {std::max(reach.x, std::abs(port.x) + half), std::max(reach.y, std::abs(port.y) + half)};
      if (page_.options.shows_structure() && tip_of(page_.figure, dart) > Tip::arrow) keep_tip_clear(dart);
    }
    for (int i = 0; i + 1 < size_of(route); ++i) {
      const Box range = in_half_steps(spanning(route[i], route[i + 1]));
      const Heading heading = heading_between(route[i], route[i + 1]);
      const double gained = (shifts[i + 1] - shifts[i]).*along(heading) * unit_vector(heading).*along(heading);
      obstacles_.wires.push_back({range, grown(rect_between(shifts[i], shifts[i + 1]), wire[i].half_width)});
      demand(range, is_horizontal(heading), wire[i].least_length - gained);
    }
    if (const double least = least_advance(page_, edge); least > 0) {
      const Heading flow = *page_.laid_out.flow_of(edge);
      const Spot shift =
          page_.at.vertices[graph_.target(forward(edge))] - page_.at.vertices[graph_.origin(forward(edge))];
      demand(in_half_steps(spanning(route.front(), route.back())), is_horizontal(flow),
             least + std::abs(shift.*along(flow)));
    }
  }

  /// Of the edges that join or cross its own on the next grid line.
  void keep_tip_clear(DartId dart) {
    if (first_length(grid_, dart) < 2) return;
    const Heading way = heading_of(grid_, dart);
    const Point port = port_of(grid_, dart);
    demand(in_half_steps(spanning(port, port + step(way))), is_horizontal(way),
           page_.marks.of[graph_.origin(dart)].outer_size().*along(way) / 2 + tip_length(page_, dart) + sizes_.stub);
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
    if (add_annotation(Role::Kind::initial_arrow, id.index))
      obstacles_.labels.push_back(
          {initial_arrow_places(mark, site, page_.laid_out.flow.value_or(Heading::east), sizes_), id.index});
    if (mark.holds_label()) {
      const Extent extent = mark.label->extent;
      demand(in_half_steps(site.box), true, extent.width + sizes_.em - mark.size.x);
      demand(in_half_steps(site.box), false, extent.height + extent.depth + sizes_.em - mark.size.y);
    }
    if (add_annotation(Role::Kind::note, id.index)) {
      const LabelSide side =
          resolved(vertex.appearance, page_.figure.every_vertex, page_.figure).label_side.value_or(LabelSide::beside);
      obstacles_.labels.push_back({vertex_label_places(mark, side, last_extent(), site, sizes_), id.index});
      site.crowded.push_back(obstacles_.labels.back().places.front().way);
    }
    if (add_annotation(Role::Kind::vertex_label, id.index))
      obstacles_.labels.push_back({vertex_label_places(mark, mark.side, last_extent(), site, sizes_), id.index});
  }

  /// If it returns true, the caller adds its places.
  bool add_annotation(Role::Kind kind, int owner) {
    std::optional<Annotation> annotation = annotation_for({kind, owner}, page_.figure, page_.marks, sizer_);
    if (annotation) page_.annotations.push_back(std::move(*annotation));
    return annotation.has_value();
  }
  Extent last_extent() const { return page_.annotations.back().label->extent; }

  void add_frame(GroupId group) {
    const Box frame = grid_.frames[group];
    for (const Heading side : all_headings) {
      obstacles_.wires.push_back({in_half_steps({on_side(frame, side, frame.low), on_side(frame, side, frame.high)}),
                                  grown(margin_of(page_, group, side), sizes_.outline)});
      // Wires are not kept clear of each other.
      if (page_.frame_margins[group].*along(side) > 0) obstacles_.solids.push_back(obstacles_.wires.back());
    }
    if (!add_annotation(Role::Kind::title, group.index)) return;
    const std::optional<Point> side = title_side_of(page_.figure, group);
    LabelChoice& title = obstacles_.labels.emplace_back(LabelChoice{title_places(frame, side, last_extent(), sizes_)});
    if (!side || side->y != 0) return;
    // Beside the members, it keeps a strip of the frame to itself. Those of lanes are equally wide.
    double widest = last_extent().width;
    for (const GroupId lane : lanes_beside(page_.figure, group)) {
      if (const auto other = annotation_for({Role::Kind::title, lane.index}, page_.figure, page_.marks, sizer_))
        widest = std::max(widest, other->label->extent.width);
    }
    Rect& room = title.places.front().body.reach;
    room = united(room, room + Spot{-side->x * (widest - room.width() + sizes_.label_gap), 0});
    const auto [site, reach] = title.places.front().body;
    title.owner = size_of(obstacles_.solids);
    obstacles_.solids.push_back({{{site.low.x, 2 * frame.low.y}, {site.low.x, 2 * frame.high.y}},
                                 {{reach.low.x, sizes_.padding}, {reach.high.x, -sizes_.padding}}});
  }

  bool are_joined(DartId one, DartId other) const {
    const BundleId bundle = page_.laid_out.bundle_of(edge_of(one));
    return bundle && page_.options.shows_structure() && bundle == page_.laid_out.bundle_of(edge_of(other));
  }
  bool is_on_trunk(DartId dart) const {
    return std::ranges::any_of(graph_.darts(graph_.origin(dart)),
                               [&](DartId other) { return other != dart && are_joined(dart, other); });
  }

  /// Leaves only what no joined edge runs along, if there is any.
  void keep_to_own_part(DartId trunk, EdgeSite& site) const {
    if (graph_.degree(graph_.origin(trunk)) > most_edges_compared) return;
    std::vector<EdgeSite::Piece> own = site.pieces;
    for (const DartId other : graph_.darts(graph_.origin(trunk))) {
      const std::vector<Point>& route = grid_.edges[edge_of(other)];
      for (int i = 1; i < size_of(route) && other != trunk && are_joined(trunk, other); ++i) {
        const Box shared = spanning(route[i - 1], route[i]);
        for (EdgeSite::Piece& piece : own) {
          Point& near = is_forward(trunk) ? piece.from : piece.to;
          const Box whole = spanning(piece.from, piece.to);
          const Point far = on_side(shared, is_forward(trunk) ? piece.heading : opposite(piece.heading), near);
          if (holds(shared, near))
            near = {std::clamp(far.x, whole.low.x, whole.high.x), std::clamp(far.y, whole.low.y, whole.high.y)};
        }
      }
    }
    if (std::ranges::any_of(own, [](const EdgeSite::Piece& piece) { return piece.from != piece.to; }))
      site.pieces = own;
  }

  /// Of two branches, each is labelled on the hand away from the other. A leg is likelier than a bar to be seen as its.
  void prefer_outer_side(EdgeId id, EdgeSite& site) const {
    const Heading flow = *page_.laid_out.flow;
    for (const DartId dart : {forward(id), backward(id)}) {
      if (!is_on_trunk(dart) && (along(heading_of(grid_, dart)) == along(flow) || site.pieces.size() != 2)) continue;
      const Point off = grid_.vertices[graph_.target(dart)].low - grid_.vertices[graph_.origin(dart)].low;
      EdgeSite::Piece& leg = is_forward(dart) ? site.pieces.back() : site.pieces.front();
      if (along(leg.heading) != along(flow)) continue;
      leg.prefers_low_side = (is_horizontal(flow) ? off.y : off.x) < 0;
      if (is_on_trunk(dart) && leg.from != leg.to) site.arch = is_forward(dart) ? size_of(site.pieces) - 1 : 0;
    }
  }

  /// For how many steps other edges run beside a dart.
  int trunk_length(DartId dart) const {
    int length = 0;
    for (const DartId other : graph_.darts(graph_.origin(dart))) {
      const bool beside = page_.laid_out.cells && other != dart && heading_of(grid_, other) == heading_of(grid_, dart);
      const auto partner = page_.partners.find(edge_of(dart));
      if (beside && !are_joined(dart, other) && (partner == page_.partners.end() || partner->second != edge_of(other)))
        length = std::max(length, std::min(first_length(grid_, dart), first_length(grid_, other)));
    }
    return length;
  }

  /// From the child, if the edge is one of a tree.
  DartId upwards(EdgeId edge) const {
    return page_.laid_out.trees ? page_.laid_out.trees->upwards(graph_, edge) : DartId();
  }

  /// In a tree, a label stands beside the piece at the child, on the hand away from the parent.
  void keep_to_child(DartId up, EdgeSite& site) const {
    const Trees& trees = *page_.laid_out.trees;
    const int kept = is_forward(up) ? 0 : size_of(site.pieces) - 1;
    for (int i = 0; i < size_of(site.pieces) && site.pieces[kept].from != site.pieces[kept].to; ++i) {
      if (i != kept) site.pieces[i].to = site.pieces[i].from;
    }
    const Point off = grid_.vertices[graph_.origin(up)].low - grid_.vertices[graph_.target(up)].low;
    site.prefers_low_side = (is_horizontal(trees.children_follow) ? off.x : off.y) < 0;
  }

  /// Where an edge leaves a decision of a directed drawing, if it has that tip to itself.
  std::optional<EdgeSite::Start> branch_of(EdgeId id) const {
    const DartId dart = is_branch(page_.figure, backward(id)) ? backward(id) : forward(id);
    const VertexId vertex = graph_.origin(dart);
    const Mark& mark = page_.marks.of[vertex];
    if (!page_.laid_out.flow || mark.outline != Outline::diamond || graph_.target(dart) == vertex) return std::nullopt;
    const Heading heading = heading_of(grid_, dart);
    const auto shares_tip = [&](DartId other) {
      return other != dart && heading_of(grid_, other) == heading &&
             !(is_branch(page_.figure, dart) && !is_branch(page_.figure, other));
    };
    if (std::ranges::any_of(graph_.darts(vertex), shares_tip)) return std::nullopt;
    EdgeSite::Start start = start_of(dart);
    start.half_width = std::min(start.half_width, sizes_.line / 2);
    return start;
  }

  EdgeSite::Start start_of(DartId dart) const {
    const VertexId vertex = graph_.origin(dart);
    const Heading heading = heading_of(grid_, dart);
    const std::vector<Spot>& shifts = page_.at.routes[edge_of(dart)];
    const double half = page_.marks.of[vertex].outer_size().*along(heading) / 2;
    const int piece = is_forward(dart) ? 0 : size_of(shifts) - 2;
    return {vertex,  port_of(grid_, dart),
            heading, (is_forward(dart) ? shifts.front() : shifts.back()) + unit_vector(heading) * half,
            piece,   wires_[edge_of(dart)][piece].half_width};
  }

  /// Beside the first piece at that end, or else beside the second.
  void add_end_label(DartId dart) {
    if (!add_annotation(Role::Kind::end_label, dart.index)) return;
    EdgeSite site = site_of(edge_of(dart));
    site.arch.reset();
    // The trunk of a joined fork belongs to all its edges, so the label goes to the branch, across from the edge's own.
    const auto shares_trunk = [&](DartId other) { return other != dart && upwards(edge_of(other)) == reversed(other); };
    if (is_on_trunk(dart) ||
        (upwards(edge_of(dart)) == reversed(dart) && page_.laid_out.trees->forks == Forks::joined &&
         std::ranges::any_of(graph_.darts(graph_.origin(dart)), shares_trunk))) {
      site.prefers_low_side ^=
          annotation_for({Role::Kind::edge_label, edge_of(dart).index}, page_.figure, page_.marks, sizer_).has_value();
      obstacles_.labels.push_back({edge_label_places(last_extent(), LabelSide::beside, site, sizes_)});
      return;
    }
    site.start = start_of(dart);
    for (int i = 0; i < size_of(site.pieces); ++i) {
      if (std::abs(i - site.start->piece) > 1) site.pieces[i].to = site.pieces[i].from;
    }
    site.start->tip = site.start->tip + unit_vector(site.start->heading) * sizes_.label_gap;
    obstacles_.labels.push_back({edge_label_places(last_extent(), LabelSide::beside, site, sizes_)});
  }

  void add_edge_label(EdgeId id) {
    if (!add_annotation(Role::Kind::edge_label, id.index)) return;
    const Appearance look = resolved(page_.figure.edges[id].appearance, page_.figure.every_edge, page_.figure);
    EdgeSite site = site_of(id);
    site.start = branch_of(id);
    obstacles_.labels.push_back(
        {edge_label_places(last_extent(), look.label_side.value_or(LabelSide::beside), site, sizes_)});
  }

  EdgeSite site_of(EdgeId id) const {
    const Edge& edge = page_.figure.edges[id];
    EdgeSite site{{}, edge.is_loop()};
    const std::vector<Point>& route = page_.laid_out.drawing.edges[id];
    const std::vector<Spot>& shifts = page_.at.routes[id];
    for (int i = 0; i + 1 < size_of(route); ++i) {
      site.pieces.push_back({grid_.edges[id][i], grid_.edges[id][i + 1], heading_between(route[i], route[i + 1]),
                             (shifts[i] + shifts[i + 1]) * 0.5, wires_[id][i].half_width + slant_of(page_, id) / 2});
      if (const std::optional<EdgePiece> beside = partner_of(page_, {id, i})) {
        const Point off = page_.laid_out.drawing.edges[beside->edge][beside->index] - route[i];
        site.pieces.back().blocked_sign = (is_horizontal(site.pieces.back().heading) ? off.y : off.x) > 0 ? 1 : -1;
      }
    }
    // A label in a trunk could belong to any of its edges. Only a stub, or an edge with one bend, may have no other
    // part.
    EdgeSite::Piece& first = site.pieces.front();
    EdgeSite::Piece& last = site.pieces.back();
    const std::array hidden{trunk_length(forward(id)), trunk_length(backward(id))};
    const int length =
        first_length(grid_, forward(id)) + (site.pieces.size() == 2 ? first_length(grid_, backward(id)) : 0);
    if (site.pieces.size() > 2 || hidden[0] + hidden[1] < length) {
      first.from = first.from + step(first.heading) * hidden[0];
      last.to = last.to - step(last.heading) * hidden[1];
    }
    for (int i = 0; i < size_of(site.pieces) && (first.from != first.to || last.from != last.to); ++i) {
      if (may_vanish(page_, {id, i})) site.pieces[i].to = site.pieces[i].from;
    }
    if (page_.laid_out.given) {
      // As in a commutative diagram, labels stand outside.
      const Point off_centre = first.from + last.to - page_.far_corner;
      site.prefers_low_side = (is_horizontal(first.heading) ? off_centre.y : off_centre.x) < 0;
    }
    const bool shows_structure = page_.laid_out.flow && page_.options.shows_structure();
    site.keeps_side = shows_structure && (!page_.options.saves_room || is_on_trunk(forward(id)));
    for (const DartId dart : {forward(id), backward(id)}) {
      if (!(upwards(id) && page_.laid_out.trees->is_plain) && is_on_trunk(dart)) keep_to_own_part(dart, site);
    }
    if (const DartId up = upwards(id)) keep_to_child(up, site);
    if (shows_structure && !upwards(id)) prefer_outer_side(id, site);
    // An edge that arches past the line of its vertices is labelled outside the arch, and not among their other edges.
    if (page_.laid_out.flow && site.pieces.size() == 3 && first.heading != last.heading &&
        site.pieces[1].from != site.pieces[1].to) {
      site.arch = 1;
      site.prefers_low_side = first.heading == Heading::south || first.heading == Heading::west;
    }
    return site;
  }

  Page& page_;
  const Graph& graph_;
  const Drawing& grid_;
  LabelSizer& sizer_;
  Sizes sizes_;
  Obstacles obstacles_;
  IdVector<EdgeId, Wire> wires_;
  IdVector<VertexId, Spot> wires_at_;
};

}  // namespace

Obstacles obstacles_of(Page& page, const Graph& graph, LabelSizer& sizer) {
  return ObstacleCollector(page, graph, sizer).take();
}

}  // namespace fewlines
