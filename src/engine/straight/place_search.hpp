#pragma once

#include <optional>

#include "engine/straight/first_places.hpp"

namespace fewlines {

/// Moves single vertices with their bonds, and now and then all on one hand of a line. A move is kept unless it costs
/// more than a random threshold, which falls.
class PlaceSearch {
 public:
  PlaceSearch(const Graph& graph, const PlacePricer& pricer, Bonds bonds, VertexSpots start, Random& random);

  /// Puts each vertex on the best grid point near it. The grain is a power of two, so all arithmetic on them is exact.
  void snap(double grain);
  /// Likewise on the nearest one, whatever that costs.
  void round(double grain);
  /// On the grid, or anywhere if it has not snapped to one.
  void anneal(long long moves, double first_threshold);

  const VertexSpots& places() const { return at_; }
  double price() const { return pricer_.total(at_); }
  double grain() const { return grain_; }

 private:
  Spot on_grid(Spot spot) const;
  Spot proposal_for(VertexId vertex);
  /// These add to `change_`.
  void put(VertexId vertex, Spot spot);
  void put_with_bonds(VertexId vertex, Spot spot);
  void shift_one_hand(VertexId vertex);
  void slide_line(VertexId vertex);
  void undo();

  const Graph& graph_;
  const PlacePricer& pricer_;
  Bonds bonds_;
  VertexSpots at_;
  Random& random_;
  double grain_ = 0;
  double change_ = 0;
  std::vector<std::pair<VertexId, Spot>> moved_;
};

}  // namespace fewlines
