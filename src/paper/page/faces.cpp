#include "paper/page/faces.hpp"

#include <algorithm>
#include <limits>

namespace fewlines {
namespace {

/// On each axis.
constexpr int most_lines_tried = 16;
constexpr int most_face_places = 8;

template <class Place>
std::vector<Place> walk_round(const Wish& face, const IdVector<EdgeId, std::vector<Place>>& routes) {
  std::vector<Place> polygon;
  for (const DartId dart : face.darts) {
    const std::vector<Place>& route = routes[edge_of(dart)];
    is_forward(dart) ? polygon.insert(polygon.end(), route.begin(), route.end())
                     : polygon.insert(polygon.end(), route.rbegin(), route.rend());
  }
  return polygon;
}

bool encloses(const std::vector<Spot>& polygon, Spot spot) {
  bool is_inside = false;
  for (int i = 0; i < size_of(polygon); ++i) {
    const Spot from = polygon[i];
    const Spot to = polygon[(i + 1) % polygon.size()];
    if ((from.y > spot.y) != (to.y > spot.y) && from.x + (to.x - from.x) * (spot.y - from.y) / (to.y - from.y) > spot.x)
      is_inside = !is_inside;
  }
  return is_inside;
}

/// Half way between the lines through two corners: neighbouring ones, or with `any_two` those farther apart too.
std::vector<double> middles(const std::vector<Spot>& polygon, Coordinate axis, bool any_two) {
  std::vector<double> lines;
  lines.reserve(polygon.size());
  for (const Spot corner : polygon) lines.push_back(corner.*axis);
  std::ranges::sort(lines);
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  const int stride = 1 + size_of(lines) / most_lines_tried;
  std::vector<double> result;
  for (int first = 0; first + 1 < size_of(lines); first += stride) {
    for (int second = first + 1; second < (any_two ? size_of(lines) : first + 2); second += stride)
      result.push_back((lines[first] + lines[second]) / 2);
  }
  return result;
}

/// The nearest to the middle of the polygon come first.
std::vector<Spot> spots_within(const std::vector<Spot>& polygon, bool any_two) {
  std::vector<Spot> spots;
  const std::vector<double> rows = middles(polygon, &Spot::y, any_two);
  for (const double x : middles(polygon, &Spot::x, any_two)) {
    for (const double y : rows) {
      if (encloses(polygon, {x, y})) spots.push_back({x, y});
    }
  }
  const Spot middle = hull_of(polygon).center();
  std::ranges::stable_sort(spots, {}, [&](Spot spot) { return length_of(spot - middle); });
  return spots;
}

std::vector<Rect> things_within(Rect hull, const Page& page, const Annotation& own) {
  std::vector<Rect> things;
  const auto add = [&](Rect rect) {
    if (overlap(rect, hull)) things.push_back(rect);
  };
  for (const VertexId vertex : page.marks.of.ids()) add(page.outline(vertex));
  for (const std::vector<Spot>& route : page.at.routes) {
    for (int i = 1; i < size_of(route); ++i) add(rect_between(route[i - 1], route[i]));
  }
  for (const Rect frame : page.at.frames) {
    for (const Rect side : borders_of(frame)) add(side);
  }
  for (const Annotation& other : page.annotations) {
    if (&other != &own) add(other.room());
  }
  return things;
}

}  // namespace

std::vector<LabelPlace> face_label_places(const Drawing& grid, const Wish& face, const Extent& extent,
                                          const Sizes& sizes) {
  std::vector<Spot> polygon;
  for (const Point corner : walk_round(face, grid.edges)) polygon.push_back({2.0 * corner.x, 2.0 * corner.y});
  std::vector<Spot> spots = spots_within(polygon, false);
  if (spots.empty()) spots = {hull_of(polygon).center()};
  spots.resize(std::min(size_of(spots), most_face_places));
  std::vector<LabelPlace> places;
  for (const Spot spot : spots) {
    const Point site{static_cast<int>(spot.x), static_cast<int>(spot.y)};
    places.push_back(
        {{{site, site}, rect_of(extent, Anchor::center)}, {}, Anchor::center, 0.1 * sizes.em * size_of(places)});
  }
  // A frame may run along the line of such a place, but nothing runs half way between two grid lines.
  constexpr double last_resort = 1e5;
  for (int i = 0; i < size_of(spots); ++i) {
    for (const Point off : {Point{-1, -1}, {-1, 0}, {-1, 1}, {0, -1}, {0, 1}, {1, -1}, {1, 0}, {1, 1}}) {
      LabelPlace place = places[i];
      const Point site = place.body.range.low + off;
      if (site.x % 2 == 0 || site.y % 2 == 0 || !encloses(polygon, {1.0 * site.x, 1.0 * site.y})) continue;
      place.body.range = {site, site};
      place.penalty += last_resort;
      places.push_back(place);
    }
  }
  return places;
}

void centre_face_labels(Page& page) {
  constexpr double worth_moving = 0.05;
  for (Annotation& label : page.annotations) {
    if (label.role.kind != Role::Kind::face_label) continue;
    const std::vector<Spot> polygon = walk_round(page.figure.wishes[label.role.owner], page.at.routes);
    const std::vector<Rect> things = things_within(hull_of(polygon), page, label);
    std::vector<Spot> spots = spots_within(polygon, true);
    spots.push_back(label.site);
    double widest = -std::numeric_limits<double>::infinity();
    for (const Spot spot : spots) {
      double gap = std::numeric_limits<double>::infinity();
      for (const Rect thing : things) gap = std::min(gap, gap_between(label.place.body.reach + spot, thing));
      if (gap < widest + worth_moving) continue;
      widest = gap;
      label.site = spot;
    }
  }
}

std::vector<Spot> spots_in_face(const Page& page, const Wish& face) {
  const std::vector<Spot> polygon = walk_round(face, page.at.routes);
  const Rect hull = hull_of(polygon);
  std::vector<std::pair<double, Spot>> found;
  for (int column = 1; column < most_lines_tried; ++column) {
    for (int row = 1; row < most_lines_tried; ++row) {
      const Spot spot = hull.low + Spot{hull.width() * column, hull.height() * row} * (1.0 / most_lines_tried);
      double gap = hull.width();
      for (int i = 1; i < size_of(polygon); ++i) gap = std::min(gap, distance_of({polygon[i - 1], polygon[i]}, spot));
      if (encloses(polygon, spot)) found.emplace_back(length_of(spot - hull.center()) / 100 - gap, spot);
    }
  }
  std::ranges::stable_sort(found, {}, &std::pair<double, Spot>::first);
  found.resize(std::clamp(size_of(found), 1, 4 * most_face_places), {0, hull.center()});
  std::vector<Spot> spots(found.size());
  std::ranges::transform(found, spots.begin(), &std::pair<double, Spot>::second);
  return spots;
}

std::vector<Spot> face_outline(const Page& page, const Wish& face) {
  IdVector<EdgeId, std::vector<Spot>> routes;
  Wish renumbered{face.kind, {}, {}};
  for (const DartId dart : face.darts) {
    const std::vector<Spot>& route = page.at.routes[edge_of(dart)];
    std::vector<Spot> rounded{route.front()};
    for (int i = 1; i + 1 < size_of(route); ++i) {
      const double radius = page.curves.contains(edge_of(dart)) ? 0 : page.bend_radius;
      const Spot in = direction(route[i], route[i - 1]) * radius;
      const Spot out = direction(route[i], route[i + 1]) * radius;
      // Four points of the arc, whose chords lie under the ink of the edge.
      rounded.insert(rounded.end(), {route[i] + in, route[i] + in * 0.5 + out * 0.134,
                                     route[i] + in * 0.134 + out * 0.5, route[i] + out});
    }
    rounded.push_back(route.back());
    renumbered.darts.push_back(same_end(dart, routes.add(std::move(rounded))));
  }
  std::vector<Spot> polygon = walk_round(renumbered, routes);
  polygon.erase(std::unique(polygon.begin(), polygon.end()), polygon.end());
  if (polygon.back() == polygon.front()) polygon.pop_back();
  return polygon;
}

}  // namespace fewlines
