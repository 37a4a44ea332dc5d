#include "engine/spqr/table.hpp"

#include <algorithm>

namespace fewlines::spqr {

Curve& curve_for(Table& table, const Guise& guise) {
  const auto found = std::ranges::find(table, guise, &Row::guise);
  return found != table.end() ? found->cost : table.emplace_back(Row{guise, {}}).cost;
}

Table turned_round(Table table) {
  for (Row& row : table) {
    std::swap(row.guise.source, row.guise.target);
    row.cost = reflected(std::move(row.cost), row.guise.total());
  }
  return table;
}

void shorten(Table& table, int reach) {
  for (Row& row : table) shorten(row.cost, reach);
  std::erase_if(table, [](const Row& row) { return row.cost.empty(); });
}

}  // namespace fewlines::spqr
