#include "engine/directed/routes.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace fewlines {
namespace {

class TrackRouter {
 public:
  TrackRouter(const Graph& graph, const Placement& placement)
      : graph_(graph), placement_(placement), track_(graph.dart_count()) {}

  Routed run() {
    for (const VertexId vertex : graph_.vertices()) add_vertex(vertex);
    for (const EdgeId edge : graph_.edges()) add_edge(edge);
    add_crossings();
    const auto& boxes = result_.drawing.offsets.vertices;
    if (std::all_of(boxes.begin(), boxes.end(), [](Box box) { return box.is_point(); })) result_.drawing.offsets = {};
    return std::move(result_);
  }

 private:
  Point at(VertexId vertex) const { return placement_.vertices[vertex]; }
  /// 1 for an edge from above, 0 for a level one, and -1 for one to below.
  int rise(DartId dart) const { return std::clamp(at(graph_.target(dart)).y - at(graph_.origin(dart)).y, -1, 1); }

  /// From the top: those from above outwards, a level one, and those to below inwards.
  std::vector<DartId> darts_on(VertexId vertex, Port side) const {
    std::vector<DartId> darts;
    std::ranges::copy_if(graph_.darts(vertex), std::back_inserter(darts),
                         [&](DartId dart) { return placement_.port[dart] == side; });
    std::ranges::sort(darts, {}, [&](DartId dart) {
      return std::pair(-rise(dart), rise(dart) * std::abs(placement_.edges[edge_of(dart)] - at(vertex).x));
    });
    return darts;
  }

  void add_vertex(VertexId vertex) {
    const std::array sides{darts_on(vertex, Port::left), darts_on(vertex, Port::right)};
    // A level edge has track 0 at both its ends. Otherwise the shorter side is centred on the longer.
    std::array<int, 2> top{};
    std::array<bool, 2> is_held{};
    for (const int side : {0, 1}) {
      const auto level = std::ranges::find(sides[side], 0, [&](DartId dart) { return rise(dart); });
      is_held[side] = level != sides[side].end();
      top[side] = is_held[side] ? static_cast<int>(level - sides[side].begin()) : (size_of(sides[side]) - 1) / 2;
    }
    if (is_held[0] != is_held[1]) {
      const int held = is_held[0] ? 0 : 1;
      top[1 - held] = top[held] + (size_of(sides[1 - held]) - size_of(sides[held])) / 2;
    }
    Box tracks;
    for (const int side : {0, 1}) {
      for (const DartId dart : sides[side]) tracks = including(tracks, {0, track_[dart] = top[side]--});
    }
    result_.drawing.cells.vertices.add({at(vertex), at(vertex)});
    result_.drawing.offsets.vertices.add(tracks);
  }

  void add_edge(EdgeId edge) {
    std::vector<Point> cells;
    std::vector<Point> offsets;
    for (const DartId dart : {forward(edge), backward(edge)}) {
      const VertexId vertex = graph_.origin(dart);
      const Box tracks = result_.drawing.offsets.vertices[vertex];
      const bool is_middle = placement_.port[dart] == Port::middle;
      const Point offset{0, !is_middle ? track_[dart] : rise(dart) > 0 ? tracks.high.y : tracks.low.y};
      const int count = is_middle || rise(dart) == 0 ? 1 : 2;
      offsets.insert(offsets.end(), count, offset);
      cells.insert(cells.end(), count, at(vertex));
      if (count == 2) (is_forward(dart) ? cells.back() : cells.end()[-2]).x = placement_.edges[edge];
    }
    result_.drawing.cells.edges.add(std::move(cells));
    result_.drawing.offsets.edges.add(std::move(offsets));
  }

  void add_crossings() {
    enum Kind { closes, runs_across, opens };
    std::vector<std::tuple<int, Kind, EdgeId, int>> events;  // the row, and the piece by its first point
    Drawing& cells = result_.drawing.cells;
    Drawing& offsets = result_.drawing.offsets;
    for (const EdgeId edge : graph_.edges()) {
      for (int i = 0; i + 1 < size_of(cells.edges[edge]); ++i) {
        const Box span = spanning(cells.edges[edge][i], cells.edges[edge][i + 1]);
        events.emplace_back(span.low.y, span.height() == 0 ? runs_across : opens, edge, i);
        if (span.height() > 0) events.emplace_back(span.high.y, closes, edge, i);
      }
    }
    std::ranges::sort(events);
    result_.is_crossed.resize(graph_.edge_count());
    std::map<int, EdgeId> vertical;
    for (const auto& [y, kind, edge, piece] : events) {
      const Box span = spanning(cells.edges[edge][piece], cells.edges[edge][piece + 1]);
      if (kind == opens) vertical[span.low.x] = edge;
      if (kind == closes) vertical.erase(span.low.x);
      if (kind != runs_across) continue;
      for (auto other = vertical.upper_bound(span.low.x); other != vertical.end() && other->first < span.high.x;
           ++other) {
        cells.crossings.push_back({other->first, y});
        offsets.crossings.push_back(offsets.edges[edge][piece]);
        result_.is_crossed[edge] = result_.is_crossed[other->second] = true;
      }
    }
  }

  const Graph& graph_;
  const Placement& placement_;
  IdVector<DartId, int> track_;
  Routed result_;
};

}  // namespace

Routed routed(const Graph& graph, const Placement& placement) { return TrackRouter(graph, placement).run(); }

}  // namespace fewlines
