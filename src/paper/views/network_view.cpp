#include <fmt/core.h>

#include <map>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "paper/beelines/beeline_page.hpp"
#include "paper/views/face_flow.hpp"
#include "paper/views/panel.hpp"
#include "paper/views/views.hpp"

namespace fewlines {
namespace {

void check_suitable(const Figure& figure, const LaidOut& laid_out) {
  const Drawing& drawing = laid_out.drawing;
  if (laid_out.flow)
    throw InputError(figure.span, "a directed drawing has no flow network to show",
                     "use layout=segments with view=network");
  if (figure.vertices.size() > limits::network_view_vertices) {
    throw InputError(figure.span, fmt::format("view=network shows at most {} vertices", limits::network_view_vertices),
                     "show the network of a part of the graph");
  }
  const Point far = bounds_of(drawing).high;
  if (1LL * far.x * far.y > limits::network_view_area) {
    throw InputError(figure.span,
                     fmt::format("view=network shows at most {} cells of the grid", limits::network_view_area),
                     "put the vertices closer together");
  }
  for (const VertexId vertex : figure.vertices.ids()) {
    if (drawing.vertices[vertex].is_point()) continue;
    throw InputError(figure.vertices[vertex].span,
                     fmt::format("view=network needs degrees of at most 4 and a side for each edge, which {} lacks",
                                 in_quotes(figure.vertices[vertex].name)),
                     "use view=drawing");
  }
}

Text signed_number(int number) { return {Text::Kind::math, number == 0 ? "0" : fmt::format("{:+}", number)}; }

class NetworkDrawer {
 public:
  NetworkDrawer(const Page& page, const FaceMap& map, SceneBuilder& builder)
      : page_(page), builder_(builder), em_(builder.sizes.em), map_(map) {}

  void draw(FaceFlow flow) {
    for (const VertexId vertex : page_.marks.of.ids()) {
      radius_at_[page_.laid_out.drawing.vertices[vertex].low * FaceMap::fineness] =
          page_.marks.of[vertex].outer_size().y / 2;
    }
    for (const RegionId face : flow.supply.ids()) {
      if (face == FaceMap::outside) continue;
      add_face_node(on_paper(map_.center(face)), flow.supply[face], face);
      radius_at_[map_.center(face)] = face_size(flow.supply[face]) / 2 + 0.3;
    }
    draw_frame(flow.supply[FaceMap::outside]);
    std::ranges::stable_sort(flow.arcs, {}, [](const FlowArc& arc) { return arc.amount > 0; });
    for (FlowArc& arc : flow.arcs) {
      if (!page_.options.flow) arc.amount = 0;
      draw_arc(arc);
    }
  }

  void draw_key() {
    Spot base = on_paper(map_.frame().low) - Spot{0, 0.5 * em_};
    for (const bool dual : {false, true}) {
      base.y -= line_spacing * em_;
      const Spot start = base + Spot{0, 0.25 * em_};
      builder_.add_path(
          {{{start}, {start + Spot{2.2 * em_, 0}}}, arc_styling(dual, true), {false, page_.options.flow}});
      const std::string text =
          fmt::format("{} {}", page_.options.flow ? "flow" : "arc", dual ? "across an edge" : "in an angle");
      builder_.add_label({plain_text(text)}, base + Spot{2.7 * em_, 0}, Anchor::base_west, builder_.label_styling());
    }
  }

 private:
  Spot on_paper(Point cell) const {
    const Spot steps = spot_of(cell) * (1.0 / FaceMap::fineness);
    return page_.ruler.at(steps.x, steps.y);
  }
  ColorId ink(unsigned code) { return builder_.color(page_.options.print_palette ? rgb(0x555555) : rgb(code)); }
  double face_size(int supply) const {
    return (std::abs(supply) < 10 ? 1.55 : std::abs(supply) < 100 ? 1.9 : 2.3) * em_;
  }

  void add_face_node(Spot at, int supply, RegionId face) {
    const Paint paint{.shape = Contour::circle,
                      .stroke = ink(0x009E73),
                      .fill = builder_.color(page_.options.print_palette ? rgb(0xE6E6E6) : rgb(0xD6EFE9)),
                      .text = builder_.color(rgb(0), "black"),
                      .line_width = builder_.sizes.edge,
                      .size = Spot{face_size(0), face_size(0)},
                      .baseline = 0.25 * em_,
                      .font_size = std::max(5.0, std::round(0.78 * em_))};
    Node node{at, {{builder_.style("face", paint)}}, {signed_number(supply)}};
    if (face_size(supply) > face_size(0)) node.styling.own.size = Spot{face_size(supply), face_size(supply)};
    node.name = fmt::format("{}face-{}", page_.options.prefix, face.index);
    builder_.add_node(std::move(node));
  }

  /// The node of the outer face is a frame, so that its arcs need not go round the drawing.
  void draw_frame(int supply) {
    const Spot low = on_paper(map_.frame().low);
    const Spot high = on_paper(map_.frame().high);
    const Spot badge{low.x - 0.55 * face_size(supply), high.y + 0.55 * face_size(supply)};
    const Spot corner{low.x, high.y};
    const Styling styling{{builder_.style("outer face", {.stroke = ink(0x009E73), .line_width = builder_.sizes.edge})}};
    builder_.add_backdrop({{{badge}, {corner}, {high}, {{high.x, low.y}}, {low}, {corner}}, styling});
    add_face_node(badge, supply, FaceMap::outside);
  }

  Styling arc_styling(bool dual, bool flows) {
    Paint paint{.stroke = flows ? ink(dual ? 0xD55E00 : 0x0072B2) : builder_.color(rgb(0xC8C8C8)),
                .line_width = (flows ? (dual ? 0.1 : 0.07) : 0.045) * em_,
                .radius = 0.25 * em_};
    if (dual) paint.dash = Dash::dashed;
    return {{builder_.style(fmt::format("{}{} arc", flows ? "" : "idle ", dual ? "dual" : "angle"), paint)}};
  }

  /// Ends the path at the outline of the node in `cell`, with room for an arrowhead on its last piece.
  void trim_end(std::vector<Waypoint>& points, Point cell) const {
    const auto found = radius_at_.find(cell);
    if (found == radius_at_.end()) return;
    const Spot center = points.back().at;
    while (points.size() > 2 && length_of(points.end()[-2].at - center) < found->second + 0.8 * em_) {
      points.erase(points.end() - 2);
    }
    points.back().at = center + direction(center, points.end()[-2].at) * found->second;
  }

  void draw_arc(const FlowArc& arc) {
    Path path{{}, arc_styling(arc.dual, arc.amount > 0 || !page_.options.flow), {false, arc.amount > 0}};
    for (const Point cell : arc.route) path.points.push_back({on_paper(cell)});
    for (const Point end : {arc.route.back(), arc.route.front()}) {
      trim_end(path.points, end);
      std::ranges::reverse(path.points);
    }
    if (arc.amount > 1) {
      // Near the start, where arcs have not yet met, and clear of the edge that a dual arc crosses.
      const Spot from = path.points[arc.dual ? path.points.size() - 2 : 0].at;
      const Spot to = path.points[arc.dual ? path.points.size() - 1 : 1].at;
      const Paint paint{.shape = Contour::circle,
                        .fill = builder_.color(white, "white"),
                        .text = builder_.color(rgb(0), "black"),
                        .size = Spot{0.85 * em_, 0.85 * em_},
                        .font_size = std::max(5.0, std::round(0.78 * em_))};
      const Spot at = from + direction(from, to) * std::min(0.42 * length_of(to - from), 1.6 * em_);
      builder_.add_node({at, {{builder_.style("amount", paint)}}, {plain_text(std::to_string(arc.amount))}});
    }
    builder_.add_backdrop(std::move(path));
  }

  const Page& page_;
  SceneBuilder& builder_;
  double em_;
  const FaceMap& map_;
  std::map<Point, double> radius_at_;
};

}  // namespace

void draw_network(const Figure& figure, const Options& options, const LaidOut& laid_out, SceneBuilder& builder) {
  if (laid_out.beelines)
    throw InputError(figure.span, "view=network needs orthogonal edges", "leave out route=straight");
  check_suitable(figure, laid_out);
  // The arcs need room, and the colours.
  Options bare = options;
  bare.unit = std::max(2.2 * options.unit, 4.8 * options.font_size);
  bare.color = Coloring::none;
  const FaceMap map(laid_out.drawing, bounds_of(laid_out.drawing).high);
  FaceFlow flow = flow_of(laid_out.drawing, map, laid_out.layout != Layout::bends);
  Figure shown = figure;
  for (const VertexId vertex : figure.vertices.ids()) {
    const int supply = flow.vertex_supply[laid_out.drawing.vertices[vertex].low * FaceMap::fineness];
    if (options.supplies) shown.vertices[vertex].appearance.edit().label = signed_number(supply);
  }
  const Page page = page_of(shown, bare, laid_out, builder.metrics);
  builder.scene.unit = page.ruler.step();
  draw_panel(page, options.prefix, builder);
  if (figure.vertices.empty()) return;
  NetworkDrawer drawer(page, map, builder);
  drawer.draw(std::move(flow));
  if (options.legend) drawer.draw_key();
}

}  // namespace fewlines
