// What may happen at a vertex where parts meet. Angles count right angles.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/embed/constraints.hpp"
#include "engine/spqr/cost_curve.hpp"

namespace fewlines::spqr {

/// All ways to give up to four darts of a vertex a port each, as the wishes allow, with the first dart in port 0.
std::vector<Compass> compasses_for(const Graph& graph, const Constraints& constraints, std::span<const DartId> darts);

/// The edges of a part at one of its poles, clockwise.
struct Fan {
  std::uint8_t edges = 1;
  std::uint8_t span = 0;     ///< the angle from the first to the last
  std::uint16_t labels = 0;  ///< three bits for each port; all 0 unless a wish tells the edges apart

  bool operator==(const Fan&) const = default;
};

/// A vertex as one block sees it, with the darts' ids in the whole graph. All angles of a box count as 0, but for the
/// two that come last: a guess, which keeps tables small.
struct Hinge {
  int degree = 0;  ///< in the block
  bool is_box = false;
  bool must_turn = false;  ///< to leave two neighbouring ports to another block
  Cost corner_price = 0;
  /// What it adds to the cost if the outer face lies beyond another block at this vertex.
  Cost guest_price = impossible;
  std::vector<DartId> labelled = {};        ///< its darts, if a wish tells them apart
  std::vector<std::uint16_t> allowed = {};  ///< then, the labels that its four ports may have
  DartId outer = {};                        ///< must have the outer face on its left

  /// Tells the `darts` of the block apart. Those of other blocks in the `compasses` count as free ports.
  void label(std::vector<DartId> darts, const std::vector<Compass>& compasses);
  Fan fan_of(DartId dart) const;

  int least_angle() const { return is_box ? 0 : 1; }
  /// Inside a part.
  int widest_angle() const { return is_box ? 0 : 2; }
  /// Nothing if that leaves no room for the other edges, or breaks a wish.
  std::optional<Fan> joined(Fan first, int angle, Fan second) const;
  /// The cost of having the outer face in, or beyond another block in, an angle before `next`.
  Cost outside_price(int angle, Fan next) const;
};

}  // namespace fewlines::spqr
