#include "engine/embed/insertion.hpp"

#include <limits>

namespace fewlines {
namespace {

constexpr int unlimited = std::numeric_limits<int>::max();

}  // namespace

Inserter::Inserter(const Graph& graph, const Constraints& constraints, Random& random)
    : plane(graph), graph_(graph), constraints_(constraints), random_(random), planned_follower_(graph.dart_count()) {
  for (const VertexId vertex : graph.vertices()) {
    if (!is_ordered(graph, constraints, vertex)) continue;
    std::vector<std::vector<DartId>> runs = runs_at(graph, constraints, vertex);
    std::vector<DartId> order;
    do {
      random.shuffle(runs);
      order.clear();
      for (const std::vector<DartId>& run : runs) order.insert(order.end(), run.begin(), run.end());
    } while (!allows(constraints, order));
    for (int i = 0; i < size_of(order); ++i) planned_follower_[order[i]] = order[(i + 1) % order.size()];
  }
}

/// The placed darts that may follow `dart` once it is placed.
std::vector<DartId> Inserter::successors_for(DartId dart) {
  if (plane.degree(plane.origin(dart)) == 0) return {DartId()};
  if (!planned_follower_[dart]) {
    std::vector<DartId> darts = plane.rotation(plane.origin(dart));
    random_.shuffle(darts);
    return darts;
  }
  while (!plane.has(dart)) dart = planned_follower_[dart];
  return {dart};
}

void Inserter::attach(DartId from, DartId to) {
  for (const DartId dart : {from, to}) plane.place(dart, successors_for(dart).front());
  plane.join(from, to);
}

/// Breadth-first over the faces. Returns the first dart that `is_goal` accepts.
template <class IsGoal>
DartId Inserter::search(DartId from, int most_crossings, IsGoal is_goal) {
  ++search_;
  visits_.resize(plane.dart_count());
  queue_.clear();
  DartId goal;
  const auto enter = [&](DartId entry, DartId crossed, int crossings) {
    const int first = size_of(queue_);
    for (DartId dart = entry; visits_[dart].search != search_; dart = plane.next_in_face(dart)) {
      visits_[dart] = {search_, crossings, entry, crossed};
      queue_.push_back(dart);
      if (is_goal(dart)) goal = dart;
    }
    if (size_of(queue_) > first) std::swap(queue_[first], queue_[first + random_.below(size_of(queue_) - first)]);
  };
  for (const DartId start : successors_for(from)) {
    if (!goal) enter(start, {}, 0);
  }
  for (int i = 0; !goal && i < size_of(queue_) && visits_[queue_[i]].crossings < most_crossings; ++i) {
    const DartId dart = queue_[i];
    if (may_cross(dart)) enter(plane.twin(dart), dart, visits_[dart].crossings + 1);
  }
  steps += size_of(queue_);
  return goal;
}

/// Lays the edge along the path of the last search, backwards from the face of `goal`.
void Inserter::route(DartId from, DartId to, DartId goal) {
  std::vector<DartId> crossed;
  DartId dart = goal;
  for (; visits_[dart].crossed; dart = visits_[dart].crossed) crossed.push_back(visits_[dart].crossed);
  plane.place(from, visits_[dart].entry);
  plane.place(to, plane.origin(goal) == plane.origin(to) ? goal : DartId());
  for (const DartId obstacle : crossed) {
    const DartId towards_start = plane.cross(obstacle);
    plane.join(to, plane.across(towards_start));
    to = towards_start;
  }
  plane.join(from, to);
}

bool Inserter::insert(DartId from, DartId to, int most_crossings) {
  const VertexId end = plane.origin(to);
  if (end == plane.origin(from) && !planned_follower_[from]) {
    plane.place(from, successors_for(from).front());
    plane.place(to, from);
    plane.join(from, to);
    return true;
  }
  const DartId only = planned_follower_[to] ? successors_for(to).front() : DartId();
  if (end == plane.origin(from) && only == successors_for(from).front()) {
    attach(from, to);
    return true;
  }
  const DartId goal =
      search(from, most_crossings, [&](DartId dart) { return only ? dart == only : plane.origin(dart) == end; });
  if (goal) route(from, to, goal);
  return static_cast<bool>(goal);
}

bool Inserter::insert_star(const std::vector<std::pair<DartId, DartId>>& edges) {
  IdVector<DartId, long long> total(plane.dart_count());
  for (const auto& edge : edges) {
    search(edge.second, unlimited, [](DartId) { return false; });
    for (const DartId dart : plane.darts())
      total[dart] += visits_[dart].search == search_ ? visits_[dart].crossings : unlimited;
  }
  DartId best;
  int ties = 0;
  for (const DartId dart : plane.darts()) {
    if (best && total[dart] > total[best]) continue;
    ties = best && total[dart] == total[best] ? ties + 1 : 1;
    if (random_.one_in(ties)) best = dart;
  }
  if (total[best] >= unlimited) return false;
  route(edges.back().second, edges.back().first, best);
  bool inserted = true;
  for (int i = size_of(edges) - 2; i >= 0 && inserted; --i)
    inserted = insert(edges[i].first, edges[i].second, unlimited);
  return inserted;
}

void Inserter::remove(DartId from) {
  DartId arrival = plane.twin(from);
  while (plane.is_crossing(plane.origin(arrival))) {
    const DartId next = plane.twin(plane.across(arrival));
    plane.uncross(arrival);
    arrival = next;
  }
  plane.remove(from);
  plane.remove(arrival);
}

}  // namespace fewlines
