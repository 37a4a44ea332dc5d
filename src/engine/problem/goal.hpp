#pragma once

#include <optional>

namespace fewlines {

// Enumerators stand in the order of their words in the table of options.
enum class Layout { segments, bends, cover, upward, directed, fixed };
enum class PageSide { top, right, bottom, left };
enum class BoxStyle { compact, stretch };
enum class Forks { joined, apart };

/// A drawing is made from the top down and then turned. These turns would reverse the order in which it reads.
constexpr bool runs_right_to_left(PageSide source) { return source == PageSide::bottom || source == PageSide::left; }

/// The room for a drawing in grid lines, along its longer side and along its shorter one.
struct Room {
  double longer = 0;
  double shorter = 0;
};

/// Which of the drawings of a problem is wanted.
struct Goal {
  std::optional<Layout> layout = {};  ///< unset: by the kind of figure
  bool may_direct = true;             ///< whether that choice may be `directed`
  int effort = 3;
  int corner_cost = 100;  ///< per cent of the cost of an edge bend
  bool may_cross = true;
  bool align = false;
  PageSide source = PageSide::top;
  bool source_is_given = false;
  int rotate = 0;  ///< counter-clockwise quarter turns
  bool mirror = false;
  BoxStyle boxes = BoxStyle::compact;
  std::optional<Forks> forks = {};  ///< unset: joined in a tree block
  bool tight = false;               ///< a fixed drawing need not keep its grid lines whole on paper
  std::optional<Room> room = {};    ///< of equally good drawings, take one that comes near to fitting this
  int strips = 1;                   ///< fold the drawing into so many strips, one below the other
};

}  // namespace fewlines
