// Where the items of ordered levels stand: with nominal sizes on the grid, and with true ones on paper.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "base/legs.hpp"
#include "engine/straight/level_graph.hpp"

namespace fewlines {

using ItemPlaces = IdVector<ItemId, double>;

struct LevelRoom {
  ItemPlaces half_widths;
  double between_vertices;
  double beside_a_pass;
  double between_passes;
  double padding;                                    ///< on either side of a frame
  std::vector<std::pair<ItemId, ItemId>> ties = {};  ///< which stand in one column
  IdVector<EdgeId, bool> is_straight = {};           ///< known to be, so that its passes should stay in line
  IdVector<EdgeId, bool> may_bow = {};               ///< its passes hardly pull on its vertices
  ItemPlaces anchors = {};  ///< if given, vertices stay there, unless they are centred between others
};

/// A forest is packed as tidy trees. Otherwise links pull like springs, paths resist bending, and a vertex is centred
/// over the neighbours that it has to itself. So a symmetric order gives symmetric places. Nothing if ties or groups
/// cross each other.
std::optional<ItemPlaces> spread_levels(const LevelGraph& levelled, const LevelRoom& room);

/// How far the vertices of each level reach towards the next. `shapes` are as below.
std::vector<double> half_heights_of(const LevelGraph& levelled, const IdVector<VertexId, Blob>& shapes);

/// The distances from each level to the next at which no link comes near a vertex that it passes, and fans are not
/// flat. `shapes` lie around the origin, with x along the rows. Gaps that differ little are made equal, or all of them.
std::vector<double> level_gaps(const LevelGraph& levelled, const ItemPlaces& x, const IdVector<VertexId, Blob>& shapes,
                               double least, double least_free, double clearance, bool are_all_equal);

}  // namespace fewlines
