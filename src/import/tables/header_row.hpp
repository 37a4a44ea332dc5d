// Which rows of a list of edges are its title and its header.
#pragma once

#include "import/tables/table.hpp"

namespace fewlines {

struct HeadedRows {
  Rows rows;                    ///< below the header; may be empty
  const Row* header = nullptr;  ///< if there is one
  int declared_order = -1;      ///< the number of vertices, if the header is that and the number of edges
};

/// Whether the author has said that the table is a list of edges. If not, a doubt is an error.
enum class Declared : bool { no, yes };

/// Leaves out the titles, and sets the header apart. Throws InputError.
HeadedRows find_header(const Table& table, Declared declared, Reading& reading);

/// Whether one of the first rows names a source and a target.
bool has_edge_header(Rows rows);

/// The most common number of cells among rows that can be edges. In a tie the later rows win over a title.
int usual_width(Rows rows);

}  // namespace fewlines
