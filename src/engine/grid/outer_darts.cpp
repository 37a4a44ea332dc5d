#include "engine/grid/outer_darts.hpp"

#include <array>
#include <map>
#include <set>

#include "base/disjoint_sets.hpp"
#include "engine/grid/face_area.hpp"

namespace fewlines {
namespace {

/// Walks round a drawing, and turns left at each crossing.
class OutsideWalker {
 public:
  OutsideWalker(const Graph& graph, const Drawing& drawing, const PlaneGraph& plane)
      : graph_(graph), drawing_(drawing), plane_(plane) {
    for (const Point crossing : drawing.crossings) {
      on_line_[0].emplace(crossing.y, crossing.x);
      on_line_[1].emplace(crossing.x, crossing.y);
    }
    for (const EdgeId edge : graph.edges()) {
      const std::vector<Point>& route = drawing.edges[edge];
      for (int piece = 1; piece < size_of(route); ++piece) {
        for (Point at = route[piece - 1]; (at = next_stop(at, route[piece])) != route[piece];) {
          passages_[{at, heading_between(at, route[piece])}] = {forward(edge), piece};
          passages_[{at, heading_between(at, route[piece - 1])}] = {backward(edge), size_of(route) - piece};
        }
      }
    }
  }

  /// `piece` of `dart` ends at the point of that number in its route, and has the outside on its left from `at` on.
  DartId uncrossed_from(DartId dart, int piece, Point at) const {
    std::set<std::tuple<DartId, int, Point>> seen;
    for (bool is_whole = false; seen.emplace(dart, piece, at).second || is_whole;) {
      const std::vector<Point> route = route_along(drawing_, dart);
      const Heading heading = heading_between(at, route[piece]);
      at = next_stop(at, route[piece]);
      if (at != route[piece]) {
        const auto passage = passages_.find({at, turned_right(heading, 3)});
        if (passage == passages_.end()) break;
        std::tie(dart, piece) = passage->second;
        is_whole = false;
      } else if (++piece == size_of(route)) {
        if (is_whole && graph_.origin(dart) != graph_.target(dart)) return dart;
        dart = plane_.next_in_face(dart);
        piece = 1;
        at = port_of(drawing_, dart);
        is_whole = !seen.contains({dart, piece, at});
      }
    }
    return {};
  }

 private:
  /// The next crossing on the way, or else the end.
  Point next_stop(Point from, Point to) const {
    const bool is_level = from.y == to.y;
    const auto key = [&](Point point) { return is_level ? std::pair(point.y, point.x) : std::pair(point.x, point.y); };
    const auto& crossings = on_line_[is_level ? 0 : 1];
    const bool ascends = key(from) < key(to);
    auto found = ascends ? crossings.upper_bound(key(from)) : crossings.lower_bound(key(from));
    if (found == (ascends ? crossings.end() : crossings.begin())) return to;
    if (!ascends) --found;
    if (ascends ? *found >= key(to) : *found <= key(to)) return to;
    return is_level ? Point{found->second, found->first} : Point{found->first, found->second};
  }

  const Graph& graph_;
  const Drawing& drawing_;
  const PlaneGraph& plane_;
  std::array<std::set<std::pair<int, int>>, 2> on_line_;  ///< the crossings by row, and by column
  std::map<std::pair<Point, Heading>, std::pair<DartId, int>> passages_;
};

}  // namespace

std::vector<DartId> outer_darts(const Graph& graph, const Drawing& drawing, const PlaneGraph& plane) {
  DisjointSets parts(graph.vertex_count());
  for (const EdgeId edge : graph.edges())
    parts.unite(graph.origin(forward(edge)).index, graph.target(forward(edge)).index);
  // No edge can pass above the highest level piece of a part, so heading east, that has the outside on its left.
  struct Start {
    Point at;
    DartId dart;
    int piece;
  };
  std::map<int, Start> highest;
  for (const DartId dart : graph.darts()) {
    const std::vector<Point> route = route_along(drawing, dart);
    for (int piece = 1; piece < size_of(route); ++piece) {
      if (heading_between(route[piece - 1], route[piece]) != Heading::east) continue;
      const Start start{route[piece - 1], dart, piece};
      Start& best = highest.try_emplace(parts.find(graph.origin(dart).index), start).first->second;
      if (start.at.y > best.at.y) best = start;
    }
  }
  const OutsideWalker walker(graph, drawing, plane);
  std::vector<DartId> darts;
  for (const auto& [part, start] : highest) {
    if (const DartId dart = walker.uncrossed_from(start.dart, start.piece, start.at)) darts.push_back(dart);
  }
  return darts;
}

}  // namespace fewlines
