#pragma once

#include "import/tables/edge_columns.hpp"

namespace fewlines {

/// Adds a figure with an edge for each row. Throws InputError.
void add_edge_list(const EdgeColumns& columns, const Table& table, Reading& reading);

}  // namespace fewlines
