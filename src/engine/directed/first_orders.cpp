#include "engine/directed/first_orders.hpp"

#include <algorithm>
#include <functional>

namespace fewlines {
namespace {

constexpr int averaging_rounds = 30;

IdVector<VertexId, int> levels_of(const Graph& graph, const Course& course, const std::vector<VertexId>& rows) {
  IdVector<VertexId, int> level(graph.vertex_count());
  for (const VertexId vertex : rows) {
    for (const DartId dart : graph.darts(vertex)) {
      if (course.runs_down(dart)) level[graph.target(dart)] = std::max(level[graph.target(dart)], level[vertex] + 1);
    }
  }
  return level;
}

/// Breadth first, along edges either way.
std::vector<VertexId> by_distance_from(const Graph& graph, VertexId start) {
  IdVector<VertexId, bool> is_seen(graph.vertex_count());
  std::vector order{start};
  is_seen[start] = true;
  for (int next = 0; next < size_of(order); ++next) {
    for (const DartId dart : graph.darts(order[next])) {
      if (!is_seen[graph.target(dart)]) is_seen[order.emplace_back(graph.target(dart))] = true;
    }
  }
  return order;
}

/// The edges that may run down from a vertex, from left to right.
std::vector<DartId> ways_down(const Digraph& digraph, const Course& course, DartId entered_by, VertexId vertex,
                              Random* random) {
  std::vector<DartId> darts(digraph.graph.darts(vertex).begin(), digraph.graph.darts(vertex).end());
  if (digraph.right_to_left) std::ranges::reverse(darts);
  if (random != nullptr) random->shuffle(darts);
  // A loop is drawn whole, with the arrow that closes it on the outside, before the way out of it.
  const bool mirrors = random != nullptr && random->one_in(3);
  std::ranges::stable_sort(darts, std::greater(), [&](DartId dart) {
    return std::pair(course.edges[edge_of(dart)].returns, course.edges[edge_of(dart)].loop_depth);
  });
  if (mirrors) std::ranges::reverse(darts);
  const Constraints& wishes = digraph.constraints;
  if (!darts.empty() && std::ranges::all_of(darts, [&](DartId dart) { return bool(wishes.follower[dart]); })) {
    DartId next = entered_by ? reversed(entered_by) : darts.front();
    for (const DartId outer : wishes.outer) next = !entered_by && digraph.graph.origin(outer) == vertex ? outer : next;
    for (auto dart = darts.rbegin(); dart != darts.rend(); ++dart) *dart = std::exchange(next, wishes.follower[next]);
  }
  std::erase_if(darts, [&](DartId dart) { return course.runs_down(reversed(dart)); });
  return darts;
}

/// The edges of a vertical line join the first of them.
std::vector<EdgeId> with_lines_together(const Graph& graph, const Course& course, std::vector<EdgeId> columns) {
  std::vector<int> first_of_line(graph.vertex_count(), -1);
  IdVector<EdgeId, int> place(graph.edge_count());
  for (int column = 0; column < size_of(columns); ++column) {
    const int line = course.edges[columns[column]].line;
    if (line >= 0 && first_of_line[line] < 0) first_of_line[line] = column;
    place[columns[column]] = line >= 0 ? first_of_line[line] : column;
  }
  std::ranges::stable_sort(columns, {}, [&](EdgeId edge) { return place[edge]; });
  return columns;
}

/// An edge that likes to be level is asked to, if the arrows put its two vertices on one level.
IdVector<EdgeId, DartId> level_edges(const Digraph& digraph, const Course& course, const std::vector<VertexId>& rows,
                                     Random* random) {
  const Graph& graph = digraph.graph;
  const IdVector<VertexId, int> level = levels_of(graph, course, rows);
  IdVector<EdgeId, DartId> rightward;
  for (const EdgeId edge : graph.edges()) {
    const DartId written = digraph.edges[edge].written;
    const bool asks = !course.edges[edge].down && digraph.edges[edge].likes_level &&
                      (digraph.edges[edge].is_aside || (level[graph.origin(written)] == level[graph.target(written)] &&
                                                        (random == nullptr || !random->one_in(4))));
    const bool flips = digraph.right_to_left != (asks && random != nullptr && random->one_in(3));
    const DartId wished = course.edges[edge].rightward;
    rightward.add(wished || !asks ? wished : flips ? reversed(written) : written);
  }
  return rightward;
}

}  // namespace

Orders walked_orders(const Digraph& digraph, const Course& course, Random* random) {
  const Graph& graph = digraph.graph;
  std::vector<VertexId> roots = course.roots;
  if (random != nullptr && digraph.entries.empty()) {
    const auto is_entered = [&](VertexId vertex) {
      return std::ranges::any_of(graph.darts(vertex), [&](DartId dart) { return course.runs_down(reversed(dart)); });
    };
    random->shuffle(roots);
    std::stable_partition(roots.begin(), roots.end(), std::not_fn(is_entered));
  }
  IdVector<VertexId, int> number(graph.vertex_count(), -1);
  IdVector<EdgeId, bool> is_walked(graph.edge_count());
  std::vector<EdgeId> columns;
  std::vector<DartId> pending;
  int count = 0;
  const auto enter = [&](VertexId vertex, DartId by) {
    const bool is_new = number[vertex] < 0;
    // A join takes its turn after its last branch, and so after the loops that end in that branch.
    if (is_new || (by && course.runs_down(by))) number[vertex] = count++;
    if (!is_new) return;
    const std::vector<DartId> darts = ways_down(digraph, course, by, vertex, random);
    pending.insert(pending.end(), darts.rbegin(), darts.rend());
  };
  for (const VertexId root : roots) {
    for (enter(root, {}); !pending.empty();) {
      const DartId dart = pending.back();
      pending.pop_back();
      if (is_walked[edge_of(dart)]) continue;
      is_walked[columns.emplace_back(edge_of(dart))] = true;
      if (!course.edges[edge_of(dart)].returns) enter(graph.target(dart), dart);
    }
  }
  Orders orders{rows_for(graph, course, number), with_lines_together(graph, course, columns), {}};
  orders.rightward = level_edges(digraph, course, orders.rows, random);
  return orders;
}

Orders levelled_orders(const Digraph& digraph, const Course& course, Spread spread, Random& random) {
  const Graph& graph = digraph.graph;
  Orders orders = walked_orders(digraph, course, &random);
  IdVector<VertexId, int> level = levels_of(graph, course, orders.rows);
  // A vertex with more edges to below than from above is better near those.
  for (auto vertex = orders.rows.rbegin(); vertex != orders.rows.rend(); ++vertex) {
    int below = 0;
    int lowest = graph.vertex_count();
    for (const DartId dart : graph.darts(*vertex)) {
      below += course.runs_down(dart) ? 1 : course.runs_down(reversed(dart)) ? -1 : 0;
      if (course.runs_down(dart)) lowest = std::min(lowest, level[graph.target(dart)] - 1);
    }
    if (below > 0) level[*vertex] = lowest;
  }
  std::vector<VertexId> across = orders.rows;
  if (spread == Spread::end_to_end)
    across = by_distance_from(graph, by_distance_from(graph, random.pick(across)).back());
  IdVector<VertexId, double> x(graph.vertex_count());
  for (int round = 0;; ++round) {
    for (int i = 0; i < size_of(across); ++i) x[across[i]] = i;
    if (round == averaging_rounds) break;
    for (const VertexId vertex : orders.rows) {
      double sum = x[vertex];
      for (const DartId dart : graph.darts(vertex)) sum += x[graph.target(dart)];
      x[vertex] = sum / (graph.degree(vertex) + 1);
    }
    std::ranges::stable_sort(across, {}, [&](VertexId vertex) { return x[vertex]; });
  }
  orders.rows = rows_for(graph, course, level);
  std::ranges::stable_sort(
      orders.columns, {}, [&](EdgeId edge) { return x[graph.origin(forward(edge))] + x[graph.target(forward(edge))]; });
  orders.columns = with_lines_together(graph, course, orders.columns);
  return orders;
}

}  // namespace fewlines
