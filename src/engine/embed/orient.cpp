#include "engine/embed/orient.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "engine/embed/moves.hpp"

namespace fewlines {
namespace {

using PartId = Id<struct PartTag>;

constexpr int widest_pole = 2000;

bool is_backwards(const PlaneGraph& plane, DartId spoke) { return plane.next(spoke) != DartId(spoke.index + 2); }

/// The parts that do not hold `root`, each before those that contain it. A breadth-first search from the root reaches a
/// part's nearer vertex from outside, and before all that is inside.
std::vector<Part> parts_away_from(const PlaneGraph& plane, VertexId root) {
  IdVector<VertexId, int> rank(plane.vertex_count(), -1);
  IdVector<VertexId, DartId> way_back(plane.vertex_count());
  IdVector<DartId, int> position(plane.dart_count());
  std::vector<VertexId> queue{root};
  rank[root] = 0;
  for (int i = 0; i < size_of(queue); ++i) {
    DartId dart = plane.first(queue[i]);
    for (int place = 0; place < plane.degree(queue[i]); ++place, dart = plane.next(dart)) {
      position[dart] = place;
      if (rank[plane.target(dart)] >= 0) continue;
      rank[plane.target(dart)] = size_of(queue);
      way_back[plane.target(dart)] = plane.twin(dart);
      queue.push_back(plane.target(dart));
    }
  }
  const auto steps = [&](DartId from, DartId to) {
    const int degree = from ? plane.degree(plane.origin(from)) : 0;
    return from ? (position[to] - position[from] + degree) % degree : 0;
  };
  std::vector<Part> parts = parts_of(plane, faces_of(plane), widest_pole).all;
  for (Part& part : parts) {
    if (!part.at_cut_vertex() && rank[plane.origin(part.far.first)] < rank[plane.origin(part.near.first)])
      std::swap(part.near, part.far);
  }
  std::erase_if(parts, [&](const Part& part) {
    const DartId back = way_back[plane.origin(part.near.first)];
    return !back || steps(part.near.first, back) < steps(part.near.first, part.near.end);
  });
  std::ranges::stable_sort(parts, {}, [&](const Part& part) {
    return std::tuple(-rank[plane.origin(part.near.first)], steps(part.near.first, part.near.end),
                      steps(part.far.first, part.far.end));
  });
  return parts;
}

/// Parts that nest, and the smallest one around each vertex.
class Nest {
 public:
  explicit Nest(const PlaneGraph& plane) : home(plane.vertex_count()), plane_(plane), widest_at_(plane.dart_count()) {}

  struct Sides {
    std::vector<DartId> near;
    std::vector<DartId> far;
  };
  IdVector<PartId, Sides> parts;
  IdVector<VertexId, PartId> home;

  /// Takes a part unless it overlaps a smaller one, or has no vertex of its own. It steps over the smaller ones.
  void offer(const Part& part) {
    if (std::ranges::any_of(std::array{part.near.first, part.near.end, part.far.first, part.far.end},
                            [&](DartId dart) { return dart && splits_a_part(dart); }))
      return;
    const PartId id(parts.size());
    Sides sides{darts_of(plane_, part.near), darts_of(plane_, part.far)};
    const VertexId near = plane_.origin(part.near.first);
    const VertexId far = part.at_cut_vertex() ? near : plane_.origin(part.far.first);
    std::vector<VertexId> own;
    const auto follow = [&](DartId dart) {
      const VertexId vertex = beyond(dart);
      if (vertex == near || vertex == far || home[vertex]) return;
      home[vertex] = id;
      own.push_back(vertex);
    };
    std::ranges::for_each(sides.near, follow);
    std::ranges::for_each(sides.far, follow);
    for (int i = 0; i < size_of(own); ++i) std::ranges::for_each(plane_.rotation(own[i]), follow);
    if (own.empty()) return;
    for (const DartId dart : sides.near) widest_at_[dart] = id;
    for (const DartId dart : sides.far) widest_at_[dart] = id;
    parts.add(std::move(sides));
  }

 private:
  bool splits_a_part(DartId dart) const {
    return widest_at_[dart] && widest_at_[dart] == widest_at_[plane_.previous(dart)];
  }

  /// The other end of the dart's edge, or of the part that it leads into.
  VertexId beyond(DartId dart) const {
    if (!widest_at_[dart]) return plane_.target(dart);
    const Sides& sides = parts[widest_at_[dart]];
    const VertexId near = plane_.origin(sides.near.front());
    return near != plane_.origin(dart) || sides.far.empty() ? near : plane_.origin(sides.far.front());
  }

  const PlaneGraph& plane_;
  IdVector<DartId, PartId> widest_at_;
};

/// Gives some neighbouring darts the order in which they are listed, or its reverse. They stand in one of the two.
void set_direction(PlaneGraph& plane, const std::vector<DartId>& darts, bool mirrored) {
  if (darts.size() < 2) return;
  const bool as_listed = plane.next(darts[0]) == darts[1];
  if (as_listed && mirrored) reverse_wedge(plane, {darts.front(), plane.next(darts.back())});
  if (!as_listed && !mirrored) reverse_wedge(plane, {darts.back(), plane.next(darts.front())});
}

}  // namespace

// The smallest part around a hub holds the wheel's rigid component, so the hub decides whether that part is mirrored.
void orient_wheels(PlaneGraph& plane, const std::vector<DartId>& spokes) {
  if (is_backwards(plane, spokes.front())) plane.mirror_all();
  if (std::ranges::none_of(spokes, [&](DartId spoke) { return is_backwards(plane, spoke); })) return;
  Nest nest(plane);
  for (const Part& part : parts_away_from(plane, plane.origin(spokes.front()))) nest.offer(part);
  IdVector<PartId, bool> mirrored(nest.parts.size());
  for (const DartId spoke : spokes) {
    if (const PartId part = nest.home[plane.origin(spoke)]) mirrored[part] = is_backwards(plane, spoke);
  }
  for (const VertexId vertex : plane.vertices()) {
    if (nest.home[vertex] && mirrored[nest.home[vertex]]) plane.mirror(vertex);
  }
  for (PartId part(nest.parts.size() - 1); part; --part.index) {
    set_direction(plane, nest.parts[part].near, mirrored[part]);
    set_direction(plane, nest.parts[part].far, mirrored[part]);
  }
}

}  // namespace fewlines
