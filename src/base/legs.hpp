// Distances and crossings of straight lines at any slope.
#pragma once

#include <optional>
#include <vector>

#include "base/id.hpp"
#include "base/spots.hpp"

namespace fewlines {

/// A straight part of a line.
struct Leg {
  Spot from;
  Spot to;

  Rect hull() const { return rect_between(from, to); }
  /// Of the way from one end to the other, where it is nearest to a spot.
  double share_at(Spot spot) const {
    const Spot whole = to - from;
    return from == to ? 0 : std::clamp(dot_product(spot - from, whole) / dot_product(whole, whole), 0.0, 1.0);
  }
};

/// All that lies within `radius` of a rectangle. It stands for any outline.
struct Blob {
  Rect core;
  double radius = 0;

  Rect hull() const { return grown(core, radius); }
  /// Half its narrower extent.
  double girth() const { return std::min(core.width(), core.height()) / 2 + radius; }
};

inline double distance_of(Leg leg, Spot spot) {
  return length_of(part_way(leg.from, leg.to, leg.share_at(spot)) - spot);
}

/// These are not positive where the two meet.
double distance_of(Leg leg, Rect rect);
inline double distance_of(Leg leg, const Blob& blob) { return distance_of(leg, blob.core) - blob.radius; }
double distance_of(Rect rect, const Blob& blob);

/// The share of the first leg at which the two cross. A line of several legs crosses once at a joint.
std::optional<double> crossing_share(Leg first, Leg second);

using Polyline = std::vector<Spot>;

struct LineCrossing {
  Spot at;
  EdgeId first;  ///< the earlier one
  EdgeId second;
};

/// Apart from those in a vertex, and where two lines end together. Stops once it has more than the limit.
std::vector<LineCrossing> crossings_among(const IdVector<EdgeId, Polyline>& lines,
                                          const IdVector<VertexId, Blob>& vertices);

}  // namespace fewlines
