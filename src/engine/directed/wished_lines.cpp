#include "engine/directed/wished_lines.hpp"

#include <algorithm>
#include <array>

#include "base/disjoint_sets.hpp"
#include "base/geometry.hpp"
#include "base/separations.hpp"

namespace fewlines {
namespace {

/// Gives each line a heading, such that no two leave a vertex on one side.
class LinePlacer {
 public:
  LinePlacer(const Digraph& digraph, Course& course)
      : digraph_(digraph), course_(course), taken_(digraph.graph.vertex_count()) {}

  bool place(std::vector<Line> lines, Random* random) {
    if (random != nullptr) random->shuffle(lines);
    std::stable_partition(lines.begin(), lines.end(), [&](const Line& line) {
      return std::ranges::any_of(line, [&](DartId dart) { return bool(course_.edges[edge_of(dart)].down); });
    });
    return std::ranges::all_of(lines, [&](const Line& line) {
      const Digraph::EdgeNeeds& first = digraph_.edges[edge_of(line.front())];
      std::vector headings{Heading::south, Heading::north, Heading::east, Heading::west};
      if (first.likes_level) std::rotate(headings.begin(), headings.begin() + 2, headings.end());
      if (first.written != line.front()) std::ranges::transform(headings, headings.begin(), opposite);
      if (random != nullptr && random->one_in(2)) std::swap(headings[0], headings[1]);
      if (random != nullptr && random->one_in(4)) random->shuffle(headings);
      return std::ranges::any_of(headings, [&](Heading heading) { return try_heading(line, heading); });
    });
  }

 private:
  bool try_heading(const Line& line, Heading heading) {
    const auto at_start = [&](DartId dart) -> bool& { return taken_[digraph_.graph.origin(dart)][index_of(heading)]; };
    const auto at_end = [&](DartId dart) -> bool& {
      return taken_[digraph_.graph.target(dart)][index_of(opposite(heading))];
    };
    const auto down_of = [&](DartId dart) {
      return is_horizontal(heading) ? DartId() : heading == Heading::south ? dart : reversed(dart);
    };
    for (const DartId dart : line) {
      const DartId down = course_.edges[edge_of(dart)].down;
      if (at_start(dart) || at_end(dart) || (down && down != down_of(dart))) return false;
    }
    for (const DartId dart : line) {
      at_start(dart) = at_end(dart) = true;
      Course::Edge& edge = course_.edges[edge_of(dart)];
      edge.down = down_of(dart);
      if (!is_horizontal(heading)) continue;
      edge.rightward = heading == Heading::east ? dart : reversed(dart);
      edge.path = Course::Path::none;
    }
    return true;
  }

  const Digraph& digraph_;
  Course& course_;
  IdVector<VertexId, std::array<bool, 4>> taken_;
};

void number_lines(const Graph& graph, Course& course) {
  DisjointSets meeting(graph.vertex_count());
  for (const Course::Edge& edge : course.edges) {
    if (edge.path == Course::Path::line) meeting.unite(graph.origin(edge.down).index, graph.target(edge.down).index);
  }
  for (Course::Edge& edge : course.edges) {
    if (edge.path == Course::Path::line) edge.line = meeting.find(graph.origin(edge.down).index);
  }
}

/// Whether the edges that run down close no cycle, once each line across the flow is one row.
bool has_rows(const Graph& graph, const Course& course) {
  DisjointSets rows(graph.vertex_count());
  for (const Course::Edge& edge : course.edges) {
    if (edge.rightward) rows.unite(graph.origin(edge.rightward).index, graph.target(edge.rightward).index);
  }
  std::vector<Separation> downwards;
  for (const Course::Edge& edge : course.edges) {
    if (edge.down)
      downwards.push_back({rows.find(graph.origin(edge.down).index), rows.find(graph.target(edge.down).index)});
  }
  return lowest_positions(std::vector<int>(graph.vertex_count()), downwards).has_value();
}

}  // namespace

std::optional<std::vector<Line>> merged_lines(const Digraph& digraph) {
  IdVector<DartId, DartId> onward(digraph.graph.dart_count());
  IdVector<EdgeId, bool> waiting(digraph.graph.edge_count());
  for (const Line& line : digraph.lines) {
    for (const DartId dart : line) waiting[edge_of(dart)] = true;
    for (int i = 1; i < size_of(line); ++i) {
      for (const auto& [from, to] : {std::pair(line[i - 1], line[i]), {reversed(line[i]), reversed(line[i - 1])}}) {
        if (onward[from] && onward[from] != to) return std::nullopt;
        onward[from] = to;
      }
    }
  }
  std::vector<Line> lines;
  for (const DartId start : digraph.graph.darts()) {
    if (!waiting[edge_of(start)] || onward[reversed(start)]) continue;
    lines.emplace_back();
    for (DartId dart = start; dart; dart = onward[dart]) waiting[edge_of(lines.back().emplace_back(dart))] = false;
  }
  if (std::find(waiting.begin(), waiting.end(), true) != waiting.end()) return std::nullopt;
  return lines;
}

bool place_lines(const Digraph& digraph, const std::vector<Line>& lines, Random* random, Course& course) {
  if (lines.empty()) return true;
  if (!LinePlacer(digraph, course).place(lines, random) || !has_rows(digraph.graph, course)) return false;
  number_lines(digraph.graph, course);
  return true;
}

}  // namespace fewlines
