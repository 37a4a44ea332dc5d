#include "engine/directed/placement.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "engine/grid/tighten.hpp"

namespace fewlines {
namespace {

/// Against 1 for a step of any other edge.
constexpr int level_edge_weight = 50;
constexpr int extent_weight = 2;
constexpr Price unlevelled_edge{.flaws = 8};
constexpr Price needless_level_edge{.flaws = 4};

/// Things are stacked on a line, each over an interval of it. Amortised O(log n) a thing.
class IntervalStack {
 public:
  /// Visits those that the new one lies on.
  template <class Visit>
  void add(int item, int low, int high, Visit visit) {
    const auto end = cut(high + 1);
    const auto begin = cut(low);
    for (auto part = begin; part != end; ++part) {
      if (part->second >= 0) visit(part->second);
    }
    begin->second = item;
    top_from_.erase(std::next(begin), end);
  }

 private:
  std::map<int, int>::iterator cut(int at) {
    const auto after = top_from_.upper_bound(at);
    return top_from_.try_emplace(after, at, std::prev(after)->second);
  }

  std::map<int, int> top_from_{{-1, -1}};
};

struct Interval {
  int low = 1 << 30;
  int high = -1;

  void include(int at) { *this = {std::min(low, at), std::max(high, at)}; }
};

std::vector<int> shortest_positions(const std::vector<int>& pull, const std::vector<Separation>& separations) {
  std::vector<int> positions = lowest_positions(size_of(pull), separations);
  if (tighten(positions, pull, separations, extent_weight) && tightens_in_slabs(size_of(pull)))
    tighten(positions, pull, separations, extent_weight, 1);
  const int lowest = std::ranges::min(positions);
  for (int& position : positions) position -= lowest;
  return positions;
}

class RowAndColumnPlacer {
 public:
  RowAndColumnPlacer(const Ordering& ordering, Columns columns)
      : ordering_(ordering), graph_(ordering.graph()), columns_(std::move(columns)), bars_(graph_.vertex_count()) {
    for (const VertexId vertex : graph_.vertices()) bars_[vertex].include(columns_.of_vertex[vertex]);
    for (const DartId dart : graph_.darts()) bars_[graph_.origin(dart)].include(columns_.of_edge[edge_of(dart)]);
  }

  Placement run() {
    find_rows();
    const std::vector<int> x = find_columns();
    Placement placement{{}, {}, std::move(columns_.port), columns_.price};
    for (const VertexId vertex : graph_.vertices())
      placement.vertices.add({x[columns_.of_vertex[vertex]], -row(vertex)});
    for (const int column : columns_.of_edge) placement.edges.add(x[column]);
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
    std::vector<Separation> separations;
    IntervalStack stack;
    for (const VertexId vertex : ordering_.orders().rows) {
      std::array<int, 2> partners{-1, -1};
      for (const DartId dart : graph_.darts(vertex)) {
        const bool level = may_be_level(edge_of(dart));
        pull[vertex.index] += (ordering_.runs_down(dart) ? -1 : 1) * (level ? level_edge_weight : 1);
        if (level) partners[columns_.port[dart] == Port::left ? 0 : 1] = graph_.target(dart).index;
      }
      stack.add(vertex.index, bars_[vertex].low, bars_[vertex].high, [&](int above) {
        separations.push_back({above, vertex.index, above == partners[0] || above == partners[1] ? 0 : 1});
      });
    }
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
    std::vector<Interval> spans(columns_.count);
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
    std::vector<Separation> separations;
    IntervalStack stack;
    for (int column = 0; column < columns_.count; ++column) {
      if (spans[column].high < 0) continue;
      stack.add(column, spans[column].low, spans[column].high, [&](int left) {
        separations.push_back({left, column});
      });
    }
    separate_bars(separations);
    return shortest_positions(pull, separations);
  }

  const Ordering& ordering_;
  const Graph& graph_;
  Columns columns_;
  IdVector<VertexId, Interval> bars_;  ///< the columns that a vertex and its edges take of its row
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
    if (placement.vertices[graph.origin(forward(edge))].y == placement.vertices[graph.target(forward(edge))].y) {
      price = price - Price{.turns = 2 * bend_price} + (likes_level ? Price() : needless_level_edge);
    } else {
      price = price + (course.edges[edge].rightward ? Price{.broken = 1} : likes_level ? unlevelled_edge : Price());
    }
  }
  return placement;
}

}  // namespace fewlines
