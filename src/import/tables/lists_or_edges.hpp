// Whether the rows of a table list neighbours or interactions, and are no edges with data.
#pragma once

#include "import/tables/table.hpp"

namespace fewlines {

/// Whether each row lists the neighbours of its first cell, and each of those lists it in turn.
bool is_mirrored(Rows rows);

/// Whether the cells after the first two are more like further neighbours than like the data of an edge.
bool may_list_neighbours(Rows rows, bool by_spaces);

/// Whether the second cells are a few words that no other column has, between names that may recur.
bool may_name_interactions(Rows rows);

/// Whether each second cell is an interaction that Cytoscape knows.
bool is_sif(Rows rows);

}  // namespace fewlines
