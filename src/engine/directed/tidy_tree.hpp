// Packs the subtrees of an ordered tree side by side, on the grid or with real widths.
#pragma once

#include <optional>
#include <vector>

#include "engine/problem/problem.hpp"

namespace fewlines {

struct TidyTree {
  /// Where a child has to stand, seen from its parent.
  enum class Hand { any, left, middle, right };
  struct Node {
    std::vector<VertexId> children = {};
    double left = 0;  ///< how far it reaches from its centre, with half the gap to a neighbour
    double right = 0;
    double aside = 0;  ///< the least distance to a child on its left or right hand
    Hand hand = Hand::any;
    bool is_pinned = false;   ///< in the middle, even if its parent is then off centre
    EmptyPlaces places = {};  ///< each as wide as it is
    bool is_list = false;     ///< its children stand below one another, each with its subtree
    double indent = 0;        ///< from a parent that is a list
  };
  IdVector<VertexId, Node> nodes = {};
  std::vector<std::vector<VertexId>> forests = {};  ///< the roots of each; its left edge will be at 0
  /// If set, the row of each parent is taken as far as its outer children, and by this much more.
  std::optional<double> beyond_children = {};
  bool is_on_grid = false;            ///< all lengths are whole numbers, and so will the positions be
  bool keeps_subtrees_apart = false;  ///< none reaches under or over another
};

/// Each parent stands midway between its outer children or places. Subtrees come as near as their contours allow, and
/// small ones are spread evenly between large ones, by Walker's method as Buchheim, Jünger and Leipert speed it up.
/// A subtree moves out only to give a child its hand. O(n).
IdVector<VertexId, double> tidy_positions(const TidyTree& tree);

/// The row of each vertex, from that of its root. O(n).
IdVector<VertexId, int> tidy_levels(const TidyTree& tree);

}  // namespace fewlines
