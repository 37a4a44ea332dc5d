#include "paper/beelines/free_places.hpp"

#include <algorithm>
#include <array>

#include "figure/ends.hpp"
#include "paper/page/annotations.hpp"
#include "paper/page/faces.hpp"
#include "paper/page/label_places.hpp"
#include "paper/page/wires.hpp"

namespace fewlines {
namespace {

constexpr double price_against_a_wish = 12;
constexpr double price_off_the_middle = 3;  ///< for the whole length of the edge
constexpr double price_of_the_inner_hand = 0.5;
constexpr double price_of_a_step_out = 1.6;
constexpr int most_steps_out = 3;
constexpr double step_out = 0.4;  ///< in ems

/// A spot so far along a line, and the way on from there.
std::pair<Spot, Spot> spot_along(const Polyline& line, double distance) {
  int i = 1;
  for (; i + 1 < size_of(line) && length_of(line[i] - line[i - 1]) < distance; ++i)
    distance -= length_of(line[i] - line[i - 1]);
  const Spot way = direction(line[i - 1], line[i]);
  return {line[i - 1] + way * distance, way};
}

/// It stands `gap` from a line through `site`, on the hand of `normal`, with its nearest corner close to the site.
FreePlace beside_line(Spot site, Spot normal, double gap, Extent extent, const Sizes& sizes) {
  // Labels along a level edge share their baselines.
  if (std::abs(normal.x) < 0.1)
    extent = {extent.width, std::max(extent.height, 0.6 * sizes.em), std::max(extent.depth, 0.12 * sizes.em)};
  const Rect own = rect_of(extent, Anchor::base);
  const Spot half = own.size() * 0.5;
  Spot centre{half.x * std::clamp(1.5 * normal.x, -1.0, 1.0), half.y * std::clamp(1.5 * normal.y, -1.0, 1.0)};
  centre =
      centre + normal * (gap + half.x * std::abs(normal.x) + half.y * std::abs(normal.y) - dot_product(centre, normal));
  const Spot offset = centre - own.center();
  return {site, {{{}, own + offset}, offset, Anchor::base}};
}

std::vector<FreePlace> along_edge(const Page& page, const Annotation& annotation, const Polyline& line, Spot middle) {
  const Sizes sizes(page.options.font_size);
  const Edge& edge = page.figure.edges[annotation.edge];
  const bool is_at_end = annotation.role.kind == Role::Kind::end_label;
  double length = 0;
  for (int i = 1; i < size_of(line); ++i) length += length_of(line[i] - line[i - 1]);
  std::vector<double> shares{0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.15, 0.85};
  if (is_at_end) {
    const DartId dart(annotation.role.owner);
    shares.clear();
    const Spot way = is_forward(dart) ? direction(line[0], line[1]) : direction(line.back(), line.end()[-2]);
    const double half = std::abs(way.x) * annotation.label->extent.width / 2;
    for (const double ems : {0.2, 0.6, 1.1, 1.8}) {
      const double share = std::min(0.45, (tip_length(page, dart) / 2 + half + ems * sizes.em) / std::max(length, 1.0));
      shares.push_back(is_forward(dart) ? share : 1 - share);
    }
  }
  const LabelSide side =
      is_at_end ? LabelSide::beside
                : resolved(edge.appearance, page.figure.every_edge, page.figure).label_side.value_or(LabelSide::beside);
  // Outside a bow; in levels, towards the source; and otherwise outside the figure.
  const Spot bulge = spot_along(line, length / 2).first - part_way(line.front(), line.back(), 0.5);
  const Spot upstream = page.laid_out.flow ? unit_vector(opposite(*page.laid_out.flow)) * (100 * sizes.em) : Spot();
  std::vector<FreePlace> places;
  for (const double share : shares) {
    const auto [site, way] = spot_along(line, share * length);
    const Spot outwards = length_of(bulge) > sizes.stub ? bulge : upstream + site - middle + Spot{0.1, 0.2} * sizes.em;
    for (const double hand : {1, -1}) {
      const Spot normal = to_the_left(way) * hand;
      FreePlace& place =
          places.emplace_back(beside_line(site, normal, line_width(page, annotation.edge, sizes) / 2 + sizes.label_gap,
                                          annotation.label->extent, sizes));
      place.price = price_off_the_middle * std::abs(share - shares.front()) +
                    (dot_product(normal, outwards) < 0 ? price_of_the_inner_hand * (edge.is_loop() ? 10 : 1) : 0);
      if (side < LabelSide::inside && dot_product(normal, unit_vector(all_headings[static_cast<int>(side)])) < -0.01)
        place.price += price_against_a_wish;
      // A label that is longer than its edge has to clear the vertices.
      for (int step = 1; step <= most_steps_out && share == shares.front(); ++step) {
        FreePlace farther = places.back();
        farther.site = farther.site + normal * (step_out * sizes.em);
        farther.price += 2 * price_of_a_step_out;
        places.push_back(farther);
      }
    }
  }
  return places;
}

/// Away from all levels for a vertex of the first or the last one, and otherwise zero.
Spot out_of_levels(const Page& page, VertexId vertex) {
  if (!page.laid_out.beelines->is_levelled) return {};
  const auto depth = [&](Box box) { return depth_along(*page.laid_out.flow, box.low); };
  const auto [first, last] = std::ranges::minmax(page.laid_out.drawing.vertices, {}, depth);
  const int own = depth(page.laid_out.drawing.vertices[vertex]);
  return unit_vector(*page.laid_out.flow) * (own == depth(last) ? 1 : own == depth(first) ? -1 : 0);
}

std::vector<FreePlace> around_vertex(const Page& page, const Annotation& annotation, Spot middle) {
  const Sizes sizes(page.options.font_size);
  const Vertex& vertex = page.figure.vertices[annotation.vertex];
  Mark mark = page.marks.of[annotation.vertex];
  mark.size = page.outline(annotation.vertex).size();
  const LabelSide side =
      annotation.role.kind == Role::Kind::note
          ? resolved(vertex.appearance, page.figure.every_vertex, page.figure).label_side.value_or(LabelSide::beside)
          : mark.side;
  const Spot centre = page.at.vertices[annotation.vertex];
  const Spot wished = side < LabelSide::inside ? unit_vector(all_headings[static_cast<int>(side)]) : Spot();
  const Spot outwards = annotation.label ? out_of_levels(page, annotation.vertex) : Spot();
  std::vector<FreePlace> places;
  for (const LabelPlace& place :
       annotation.label ? vertex_label_places(mark, side, annotation.label->extent, {}, sizes)
                        : initial_arrow_places(mark, {}, page.laid_out.flow.value_or(Heading::east), sizes)) {
    const Spot way = direction({}, as_spot(place.way));
    const double price = std::min(place.penalty / sizes.em,
                                  price_against_a_wish + (dot_product(way, wished) > 0 ? 0 : price_against_a_wish)) +
                         0.1 * (1 + dot_product(way, direction(centre, middle))) +
                         price_of_the_inner_hand * (length_of(outwards) - dot_product(way, outwards)) * 2;
    // Between edges at a narrow angle there is room only farther out.
    for (int step = 0; step <= (annotation.label ? most_steps_out : 0); ++step)
      places.push_back({centre + way * (step * step_out * sizes.em), place, price + price_of_a_step_out * step});
  }
  return places;
}

std::vector<FreePlace> in_face(const Page& page, const Annotation& annotation) {
  const LabelPlace centred{{{}, rect_of(annotation.label->extent, Anchor::center)}, {}, Anchor::center};
  std::vector<FreePlace> places;
  for (const Spot spot : spots_in_face(page, page.figure.wishes[annotation.role.owner]))
    places.push_back({spot, centred, 0.02 * size_of(places)});
  return places;
}

}  // namespace

FreePlace title_place(Rect frame, Point side, const Extent& extent, const Sizes& sizes) {
  return {frame.center() + Spot{side.x * frame.width(), side.y * frame.height()} * 0.5,
          title_places({}, side, extent, sizes).front()};
}

std::vector<FreePlace> free_places(const Page& page, const Annotation& annotation, const Polyline& line, Spot middle) {
  if (annotation.edge) return along_edge(page, annotation, line, middle);
  if (annotation.role.kind == Role::Kind::face_label) return in_face(page, annotation);
  if (annotation.role.kind != Role::Kind::title) return around_vertex(page, annotation, middle);
  const GroupId group(annotation.role.owner);
  std::vector<FreePlace> places;
  for (const Point corner : {Point{-1, 1}, {1, 1}, {-1, -1}, {1, -1}, {0, 1}, {0, -1}}) {
    places.push_back(
        title_place(page.at.frames[group], corner, annotation.label->extent, Sizes(page.options.font_size)));
    places.back().price = (title_side_of(page.figure, group) ? price_against_a_wish : 0) + size_of(places);
  }
  return places;
}

}  // namespace fewlines
