// What the text of a cell suggests: the name of a column, or that of a vertex.
#pragma once

#include <string>
#include <string_view>

#include "import/tables/table.hpp"

namespace fewlines {

/// As `heading_of` spells them.
inline constexpr std::string_view source_words =
    "source from src sourceid sourcenode fromnode fromnodeid node1 nodea vertex1 origin parent endnodes1";
inline constexpr std::string_view target_words =
    "target to dst dest targetid targetnode tonode tonodeid node2 nodeb vertex2 destination child endnodes2";
/// These may be vertices too, so they count only in a row that is known to be the header.
inline constexpr std::string_view weak_source_words =
    "u v1 x1 i :startid start sender subject caller citing follower tail von parentid managerid";
inline constexpr std::string_view weak_target_words =
    "v v2 x2 j :endid end recipient receiver object callee cited followee head nach id";
inline constexpr std::string_view index_words = "id index no nr row # unnamed:0 edge edgeid";

/// In lower case, and without the signs that part words.
std::string heading_of(std::string_view cell);

/// The column with the first of the `names` that the row has, or -1.
int column_called(const Row& row, std::string_view names);

/// Such as `person`, `gene_a` or `City 2`.
bool is_column_word(std::string_view cell);

/// Tells names that look alike: numbers, single letters, letters with digits, and words by their case.
int style_of_name(std::string_view name);

}  // namespace fewlines
