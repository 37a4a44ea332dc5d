#include "engine/directed/placement.hpp"

#include <algorithm>
#include <array>

#include "engine/grid/tighten.hpp"
#include "engine/problem/taste.hpp"

namespace fewlines {
namespace {

constexpr int extent_weight = 2;

std::vector<int> shortest_positions(const std::vector<int>& pull, const std::vector<Separation>& separations) {
  std::vector<int> positions = lowest_positions(std::vector<int>(pull.size()), separations).value();
  if (tighten(positions, pull, separations, extent_weight) && tightens_in_slabs(size_of(pull)))
    tighten(positions, pull, separations, extent_weight, 1);
  const int lowest = std::ranges::min(positions);
  for (int& position : positions) position -= lowest;
  return positions;
}

class RowAndColumnPlacer {
 public:
  RowAndColumnPlacer(const Ordering& ordering, Columns columns)
      : ordering_(ordering), graph_(ordering.graph()), columns_(std::move(columns)) {
    for (const int column : columns_.of_vertex) bars_.add({bars_.size(), column, column});
    for (const DartId dart : graph_.darts()) bars_[graph_.origin(dart)].include(columns_.of_edge[edge_of(dart)]);
  }

  Placement run() {
    find_rows();
    const std::vector<int> x = find_columns();
    Placement placement{{}, columns_.price};
    Drawing& cells = placement.cells;
    const auto at = [&](VertexId vertex) { return Point{x[columns_.of_vertex[vertex]], -row(vertex)}; };
    for (const VertexId vertex : graph_.vertices()) cells.vertices.add({at(vertex), at(vertex)});
    for (const EdgeId edge : graph_.edges()) {
      const Point from = at(graph_.origin(forward(edge)));
      const Point to = at(graph_.target(forward(edge)));
      const int column = from.y == to.y ? from.x : x[columns_.of_edge[edge]];
      std::vector<Point> route{from, {column, from.y}, {column, to.y}, to};
      route.erase(std::unique(route.begin(), route.end()), route.end());
      cells.edges.add(std::move(route));
    }
    return placement;
  }

 private:
  int row(VertexId vertex) const { return rows_[vertex.index]; }
  bool is_level(DartId dart) const { return row(graph_.origin(dart)) == row(graph_.target(dart)); }

  /// Whether the bars of its two vertices just touch in its column.
  bool may_be_level(EdgeId edge) const {
    const DartId rightward = ordering_.orders().rightward[edge];
    return rightward && columns_.port[rightward] == Port::right && columns_.port[reversed(rightward)] == Port::left &&
           bars_[graph_.origin(rightward)].high == bars_[graph_.target(rightward)].low;
  }

  void find_rows() {
    std::vector<int> pull(graph_.vertex_count());
    std::vector<Shadow> stacked;
    std::vector<std::array<int, 2>> partners(graph_.vertex_count(), {-1, -1});
    for (const VertexId vertex : ordering_.orders().rows) {
      for (const DartId dart : graph_.darts(vertex)) {
        const bool level = may_be_level(edge_of(dart));
        pull[vertex.index] += (ordering_.runs_down(dart) ? -1 : 1) * (level ? taste::level_edge_weight : 1);
        if (level) partners[vertex.index][columns_.port[dart] == Port::left ? 0 : 1] = graph_.target(dart).index;
      }
      stacked.push_back(bars_[vertex]);
    }
    std::vector<Separation> separations = visible_pairs(stacked);
    for (Separation& one : separations) one.steps = std::ranges::count(partners[one.high], one.low) > 0 ? 0 : 1;
    rows_ = shortest_positions(pull, separations);
  }

  /// The outermost columns of a vertex on one side: of the edges from above, and of those to below.
  std::array<int, 2> outermost(VertexId vertex, Port side) const {
    std::array<int, 2> found{columns_.of_vertex[vertex], columns_.of_vertex[vertex]};
    for (const DartId dart : graph_.darts(vertex)) {
      if (columns_.port[dart] != side || is_level(dart)) continue;
      int& column = found[ordering_.runs_down(dart) ? 1 : 0];
      const int own = columns_.of_edge[edge_of(dart)];
      column = side == Port::left ? std::min(column, own) : std::max(column, own);
    }
    return found;
  }

  void separate_bars(std::vector<Separation>& separations) const {
    std::vector<VertexId> vertices = ordering_.orders().rows;
    std::ranges::sort(vertices, {},
                      [&](VertexId vertex) { return std::pair(row(vertex), columns_.of_vertex[vertex]); });
    for (int i = 1; i < size_of(vertices); ++i) {
      if (row(vertices[i - 1]) != row(vertices[i])) continue;
      for (const int left : outermost(vertices[i - 1], Port::right)) {
        for (const int right : outermost(vertices[i], Port::left)) separations.push_back({left, right});
      }
    }
  }

  std::vector<int> find_columns() const {
    // In half rows, since an edge from above ends on a higher track than one to below starts on.
    std::vector<Shadow> spans;
    while (size_of(spans) < columns_.count) spans.push_back({size_of(spans)});
    std::vector<int> pull(columns_.count);
    for (const VertexId vertex : graph_.vertices()) {
      const int own = columns_.of_vertex[vertex];
      spans[own].include(2 * row(vertex));
      spans[own].include(2 * row(vertex) + 1);
      for (const DartId dart : graph_.darts(vertex)) {
        const int rightwards = static_cast<int>(columns_.port[dart]) - static_cast<int>(Port::middle);
        const int column = columns_.of_edge[edge_of(dart)];
        pull[own] -= rightwards;
        pull[column] += rightwards;
        if (!is_level(dart)) spans[column].include(2 * row(vertex) + (ordering_.runs_down(dart) ? 1 : 0));
      }
    }
    std::vector<Separation> separations = visible_pairs(spans);
    separate_bars(separations);
    return shortest_positions(pull, separations);
  }

  const Ordering& ordering_;
  const Graph& graph_;
  Columns columns_;
  IdVector<VertexId, Shadow> bars_;  ///< the columns that a vertex and its edges take of its row
  std::vector<int> rows_;
};

}  // namespace

Placement placement_of(const Ordering& ordering, const Digraph& digraph, const Course& course) {
  const Graph& graph = digraph.graph;
  Attacher attacher(digraph, course);
  Placement placement = RowAndColumnPlacer(ordering, columns_of(ordering, attacher)).run();
  Price& price = placement.price;
  for (const EdgeId edge : graph.edges()) {
    const bool likes_level = digraph.edges[edge].likes_level;
    if (placement.cells.edges[edge].front().y == placement.cells.edges[edge].back().y) {
      price = price + Price{.turns = -2 * taste::bend, .flaws = likes_level ? 0 : taste::flaw::needless_level_edge};
    } else if (course.edges[edge].rightward) {
      ++price.broken;
    } else if (likes_level) {
      price.flaws += taste::flaw::unlevelled_edge;
    }
  }
  return placement;
}

}  // namespace fewlines
