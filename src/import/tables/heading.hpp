// Which rows of a list of edges are its title and its header, and which columns mean what.
#pragma once

#include "import/tables/table.hpp"

namespace fewlines {

struct EdgeColumns {
  Rows rows;                    ///< below the header
  const Row* header = nullptr;  ///< if there is one
  int header_shift = 0;         ///< 1 if it has no cell above the names of the rows
  int first = 0;                ///< after the names of the rows
  int source = 0;
  int target = 1;
  int count = 2;            ///< of most rows
  int declared_order = -1;  ///< the number of vertices, if the header is that and the number of edges

  std::string_view name_of(int column) const { return header == nullptr ? "" : (*header)[column - header_shift]; }
};

/// Whether the author has said that the table is a list of edges. If not, a doubt is an error.
enum class Declared : bool { no, yes };

/// `rows` of the result may be empty. Throws InputError.
EdgeColumns edge_columns(const Table& table, Declared declared, Reading& reading);

/// Whether one of the first rows names a source and a target.
bool has_edge_header(Rows rows);

/// Tells names that look alike: numbers, single letters, letters with digits, and words by their case.
int style_of_name(std::string_view name);

}  // namespace fewlines
