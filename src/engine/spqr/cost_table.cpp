#include "engine/spqr/cost_table.hpp"

#include <algorithm>

namespace fewlines::spqr {

Curve& curve_for(Table& table, const Boundary& boundary) {
  const auto found = std::ranges::find(table, boundary, &Row::boundary);
  return found != table.end() ? found->cost : table.emplace_back(Row{boundary, {}}).cost;
}

Table turned_round(Table table) {
  for (Row& row : table) {
    std::swap(row.boundary.source, row.boundary.target);
    row.cost = reflected(std::move(row.cost), row.boundary.total());
  }
  return table;
}

void shorten(Table& table, int reach) {
  for (Row& row : table) shorten(row.cost, reach);
  std::erase_if(table, [](const Row& row) { return row.cost.empty(); });
}

}  // namespace fewlines::spqr
