#include "engine/directed/levels.hpp"

#include <algorithm>
#include <array>

#include "engine/grid/tighten.hpp"

namespace fewlines {
namespace {

constexpr int level_sweeps = 12;

std::vector<int> rows_in_levels(const Digraph& digraph, const Course& course) {
  const Graph& graph = digraph.graph;
  std::vector<int> pull(graph.vertex_count());
  std::vector<Separation> separations;
  for (const Course::Edge& edge : course.edges) {
    if (!edge.down) continue;
    const auto [upper, lower] = std::pair(graph.origin(edge.down), graph.target(edge.down));
    const bool meets_bus = digraph.vertices[upper].is_bus || digraph.vertices[lower].is_bus;
    separations.push_back({upper.index, lower.index, meets_bus ? 1 : 2});
    --pull[upper.index];
    ++pull[lower.index];
  }
  std::vector<int> rows = lowest_positions(std::vector<int>(pull.size()), separations).value();
  tighten(rows, pull, separations, 1);
  const int top = std::ranges::min(rows);
  for (int& row : rows) row -= top;
  return rows;
}

/// Its items are the vertices, and then the places where edges pass a row.
class LevelSorter {
 public:
  LevelSorter(const Digraph& digraph, const Course& course) : row_of_(rows_in_levels(digraph, course)) {
    const Graph& graph = digraph.graph;
    rows_.resize(std::ranges::max(row_of_) + 1);
    links_.resize(rows_.size());
    for (const VertexId vertex : graph.vertices()) rows_[row_of_[vertex.index]].push_back(vertex.index);
    for (const EdgeId edge : graph.edges()) {
      auto [upper, lower] = std::pair(graph.origin(forward(edge)).index, graph.target(forward(edge)).index);
      if (row_of_[upper] > row_of_[lower]) std::swap(upper, lower);
      for (int row = row_of_[upper] + 1; row <= row_of_[lower]; ++row) {
        const int next = row == row_of_[lower] ? lower : rows_[row].emplace_back(size_of(row_of_));
        if (next != lower) row_of_.push_back(row);
        links_[row].push_back({std::exchange(upper, next), next});
      }
    }
    x_.resize(row_of_.size());
    for (std::vector<int>& row : rows_) {
      if (digraph.right_to_left) std::ranges::reverse(row);
      centre(row);
    }
  }

  Levels run(int vertex_count) {
    Levels best = levels(vertex_count);
    for (int sweep = 0; sweep < level_sweeps && best.crossings > 0; ++sweep) {
      for (int step = 1; step < size_of(rows_); ++step)
        sort_by(sweep % 2 == 0 ? step : size_of(rows_) - step, sweep % 2);
      if (Levels found = levels(vertex_count); found.crossings < best.crossings) best = std::move(found);
    }
    return best;
  }

 private:
  void centre(const std::vector<int>& row) {
    for (int i = 0; i < size_of(row); ++i) x_[row[i]] = 2 * i - size_of(row);
  }

  /// Sorts the row at one end of some links, by the places at their other end.
  void sort_by(int links, int fixed_end) {
    std::vector<std::pair<double, int>> sums(x_.size());
    for (const std::array<int, 2>& link : links_[links]) {
      sums[link[1 - fixed_end]].first += x_[link[fixed_end]];
      ++sums[link[1 - fixed_end]].second;
    }
    std::vector<int>& row = rows_[links - fixed_end];
    std::ranges::stable_sort(
        row, {}, [&](int item) { return sums[item].second == 0 ? x_[item] : sums[item].first / sums[item].second; });
    centre(row);
  }

  Levels levels(int vertex_count) const {
    Levels result;
    result.places.resize(vertex_count);
    for (std::vector<int> row : rows_) {
      std::erase_if(row, [&](int item) { return item >= vertex_count; });
      for (int i = 0; i < size_of(row); ++i) result.places[VertexId(row[i])] = {2 * i - size_of(row), -row_of_[row[i]]};
    }
    for (const std::vector<std::array<int, 2>>& links : links_) {
      for (const std::array<int, 2>& one : links) {
        result.crossings += static_cast<int>(std::ranges::count_if(links, [&](const std::array<int, 2>& other) {
          return x_[one[0]] < x_[other[0]] && x_[one[1]] > x_[other[1]];
        }));
      }
    }
    return result;
  }

  std::vector<int> row_of_;
  std::vector<int> x_;
  std::vector<std::vector<int>> rows_;
  std::vector<std::vector<std::array<int, 2>>> links_;  ///< into each row: the upper item, and the lower one
};

}  // namespace

Levels levels_for(const Digraph& digraph, const Course& course) {
  return LevelSorter(digraph, course).run(digraph.graph.vertex_count());
}

}  // namespace fewlines
