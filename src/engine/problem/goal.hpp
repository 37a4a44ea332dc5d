// Enumerators stand in the order of their words in the table of options.
#pragma once

#include <memory>
#include <optional>

#include "base/geometry.hpp"
#include "base/id.hpp"

namespace fewlines {

enum class Layout { segments, bends, cover, upward, directed, fixed };
enum class PageSide { top, right, bottom, left };
enum class BoxStyle { compact, stretch };
enum class Forks { joined, apart };

constexpr Heading away_from(PageSide source) { return turned_right(Heading::south, static_cast<int>(source)); }
constexpr PageSide source_of(Heading flow) { return static_cast<PageSide>(quarters_between(Heading::south, flow)); }

/// The way in which a page is read across a flow.
constexpr Heading reading_across(Heading flow) { return is_horizontal(flow) ? Heading::south : Heading::east; }

/// The room for a drawing in grid lines, along its longer side and along its shorter one.
struct Room {
  double longer = 0;
  double shorter = 0;
};

/// What the strips of a folded drawing have in common.
enum class Strips { columns, ends, nothing };

struct Draft;

/// What a draft took on paper, and what it may take. In whole points, and before any `mirror` and `rotate`.
struct Refit {
  std::shared_ptr<const Draft> draft;
  Point room;
  int gap = 0;                                ///< between two components
  IdVector<VertexId, Box> vertices = {};      ///< with their labels
  IdVector<VertexId, Box> surroundings = {};  ///< with their edges and frames too
  bool may_stagger = false;                   ///< what stands side by side
  std::optional<Strips> strips = {};          ///< unset if it may not be folded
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
  bool has_old_finish = false;      ///< it was frozen in format version 2, and keeps the picture that it had then
  std::optional<Room> room = {};    ///< of equally good drawings, take one that comes near to fitting this
  int stacked_levels = 0;           ///< so many of the last levels of a tree hang in a list below their parents
  std::optional<Refit> refit = {};  ///< no new search: set that draft in rows or strips

  /// The way away from the source, before any `mirror` and `rotate`.
  Heading downstream() const { return away_from(source); }
  /// Unset unless arrows advance.
  std::optional<Heading> flow() const {
    const bool flows = layout == Layout::directed || (layout == Layout::fixed && source_is_given);
    return flows ? std::optional(downstream()) : std::nullopt;
  }
  /// A drawing is made from the top down and then turned. Some turns would reverse the order in which it reads.
  bool runs_right_to_left() const { return source == PageSide::bottom || source == PageSide::left; }
};

}  // namespace fewlines
