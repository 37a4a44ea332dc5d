#include "engine/spqr/split_pairs.hpp"

#include <algorithm>

#include "engine/embed/depth_first.hpp"

namespace fewlines::spqr {
namespace {

/// All pairs of faces at a vertex are looked at.
constexpr int largest_pole = 32;

/// A vertex at which a face meets another, with the darts that have them on the left.
struct Touch {
  FaceId other_face;
  int number;
  DartId dart;
  DartId other_dart;

  auto operator<=>(const Touch&) const = default;
};

}  // namespace

// Two faces that meet in two vertices enclose a part. In an st-numbering from the root, the vertices of a part lie
// between its poles, so an inner part has poles that are closer together.
std::vector<Part> nested_parts(const PlaneGraph& plane, DartId root) {
  const IdVector<VertexId, int> number = st_numbers(plane, root);
  const Faces faces = faces_of(plane);
  struct Sized {
    std::pair<int, int> size;
    Part part;
  };
  std::vector<Sized> found;
  const auto add_if_rising = [&](const Part& part) {
    const int low = number[plane.origin(part.near.first)];
    int width = 0;
    for (DartId dart = part.near.first; dart != part.near.end; dart = plane.next(dart), ++width) {
      if (dart == root || number[plane.target(dart)] < low) return;
    }
    if (width > 1 || plane.twin(part.near.first) != part.far.first)
      found.push_back({{number[plane.origin(part.far.first)] - low, width}, part});
  };
  std::vector<Touch> touches;
  for (const FaceId face : faces.first.ids()) {
    touches.clear();
    DartId dart = faces.first[face];
    for (int i = 0; i < faces.length[face]; ++i, dart = plane.next_in_face(dart)) {
      if (plane.degree(plane.origin(dart)) > largest_pole) continue;
      for (DartId other = plane.next(dart); other != dart; other = plane.next(other)) {
        if (face < faces.left_of[other])
          touches.push_back({faces.left_of[other], number[plane.origin(dart)], dart, other});
      }
    }
    std::ranges::sort(touches);
    for (int i = 1; i < size_of(touches); ++i) {
      const Touch& low = touches[i - 1];
      const Touch& high = touches[i];
      if (low.other_face != high.other_face) continue;
      add_if_rising({{low.dart, low.other_dart}, {high.other_dart, high.dart}});
      add_if_rising({{low.other_dart, low.dart}, {high.dart, high.other_dart}});
    }
  }
  std::ranges::stable_sort(found, {}, &Sized::size);
  std::vector<Part> parts(found.size());
  std::ranges::transform(found, parts.begin(), &Sized::part);
  return parts;
}

}  // namespace fewlines::spqr
