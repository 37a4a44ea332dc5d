#include "paper/page/page.hpp"

#include "paper/page/label_places.hpp"

namespace fewlines {
namespace {

double step_for(const Marks& marks, const Options& options, const Sizes& sizes) {
  double smallest = marks.diameter;
  for (const Mark& mark : marks.of) smallest = std::min(smallest, mark.size.y);
  return std::max(options.unit, smallest + sizes.outline + std::min(sizes.stub, 0.7 * smallest));
}

/// Gathers what takes room in a drawing.
class ObstacleCollector {
 public:
  ObstacleCollector(Page& page, TextMetrics& metrics)
      : page_(page), metrics_(metrics), sizes_(page.options.font_size), widest_wire_(page.marks.of.size(), 0) {}

  Obstacles take() {
    // Vertex labels come first, since they have less freedom.
    for (const EdgeId edge : page_.figure.edges.ids()) add_wires(edge);
    for (const VertexId vertex : page_.figure.vertices.ids()) add_vertex(vertex);
    for (const EdgeId edge : page_.figure.edges.ids()) add_edge_label(edge);
    if (page_.options.crossings == CrossingStyle::hop || page_.options.crossings == CrossingStyle::gap) {
      for (const PieceCrossing& crossing : page_.crossings) {
        obstacles_.solids.push_back({in_half_steps({crossing.at, crossing.at}), grown({}, sizes_.hop + sizes_.line)});
      }
    }
    return std::move(obstacles_);
  }

 private:
  Appearance appearance_of(EdgeId edge) const {
    return resolved(page_.figure.edges[edge].appearance, page_.figure.every_edge, page_.figure);
  }

  double line_width(EdgeId edge) const {
    double width = appearance_of(edge).stroke == Stroke::bold ? sizes_.bold : sizes_.outline;
    for (const LineId line : page_.colors.of_piece[edge]) {
      if (line) width = std::max(width, sizes_.line * page_.colors.pens[page_.colors.lines[line].pen].weight);
    }
    return width;
  }

  /// Of each piece, apart from bends and arrowheads.
  double least_visible(EdgeId id) const {
    const Edge& edge = page_.figure.edges[id];
    if (page_.laid_out.drawing.edges[id].size() > 2) return 0.1 * sizes_.stub;
    if (std::max(page_.marks.of[edge.source].size.y, page_.marks.of[edge.target].size.y) <= sizes_.dot)
      return 0.7 * sizes_.stub;
    if (edge.arrows.at_source || edge.arrows.at_target) return sizes_.stub;
    // Nearly as much shows between wide vertices as between circles.
    return std::clamp(page_.ruler.step() - 1.2 * page_.marks.diameter, sizes_.stub, 2 * sizes_.stub);
  }

  void add_wires(EdgeId id) {
    const Edge& edge = page_.figure.edges[id];
    const std::vector<Point>& route = page_.laid_out.drawing.edges[id];
    const double width = line_width(id);
    const double tip = arrow_length(width);
    const double wire = edge.arrows.at_source || edge.arrows.at_target ? 0.375 * tip : width / 2;
    wire_.add(wire);
    for (const VertexId end : {edge.source, edge.target}) widest_wire_[end] = std::max(widest_wire_[end], wire);
    for (int i = 0; i + 1 < size_of(route); ++i) {
      const Box range = in_half_steps(spanning(route[i], route[i + 1]));
      const bool level = range.height() == 0;
      obstacles_.wires.push_back({range, grown({}, wire)});
      const auto taken = [&](bool at_vertex, VertexId vertex, bool tipped) {
        const Spot size = page_.marks.of[vertex].outer_size();
        return at_vertex ? (level ? size.x : size.y) / 2 + (tipped ? tip : 0) : page_.bend_radius;
      };
      const double ends = taken(i == 0, edge.source, edge.arrows.at_source) +
                          taken(i + 2 == size_of(route), edge.target, edge.arrows.at_target);
      demand(range, level, ends + least_visible(id));
    }
  }

  void demand(Box range, bool horizontal, double length) {
    const Demand wanted{horizontal, horizontal ? range.low.x : range.low.y, horizontal ? range.high.x : range.high.y,
                        length};
    if (wanted.from < wanted.to && page_.ruler.shortfall(wanted) > 0) obstacles_.demands.push_back(wanted);
  }

  void add_vertex(VertexId vertex) {
    const Mark& mark = page_.marks.of[vertex];
    const Box box = page_.laid_out.drawing.vertices[vertex];
    obstacles_.solids.push_back({in_half_steps(box), centered(mark.outer_size())});
    if (!mark.label) return;
    if (mark.holds_label()) {
      demand(in_half_steps(box), true, mark.extent.width + sizes_.em - mark.size.x);
      demand(in_half_steps(box), false, mark.extent.height + mark.extent.depth + sizes_.em - mark.size.y);
      return;
    }
    const Figure& figure = page_.figure;
    obstacles_.labels.push_back({vertex_label_places(mark, box, widest_wire_[vertex], sizes_), vertex.index});
    page_.labels.push_back(
        {*mark.label, resolved(figure.vertices[vertex].appearance, figure.every_vertex, figure).text_color});
  }

  void add_edge_label(EdgeId edge) {
    const Appearance look = appearance_of(edge);
    if (!look.label || look.label->content.empty() || look.stroke == Stroke::invisible) return;
    obstacles_.labels.push_back(
        {edge_label_places(metrics_.extent_of({*look.label}, sizes_.em), look.label_side.value_or(LabelSide::beside),
                           page_.laid_out.drawing.edges[edge], wire_[edge], sizes_)});
    page_.labels.push_back({*look.label, look.text_color});
  }

  Page& page_;
  TextMetrics& metrics_;
  Sizes sizes_;
  Obstacles obstacles_;
  IdVector<EdgeId, double> wire_;  ///< half the width of an edge or its arrowhead
  IdVector<VertexId, double> widest_wire_;
};

}  // namespace

Rect Page::outline(VertexId vertex) const {
  const Box box = laid_out.drawing.vertices[vertex];
  const Spot half = marks.of[vertex].size * 0.5;
  return {ruler.at(box.low) - half, ruler.at(box.high) + half};
}

Rect Page::bounds() const {
  Rect all{ruler.at(Point{}), ruler.at(far_corner)};
  for (const VertexId vertex : marks.of.ids()) all = united(all, grown(outline(vertex), marks.of[vertex].rim));
  for (const PlacedLabel& label : labels) {
    all = united(all, label.place.body.reach + ruler.at_half_steps(label.place.body.range.low));
  }
  return all;
}

Page page_of(const Figure& figure, const Options& options, const LaidOut& laid_out, TextMetrics& metrics) {
  const Sizes sizes(options.font_size);
  const Point far_corner = bounds_of(laid_out.drawing).high;
  std::vector<PieceCrossing> crossings = piece_crossings(laid_out.drawing);
  LineColors colors = color_lines(figure, options, laid_out, crossings);
  Marks marks = marks_of(figure, options, laid_out.drawing, sizes, metrics);
  const double step = step_for(marks, options, sizes);
  Page page{figure,
            options,
            laid_out,
            far_corner,
            std::move(crossings),
            std::move(colors),
            std::move(marks),
            Ruler(far_corner, step)};
  // Where each segment has its own colour, it has to end in a corner.
  if (options.bends == BendStyle::rounded && options.color != Coloring::segments) {
    page.bend_radius = std::min(sizes.bend, 0.3 * step);
  }
  const std::vector<LabelPlace> places =
      make_room(ObstacleCollector(page, metrics).take(), sizes.clearance, page.ruler);
  for (int i = 0; i < size_of(places); ++i) page.labels[i].place = places[i];
  return page;
}

}  // namespace fewlines
