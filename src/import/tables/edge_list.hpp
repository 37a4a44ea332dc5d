#pragma once

#include "import/tables/heading.hpp"

namespace fewlines {

/// Adds a figure with an edge for each row. Throws InputError.
void add_edge_list(const EdgeColumns& columns, bool by_spaces, Reading& reading);

}  // namespace fewlines
