#include "engine/directed/columns.hpp"

#include <algorithm>
#include <set>

namespace fewlines {
namespace {

/// A doubly linked ring. Item 0 stands before the first and after the last.
class ColumnList {
 public:
  int add_beside(int item, Port side) {
    const int left = side == Port::left ? links_[item].left : item;
    const int right = links_[left].right;
    links_.push_back({left, right});
    return links_[left].right = links_[right].left = size_of(links_) - 1;
  }

  std::vector<int> numbers() const {
    std::vector<int> numbers(links_.size());
    for (int item = links_[0].right, next = 0; item != 0; item = links_[item].right) numbers[item] = next++;
    return numbers;
  }

 private:
  struct Links {
    int left = 0;
    int right = 0;
  };
  std::vector<Links> links_{1};
};

constexpr Port other_side(Port side) { return side == Port::left ? Port::right : Port::left; }

class ColumnSweep {
 public:
  ColumnSweep(const Ordering& ordering, Attacher& attacher)
      : ordering_(ordering),
        graph_(ordering.graph()),
        attacher_(attacher),
        columns_{0,
                 IdVector<VertexId, int>(graph_.vertex_count()),
                 IdVector<EdgeId, int>(graph_.edge_count()),
                 IdVector<DartId, Port>(graph_.dart_count()),
                 {}} {}

  Columns run() {
    for (const VertexId vertex : ordering_.orders().rows) add(vertex);
    const std::vector<int> numbers = list_.numbers();
    for (int& column : columns_.of_vertex) column = numbers[column];
    for (int& column : columns_.of_edge) column = numbers[column];
    columns_.count = size_of(numbers) - 1;
    return std::move(columns_);
  }

 private:
  void add(VertexId vertex) {
    const Attachment attachment = attacher_.attach(ordering_, vertex);
    columns_.price = columns_.price + attachment.price;
    upper_.clear();
    lower_.clear();
    for (const DartId dart : ordering_.darts(vertex)) {
      const bool down = ordering_.runs_down(dart);
      std::vector<DartId>& fan = down ? lower_ : upper_;
      columns_.port[dart] = port_at(size_of(fan), down ? attachment.lower_slot : attachment.upper_slot);
      fan.push_back(dart);
      if (!down) open_.erase(ordering_.column(edge_of(dart)));
    }
    const int own = columns_.of_vertex[vertex] = column_for(attachment.gap);
    for (const Port side : {Port::left, Port::right}) {
      // From the vertex outwards.
      std::ranges::reverse(lower_);
      int column = own;
      int gap = attachment.gap;
      for (const DartId dart : lower_) {
        if (columns_.port[dart] == Port::middle) columns_.of_edge[edge_of(dart)] = own;
        if (columns_.port[dart] != side) continue;
        const bool is_new_gap = ordering_.gap(dart) != gap;
        if (is_new_gap) column = passer_beside(dart, other_side(side));
        if (is_new_gap || column == own) column = past_upper_edges(dart, column);
        gap = ordering_.gap(dart);
        column = columns_.of_edge[edge_of(dart)] = list_.add_beside(column, side);
      }
    }
    for (const DartId dart : lower_) open_.insert(ordering_.column(edge_of(dart)));
  }

  /// A level edge is the outermost of all, so where there is one, the edges to below start outside those from above.
  int past_upper_edges(DartId dart, int column) const {
    const Port side = columns_.port[dart];
    if (upper_.empty() || !ordering_.orders().rightward[edge_of(lower_.back())]) return column;
    const DartId outermost = side == Port::left ? upper_.front() : upper_.back();
    const bool is_beside = columns_.port[outermost] == side && ordering_.gap(outermost) == ordering_.gap(dart);
    return is_beside ? columns_.of_edge[edge_of(outermost)] : column;
  }

  /// The column of the nearest edge that passes a dart on one side, or the end of the list.
  int passer_beside(DartId dart, Port side) const {
    auto passer = open_.upper_bound(ordering_.column(edge_of(dart)));
    if (passer == (side == Port::left ? open_.begin() : open_.end())) return 0;
    return columns_.of_edge[ordering_.orders().columns[side == Port::left ? *--passer : *passer]];
  }

  int column_for(int gap) {
    DartId nearest;
    for (const DartId dart : upper_) {
      if (ordering_.gap(dart) != gap) continue;
      if (columns_.port[dart] == Port::middle) return columns_.of_edge[edge_of(dart)];
      if (!nearest || columns_.port[dart] == Port::left) nearest = dart;
    }
    if (nearest) return list_.add_beside(columns_.of_edge[edge_of(nearest)], other_side(columns_.port[nearest]));
    if (lower_.empty()) return list_.add_beside(0, Port::left);
    const DartId own = *std::ranges::find(lower_, gap, [&](DartId dart) { return ordering_.gap(dart); });
    // The gap may hold parts that have ended. The vertex goes to that side of them where its neighbours are.
    const DartId far = reversed(own);
    const Port side = !upper_.empty()                                                    ? columns_.port[upper_.front()]
                      : 2 * ordering_.place(far) < graph_.degree(graph_.origin(far)) - 1 ? Port::right
                                                                                         : Port::left;
    return list_.add_beside(passer_beside(own, side), other_side(side));
  }

  const Ordering& ordering_;
  const Graph& graph_;
  Attacher& attacher_;
  Columns columns_;  ///< by the items of the list, until the end
  ColumnList list_;
  std::set<int> open_;  ///< the edges that pass the present row, by their columns in the ordering
  std::vector<DartId> upper_;
  std::vector<DartId> lower_;
};

}  // namespace

Columns columns_of(const Ordering& ordering, Attacher& attacher) { return ColumnSweep(ordering, attacher).run(); }

}  // namespace fewlines
