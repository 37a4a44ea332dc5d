#include "scene/plan.hpp"

#include "scene/label_places.hpp"

namespace fewlines {
namespace {

double step_for(const Marks& marks, const Options& options, const Sizes& sizes) {
  double smallest = marks.diameter;
  for (const Mark& mark : marks.of) smallest = std::min(smallest, mark.size.y);
  return std::max(options.unit, smallest + sizes.outline + std::min(sizes.stub, 0.7 * smallest));
}

/// Gathers what takes room in a drawing.
class Census {
 public:
  explicit Census(Plan& plan) : plan_(plan), sizes_(plan.options.font_size), widest_wire_(plan.marks.of.size(), 0) {}

  Crowd take() {
    // Vertex labels come first, since they have less freedom.
    for (const EdgeId edge : plan_.figure.edges.ids()) add_wires(edge);
    for (const VertexId vertex : plan_.figure.vertices.ids()) add_vertex(vertex);
    for (const EdgeId edge : plan_.figure.edges.ids()) add_edge_label(edge);
    if (plan_.options.crossings == CrossingStyle::hop || plan_.options.crossings == CrossingStyle::gap) {
      for (const PieceCrossing& crossing : plan_.crossings) {
        crowd_.solids.push_back({in_half_steps({crossing.at, crossing.at}), grown({}, sizes_.hop + sizes_.line)});
      }
    }
    return std::move(crowd_);
  }

 private:
  Appearance appearance_of(EdgeId edge) const {
    return resolved(plan_.figure.edges[edge].appearance, plan_.figure.every_edge, plan_.figure);
  }

  double line_width(EdgeId edge) const {
    double width = appearance_of(edge).stroke == Stroke::bold ? sizes_.bold : sizes_.outline;
    for (const LineId line : plan_.colors.of_piece[edge]) {
      if (line) width = std::max(width, sizes_.line * plan_.colors.pens[plan_.colors.lines[line].pen].weight);
    }
    return width;
  }

  /// Of each piece, apart from bends and arrowheads.
  double least_visible(EdgeId id) const {
    const Edge& edge = plan_.figure.edges[id];
    if (plan_.laid_out.drawing.edges[id].size() > 2) return 0.1 * sizes_.stub;
    if (std::max(plan_.marks.of[edge.source].size.y, plan_.marks.of[edge.target].size.y) <= sizes_.dot)
      return 0.7 * sizes_.stub;
    if (edge.arrows.at_source || edge.arrows.at_target) return sizes_.stub;
    // Nearly as much shows between wide vertices as between circles.
    return std::clamp(plan_.ruler.step() - 1.2 * plan_.marks.diameter, sizes_.stub, 2 * sizes_.stub);
  }

  void add_wires(EdgeId id) {
    const Edge& edge = plan_.figure.edges[id];
    const std::vector<Point>& route = plan_.laid_out.drawing.edges[id];
    const double width = line_width(id);
    const double tip = arrow_length(width);
    const double wire = edge.arrows.at_source || edge.arrows.at_target ? 0.375 * tip : width / 2;
    wire_.add(wire);
    for (const VertexId end : {edge.source, edge.target}) widest_wire_[end] = std::max(widest_wire_[end], wire);
    for (int i = 0; i + 1 < size_of(route); ++i) {
      const Box range = in_half_steps(spanning(route[i], route[i + 1]));
      const bool level = range.height() == 0;
      crowd_.wires.push_back({range, grown({}, wire)});
      const auto taken = [&](bool at_vertex, VertexId vertex, bool tipped) {
        const Spot size = plan_.marks.of[vertex].outer_size();
        return at_vertex ? (level ? size.x : size.y) / 2 + (tipped ? tip : 0) : plan_.bend_radius;
      };
      const double ends = taken(i == 0, edge.source, edge.arrows.at_source) +
                          taken(i + 2 == size_of(route), edge.target, edge.arrows.at_target);
      demand(range, level, ends + least_visible(id));
    }
  }

  void demand(Box range, bool horizontal, double length) {
    const Demand wanted{horizontal, horizontal ? range.low.x : range.low.y, horizontal ? range.high.x : range.high.y,
                        length};
    if (wanted.from < wanted.to && plan_.ruler.shortfall(wanted) > 0) crowd_.demands.push_back(wanted);
  }

  void add_vertex(VertexId vertex) {
    const Mark& mark = plan_.marks.of[vertex];
    const Box box = plan_.laid_out.drawing.vertices[vertex];
    crowd_.solids.push_back({in_half_steps(box), centered(mark.outer_size())});
    if (!mark.label) return;
    if (mark.holds_label()) {
      demand(in_half_steps(box), true, mark.extent.width + sizes_.em - mark.size.x);
      demand(in_half_steps(box), false, mark.extent.height + mark.extent.depth + sizes_.em - mark.size.y);
      return;
    }
    const Figure& figure = plan_.figure;
    crowd_.labels.push_back({vertex_label_places(mark, box, widest_wire_[vertex], sizes_), vertex.index});
    plan_.labels.push_back(
        {*mark.label, resolved(figure.vertices[vertex].appearance, figure.every_vertex, figure).text_color});
  }

  void add_edge_label(EdgeId edge) {
    const Appearance look = appearance_of(edge);
    if (!look.label || look.label->content.empty() || look.stroke == Stroke::invisible) return;
    crowd_.labels.push_back(
        {edge_label_places(typeset({*look.label}, sizes_.em).extent, look.label_side.value_or(LabelSide::beside),
                           plan_.laid_out.drawing.edges[edge], wire_[edge], sizes_)});
    plan_.labels.push_back({*look.label, look.text_color});
  }

  Plan& plan_;
  Sizes sizes_;
  Crowd crowd_;
  IdVector<EdgeId, double> wire_;  ///< half the width of an edge or its arrowhead
  IdVector<VertexId, double> widest_wire_;
};

}  // namespace

Rect Plan::outline(VertexId vertex) const {
  const Box box = laid_out.drawing.vertices[vertex];
  const Spot half = marks.of[vertex].size * 0.5;
  return {ruler.at(box.low) - half, ruler.at(box.high) + half};
}

Rect Plan::bounds() const {
  Rect all{ruler.at(Point{}), ruler.at(far_corner)};
  for (const VertexId vertex : marks.of.ids()) all = united(all, grown(outline(vertex), marks.of[vertex].rim));
  for (const PlacedLabel& label : labels) {
    all = united(all, label.place.body.reach + ruler.at_half_steps(label.place.body.range.low));
  }
  return all;
}

Plan plan_drawing(const Figure& figure, const Options& options, const LaidOut& laid_out) {
  const Sizes sizes(options.font_size);
  const Point far_corner = bounds_of(laid_out.drawing).high;
  std::vector<PieceCrossing> crossings = piece_crossings(laid_out.drawing);
  LineColors colors = color_lines(figure, options, laid_out, crossings);
  Marks marks = marks_of(figure, options, laid_out.drawing, sizes);
  const double step = step_for(marks, options, sizes);
  Plan plan{figure,
            options,
            laid_out,
            far_corner,
            std::move(crossings),
            std::move(colors),
            std::move(marks),
            Ruler(far_corner, step)};
  // Where each segment has its own colour, it has to end in a corner.
  if (options.bends == BendStyle::rounded && options.color != Coloring::segments) {
    plan.bend_radius = std::min(sizes.bend, 0.3 * step);
  }
  const std::vector<LabelPlace> places = make_room(Census(plan).take(), sizes.clearance, plan.ruler);
  for (int i = 0; i < size_of(places); ++i) plan.labels[i].place = places[i];
  return plan;
}

}  // namespace fewlines
