// Which way each edge runs: with the flow, against it, or across it.
#pragma once

#include <optional>
#include <vector>

#include "base/likeness.hpp"
#include "engine/directed/digraph.hpp"

namespace fewlines {

struct Course {
  /// How much an edge wants to be straight and vertical.
  enum class Path : std::uint8_t { none, branch, main, line };
  struct Edge {
    DartId down;           ///< unset if the search may choose
    DartId rightward;      ///< set on a line across the flow
    bool returns = false;  ///< an arrow that closes a loop, and so runs up
    Path path = Path::none;
    int line = -1;              ///< the same for all edges of vertical lines that meet
    int loop_depth = -1;        ///< of the loop that it leads round; greater for an inner one
    VertexId stays_above = {};  ///< the end of the path that it returns to, which it should not encircle
  };
  IdVector<EdgeId, Edge> edges;
  std::vector<VertexId> roots;  ///< all vertices, in the order in which a walk should start from them
  Likeness kinds = {};
  /// Darts of one vertex that lead to branches which should mirror each other.
  struct Twins {
    std::vector<DartId> darts;
    bool are_equal;  ///< and not only nearly so
  };
  std::vector<Twins> twins = {};
  IdVector<DartId, int> twin_weight = {};  ///< those on the two hands of a vertex should weigh the same
  /// Where branches meet again in several arrows each, the vertex and the one that they left.
  std::vector<std::pair<VertexId, VertexId>> in_line = {};
  IdVector<VertexId, VertexId> end_of_path = {};  ///< of the long path that it is on
  std::vector<std::vector<VertexId>> peers = {};  ///< which belong on one level

  bool is_twin(DartId dart) const { return twin_weight[dart] > 0; }
  bool runs_down(DartId dart) const { return edges[edge_of(dart)].down == dart; }
};

/// The arrows that return are the back edges of a depth-first search from the entries. So each closes a loop of
/// advancing ones, and every arrow to a dominator is among them. Of a bounded number of such searches, takes one with
/// the fewest and then with those that lead farthest back, unless another treats alike arrows alike. Nothing if none
/// lets all lines be straight. O(m log m) a search.
std::optional<Course> course_of(const Digraph& digraph);

/// Each vertex after those from which an edge must run down to it, and otherwise by rising `priority`.
/// O(m log n).
std::vector<VertexId> rows_for(const Graph& graph, const Course& course, const IdVector<VertexId, int>& priority);

}  // namespace fewlines
