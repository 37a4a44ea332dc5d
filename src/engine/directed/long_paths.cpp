#include "engine/directed/long_paths.hpp"

#include <algorithm>

namespace fewlines {
namespace {

/// From so high a source among several, there is a main path too. An arrow counts two.
constexpr int least_tower_height = 8;

class PathMarker {
 public:
  PathMarker(const Digraph& digraph, Course& course)
      : digraph_(digraph),
        graph_(digraph.graph),
        course_(course),
        height_(graph_.vertex_count()),
        end_of_path_(course.end_of_path = IdVector<VertexId, VertexId>(graph_.vertex_count())) {}

  void run(std::vector<VertexId> starts) {
    IdVector<VertexId, bool> is_entered(graph_.vertex_count());
    for (auto vertex = starts.rbegin(); vertex != starts.rend(); ++vertex) {
      for (const DartId dart : graph_.darts(*vertex)) {
        if (!advances(dart)) continue;
        height_[*vertex] =
            std::max(height_[*vertex], height_[graph_.target(dart)] + (digraph_.vertices[*vertex].is_bus ? 1 : 2));
        is_entered[graph_.target(dart)] = true;
      }
    }
    std::ranges::stable_sort(starts, std::greater(), [&](VertexId vertex) { return height_[vertex]; });
    const auto is_source = [&](VertexId vertex) { return !is_entered[vertex] && height_[vertex] > 0; };
    has_one_start_ = !digraph_.entries.empty() || std::ranges::count_if(starts, is_source) == 1;
    if (has_one_start_ && !digraph_.is_written_as_tree)
      follow(digraph_.entries.empty() ? starts.front() : digraph_.entries.front(), Course::Path::main);
    for (const VertexId start : starts) {
      const bool is_tower = !has_one_start_ && is_source(start) && height_[start] >= least_tower_height;
      follow(start, is_tower ? Course::Path::main : Course::Path::branch);
    }
    for (Course::Edge& edge : course_.edges) {
      if (!edge.returns) continue;
      const VertexId end = end_of_path_[graph_.origin(edge.down)];
      if (is_last_step(end)) edge.stays_above = end;
    }
  }

 private:
  bool advances(DartId dart) const {
    return course_.runs_down(dart) && !course_.edges[edge_of(dart)].returns && !digraph_.edges[edge_of(dart)].is_hidden;
  }
  bool is_last_step(VertexId vertex) const {
    return std::ranges::none_of(graph_.darts(vertex),
                                [&](DartId dart) { return digraph_.edges[edge_of(dart)].arrow == dart; });
  }

  /// Where towers meet, the one goes on that is written as a chain through the vertex.
  bool gives_way(DartId dart) const {
    const auto goes_on = [&](DartId in) { return advances(reversed(in)) && digraph_.edges[edge_of(in)].is_continued; };
    return !has_one_start_ && !goes_on(reversed(dart)) &&
           std::ranges::any_of(graph_.darts(graph_.target(dart)), goes_on);
  }

  /// Of equally good ways it takes the middle one, so that they can all stand in their written order.
  DartId best_way(VertexId vertex) const {
    const auto merit = [&](DartId dart) {
      return std::pair(course_.edges[edge_of(dart)].path, height_[graph_.target(dart)]);
    };
    std::vector<DartId> best;
    for (const DartId dart : graph_.darts(vertex)) {
      if (!advances(dart) || end_of_path_[graph_.target(dart)] || gives_way(dart)) continue;
      if (!best.empty() && merit(dart) > merit(best.front())) best.clear();
      if (best.empty() || merit(dart) == merit(best.front())) best.push_back(dart);
    }
    return best.empty() ? DartId() : best[(best.size() - 1) / 2];
  }

  void follow(VertexId start, Course::Path kind) {
    if (end_of_path_[start]) return;
    std::vector path{start};
    while (const DartId way = best_way(path.back())) {
      course_.edges[edge_of(way)].path = std::max(course_.edges[edge_of(way)].path, kind);
      path.push_back(graph_.target(way));
    }
    for (const VertexId vertex : path) end_of_path_[vertex] = path.back();
  }

  const Digraph& digraph_;
  const Graph& graph_;
  Course& course_;
  bool has_one_start_ = false;
  IdVector<VertexId, int> height_;             ///< of the longest path from there, where a bus counts half
  IdVector<VertexId, VertexId>& end_of_path_;  ///< unset while it is on none
};

}  // namespace

void mark_paths(const Digraph& digraph, const std::vector<VertexId>& order, Course& course) {
  PathMarker(digraph, course).run(order);
}

}  // namespace fewlines
