#include "engine/embed/depth_first.hpp"

#include <algorithm>
#include <list>

namespace fewlines {

DepthFirstTree depth_first(const PlaneGraph& plane, DartId root) {
  const int count = plane.vertex_count();
  DepthFirstTree tree{
      {}, IdVector<VertexId, int>(count, -1), IdVector<VertexId, DartId>(count), IdVector<VertexId, int>(count)};
  struct Visit {
    VertexId vertex;
    DartId next;
    int darts_left;
  };
  std::vector<Visit> path;
  const auto enter = [&](DartId first) {
    const VertexId vertex = plane.origin(first);
    tree.low[vertex] = tree.position[vertex] = size_of(tree.order);
    tree.order.push_back(vertex);
    path.push_back({vertex, first, plane.degree(vertex)});
  };
  for (enter(root); !path.empty();) {
    const auto [vertex, dart, darts_left] = path.back();
    if (darts_left == 0) {
      path.pop_back();
      if (!path.empty()) tree.low[path.back().vertex] = std::min(tree.low[path.back().vertex], tree.low[vertex]);
      continue;
    }
    path.back() = {vertex, plane.next(dart), darts_left - 1};
    const VertexId target = plane.target(dart);
    if (tree.position[target] >= 0) {
      tree.low[vertex] = std::min(tree.low[vertex], tree.position[target]);
    } else {
      tree.way_down[target] = dart;
      enter(plane.twin(dart));
    }
  }
  return tree;
}

IdVector<VertexId, int> st_numbers(const PlaneGraph& plane, DartId root) {
  const DepthFirstTree tree = depth_first(plane, root);
  std::list<VertexId> line{tree.order[0], tree.order[1]};
  IdVector<VertexId, std::list<VertexId>::iterator> place(plane.vertex_count());
  place[line.back()] = std::prev(line.end());
  IdVector<VertexId, bool> follows_child(plane.vertex_count());
  for (const VertexId vertex : std::span(tree.order).subspan(2)) {
    // A vertex goes beside its parent, on the side of its low point.
    const VertexId parent = plane.origin(tree.way_down[vertex]);
    const bool goes_before = !follows_child[tree.order[tree.low[vertex]]];
    place[vertex] = line.insert(std::next(place[parent], goes_before ? 0 : 1), vertex);
    follows_child[parent] = goes_before;
  }
  IdVector<VertexId, int> numbers(plane.vertex_count());
  int next = 0;
  for (const VertexId vertex : line) numbers[vertex] = next++;
  return numbers;
}

}  // namespace fewlines
