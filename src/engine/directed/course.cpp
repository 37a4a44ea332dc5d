#include "engine/directed/course.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <queue>

#include "base/disjoint_sets.hpp"
#include "base/geometry.hpp"
#include "base/random.hpp"

namespace fewlines {
namespace {

constexpr int most_course_tries = 200;
constexpr int course_steps = 200'000;

using Line = std::vector<DartId>;

/// Lines that share an edge are one. Nothing if they fork or close a cycle.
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

/// The entries, then the vertices that no arrow enters, then the rest.
std::vector<VertexId> roots_of(const Digraph& digraph, Random* random) {
  IdVector<VertexId, int> kind(digraph.graph.vertex_count(), 1);
  for (const Digraph::EdgeNeeds& edge : digraph.edges) {
    if (edge.arrow) kind[digraph.graph.target(edge.arrow)] = 2;
  }
  for (const VertexId entry : digraph.entries) kind[entry] = 0;
  std::vector<VertexId> roots;
  for (const VertexId vertex : digraph.graph.vertices()) roots.push_back(vertex);
  if (random != nullptr) random->shuffle(roots);
  std::ranges::stable_sort(roots, {}, [&](VertexId vertex) { return kind[vertex]; });
  return roots;
}

/// For an arrow that leads back to a vertex nearer to the roots, an arrow from there, if one exists. A walk that took
/// the former would string out what should lie side by side.
IdVector<EdgeId, DartId> opposites_of(const Digraph& digraph, const std::vector<VertexId>& roots) {
  const Graph& graph = digraph.graph;
  IdVector<VertexId, int> distance(graph.vertex_count(), -1);
  std::map<std::pair<VertexId, VertexId>, DartId> outwards;
  std::vector<VertexId> queue;
  for (const VertexId root : roots) {
    if (distance[root] >= 0) continue;
    distance[queue.emplace_back(root)] = 0;
    for (int next = size_of(queue) - 1; next < size_of(queue); ++next) {
      const VertexId vertex = queue[next];
      for (const DartId dart : graph.darts(vertex)) {
        if (digraph.edges[edge_of(dart)].arrow != dart) continue;
        const VertexId target = graph.target(dart);
        if (distance[target] < 0) distance[queue.emplace_back(target)] = distance[vertex] + 1;
        if (distance[target] > distance[vertex]) outwards.try_emplace({vertex, target}, dart);
      }
    }
  }
  IdVector<EdgeId, DartId> opposites;
  for (const Digraph::EdgeNeeds& edge : digraph.edges) {
    const auto found = edge.arrow ? outwards.find({graph.target(edge.arrow), graph.origin(edge.arrow)}) : outwards.end();
    opposites.add(found == outwards.end() ? DartId() : found->second);
  }
  return opposites;
}

class ArrowWalk {
 public:
  /// Without `random`, it takes the arrows of lines first, and the others in written order.
  ArrowWalk(const Digraph& digraph, Course& course, Random* random)
      : digraph_(digraph),
        course_(course),
        random_(random),
        opposite_(digraph.lines.empty() ? opposites_of(digraph, course.roots) : IdVector<EdgeId, DartId>(digraph.graph.edge_count())),
        depth_(digraph.graph.vertex_count(), unseen),
        reach_(digraph.graph.vertex_count(), finished) {}

  void run() {
    for (const VertexId root : course_.roots) walk_from(root);
    for (const EdgeId edge : opposite_.ids()) {
      if (!opposite_[edge]) continue;
      const DartId arrow = digraph_.edges[edge].arrow;
      course_.edges[edge].returns = !course_.edges[edge_of(opposite_[edge])].returns;
      course_.edges[edge].down = course_.edges[edge].returns ? reversed(arrow) : arrow;
    }
  }

 private:
  void walk_from(VertexId root) {
    if (depth_[root] == unseen) enter(root, {});
    while (!path_.empty()) {
      if (size_of(pending_) == path_.back().first_pending) {
        leave();
        continue;
      }
      const DartId arrow = pending_.back();
      pending_.pop_back();
      const VertexId target = digraph_.graph.target(arrow);
      Course::Edge& edge = course_.edges[edge_of(arrow)];
      edge.returns = depth_[target] != unseen && depth_[target] != finished;
      if (!edge.returns && opposite_[edge_of(arrow)]) continue;
      edge.down = edge.returns ? reversed(arrow) : arrow;
      if (edge.returns) reach_[path_.back().vertex] = std::min(reach_[path_.back().vertex], depth_[target]);
      if (depth_[target] == unseen) enter(target, arrow);
    }
  }

  static constexpr int unseen = -1;
  static constexpr int finished = 1 << 30;
  struct Visit {
    VertexId vertex;
    DartId entered_by;
    int first_pending;
  };

  void enter(VertexId vertex, DartId by) {
    depth_[vertex] = size_of(path_);
    path_.push_back({vertex, by, size_of(pending_)});
    std::vector<DartId> arrows;
    std::ranges::copy_if(digraph_.graph.darts(vertex), std::back_inserter(arrows),
                         [&](DartId dart) { return digraph_.edges[edge_of(dart)].arrow == dart; });
    if (random_ != nullptr) {
      random_->shuffle(arrows);
    } else {
      std::ranges::stable_partition(
          arrows, [&](DartId dart) { return course_.edges[edge_of(dart)].path == Course::Path::line; });
    }
    pending_.insert(pending_.end(), arrows.rbegin(), arrows.rend());
  }

  void leave() {
    const Visit visit = path_.back();
    path_.pop_back();
    depth_[visit.vertex] = finished;
    if (reach_[visit.vertex] >= size_of(path_)) return;
    course_.edges[edge_of(visit.entered_by)].loop_depth = reach_[visit.vertex];
    reach_[path_.back().vertex] = std::min(reach_[path_.back().vertex], reach_[visit.vertex]);
  }

  const Digraph& digraph_;
  Course& course_;
  Random* random_;
  IdVector<EdgeId, DartId> opposite_;
  IdVector<VertexId, int> depth_;
  IdVector<VertexId, int> reach_;  ///< the least depth that an arrow from its subtree returns to
  std::vector<Visit> path_;
  std::vector<DartId> pending_;
};

/// Gives each line a heading, such that no two leave a vertex on one side.
class LinePlacer {
 public:
  LinePlacer(const Digraph& digraph, Course& course)
      : digraph_(digraph), course_(course), taken_(digraph.graph.vertex_count()) {}

  bool place(std::vector<Line> lines, Random* random) {
    if (random != nullptr) random->shuffle(lines);
    std::ranges::stable_partition(lines, [&](const Line& line) {
      return std::ranges::any_of(line, [&](DartId dart) { return bool(course_.edges[edge_of(dart)].down); });
    });
    return std::ranges::all_of(lines, [&](const Line& line) {
      const Digraph::EdgeNeeds& first = digraph_.edges[edge_of(line.front())];
      std::vector headings{Heading::south, Heading::north, Heading::east, Heading::west};
      if (first.likes_level) std::ranges::rotate(headings, headings.begin() + 2);
      if (first.written != line.front()) std::ranges::transform(headings, headings.begin(), opposite);
      if (random != nullptr) random->shuffle(headings);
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

/// Splits the graph into long paths, the longest first. With one entry, that is the main path.
void mark_paths(const Digraph& digraph, const std::vector<VertexId>& order, Course& course) {
  const Graph& graph = digraph.graph;
  const auto advances = [&](DartId dart) { return course.runs_down(dart) && !course.edges[edge_of(dart)].returns; };
  IdVector<VertexId, int> height(graph.vertex_count());
  IdVector<VertexId, bool> is_entered(graph.vertex_count());
  for (auto vertex = order.rbegin(); vertex != order.rend(); ++vertex) {
    for (const DartId dart : graph.darts(*vertex)) {
      if (!advances(dart)) continue;
      height[*vertex] = std::max(height[*vertex], height[graph.target(dart)] + 1);
      is_entered[graph.target(dart)] = true;
    }
  }
  std::vector<VertexId> starts = order;
  std::ranges::stable_sort(starts, std::greater(), [&](VertexId vertex) { return height[vertex]; });
  const auto is_source = [&](VertexId vertex) { return !is_entered[vertex] && height[vertex] > 0; };
  const bool has_main = !digraph.entries.empty() || std::ranges::count_if(order, is_source) == 1;
  if (!digraph.entries.empty()) starts.insert(starts.begin(), digraph.entries.front());
  IdVector<VertexId, bool> is_taken(graph.vertex_count());
  for (const VertexId start : starts) {
    for (VertexId vertex = start; !is_taken[vertex];) {
      is_taken[vertex] = true;
      DartId best;
      const auto merit = [&](DartId dart) {
        return std::pair(course.edges[edge_of(dart)].path, height[graph.target(dart)]);
      };
      for (const DartId dart : graph.darts(vertex)) {
        if (advances(dart) && !is_taken[graph.target(dart)] && (!best || merit(dart) > merit(best))) best = dart;
      }
      if (!best) break;
      Course::Path& path = course.edges[edge_of(best)].path;
      path = std::max(path, has_main && start == starts.front() ? Course::Path::main : Course::Path::branch);
      vertex = graph.target(best);
    }
  }
}

}  // namespace

std::vector<VertexId> topological_order(const Graph& graph, const Course& course,
                                        const IdVector<VertexId, int>& priority) {
  IdVector<VertexId, int> waiting(graph.vertex_count());
  for (const Course::Edge& edge : course.edges) {
    if (edge.down) ++waiting[graph.target(edge.down)];
  }
  using Entry = std::pair<int, VertexId>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ready;
  for (const VertexId vertex : graph.vertices()) {
    if (waiting[vertex] == 0) ready.emplace(priority[vertex], vertex);
  }
  std::vector<VertexId> order;
  while (!ready.empty()) {
    order.push_back(ready.top().second);
    ready.pop();
    for (const DartId dart : graph.darts(order.back())) {
      const VertexId target = graph.target(dart);
      if (course.runs_down(dart) && --waiting[target] == 0) ready.emplace(priority[target], target);
    }
  }
  return order;
}

std::optional<Course> course_of(const Digraph& digraph) {
  const Graph& graph = digraph.graph;
  const std::optional<std::vector<Line>> lines = merged_lines(digraph);
  if (!lines) return std::nullopt;
  Course blank{IdVector<EdgeId, Course::Edge>(graph.edge_count()), roots_of(digraph, nullptr)};
  for (const Line& line : *lines) {
    for (const DartId dart : line) blank.edges[edge_of(dart)].path = Course::Path::line;
  }
  const IdVector<VertexId, int> no_priority(graph.vertex_count());
  Random random(1);
  std::optional<Course> best;
  long fewest = graph.edge_count() + 1;
  const int tries = std::clamp(course_steps / (graph.dart_count() + 1), 2, most_course_tries);
  for (int attempt = 0; attempt < tries && fewest > 0; ++attempt) {
    Course course = blank;
    // Another first vertex than the author's is the last thing to try.
    if (2 * attempt > tries) course.roots = roots_of(digraph, &random);
    ArrowWalk(digraph, course, attempt == 0 ? nullptr : &random).run();
    const long returning = std::ranges::count(course.edges, true, &Course::Edge::returns);
    if (returning >= fewest || !LinePlacer(digraph, course).place(*lines, attempt == 0 ? nullptr : &random)) continue;
    if (size_of(topological_order(graph, course, no_priority)) < graph.vertex_count()) continue;
    fewest = returning;
    best = std::move(course);
  }
  if (!best) return std::nullopt;
  number_lines(graph, *best);
  mark_paths(digraph, topological_order(graph, *best, no_priority), *best);
  return best;
}

}  // namespace fewlines
