#pragma once

#include "import/tables/table.hpp"

namespace fewlines {

/// Gives each name and each number a cell of its own, where a person or a program wrote rows such as `a -> b: 5`,
/// `a-b 5`, `(a, b)` or `0110`. Drops rules, empty columns on the left, and what R writes for a missing name.
void simplify_rows(Table& table, std::string_view text);

}  // namespace fewlines
