// The moves of the search. Each takes one edge or one vertex, counts the crossings that it would have in each column or
// row, and draws one of those by lot: global sifting (Bachmaier, Brunner and Gleissner) with a heat bath.
#pragma once

#include <vector>

#include "base/random.hpp"
#include "engine/directed/attachment.hpp"

namespace fewlines {

struct Heat {
  double odds = 0;  ///< of a place against one with a crossing less
  int turns = 0;    ///< the chance to accept a dearer ordering halves with each so many turns
};

/// An ordering that is improved one move at a time.
class Sifter {
 public:
  Sifter(const Digraph& digraph, const Course& course, Orders orders, Random& random);

  const Ordering& ordering() const { return ordering_; }
  /// The work done so far.
  long long steps() const { return steps_; }

  /// One move that looks at crossings alone.
  void untangle(double odds);
  /// From now on no move changes the order of the edges at a vertex that has a wish.
  void keep_wished_orders() { keeps_orders_ = true; }
  /// One move that is taken back if the whole price rises too much, or it is the first to break a wish. Returns whether
  /// it changed any vertex's counts.
  bool refine(Heat heat);
  /// Asks an edge that may run any way to be level, or no longer to be. False if the edge has no such choice.
  bool toggle_level(EdgeId edge);

  Price price();

 private:
  struct Move {
    EdgeId edge;
    VertexId vertex;
    int from = 0;
    int to = 0;
  };

  Move propose(double odds);
  Move propose(EdgeId edge, double odds);
  Move propose(VertexId vertex, double odds);
  bool is_kept(DartId dart) const;
  bool swaps_kept_order(EdgeId edge, EdgeId other) const;
  bool splits_line(int left, int right) const;
  int draw_lot(double odds);
  void make(const Move& move, int place);
  void update_prices();

  const Digraph& digraph_;
  const Course& course_;
  Random& random_;
  Ordering ordering_;
  Attacher attacher_;
  long long steps_ = 0;
  bool keeps_orders_ = false;
  bool has_written_orders_ = false;

  bool is_priced_ = false;
  Price price_;
  IdVector<VertexId, Price> price_of_;
  IdVector<VertexId, long long> priced_at_;  ///< in steps

  // Of the present move.
  std::vector<std::pair<int, int>> places_;  ///< each with the crossings that it gains
  std::vector<double> odds_so_far_;
  std::vector<VertexId> changed_;
  std::vector<std::pair<VertexId, Price>> old_prices_;
};

}  // namespace fewlines
