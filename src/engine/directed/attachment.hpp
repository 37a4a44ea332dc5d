// Where a vertex stands in its row. One edge from above and one to below may share its column, and need no bend there.
// The others meet its left and right sides.
#pragma once

#include <compare>
#include <vector>

#include "engine/directed/course.hpp"
#include "engine/directed/ordering.hpp"

namespace fewlines {

/// What the search minimises, in this order.
struct Price {
  long long broken = 0;  ///< wishes
  long long crossings = 0;
  long long turns = 0;  ///< segments, then bends, and what is worth as much
  long long flaws = 0;  ///< of taste, which are weighed against the area

  auto operator<=>(const Price&) const = default;
  Price operator+(const Price& other) const {
    return {broken + other.broken, crossings + other.crossings, turns + other.turns, flaws + other.flaws};
  }
  Price operator-(const Price& other) const {
    return {broken - other.broken, crossings - other.crossings, turns - other.turns, flaws - other.flaws};
  }
};

enum class Port : std::uint8_t { left, middle, right };

struct Attachment {
  int gap = 0;  ///< how many edges pass on the left of the vertex
  /// Twice the number of edges from above that meet its left side, and one more if an edge meets its top.
  int upper_slot = 0;
  int lower_slot = 0;  ///< likewise for those to below
  Price price = {};
};

/// Of the edge that is at `place` among those from above, or among those to below.
constexpr Port port_at(int place, int slot) {
  return 2 * place + 1 < slot ? Port::left : 2 * place + 1 == slot ? Port::middle : Port::right;
}

/// Chooses where the edges of a vertex meet it, and prices that by the rules of taste.
class Attacher {
 public:
  Attacher(const Digraph& digraph, const Course& course) : digraph_(digraph), course_(course) {}

  /// The cheapest one. O(degree).
  Attachment attach(const Ordering& ordering, VertexId vertex);

 private:
  /// The edges of a vertex from above, or those to below.
  struct Fan {
    struct Slot {
      Price price;
      int left_branches = 0;  ///< arrows that leave
      int right_branches = 0;
      int tilt = 0;  ///< the twins on the right, less those on the left
    };
    std::vector<DartId> darts;
    std::vector<Slot> slots;
  };

  Price price_at(const Ordering& ordering, const Fan& fan, int place, Port port) const;
  void price_slots(const Ordering& ordering, Fan& fan) const;
  Price price_of_sides(VertexId vertex, int upper_slot, int lower_slot) const;
  Price price_of_order(const Ordering& ordering, VertexId vertex) const;
  void try_gap(const Ordering& ordering, VertexId vertex, int gap, Attachment& best) const;

  const Digraph& digraph_;
  const Course& course_;
  Fan upper_;
  Fan lower_;
};

}  // namespace fewlines
