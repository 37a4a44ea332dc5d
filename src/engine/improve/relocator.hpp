// The moves of the arrangement.
#pragma once

#include "base/random.hpp"
#include "engine/improve/occupancy.hpp"

namespace fewlines {

class Relocator {
 public:
  Relocator(const PlacingRules& rules, const Occupancy& occupancy, Random& random);

  /// A move drawn by lot, which the occupancy can make. Empty if the one drawn is not possible.
  std::span<const Relocation> propose();

 private:
  Point at(VertexId vertex) const { return occupancy_.places()[vertex]; }
  VertexId any_vertex() { return VertexId(random_.below(graph_.vertex_count())); }
  Heading any_heading() { return all_headings[random_.below(4)]; }
  bool is_moved(VertexId vertex) const { return index_[vertex] >= 0; }
  void add(VertexId vertex, Point to);
  Point place_near(VertexId vertex);

  void jump();
  void push(bool takes_groups);
  void push_on(Heading way, bool keeps_lines, bool takes_groups);
  void move_group();
  void move_branch();
  void shift_half();
  void keep_lineups();
  bool is_possible();

  const PlacingRules& rules_;
  const Graph& graph_;
  const Occupancy& occupancy_;
  Random& random_;
  bool has_lineups_ = false;
  std::vector<Relocation> move_;
  IdVector<VertexId, int> index_;  ///< in the move, or -1
  std::vector<Point> targets_;
};

}  // namespace fewlines
