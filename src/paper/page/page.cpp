#include "paper/page/page.hpp"

#include "base/limits.hpp"
#include "paper/page/annotations.hpp"
#include "paper/page/equal_spans.hpp"
#include "paper/page/faces.hpp"
#include "paper/page/obstacles.hpp"
#include "paper/page/squeeze.hpp"
#include "paper/page/tree_page.hpp"
#include "paper/page/wires.hpp"

namespace fewlines {
namespace {

/// In vertices, edges and annotations. A picture with more is no figure for a page, and keeps its rows and columns.
constexpr int most_squeezed = 3000;
/// In steps. A wider gap tells that something is much larger than the rest.
constexpr double widest_even_gap = 1.3;

double step_for(const Marks& marks, const Options& options, const Sizes& sizes) {
  double smallest = marks.diameter;
  for (const Mark& mark : marks.of) smallest = std::min(smallest, std::max(mark.size.y, sizes.dot));
  return std::max(options.unit, smallest + sizes.outline + std::min(sizes.stub, 0.7 * smallest));
}

bool shows_grid(const Options& options) {
  return options.grid || options.guides || options.align || options.view == View::network;
}

bool is_figure_sized(const Page& page) {
  return page.figure.vertices.size() + page.figure.edges.size() + size_of(page.annotations) <= most_squeezed;
}

bool may_leave_grid(const Page& page) {
  const auto& boxes = page.laid_out.grid().vertices;
  return !shows_grid(page.options) && std::all_of(boxes.begin(), boxes.end(), [](Box box) { return box.is_point(); }) &&
         is_figure_sized(page);
}

/// Whether something is so much larger than a step that the rows and columns waste room.
bool is_uneven(const Page& page) {
  const LaidOut& laid_out = page.laid_out;
  return laid_out.cells || laid_out.flow || laid_out.given || !laid_out.placings.empty() ||
         page.ruler.widest_gap() > widest_even_gap * page.ruler.step();
}

/// The room that an edge keeps on either side, in steps. Those of a directed drawing run in bundles.
double wire_share(const Page& page, bool uneven) { return page.laid_out.flow ? 0.2 : uneven ? 0.25 : 0.5; }

/// Turns the shifts from the grid into positions.
void put_on_grid(Page& page) {
  const Drawing& grid = page.laid_out.grid();
  const Ruler& ruler = page.ruler;
  for (const VertexId vertex : grid.vertices.ids()) {
    const Box box = grid.vertices[vertex];
    page.at.vertices[vertex] = page.at.vertices[vertex] + Rect{ruler.at(box.low), ruler.at(box.high)}.center();
  }
  for (const EdgeId edge : grid.edges.ids()) {
    std::vector<Spot>& route = page.at.routes[edge];
    for (int i = 0; i < size_of(route); ++i) route[i] = route[i] + ruler.at(grid.edges[edge][i]);
  }
  for (const Box frame : grid.frames) page.at.frames.add({ruler.at(frame.low), ruler.at(frame.high)});
  for (Annotation& annotation : page.annotations)
    annotation.site = ruler.at_half_steps(annotation.place.body.range.low);
}

/// An edge has to be long enough for them, which their places depend on.
void measure_end_labels(Page& page, LabelSizer& sizer) {
  for (const DartId dart : IdRange<DartId>{2 * page.figure.edges.size()}) {
    const auto annotation = annotation_for({Role::Kind::end_label, dart.index}, page.figure, page.marks, sizer);
    if (!annotation) continue;
    page.end_labels.resize(2 * page.figure.edges.size());
    page.end_labels[dart] = rect_of(annotation->label->extent, Anchor::center).size();
  }
}

void choose_place(const LabelPlace& place, Annotation& annotation) {
  annotation.place = place;
  if (place.stays_by) annotation.vertex = place.stays_by;
}

/// Panels side by side stand on one line.
void move_to_origin(Page& page) {
  Spot lowest = page.at.vertices[VertexId(0)];
  for (const Spot centre : page.at.vertices) lowest = {std::min(lowest.x, centre.x), std::min(lowest.y, centre.y)};
  page.move_by(lowest * -1);
}

/// Each label takes its first place, and the trees are packed around them.
void place_as_trees(const Obstacles& obstacles, Page& page) {
  for (int i = 0; i < size_of(obstacles.labels); ++i)
    choose_place(obstacles.labels[i].places.front(), page.annotations[i]);
  place_trees(page);
  move_to_origin(page);
}

/// Stretches the rows and columns until nothing overlaps, and then squeezes the page where they waste room.
void place_by_grid(const Obstacles& obstacles, Page& page) {
  const Figure& figure = page.figure;
  const Sizes sizes(page.options.font_size);
  const double step = page.ruler.step();
  const std::vector<LabelPlace> places = make_room(obstacles, sizes.clearance, page.ruler);
  for (int i = 0; i < size_of(places); ++i) choose_place(places[i], page.annotations[i]);

  for (const Heading way : {Heading::east, Heading::north}) {
    if (is_figure_sized(page) && keeps_mirror(page, way)) page.ruler.mirror(way);
  }
  const bool uneven = is_uneven(page);
  const bool has_loop = std::ranges::any_of(figure.edges, &Edge::is_loop);
  const bool squeezes = (uneven || has_loop) && may_leave_grid(page);
  // Squeezing only ever shortens, so it starts with room to spare.
  if (squeezes) page.ruler.widen_all(step / 2);
  put_on_grid(page);
  if (squeezes) {
    squeeze(page, step * wire_share(page, uneven));
    move_to_origin(page);
  }
  if (is_figure_sized(page)) centre_face_labels(page);
}

/// Gives the page, whose marks have their sizes, all its positions.
void place_all(Page& page, const Graph& graph, const Ports& ports, LabelSizer& sizer) {
  page.at = shifts_for(graph, page.laid_out.drawing, ports);
  const Obstacles obstacles = obstacles_of(page, graph, sizer);
  page.has_edge_labels =
      std::ranges::any_of(page.annotations, [](const Annotation& annotation) { return bool(annotation.edge); });
  const std::optional<Trees>& trees = page.laid_out.trees;
  // The short edges of a list have no room for a label.
  const bool is_tidy = trees && trees->is_plain && !shows_grid(page.options) &&
                       !(page.has_edge_labels && std::ranges::count(trees->is_list, true) > 0);
  is_tidy ? place_as_trees(obstacles, page) : place_by_grid(obstacles, page);
}

/// What each frame lacks of its `width` and `height` on either side, once the frames in it have grown by their margins.
IdVector<GroupId, Spot> lacking_margins(const Page& page) {
  std::vector<Spot> own;
  std::vector<Appearance> looks;
  for (const GroupId group : page.at.frames.ids()) {
    own.push_back(page.at.frames[group].size());
    looks.push_back(resolved(page.figure.groups[group].appearance, {}, page.figure));
  }
  IdVector<GroupId, Spot> margins;
  for (const Spot least : least_sizes(own, looks, page.options.font_size))
    margins.add((least - own[margins.size()]) * 0.5);
  return margins;
}

/// A title stays in its corner.
void grow_frames(const IdVector<GroupId, Spot>& margins, Page& page) {
  for (const GroupId group : margins.ids())
    page.at.frames[group] = {page.at.frames[group].low - margins[group], page.at.frames[group].high + margins[group]};
  for (Annotation& title : page.annotations) {
    if (title.role.kind != Role::Kind::title) continue;
    const Spot margin = margins[GroupId(title.role.owner)];
    title.site = title.site - Spot{title.place.way.x * margin.x, title.place.way.y * margin.y};
  }
}

}  // namespace

Rect Page::outline(VertexId vertex) const {
  const Box box = laid_out.grid().vertices[vertex];
  return centered(marks.of[vertex].size + (ruler.at(box.high) - ruler.at(box.low))) + at.vertices[vertex];
}

std::vector<Spot> Page::visible_route(EdgeId edge) const {
  std::vector<Spot> route = at.routes[edge];
  for (const DartId dart : {forward(edge), backward(edge)}) {
    const VertexId vertex = is_forward(dart) ? figure.edges[edge].source : figure.edges[edge].target;
    const Mark& mark = marks.of[vertex];
    const Heading heading = heading_of(laid_out.drawing, dart);
    Spot& end = is_forward(dart) ? route.front() : route.back();
    const Spot port = laid_out.grid().vertices[vertex].is_point() ? end - at.vertices[vertex] : Spot();
    // Where a line meets a dot, or an outline at a slant, it goes on a little so that no gap shows.
    const bool dot = mark.outline == Outline::dot && mark.contour == Contour::circle;
    const bool tipped = tip_of(figure, dart) != Tip::none;
    const bool goes_on = dot || (!tipped && length_of(port) > 0.01 && mark.outline != Outline::double_circle);
    const Silhouette border = goes_on ? static_cast<Silhouette>(mark) : mark.inked();
    end.*along(heading) += border.exit(port, unit_vector(heading)).*along(heading);
  }
  return route;
}

Spot Page::spot_of(const PieceCrossing& crossing) const {
  return {at.routes[crossing.vertical.edge][crossing.vertical.index].x,
          at.routes[crossing.horizontal.edge][crossing.horizontal.index].y};
}

Rect Page::bounds() const {
  Rect all = marks.of.empty() ? Rect() : outline(VertexId(0));
  for (const VertexId vertex : marks.of.ids()) all = united(all, grown(outline(vertex), marks.of[vertex].rim));
  for (const std::vector<Spot>& route : at.routes) {
    for (const Spot spot : route) all = united(all, {spot, spot});
  }
  for (const Rect frame : at.frames) all = united(all, frame);
  for (const Annotation& annotation : annotations) all = united(all, annotation.room());
  return all;
}

void Page::move_by(Spot shift) {
  ruler.move_to(ruler.at(Point()) + shift);
  for (Spot& centre : at.vertices) centre = centre + shift;
  for (std::vector<Spot>& route : at.routes) {
    for (Spot& spot : route) spot = spot + shift;
  }
  for (Rect& frame : at.frames) frame = frame + shift;
  for (Annotation& annotation : annotations) annotation.site = annotation.site + shift;
}

Page page_of(const Figure& figure, const Options& options, const LaidOut& laid_out, TextMetrics& metrics,
             const Reserve& reserve) {
  const Sizes sizes(options.font_size);
  const Graph graph = graph_of(figure);
  const Point far_corner = bounds_of(laid_out.grid()).high;
  std::vector<PieceCrossing> crossings =
      laid_out.drawing.crossings.empty() ? std::vector<PieceCrossing>() : crossings_in(laid_out.drawing);
  LineColors colors = color_lines(figure, options, laid_out, crossings);
  Warnings warnings;
  LabelSizer sizer(figure, options, metrics, warnings, reserve.labels);
  Marks marks = marks_of(figure, options, laid_out.grid(), sizer);
  for (const Figure* step_figure : reserve.reshaped)
    make_room_for_outlines(marks_of(*step_figure, options, laid_out.grid(), sizer), marks);
  const Ports ports = place_ports(figure, graph, laid_out, options, marks);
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
  // Rounded, a joined fork would look like a brace.
  const bool has_joined_forks = (laid_out.trees && laid_out.trees->forks == Forks::joined) ||
                                (options.shows_structure() && !laid_out.bundles.empty());
  if (options.bends == BendStyle::rounded && options.color != Coloring::segments && !has_joined_forks) {
    page.bend_radius = std::min(sizes.bend, 0.3 * step);
  }
  measure_end_labels(page, sizer);
  if (laid_out.flow && options.shows_structure()) page.partners = pairs_in(graph, laid_out.grid());
  page.frame_margins.resize(laid_out.drawing.frames.size());
  if (page.frame_margins.empty()) {
    place_all(page, graph, ports, sizer);
    page.warnings = std::move(warnings);
    return page;
  }

  // How much a frame has to grow shows only once its members have their places, and it then needs that room.
  for (int pass = 0;; ++pass) {
    const std::size_t told = warnings.size();
    Page placed = page;
    place_all(placed, graph, ports, sizer);
    IdVector<GroupId, Spot> margins = lacking_margins(placed);
    bool has_room = true;
    for (const GroupId group : margins.ids()) {
      for (const Coordinate axis : {&Spot::x, &Spot::y}) {
        double& kept = page.frame_margins[group].*axis;
        has_room = has_room && margins[group].*axis < kept + sizes.outline;
        kept = std::max(kept, margins[group].*axis);
      }
    }
    if (has_room || pass == limits::group_nesting) {
      grow_frames(margins, placed);
      placed.warnings = std::move(warnings);
      return placed;
    }
    warnings.resize(told);
  }
}

}  // namespace fewlines
