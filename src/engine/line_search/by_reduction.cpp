#include "engine/line_search/by_reduction.hpp"

#include <algorithm>
#include <array>

#include "engine/upward/reduction.hpp"

namespace fewlines {
namespace {

/// The cheapest way to select within a piece, for one state of its two ends.
struct Entry {
  std::array<unsigned, 2> subsets{};  ///< the darts selected at each end
  bool linked = false;                ///< selected edges join the ends
  int ends = 0;                       ///< of lines, at inner vertices
  std::array<int, 2> parts{};         ///< the entries that it was made from
};

struct Table {
  std::array<VertexId, 2> poles;
  std::vector<Entry> entries;
  std::array<int, 2> parts{-1, -1};
  EdgeId edge = {};

  unsigned subset(const Entry& entry, VertexId vertex) const {
    return poles[0] == vertex ? entry.subsets[0] : poles[1] == vertex ? entry.subsets[1] : 0;
  }
};

class ReductionSolver {
 public:
  explicit ReductionSolver(const LineRules& rules)
      : rules_(rules), tables_{{{}, {Entry()}}}, hanging_(rules.graph.vertex_count(), nothing) {}

  Selection run(const Reduction& reduction) {
    IdVector<PieceId, int> table_of;
    for (const Piece& piece : reduction.pieces) table_of.add(table_for(piece, table_of));
    const VertexId last = reduction.left_over.front();
    Selection selection(rules_.graph.edge_count());
    for (std::vector<std::pair<int, int>> pending{{merge(hanging_[last], nothing, {}, last), 0}}; !pending.empty();) {
      const Table& table = tables_[pending.back().first];
      const Entry& entry = table.entries[pending.back().second];
      pending.pop_back();
      if (table.edge) selection[table.edge] = entry.linked;
      for (int i = 0; i < 2 && table.parts[0] >= 0; ++i) pending.emplace_back(table.parts[i], entry.parts[i]);
    }
    return selection;
  }

 private:
  static constexpr int nothing = 0;

  unsigned bit_of(DartId dart) const {
    const auto darts = rules_.graph.darts(rules_.graph.origin(dart));
    return 1U << static_cast<unsigned>(std::ranges::find(darts, dart) - darts.begin());
  }

  int table_for(const Piece& piece, const IdVector<PieceId, int>& table_of) {
    const std::array poles{piece.from, piece.to};
    if (piece.kind == Piece::Kind::edge) {
      tables_.push_back({poles,
                         {Entry(), {{bit_of(forward(piece.edge)), bit_of(backward(piece.edge))}, true}},
                         {-1, -1},
                         piece.edge});
      return size_of(tables_) - 1;
    }
    int first = table_of[piece.first];
    if (piece.kind == Piece::Kind::parallel) return merge(first, table_of[piece.second], poles, {});
    if (hanging_[piece.middle] != nothing) first = merge(first, hanging_[piece.middle], tables_[first].poles, {});
    if (piece.kind == Piece::Kind::series) return merge(first, table_of[piece.second], poles, piece.middle);
    return hanging_[piece.from] = merge(first, hanging_[piece.from], poles, piece.middle);
  }

  /// Joins two tables into one for `poles`. `closed`, if set, has all its edges in the two, and is paid for.
  int merge(int first, int second, std::array<VertexId, 2> poles, VertexId closed) {
    const Table& a = tables_[first];
    const Table& b = tables_[second];
    Table table{poles, {}, {first, second}};
    for (int i = 0; i < size_of(a.entries); ++i) {
      for (int j = 0; j < size_of(b.entries); ++j) {
        const Entry& x = a.entries[i];
        const Entry& y = b.entries[j];
        const auto subset = [&](VertexId vertex) { return vertex ? a.subset(x, vertex) | b.subset(y, vertex) : 0; };
        const std::optional<int> ends = closed ? rules_.ends(closed, subset(closed)) : 0;
        if (!ends || (!closed && x.linked && y.linked)) continue;
        const Entry entry{{subset(poles[0]), subset(poles[1])},
                          closed ? x.linked && y.linked : x.linked || y.linked,
                          x.ends + y.ends + *ends,
                          {i, j}};
        const auto same = std::ranges::find_if(table.entries, [&](const Entry& other) {
          return other.subsets == entry.subsets && other.linked == entry.linked;
        });
        if (same == table.entries.end()) {
          table.entries.push_back(entry);
        } else if (entry.ends < same->ends) {
          *same = entry;
        }
      }
    }
    tables_.push_back(std::move(table));
    return size_of(tables_) - 1;
  }

  const LineRules& rules_;
  std::vector<Table> tables_;
  IdVector<VertexId, int> hanging_;
};

}  // namespace

std::optional<Selection> lines_by_reduction(const LineRules& rules) {
  if (rules.graph.largest_degree() > point_degree) return std::nullopt;
  const Reduction reduction = reduce(rules.graph, true);
  if (reduction.left_over.size() != 1) return std::nullopt;
  return ReductionSolver(rules).run(reduction);
}

}  // namespace fewlines
