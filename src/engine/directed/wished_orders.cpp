#include "engine/directed/wished_orders.hpp"

#include <algorithm>

#include "base/separations.hpp"

namespace fewlines {
namespace {

/// The columns that should be neighbours, the left one first.
std::vector<Separation> neighbours_at(VertexId vertex, const Ordering& ordering, const Constraints& wishes) {
  std::vector<Separation> pairs;
  for (const DartId dart : ordering.darts(vertex)) {
    const DartId follower = wishes.follower[dart];
    if (!follower || ordering.runs_down(dart) != ordering.runs_down(follower)) continue;
    const int own = ordering.column(edge_of(dart));
    const int next = ordering.column(edge_of(follower));
    pairs.push_back(ordering.runs_down(dart) ? Separation{next, own} : Separation{own, next});
  }
  // If all edges are on one side, their ring is cut where it is most out of order.
  if (!pairs.empty() && size_of(pairs) == ordering.graph().degree(vertex))
    pairs.erase(std::ranges::max_element(pairs, {}, [](Separation pair) { return pair.low - pair.high; }));
  return pairs;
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
  std::vector<Separation> pairs;
  for (const VertexId vertex : digraph.graph.vertices()) {
    for (const Separation pair : neighbours_at(vertex, ordering, digraph.constraints))
      pairs.push_back({leader[pair.low], leader[pair.high]});
  }
  std::vector<int> rank(leader.size());
  for (int next = 0; const int column : topological_order(rank, pairs)) rank[column] = next++;
  std::ranges::stable_sort(orders.columns, {}, [&](EdgeId edge) { return rank[leader[ordering.column(edge)]]; });
  return orders;
}

}  // namespace fewlines
