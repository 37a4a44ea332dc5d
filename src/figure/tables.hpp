// Where the fields of a vertex lie and what they are called, before anything is measured.
#pragma once

#include <string>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

struct TableCell {
  const Field* field;
  int column;
  int row;
  int columns;
  int rows;
  int reach;  ///< in columns: the last field of a short row reaches the border, or the table would have a hole
};

/// The fields directly in a table, in written order, by the rules of tables in HTML.
std::vector<TableCell> cells_of(const Field& table);

struct FieldSite {
  const Field* field;
  Box cell;                   ///< within `whole_cell`, as if all rows of a table were alike, and all columns
  std::string name = {};      ///< its own, or else its plain text; empty if an earlier or a named field has that
  bool is_ambiguous = false;  ///< another field has the same name or text
};

inline constexpr Box whole_cell{{-(1 << 24), -(1 << 24)}, {1 << 24, 1 << 24}};

/// The whole, then its fields, then theirs, and so on. O(n log n).
std::vector<FieldSite> sites_of(const Field& whole);

/// Whether an edge that leaves this field starts at a dot in its middle.
bool is_pointer(const Field& field);

/// The sides are those where the edge is seen to belong to the field.
FieldPlace place_of(const FieldSite& site, bool is_tail);

}  // namespace fewlines
