// Text cut into rows and cells, as spreadsheets and scripts write it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "import/foreign.hpp"

namespace fewlines {

struct Cell {
  std::string text;
  Span span;
};

struct Row {
  std::vector<Cell> cells;  ///< the last one is not empty
  Span span;
};

struct Table {
  std::vector<Row> rows;  ///< without empty ones and comments
  bool by_spaces;         ///< nothing but white space parts the cells
};

/// Finds the separator (tab, semicolon, comma, bar or spaces), and reads quoted cells as in RFC 4180.
/// Throws InputError.
Table read_table(std::string_view text, Simplifications& doubts);

}  // namespace fewlines
