#include "engine/grid/alignments.hpp"

#include <algorithm>
#include <cstdint>
#include <map>

namespace fewlines {
namespace {

/// Something that stands in a column, from one row to another.
struct Post {
  int column;
  int low;
  int high;
};

/// A piece along a row starts at a post or at a vertex, so it is no further obstacle.
template <class View>
std::vector<Post> posts_of(const Drawing& drawing, View view) {
  std::vector<Post> posts;
  for (const Box& vertex : drawing.vertices) {
    const Box box = spanning(view(vertex.low), view(vertex.high));
    if (!box.is_point()) posts.push_back({box.low.x, box.low.y, box.high.y});
  }
  for (const std::vector<Point>& route : drawing.edges) {
    for (int i = 1; i < size_of(route); ++i) {
      const Box box = spanning(view(route[i - 1]), view(route[i]));
      const bool only_joins_its_ends = route.size() == 2 && box.height() == 1;
      if (box.height() > 0 && !only_joins_its_ends) posts.push_back({box.low.x, box.low.y, box.high.y});
    }
  }
  return posts;
}

/// The pairs of points that follow each other in a row and have no edge leading from the left one to the right.
template <class View>
std::vector<Alignment> open_neighbours(const Drawing& drawing, View view) {
  std::vector<std::pair<std::int64_t, VertexId>> stops;  // with no vertex where an edge leads right
  const auto add_stop = [&](Point point, VertexId vertex) {
    stops.emplace_back(point.y * (std::int64_t{1} << 32) + point.x, vertex);
  };
  for (const VertexId vertex : drawing.vertices.ids()) {
    if (drawing.vertices[vertex].is_point()) add_stop(view(drawing.vertices[vertex].low), vertex);
  }
  for (const std::vector<Point>& route : drawing.edges) {
    const auto add_if_leading_right = [&](Point port, Point next) {
      if (next.x > port.x) add_stop(port, {});
    };
    add_if_leading_right(view(route.front()), view(route[1]));
    add_if_leading_right(view(route.back()), view(route.end()[-2]));
  }
  std::ranges::stable_sort(stops, {}, [](const auto& stop) { return stop.first; });
  std::vector<Alignment> pairs;
  for (int i = 1; i < size_of(stops); ++i) {
    const auto [left, right] = std::pair(stops[i - 1].second, stops[i].second);
    if (!left || !right) continue;
    const Alignment pair{left, right, drawing.vertices[left].low, drawing.vertices[right].low};
    if (view(pair.start).y == view(pair.end).y) pairs.push_back(pair);
  }
  return pairs;
}

/// Sweeps upwards over the rows, with the top of what has begun in each column.
template <class View>
void add_row_alignments(const Drawing& drawing, View view, std::vector<Alignment>& alignments) {
  std::vector<Post> posts = posts_of(drawing, view);
  std::ranges::sort(posts, std::greater(), &Post::low);
  std::map<int, int> top_at;
  for (const Alignment& pair : open_neighbours(drawing, view)) {
    const auto [left, right] = std::pair(view(pair.start), view(pair.end));
    for (; !posts.empty() && posts.back().low <= left.y; posts.pop_back()) {
      int& top = top_at.try_emplace(posts.back().column, posts.back().high).first->second;
      top = std::max(top, posts.back().high);
    }
    auto obstacle = top_at.upper_bound(left.x);
    while (obstacle != top_at.end() && obstacle->first < right.x && obstacle->second < left.y)
      obstacle = top_at.erase(obstacle);
    if (obstacle == top_at.end() || obstacle->first >= right.x) alignments.push_back(pair);
  }
}

}  // namespace

std::vector<Alignment> alignments_of(const Drawing& drawing) {
  std::vector<Alignment> alignments;
  add_row_alignments(
      drawing, [](Point point) { return point; }, alignments);
  add_row_alignments(
      drawing,
      [](Point point) {
        return Point{point.y, point.x};
      },
      alignments);
  return alignments;
}

}  // namespace fewlines
