#include "engine/directed/course.hpp"

#include <algorithm>
#include <functional>
#include <map>

#include "base/random.hpp"
#include "base/separations.hpp"
#include "engine/directed/long_paths.hpp"
#include "engine/directed/twins.hpp"
#include "engine/directed/wished_lines.hpp"

namespace fewlines {
namespace {

constexpr int most_course_tries = 200;
constexpr int course_steps = 200'000;

/// The entries, then the vertices that no arrow enters, then the rest by their first arrow out.
std::vector<VertexId> roots_of(const Digraph& digraph, Random* random) {
  IdVector<VertexId, int> kind(digraph.graph.vertex_count(), 1);
  IdVector<VertexId, int> first_out(digraph.graph.vertex_count(), digraph.graph.edge_count());
  for (const Digraph::EdgeNeeds& edge : digraph.edges) {
    if (!edge.arrow || edge.returns) continue;
    kind[digraph.graph.target(edge.arrow)] = 2;
    int& first = first_out[digraph.graph.origin(edge.arrow)];
    first = std::min(first, edge_of(edge.arrow).index);
  }
  for (const VertexId entry : digraph.entries) kind[entry] = 0;
  std::vector<VertexId> roots;
  for (const VertexId vertex : digraph.graph.vertices()) roots.push_back(vertex);
  if (random != nullptr) random->shuffle(roots);
  std::ranges::stable_sort(roots, {}, [&](VertexId vertex) {
    return std::pair(kind[vertex], kind[vertex] == 2 && random == nullptr ? first_out[vertex] : 0);
  });
  return roots;
}

/// Along the arrows, from the first root that reaches each vertex.
IdVector<VertexId, int> distances_from(const Digraph& digraph, const std::vector<VertexId>& roots) {
  const Graph& graph = digraph.graph;
  IdVector<VertexId, int> distance(graph.vertex_count(), -1);
  std::vector<VertexId> queue;
  for (const VertexId root : roots) {
    if (distance[root] >= 0) continue;
    distance[queue.emplace_back(root)] = 0;
    for (int next = size_of(queue) - 1; next < size_of(queue); ++next) {
      const VertexId vertex = queue[next];
      for (const DartId dart : graph.darts(vertex)) {
        if (digraph.edges[edge_of(dart)].arrow == dart && distance[graph.target(dart)] < 0)
          distance[queue.emplace_back(graph.target(dart))] = distance[vertex] + 1;
      }
    }
  }
  return distance;
}

/// For an arrow that leads back to a vertex nearer to the roots, an arrow from there, if one exists. A walk that took
/// the former would string out what should lie side by side. None if lines are wished, since those may need any arrow.
IdVector<EdgeId, DartId> opposites_of(const Digraph& digraph, const std::vector<VertexId>& roots) {
  const Graph& graph = digraph.graph;
  if (!digraph.lines.empty() || std::ranges::any_of(digraph.edges, &Digraph::EdgeNeeds::returns))
    return IdVector<EdgeId, DartId>(graph.edge_count());
  const IdVector<VertexId, int> distance = distances_from(digraph, roots);
  std::map<std::pair<VertexId, VertexId>, DartId> outwards;
  for (const Digraph::EdgeNeeds& edge : digraph.edges) {
    if (edge.arrow && distance[graph.target(edge.arrow)] > distance[graph.origin(edge.arrow)])
      outwards.try_emplace({graph.origin(edge.arrow), graph.target(edge.arrow)}, edge.arrow);
  }
  IdVector<EdgeId, DartId> opposites;
  for (const Digraph::EdgeNeeds& edge : digraph.edges) {
    const auto found =
        edge.arrow ? outwards.find({graph.target(edge.arrow), graph.origin(edge.arrow)}) : outwards.end();
    opposites.add(found == outwards.end() ? DartId() : found->second);
  }
  return opposites;
}

/// For the later of two opposite arrows the earlier one, provided that those which are left reach as much from the
/// roots. Otherwise as above.
IdVector<EdgeId, DartId> written_opposites_of(const Digraph& digraph, const std::vector<VertexId>& roots) {
  const Graph& graph = digraph.graph;
  IdVector<EdgeId, DartId> by_distance = opposites_of(digraph, roots);
  if (std::all_of(by_distance.begin(), by_distance.end(), std::logical_not())) return by_distance;
  std::map<std::pair<VertexId, VertexId>, DartId> earlier;
  IdVector<EdgeId, DartId> opposites(graph.edge_count());
  for (const Digraph::EdgeNeeds& edge : digraph.edges) {
    if (!edge.arrow) continue;
    const auto other = earlier.find({graph.target(edge.arrow), graph.origin(edge.arrow)});
    if (other != earlier.end()) opposites[edge_of(edge.arrow)] = other->second;
    if (other == earlier.end()) earlier.try_emplace({graph.origin(edge.arrow), graph.target(edge.arrow)}, edge.arrow);
  }
  std::vector<Separation> left;
  left.reserve(earlier.size());
  for (const auto& [ends, arrow] : earlier) left.push_back({ends.first.index, ends.second.index});
  const auto is_left = [&](DartId dart) {
    return digraph.edges[edge_of(dart)].arrow == dart && !opposites[edge_of(dart)];
  };
  const IdVector<VertexId, bool> is_reached = reached_from(graph, {roots.front()}, is_left);
  const bool suffices = std::count(is_reached.begin(), is_reached.end(), false) == 0 &&
                        lowest_positions(std::vector<int>(graph.vertex_count()), left);
  return suffices ? opposites : by_distance;
}

class ArrowWalk {
 public:
  /// Without `random`, it takes the arrows of lines first, and the others in written order.
  ArrowWalk(const Digraph& digraph, const IdVector<EdgeId, DartId>& opposite, Course& course, Random* random)
      : digraph_(digraph),
        course_(course),
        random_(random),
        opposite_(opposite),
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
      if (edge.returns) reach_[path_.back().vertex] = std::min(reach_[path_.back().vertex], depth_[target]);
      edge.returns = edge.returns || digraph_.edges[edge_of(arrow)].returns;
      if (!edge.returns && opposite_[edge_of(arrow)]) continue;
      edge.down = edge.returns ? reversed(arrow) : arrow;
      if (depth_[target] == unseen && !edge.returns) enter(target, arrow);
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
      std::stable_partition(arrows.begin(), arrows.end(),
                            [&](DartId dart) { return course_.edges[edge_of(dart)].path == Course::Path::line; });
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
  const IdVector<EdgeId, DartId>& opposite_;
  IdVector<VertexId, int> depth_;
  IdVector<VertexId, int> reach_;  ///< the least depth that an arrow from its subtree returns to
  std::vector<Visit> path_;
  std::vector<DartId> pending_;
};

Likeness kinds_in(const Digraph& digraph) {
  IdVector<VertexId, int> looks;
  for (const Digraph::VertexNeeds& vertex : digraph.vertices) looks.add(vertex.is_bus ? -2 : vertex.outline);
  for (const VertexId entry : digraph.entries) looks[entry] = -3;
  IdVector<DartId, int> ways;
  for (const DartId dart : digraph.graph.darts()) {
    const Digraph::EdgeNeeds& edge = digraph.edges[edge_of(dart)];
    ways.add((!edge.arrow ? 0 : edge.arrow == dart ? 1 : 2) + (edge.returns ? 3 : 0) + (edge.is_hidden ? 6 : 0));
  }
  return likeness_of(digraph.graph, looks, ways);
}

/// By how many steps from the roots the returning arrows lead back, in all.
int steps_back_of(const Digraph& digraph, const Course& course, const IdVector<VertexId, int>& distance) {
  int steps = 0;
  for (const Course::Edge& edge : course.edges)
    steps += edge.returns ? distance[digraph.graph.target(edge.down)] - distance[digraph.graph.origin(edge.down)] : 0;
  return steps;
}

/// Lets the same arrows return in all copies of a part, by a walk on the graph of the kinds. Changes nothing if they do
/// already, or if one of them would then close no loop.
void return_alike(const Digraph& digraph, Course& course) {
  const Graph& graph = digraph.graph;
  const auto kind_of = [&](VertexId vertex) { return VertexId(course.kinds[vertex].index); };
  const auto kinds_of = [&](DartId dart) {
    return std::pair(kind_of(graph.origin(dart)), kind_of(graph.target(dart)));
  };
  std::map<std::pair<VertexId, VertexId>, std::pair<EdgeId, bool>> images;
  EdgeList edges;
  Digraph folded{.constraints = Constraints(Graph())};
  bool differ = false;
  for (const EdgeId edge : graph.edges()) {
    const DartId arrow = digraph.edges[edge].arrow;
    if (!arrow) continue;
    const auto [image, is_new] =
        images.try_emplace(kinds_of(arrow), EdgeId(size_of(edges)), course.edges[edge].returns);
    differ = differ || image->second.second != course.edges[edge].returns;
    if (is_new) edges.push_back(image->first);
    if (is_new) folded.edges.add({forward(image->second.first)});
  }
  if (!differ || !digraph.lines.empty()) return;
  folded.graph = Graph(std::ranges::max(course.kinds).index + 1, edges);
  Course walked{IdVector<EdgeId, Course::Edge>(size_of(edges))};
  std::ranges::transform(course.roots, std::back_inserter(walked.roots), kind_of);
  ArrowWalk(folded, opposites_of(folded, walked.roots), walked, nullptr).run();

  Course alike = course;
  for (const EdgeId edge : graph.edges()) {
    const DartId arrow = digraph.edges[edge].arrow;
    if (!arrow) continue;
    alike.edges[edge] = walked.edges[images.at(kinds_of(arrow)).first];
    alike.edges[edge].down = alike.edges[edge].returns ? reversed(arrow) : arrow;
  }
  const auto advances = [&](DartId dart) { return alike.runs_down(dart) && !alike.edges[edge_of(dart)].returns; };
  for (const Course::Edge& edge : alike.edges) {
    if (edge.returns && !reached_from(graph, {graph.origin(edge.down)}, advances)[graph.target(edge.down)]) return;
  }
  course = std::move(alike);
}

}  // namespace

std::vector<VertexId> rows_for(const Graph& graph, const Course& course, const IdVector<VertexId, int>& priority) {
  std::vector<Separation> downwards;
  for (const Course::Edge& edge : course.edges) {
    if (edge.down) downwards.push_back({graph.origin(edge.down).index, graph.target(edge.down).index});
  }
  std::vector<VertexId> rows;
  for (const int vertex : topological_order({priority.begin(), priority.end()}, downwards)) rows.emplace_back(vertex);
  return rows;
}

std::optional<Course> course_of(const Digraph& digraph) {
  const Graph& graph = digraph.graph;
  const std::optional<std::vector<Line>> lines = merged_lines(digraph);
  if (!lines) return std::nullopt;
  Course blank{IdVector<EdgeId, Course::Edge>(graph.edge_count()), roots_of(digraph, nullptr)};
  for (const Line& line : *lines) {
    for (const DartId dart : line) blank.edges[edge_of(dart)].path = Course::Path::line;
  }
  const IdVector<EdgeId, DartId> opposite = written_opposites_of(digraph, blank.roots);
  Random random(1);
  const IdVector<VertexId, int> distance = distances_from(digraph, blank.roots);
  std::optional<Course> best;
  long fewest = graph.edge_count() + 1;
  const long settled = std::ranges::count(digraph.edges, true, &Digraph::EdgeNeeds::returns);
  const int tries = std::clamp(course_steps / (graph.dart_count() + 1), 2, most_course_tries);
  for (int attempt = 0; attempt < tries && fewest > settled; ++attempt) {
    Course course = blank;
    // Another first vertex than the author's is the last thing to try.
    if (2 * attempt > tries && !best) course.roots = roots_of(digraph, &random);
    ArrowWalk(digraph, opposite, course, attempt == 0 ? nullptr : &random).run();
    const long returning = std::ranges::count(course.edges, true, &Course::Edge::returns);
    const bool is_better = returning < fewest || (returning == fewest && steps_back_of(digraph, course, distance) >
                                                                             steps_back_of(digraph, *best, distance));
    if (!is_better || !place_lines(digraph, *lines, attempt == 0 ? nullptr : &random, course)) continue;
    fewest = returning;
    best = std::move(course);
  }
  if (!best) return std::nullopt;
  best->kinds = kinds_in(digraph);
  // Pairs of arrows look alike whichever of the two returns.
  const long paired = graph.edge_count() - std::ranges::count(opposite, DartId());
  if (fewest > paired && settled == 0) return_alike(digraph, *best);
  const std::vector<VertexId> order = rows_for(graph, *best, IdVector<VertexId, int>(graph.vertex_count()));
  mark_paths(digraph, order, *best);
  mark_twins(digraph, order, *best);
  return best;
}

}  // namespace fewlines
