#include "engine/directed/wished_orders.hpp"

#include <algorithm>
#include <queue>

namespace fewlines {
namespace {

/// Two columns that should stand in this order.
struct Neighbours {
  int left;
  int right;
};

std::vector<Neighbours> neighbours_at(VertexId vertex, const Ordering& ordering, const Constraints& wishes) {
  std::vector<Neighbours> pairs;
  for (const DartId dart : ordering.darts(vertex)) {
    const DartId follower = wishes.follower[dart];
    if (!follower || ordering.runs_down(dart) != ordering.runs_down(follower)) continue;
    const int own = ordering.column(edge_of(dart));
    const int next = ordering.column(edge_of(follower));
    pairs.push_back(ordering.runs_down(dart) ? Neighbours{next, own} : Neighbours{own, next});
  }
  // If all edges are on one side, their ring is cut where it is most out of order.
  if (!pairs.empty() && size_of(pairs) == ordering.graph().degree(vertex))
    pairs.erase(std::ranges::max_element(pairs, {}, [](Neighbours pair) { return pair.left - pair.right; }));
  return pairs;
}

/// A topological order that takes the least column first, and breaks each cycle there.
std::vector<int> ranks_for(const std::vector<std::vector<int>>& right_of) {
  const int count = size_of(right_of);
  std::vector<int> waiting(count);
  for (const std::vector<int>& columns : right_of) {
    for (const int column : columns) ++waiting[column];
  }
  std::priority_queue<int, std::vector<int>, std::greater<>> ready;
  for (int column = 0; column < count; ++column) {
    if (waiting[column] == 0) ready.push(column);
  }
  std::vector<int> rank(count, -1);
  for (int next = 0, least_left = 0; next < count; ++next) {
    while (rank[least_left] >= 0) ++least_left;
    if (ready.empty()) ready.push(least_left);
    const int column = ready.top();
    ready.pop();
    rank[column] = next;
    for (const int right : right_of[column]) {
      if (--waiting[right] == 0 && rank[right] < 0) ready.push(right);
    }
  }
  return rank;
}

}  // namespace

Orders with_wished_orders(const Ordering& ordering, const Digraph& digraph, const Course& course) {
  Orders orders = ordering.orders();
  // The edges of a line are neighbours, and the first stands for all.
  std::vector<int> leader;
  for (int column = 0; column < size_of(orders.columns); ++column) {
    const int line = course.edges[orders.columns[column]].line;
    const bool follows = line >= 0 && column > 0 && line == course.edges[orders.columns[column - 1]].line;
    leader.push_back(follows ? leader.back() : column);
  }
  std::vector<std::vector<int>> right_of(leader.size());
  for (const VertexId vertex : digraph.graph.vertices()) {
    for (const auto [left, right] : neighbours_at(vertex, ordering, digraph.constraints))
      right_of[leader[left]].push_back(leader[right]);
  }
  const std::vector<int> rank = ranks_for(right_of);
  std::ranges::stable_sort(orders.columns, {}, [&](EdgeId edge) { return rank[leader[ordering.column(edge)]]; });
  return orders;
}

}  // namespace fewlines
