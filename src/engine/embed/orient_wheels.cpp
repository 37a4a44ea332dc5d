#include "engine/embed/orient_wheels.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "engine/embed/moves.hpp"

namespace fewlines {
namespace {

using PartId = Id<struct PartTag>;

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
  std::vector<Part> parts = parts_of(plane, faces_of(plane), Hubs::included).all;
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
class NestedParts {
 public:
  explicit NestedParts(const PlaneGraph& plane)
      : home(plane.vertex_count()), plane_(plane), widest_from_(plane.dart_count()), is_inner_(plane.dart_count()) {}

  IdVector<VertexId, PartId> home;
  int part_count = 0;

  /// Takes a part unless it overlaps a smaller one, or has no vertex of its own. It steps over the smaller ones.
  void offer(const Part& part) {
    if (std::ranges::any_of(std::array{part.near.first, part.near.end, part.far.first, part.far.end},
                            [&](DartId dart) { return dart && is_inner_[dart]; }))
      return;
    const PartId id(part_count);
    const VertexId near = plane_.origin(part.near.first);
    const VertexId far = part.at_cut_vertex() ? near : plane_.origin(part.far.first);
    std::array sides{Side{id, part.near.end, far, entries_in(part.near)},
                     Side{id, part.far.end, near, entries_in(part.far)}};
    std::vector<VertexId> own;
    const auto follow = [&](const std::vector<Entry>& entries) {
      for (const Entry& entry : entries) {
        const VertexId vertex = entry.side ? sides_[entry.side].other_pole : plane_.target(entry.dart);
        if (vertex == near || vertex == far || home[vertex]) continue;
        home[vertex] = id;
        own.push_back(vertex);
      }
    };
    for (const Side& side : sides) follow(side.entries);
    for (int i = 0; i < size_of(own); ++i) follow(entries_at(own[i]));
    if (own.empty()) return;
    ++part_count;
    for (Side& side : sides) {
      if (side.entries.empty()) continue;
      const DartId first = side.entries.front().dart;
      for (const Entry& entry : side.entries) is_inner_[entry.dart] = entry.dart != first;
      widest_from_[first] = sides_.add(std::move(side));
    }
  }

  /// The darts of a vertex, if just these parts run the other way round.
  std::vector<DartId> rotation(VertexId vertex, const IdVector<PartId, bool>& mirrored) const {
    std::vector<Entry> pending;
    const auto open = [&](const std::vector<Entry>& entries, PartId part) {
      pending.insert(pending.end(), entries.begin(), entries.end());
      if (!part || !mirrored[part]) std::reverse(pending.end() - size_of(entries), pending.end());
    };
    std::vector<DartId> clockwise;
    for (open(entries_at(vertex), home[vertex]); !pending.empty();) {
      const Entry entry = pending.back();
      pending.pop_back();
      entry.side ? open(sides_[entry.side].entries, sides_[entry.side].part) : clockwise.push_back(entry.dart);
    }
    return clockwise;
  }

 private:
  using SideId = Id<struct SideTag>;
  /// A single dart, or the side of a smaller part that starts with it.
  struct Entry {
    DartId dart;
    SideId side;
  };
  /// A part at one of its poles.
  struct Side {
    PartId part;
    DartId end;
    VertexId other_pole;
    std::vector<Entry> entries;
  };

  std::vector<Entry> entries_in(Wedge wedge) const {
    std::vector<Entry> entries;
    for (DartId dart = wedge.first; dart != wedge.end;) {
      const SideId side = entries.emplace_back(Entry{dart, widest_from_[dart]}).side;
      dart = side ? sides_[side].end : plane_.next(dart);
    }
    return entries;
  }

  std::vector<Entry> entries_at(VertexId vertex) const {
    std::vector<Entry> entries;
    entries.reserve(plane_.degree(vertex));
    DartId dart = plane_.first(vertex);
    for (int i = 0; i < plane_.degree(vertex); ++i, dart = plane_.next(dart)) {
      if (!is_inner_[dart]) entries.push_back({dart, widest_from_[dart]});
    }
    return entries;
  }

  const PlaneGraph& plane_;
  IdVector<SideId, Side> sides_;
  IdVector<DartId, SideId> widest_from_;
  IdVector<DartId, bool> is_inner_;  ///< in a side, and not its first
};

}  // namespace

// The smallest part around a hub holds the wheel's rigid component, so the hub decides whether that part is mirrored.
void orient_wheels(PlaneGraph& plane, const std::vector<DartId>& spokes) {
  if (is_backwards(plane, spokes.front())) plane.mirror_all();
  if (std::ranges::none_of(spokes, [&](DartId spoke) { return is_backwards(plane, spoke); })) return;
  NestedParts nested(plane);
  for (const Part& part : parts_away_from(plane, plane.origin(spokes.front()))) nested.offer(part);
  IdVector<PartId, bool> mirrored(nested.part_count);
  for (const DartId spoke : spokes) {
    if (const PartId part = nested.home[plane.origin(spoke)]) mirrored[part] = is_backwards(plane, spoke);
  }
  for (const VertexId vertex : plane.vertices()) plane.set_rotation(vertex, nested.rotation(vertex, mirrored));
}

}  // namespace fewlines
