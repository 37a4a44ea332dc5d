#include "support/validator.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

#include <limits>
#include "base/disjoint_sets.hpp"
#include "figure/ends.hpp"
#include "figure/steps.hpp"
#include "support/straight_validator.hpp"

namespace fewlines::testing {
namespace {

struct Fault : std::runtime_error {
  using std::runtime_error::runtime_error;
};

void require(bool holds, const char* fault) {
  if (!holds) throw Fault(fault);
}

enum class Pass { across, upright, bend };

class Validator {
 public:
  Validator(const Figure& figure, const LaidOut& laid_out, int turns)
      : figure_(figure), laid_out_(laid_out), drawing_(laid_out.drawing), graph_(graph_of(figure)), turns_(turns) {}

  void run() {
    require(drawing_.vertices.size() == graph_.vertex_count(), "a vertex is missing");
    require(drawing_.edges.size() == graph_.edge_count(), "an edge is missing");
    for (const VertexId vertex : graph_.vertices()) place_vertex(vertex);
    for (const EdgeId edge : graph_.edges()) place_edge(edge);
    check_bundles();
    find_crossings();
    check_counts();
    check_cover();
    for (const Wish& wish : figure_.wishes) check_wish(wish);
    for (const Placing& placing : laid_out_.placings) check_placing(placing);
    for (const GroupId group : drawing_.frames.ids()) check_frame(group);
    require(figure_.is_foreign ||
                std::ranges::equal(laid_out_.placings, placings_of(figure_), {}, &Placing::span, &Placing::span),
            "a placing is left out");
    if (!is_fixed() && !laid_out_.is_folded) check_arrows();
  }

 private:
  bool is_fixed() const { return laid_out_.layout == Layout::fixed; }

  /// As the placings see it.
  Point unturned(Point point) const { return transformed(transformed(point, false, -turns_), laid_out_.mirrored, 0); }

  void check_lanes(const Placing& lanes) const {
    const auto as_in_a_row = [&](Box box) {
      const int turns = is_horizontal(lanes.way()) ? 0 : 1;
      return spanning(transformed(unturned(box.low), false, turns), transformed(unturned(box.high), false, turns));
    };
    const Box lane = as_in_a_row(drawing_.frames[std::ranges::max(lanes.groups)]);
    int right = std::numeric_limits<int>::min();
    for (int i = 0; i < size_of(lanes.groups); ++i) {
      const Box box =
          as_in_a_row(lanes.groups[i] ? drawing_.frames[lanes.groups[i]] : drawing_.vertices[lanes.vertices[i]]);
      require(lanes.groups[i] ? box.low.y == lane.low.y && box.high.y == lane.high.y
                              : box.low.y > lane.low.y && box.high.y < lane.high.y,
              "lanes differ in extent");
      require(std::exchange(right, box.high.x) < box.low.x || !lanes.is_ordered, "lanes are out of order");
    }
  }

  void check_placing(const Placing& placing) const {
    if (placing.kind == Placing::Kind::side) {
      require(unturned(step(heading_of(drawing_, placing.dart))) == step(placing.side),
              "an edge leaves on another side");
    }
    if (placing.kind == Placing::Kind::lanes) check_lanes(placing);
    for (int i = 1; i < size_of(placing.vertices) && placing.is_lineup(); ++i) {
      const auto box_of = [&](int index) {
        const Box box = drawing_.vertices[placing.vertices[index]];
        const Box page = spanning(unturned(box.low), unturned(box.high));
        const int turns = placing.kind == Placing::Kind::row ? 0 : 1;
        return spanning(transformed(page.low, false, turns), transformed(page.high, false, turns));
      };
      require(box_of(i - 1).low.y <= box_of(i).high.y && box_of(i).low.y <= box_of(i - 1).high.y,
              "a lineup is not in line");
      require(!placing.is_ordered || box_of(i - 1).high.x < box_of(i).low.x, "a lineup is out of order");
    }
  }

  bool is_in(GroupId inner, GroupId outer) const {
    while (inner && inner != outer) inner = figure_.groups[inner].parent;
    return bool(inner);
  }

  GroupId frame_at(VertexId vertex) const {
    return figure_.vertices[vertex].is_frame_end ? figure_.vertices[vertex].group : GroupId();
  }

  void check_frame(GroupId group) const {
    const Box frame = drawing_.frames[group];
    const Box inside{frame.low + Point{1, 1}, frame.high - Point{1, 1}};
    const auto is_right = [&](bool belongs, Box box) {
      return belongs ? united(inside, box) == inside : !meet(frame, box);
    };
    for (const VertexId vertex : graph_.vertices()) {
      const Box box = drawing_.vertices[vertex];
      if (frame_at(vertex) == group) require(holds(frame, box.low) && !meet(inside, box), "an edge misses its frame");
      require(frame_at(vertex) == group || is_right(is_in(figure_.vertices[vertex].group, group), box),
              "a frame holds the wrong vertices");
    }
    for (GroupId other(group.index + 1); other.index < drawing_.frames.size(); ++other.index)
      require(is_right(is_in(other, group), drawing_.frames[other]), "two frames nest wrongly");
    const auto is_on_frame = [&](Point point) { return holds(frame, point) && !holds(inside, point); };
    for (const auto& [ends, edge] : steps_)
      require(!is_on_frame(ends.first) || !is_on_frame(ends.second), "an edge runs along a frame");
  }

  VertexId vertex_at(Point point) const {
    const auto found = vertex_at_.find(point);
    return found == vertex_at_.end() ? VertexId() : found->second;
  }

  /// As the wishes see it, so before any mirroring on request.
  std::vector<Point> route(DartId dart) const {
    std::vector<Point> points = drawing_.edges[edge_of(dart)];
    if (dart != forward(edge_of(dart))) std::ranges::reverse(points);
    for (Point& point : points) point = transformed(point, laid_out_.mirrored, 0);
    return points;
  }

  struct Port {
    Heading heading;
    int offset;  ///< grows clockwise along a side

    auto operator<=>(const Port&) const = default;
    Port facing() const { return {opposite(heading), -offset}; }
  };
  Port port(DartId dart) const {
    const std::vector<Point> points = route(dart);
    const Heading heading = heading_between(points[0], points[1]);
    return {heading, transformed(points[0], false, index_of(heading)).x};
  }

  void place_vertex(VertexId vertex) {
    const Box box = drawing_.vertices[vertex];
    require(laid_out_.flow || is_fixed() || !laid_out_.placings.empty() || box.is_point() != graph_.is_box(vertex),
            "a box and a point are mixed up");
    for (int x = box.low.x; x <= box.high.x; ++x) {
      for (int y = box.low.y; y <= box.high.y; ++y) {
        require(vertex_at_.emplace(Point{x, y}, vertex).second, "two vertices overlap");
      }
    }
  }

  /// Joined edges all meet one vertex, or else lead from all their sources to all their targets.
  void check_bundles() {
    std::map<int, std::vector<EdgeId>> members;
    for (const EdgeId edge : graph_.edges()) members[bundles_.find(edge.index)].push_back(edge);
    for (const auto& [bundle, edges] : members) {
      std::set<VertexId> sources;
      std::set<VertexId> targets;
      std::set<std::pair<VertexId, VertexId>> pairs;
      std::map<VertexId, int> degrees;
      int largest_degree = 0;
      for (const EdgeId id : edges) {
        const Edge& edge = figure_.edges[id];
        sources.insert(edge.source);
        targets.insert(edge.target);
        pairs.insert(std::minmax(edge.source, edge.target));
        largest_degree = std::max({largest_degree, ++degrees[edge.source], ++degrees[edge.target]});
      }
      require(edges.size() == 1 || laid_out_.flow || is_fixed(), "two edges overlap");
      require(pairs.size() == edges.size() &&
                  (largest_degree == size_of(edges) || sources.size() * targets.size() == edges.size()),
              "joined edges can be misread");
    }
  }

  void find_crossings() {
    for (const auto& [at, visits] : visits_) {
      std::set<std::pair<int, Pass>> kinds;
      for (const auto& [edge, pass] : visits) kinds.emplace(bundles_.find(edge.index), pass);
      const bool is_one_edge = visits.size() == 2 && visits[0].first == visits[1].first;
      if (kinds.begin()->first == kinds.rbegin()->first && !is_one_edge) continue;
      require(kinds.size() == 2 && std::min(kinds.begin()->second, kinds.rbegin()->second) == Pass::across &&
                  std::max(kinds.begin()->second, kinds.rbegin()->second) == Pass::upright,
              "two edges touch");
      crossings_.insert(at);
    }
  }

  void place_edge(EdgeId edge) {
    const std::vector<Point>& points = drawing_.edges[edge];
    require(points.size() >= 2 && vertex_at(points.front()) == figure_.edges[edge].source &&
                vertex_at(points.back()) == figure_.edges[edge].target,
            "an edge misses its ends");
    for (int i = 1; i < size_of(points); ++i) {
      const Point from = points[i - 1];
      const Point to = points[i];
      require((from.x == to.x) != (from.y == to.y), "a piece is diagonal or empty");
      require(i == 1 || (points[i - 2].x != to.x && points[i - 2].y != to.y), "a bend does not turn");
      const Point stride = step(heading_between(from, to));
      for (Point at = from; at != to; at = at + stride) {
        const auto [first, is_new] = steps_.try_emplace(std::minmax(at, at + stride), edge);
        require(is_new || first->second != edge, "an edge runs along itself");
        bundles_.unite(first->second.index, edge.index);
        if (at == from && i == 1) continue;
        require(!vertex_at(at), "an edge runs through a vertex");
        visits_[at].emplace_back(edge, at == from ? Pass::bend : stride.y == 0 ? Pass::across : Pass::upright);
      }
    }
    bends_ += size_of(points) - 2;
    for (const DartId dart : {forward(edge), reversed(forward(edge))}) ports_[graph_.origin(dart)][port(dart)] = dart;
  }

  void check_counts() const {
    int ends = 0;
    for (const auto& [vertex, ports] : ports_) {
      for (const auto& entry : ports) ends += ports.contains(entry.first.facing()) ? 0 : 1;
    }
    for (const auto& [at, visits] : visits_) {
      for (const Point stride : {Point{1, 0}, Point{0, 1}})
        ends += steps_.contains({at - stride, at}) == steps_.contains({at, at + stride}) ? 0 : 1;
    }
    require(laid_out_.measure("segments").value == ends / 2, "the segments are miscounted");
    require(laid_out_.measure("bends").value == bends_, "the bends are miscounted");
    require(laid_out_.measure("crossings").value == size_of(crossings_), "the crossings are miscounted");
    require(std::set(drawing_.crossings.begin(), drawing_.crossings.end()) == crossings_, "a crossing is misplaced");
    require(laid_out_.measure("cover").value == size_of(laid_out_.cover), "the cover is miscounted");
    for (const Measure& measure : laid_out_.measures) {
      require(measure.lower_bound.value_or(0) <= measure.value, "a lower bound is above its count");
    }
  }

  void check_cover() const {
    std::set<VertexId> covered;
    for (const CoverLine& line : laid_out_.cover) {
      require(line.from.x == line.to.x || line.from.y == line.to.y, "a covering line is diagonal");
      std::set<VertexId> passed{vertex_at(line.from)};
      for (Point at = line.from; at != line.to;) {
        const Point next = at + step(heading_between(at, line.to));
        require(steps_.contains(std::minmax(at, next)) || (vertex_at(at) && vertex_at(at) == vertex_at(next)),
                "a covering line is not drawn");
        if (vertex_at(next)) passed.insert(vertex_at(next));
        at = next;
      }
      require(passed == std::set(line.vertices.begin(), line.vertices.end()), "a line lists the wrong vertices");
      covered.merge(passed);
    }
    require(size_of(covered) == shown_vertex_count(figure_), "the cover misses a vertex");
  }

  /// Its head lies wholly beyond its tail, and it never turns back.
  bool advances(DartId dart) const {
    const Point way = step(*laid_out_.flow_of(edge_of(dart)));
    const auto depth = [&](Point point) { return point.x * way.x + point.y * way.y; };
    const auto box_at = [&](DartId end) {
      const GroupId group = frame_at(graph_.origin(end));
      return group && !runs_inwards(figure_, end) ? drawing_.frames[group] : drawing_.vertices[graph_.origin(end)];
    };
    const Box from = box_at(dart);
    const Box to = box_at(reversed(dart));
    // A field may lie on the wrong side of its vertex.
    const Edge& edge = figure_.edges[edge_of(dart)];
    return std::max(depth(from.low), depth(from.high)) < std::min(depth(to.low), depth(to.high)) &&
           (edge.end(dart).field || edge.end(reversed(dart)).field ||
            std::ranges::is_sorted(drawing_.edges[edge_of(dart)], {},
                                   [&](Point point) { return is_forward(dart) ? depth(point) : -depth(point); }));
  }

  bool should_advance(DartId dart) const {
    const Edge& edge = figure_.edges[edge_of(dart)];
    const std::optional<Advance> advance = resolved(edge.appearance, figure_.every_edge, figure_).advance;
    const bool as_written =
        advance == Advance::as_written || (!edge.arrows.is_one_way() && edge_of(dart).index < figure_.expression_edges);
    const auto level_at = [&](DartId end) { return figure_.vertices[graph_.origin(end)].wishes.level; };
    if (advance == Advance::free || !laid_out_.flow_of(edge_of(dart)) || level_at(dart) == LevelWishes::Level::last ||
        level_at(reversed(dart)) == LevelWishes::Level::first)
      return false;
    return as_written ? is_forward(dart) : edge.arrows.is_one_way() && is_forward(dart) == edge.arrows.at_target;
  }

  /// Such as an edge within a row across the flow.
  bool is_held_level(DartId dart) const {
    const auto depth = [&](VertexId vertex) {
      return depth_along(*laid_out_.flow_of(edge_of(dart)), laid_out_.grid().vertices[vertex].low);
    };
    const auto is_listed = [&](VertexId vertex) {
      return std::ranges::any_of(laid_out_.placings, [&](const Placing& placing) {
        return placing.is_lineup() && std::ranges::count(placing.vertices, vertex) > 0;
      });
    };
    const VertexId from = graph_.origin(dart);
    return depth(from) == depth(graph_.target(dart)) && is_listed(from) && is_listed(graph_.target(dart));
  }

  void check_arrows() const {
    for (const DartId arrow : graph_.darts()) {
      if (!should_advance(arrow) || advances(arrow) || is_held_level(arrow)) continue;
      std::set reached{graph_.target(arrow)};
      for (std::vector pending{graph_.target(arrow)}; !pending.empty();) {
        const VertexId vertex = pending.back();
        pending.pop_back();
        for (const DartId dart : graph_.darts(vertex)) {
          if (should_advance(dart) && (advances(dart) || is_held_level(dart)) &&
              reached.insert(graph_.target(dart)).second)
            pending.push_back(graph_.target(dart));
        }
      }
      // A loop may also lead through frames, which are as good as all their members.
      const bool meets_frames = shown_vertex_count(figure_) < graph_.vertex_count() &&
                                (frame_at(graph_.origin(arrow)) || std::ranges::any_of(reached, [&](VertexId vertex) {
                                   return bool(figure_.vertices[vertex].group);
                                 }));
      require(reached.contains(graph_.origin(arrow)) || meets_frames, "an arrow runs back, but closes no loop");
    }
  }

  DartId next_clockwise(DartId dart) const {
    const auto& ports = ports_.at(graph_.origin(dart));
    const auto after = ports.upper_bound(port(dart));
    return (after == ports.end() ? ports.begin() : after)->second;
  }

  /// Step by step round the face, with a left turn at each crossing of this connected part.
  bool has_outside_on_its_left(DartId start) const {
    std::map<std::pair<Point, Heading>, std::pair<DartId, int>> passing;
    IdVector<DartId, std::vector<Point>> steps(graph_.dart_count());
    std::set reached{graph_.origin(start)};
    for (std::vector pending{graph_.origin(start)}; !pending.empty();) {
      const VertexId vertex = pending.back();
      pending.pop_back();
      for (const DartId dart : graph_.darts(vertex)) {
        if (reached.insert(graph_.target(dart)).second) pending.push_back(graph_.target(dart));
        const std::vector<Point> corners = route(dart);
        steps[dart] = {corners[0]};
        for (const Point corner : corners) {
          for (Point at = steps[dart].back(); at != corner; steps[dart].push_back(at)) {
            const Heading heading = heading_between(at, corner);
            const bool is_crossing = crossings_.contains(transformed(at, laid_out_.mirrored, 0));
            if (is_crossing) passing[{at, heading}] = {dart, size_of(steps[dart]) - 1};
            at = at + step(heading);
          }
        }
      }
    }
    std::vector<Point> walk;
    for (std::pair place(start, 0); walk.empty() || place != std::pair(start, 0);) {
      const std::vector<Point>& points = steps[place.first];
      walk.push_back(points[place.second++]);
      const Point at = points[place.second];
      if (const auto turn = passing.find({at, turned_right(heading_between(walk.back(), at), 3)});
          turn != passing.end()) {
        place = turn->second;
      } else if (place.second + 1 == size_of(points)) {
        walk.push_back(at);
        place = {next_clockwise(reversed(place.first)), 0};
      }
    }
    long long area = 0;
    for (int i = 0; i < size_of(walk); ++i) {
      const Point next = walk[(i + 1) % walk.size()];
      area += 1LL * walk[i].x * next.y - 1LL * next.x * walk[i].y;
    }
    return area <= 0;
  }

  void check_wish(const Wish& wish) const {
    const int count = size_of(wish.darts);
    for (int i = 0; i < count; ++i) {
      const DartId dart = wish.darts[i];
      const DartId next = wish.darts[(i + 1) % count];
      switch (wish.kind) {
        case Wish::Kind::around: require(next_clockwise(dart) == next, "an order is not kept"); break;
        case Wish::Kind::face: require(next_clockwise(next) == reversed(dart), "a face is not kept"); break;
        case Wish::Kind::outer: require(has_outside_on_its_left(dart), "the outer face is not kept"); break;
        case Wish::Kind::line:
          require(route(dart).size() == 2 && (i + 1 == count || port(reversed(dart)).facing() == port(next)),
                  "a line is not straight");
          break;
      }
    }
  }

  const Figure& figure_;
  const LaidOut& laid_out_;
  const Drawing& drawing_;
  Graph graph_;
  int turns_;
  std::map<Point, VertexId> vertex_at_;
  std::map<std::pair<Point, Point>, EdgeId> steps_;
  std::map<Point, std::vector<std::pair<EdgeId, Pass>>> visits_;
  DisjointSets bundles_{graph_.edge_count()};
  std::set<Point> crossings_;
  std::map<VertexId, std::map<Port, DartId>> ports_;
  int bends_ = 0;
};

}  // namespace

std::string fault_of(const Figure& figure, const LaidOut& laid_out, int turns) {
  try {
    const Figure last = at_step(figure, size_of(figure.steps));
    if (laid_out.beelines) return straight_fault_of(last, laid_out, turns);
    Validator(last, laid_out, turns).run();
    return "";
  } catch (const Fault& fault) {
    return fault.what();
  }
}

}  // namespace fewlines::testing
