#include "engine/directed/placement.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <tuple>

#include "base/spacing.hpp"
#include "engine/grid/tighten.hpp"
#include "engine/problem/taste.hpp"

namespace fewlines {
namespace {

constexpr int extent_weight = 2;
/// More than what makes spans equal.
constexpr int out_of_line_price = 2000;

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
  RowAndColumnPlacer(const Ordering& ordering, const Digraph& digraph, const Course& course, const Columns& columns)
      : ordering_(ordering), digraph_(digraph), course_(course), graph_(ordering.graph()), columns_(columns) {
    for (const int column : columns_.of_vertex) bars_.add({bars_.size(), column, column});
    for (const DartId dart : graph_.darts()) bars_[graph_.origin(dart)].include(columns_.of_edge[edge_of(dart)]);
  }

  Placement run(bool centres) {
    find_rows();
    const std::vector<int> x = find_columns(centres);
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
        pull[vertex.index] +=
            (ordering_.runs_down(dart) ? -1 : 1) * (level ? taste::level_edge_weight : weight_of(dart));
        if (level) partners[vertex.index][columns_.port[dart] == Port::left ? 0 : 1] = graph_.target(dart).index;
      }
      stacked.push_back(bars_[vertex]);
    }
    std::vector<Separation> separations = visible_pairs(stacked);
    for (Separation& one : separations)
      one.steps = std::ranges::count(partners[one.high], one.low) > 0 || is_bus(one.high) ? 0 : 1;
    const std::vector<Separation> stackings = separations;
    for (const std::vector<VertexId>& peers : course_.peers) add_spread(peers, pull, separations);
    for (const LevelWishes::Level level : {LevelWishes::Level::first, LevelWishes::Level::last})
      add_end_level(level, pull, separations);
    rows_ = shortest_positions(pull, separations);
    rows_.resize(graph_.vertex_count());
    give_buses_rows(stackings);
  }

  /// A decision keeps to what comes before it, though it has more edges below.
  int weight_of(DartId dart) const {
    const VertexId lower = ordering_.runs_down(dart) ? graph_.target(dart) : graph_.origin(dart);
    return digraph_.vertices[lower].is_decision && !course_.edges[edge_of(dart)].returns ? graph_.degree(lower) : 1;
  }

  bool is_bus(int vertex) const { return digraph_.vertices[VertexId(vertex)].is_bus; }

  /// Two more items, above and below all peers, pull them together.
  static void add_spread(const std::vector<VertexId>& peers, std::vector<int>& pull,
                         std::vector<Separation>& separations) {
    const int top = size_of(pull);
    pull.insert(pull.end(), {-taste::peer_weight * size_of(peers), taste::peer_weight * size_of(peers)});
    for (const VertexId peer : peers)
      separations.insert(separations.end(), {{top, peer.index, 0}, {peer.index, top + 1, 0}});
  }

  /// One more item, beyond all vertices, pulls those to it that are to stand there.
  void add_end_level(LevelWishes::Level level, std::vector<int>& pull, std::vector<Separation>& separations) const {
    const auto is_there = [&](const Digraph::VertexNeeds& vertex) { return vertex.wishes.level == level; };
    const auto first = std::ranges::find_if(digraph_.vertices, is_there);
    if (first == digraph_.vertices.end()) return;
    const int end = size_of(pull);
    const int weight = (level == LevelWishes::Level::first ? 1 : -1) * taste::level_edge_weight;
    pull.push_back(0);
    for (const VertexId vertex : graph_.vertices()) {
      const int share = is_there(digraph_.vertices[vertex]) ? weight : 0;
      pull[vertex.index] += share;
      pull[end] -= share;
      Separation& one =
          separations.emplace_back(Separation{end, vertex.index, share == 0 && first->wishes.is_alone ? 1 : 0});
      if (weight < 0) std::swap(one.low, one.high);
    }
  }

  /// So far a bus has the level that it lies below. Buses take no level, so that they part no peers.
  void give_buses_rows(std::vector<Separation> stackings) {
    std::erase_if(stackings, [&](Separation one) { return !is_bus(one.high) || rows_[one.low] != rows_[one.high]; });
    std::vector<int> below(rows_.size());
    for (int vertex = 0; vertex < size_of(rows_); ++vertex) below[vertex] = is_bus(vertex) ? 1 : 0;
    if (std::ranges::max(below) == 0) return;
    for (Separation& one : stackings) one.steps = 1;
    below = lowest_positions(below, stackings).value();
    std::vector<int> first_row(std::ranges::max(rows_) + 2);
    for (int vertex = 0; vertex < size_of(rows_); ++vertex)
      first_row[rows_[vertex] + 1] = std::max(first_row[rows_[vertex] + 1], below[vertex] + 1);
    for (int level = 1; level < size_of(first_row); ++level) first_row[level] += first_row[level - 1];
    for (int vertex = 0; vertex < size_of(rows_); ++vertex) rows_[vertex] = first_row[rows_[vertex]] + below[vertex];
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

  /// Twins mirror each other about their vertex, and equal ones have equal gaps: on a bus, those of both sides.
  std::vector<std::vector<Spacing::Span>> equal_spans(const std::vector<int>& x) const {
    const auto span = [&](int low, int high) { return Spacing::Span{BarId(low), BarId(high), 1.0 * x[high] - x[low]}; };
    std::vector<std::vector<Spacing::Span>> equals;
    std::map<std::pair<VertexId, int>, std::vector<Spacing::Span>> gaps;
    for (const auto& [darts, are_equal] : course_.twins) {
      const VertexId vertex = graph_.origin(darts.front());
      const int own = columns_.of_vertex[vertex];
      std::vector<int> legs;
      legs.reserve(darts.size());
      for (const DartId dart : darts) legs.push_back(columns_.of_edge[edge_of(dart)]);
      std::ranges::sort(legs);
      for (int i = 0; 2 * i + 1 < size_of(legs); ++i) {
        if (legs[i] < own && own < legs.end()[-1 - i])
          equals.push_back({span(legs[i], own), span(own, legs.end()[-1 - i])});
      }
      for (int i = 1; i < size_of(legs) && are_equal; ++i)
        gaps[{vertex, is_bus(vertex.index) ? 0 : darts.front().index}].push_back(span(legs[i - 1], legs[i]));
    }
    for (auto& [fan, spans] : gaps) equals.push_back(std::move(spans));
    return equals;
  }

  void centre(const std::vector<Separation>& separations, std::vector<int>& x) const {
    Spacing spacing{.bars = size_of(x), .equals = equal_spans(x), .is_on_grid = true};
    for (const auto [low, high, steps] : separations)
      spacing.limits.push_back({BarId(low), BarId(high), 1.0 * x[high] - x[low] - steps});
    for (const DartId dart : graph_.darts()) {
      const auto [low, high] = std::minmax(columns_.of_vertex[graph_.origin(dart)], columns_.of_edge[edge_of(dart)]);
      if (low != high) spacing.springs.push_back({BarId(low), BarId(high), 1.0 * x[high] - x[low], 1});
    }
    for (const auto& [join, fork] : course_.in_line) {
      const auto [low, high] = std::pair(columns_.of_vertex[join], columns_.of_vertex[fork]);
      if (low != high)
        spacing.alignments.push_back({BarId(low), BarId(high), 1.0 * x[high] - x[low], out_of_line_price});
    }
    const IdVector<BarId, double> moves = best_moves(std::move(spacing));
    for (const BarId bar : moves.ids()) x[bar.index] += static_cast<int>(std::lround(moves[bar]));
  }

  std::vector<int> find_columns(bool centres) const {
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
    std::vector<int> x = shortest_positions(pull, separations);
    if (centres) centre(separations, x);
    return x;
  }

  const Ordering& ordering_;
  const Digraph& digraph_;
  const Course& course_;
  const Graph& graph_;
  const Columns& columns_;
  IdVector<VertexId, Shadow> bars_;  ///< the columns that a vertex and its edges take of its row
  std::vector<int> rows_;
};

/// For peers on several levels, vertices off the level that they are to have, and copies that do not face each other.
int price_of_unlikeness(const Digraph& digraph, const Course& course, const Columns& columns, const Drawing& cells) {
  const Graph& graph = digraph.graph;
  const auto row = [&](VertexId vertex) { return cells.vertices[vertex].low.y; };
  int price = 0;
  for (const std::vector<VertexId>& peers : course.peers) {
    for (int i = 1; i < size_of(peers); ++i)
      price += row(peers[i - 1]) == row(peers[i]) ? 0 : taste::peers_on_two_levels;
  }
  const Box bounds = bounds_of(cells);
  for (const VertexId vertex : graph.vertices()) {
    const LevelWishes::Level level = digraph.vertices[vertex].wishes.level;
    if (level != LevelWishes::Level::any &&
        row(vertex) != (level == LevelWishes::Level::first ? bounds.high : bounds.low).y)
      price += taste::off_its_end_level;
  }
  if (course.peers.empty()) return price;
  std::map<std::tuple<KindId, KindId, bool>, std::pair<int, int>> tilts;  // with the number of darts
  for (const DartId dart : graph.darts()) {
    auto& [tilt, count] =
        tilts[{course.kinds[graph.origin(dart)], course.kinds[graph.target(dart)], course.runs_down(dart)}];
    tilt += static_cast<int>(columns.port[dart]) - static_cast<int>(Port::middle);
    ++count;
  }
  for (const auto& [kind, tilt] : tilts) price += tilt.second == 2 ? taste::unmirrored_copy * std::abs(tilt.first) : 0;
  return price;
}

}  // namespace

Placement placement_of(const Ordering& ordering, const Digraph& digraph, const Course& course, bool centres) {
  const Graph& graph = digraph.graph;
  Attacher attacher(digraph, course);
  const Columns columns = columns_of(ordering, attacher);
  Placement placement = RowAndColumnPlacer(ordering, digraph, course, columns).run(centres);
  Price& price = placement.price;
  price.turns += price_of_unlikeness(digraph, course, columns, placement.cells);
  for (const EdgeId edge : graph.edges()) {
    const bool likes_level = digraph.edges[edge].likes_level;
    if (placement.cells.edges[edge].front().y == placement.cells.edges[edge].back().y) {
      price = price + Price{.turns = -2 * taste::bend, .flaws = likes_level ? 0 : taste::flaw::needless_level_edge};
      const Heading best = digraph.right_to_left ? Heading::west : Heading::east;
      if (digraph.edges[edge].is_aside && heading_of(placement.cells, digraph.edges[edge].written) != best)
        price.turns += taste::aside_on_the_other_side;
    } else if (course.edges[edge].rightward) {
      ++price.broken;
    } else if (likes_level) {
      price = price + Price{.turns = digraph.edges[edge].is_aside ? taste::aside_not_level : 0,
                            .flaws = taste::flaw::unlevelled_edge};
    }
  }
  return placement;
}

}  // namespace fewlines
