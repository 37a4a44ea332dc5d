#include "import/tables/edge_columns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "import/foreign/words.hpp"
#include "import/tables/cell_names.hpp"

namespace fewlines {
namespace {

/// Whether three columns of numbers have loops or weights of 0, but their last two alone no loop.
bool is_neater_without_first_column(Rows rows) {
  const auto is_other_edge = [](const Row& row) {
    return row.cells.size() == 3 && whole_number(row[1]) && whole_number(row[2]) && row[1] != row[2];
  };
  const auto is_odd = [](const Row& row) {
    return row[0] == row[1] || row[2] == "0" || (row.cells[0].is_quoted && !row.cells[1].is_quoted);
  };
  return rows.size() > 2 && std::ranges::all_of(rows, is_other_edge) && std::ranges::any_of(rows, is_odd);
}

/// Whether two columns have a word in common.
bool share_a_name(Rows rows, int one, int other) {
  const std::vector<std::string_view> cells = column_of(rows, one);
  const std::set<std::string_view> known(cells.begin(), cells.end());
  return std::ranges::any_of(rows, [&](const Row& row) {
    return !row[other].empty() && !number_in(row[other]) && known.contains(row[other]);
  });
}

class ColumnFinder {
 public:
  ColumnFinder(const Table& table, Declared declared, Reading& reading)
      : by_spaces_(table.by_spaces),
        declared_(declared),
        reading_(reading),
        columns_{find_header(table, declared, reading)} {}

  EdgeColumns find() {
    if (columns_.rows.empty()) return columns_;
    columns_.count = usual_width(columns_.rows);
    columns_.first = has_row_names() ? 1 : 0;
    columns_.source = columns_.first;
    columns_.target = columns_.first + 1;
    if (columns_.header == nullptr || columns_.declared_order >= 0) return columns_;
    const Row& header = *columns_.header;
    if (columns_.first == 1 && size_of(header.cells) < columns_.count && !header[0].empty()) columns_.header_shift = 1;
    columns_.count = std::max(columns_.count, size_of(header.cells));
    if (find_ends(source_words, target_words) || find_ends(weak_source_words, weak_target_words) ||
        find_ends("parent", "id name"))
      return columns_;
    refuse_other_tables(header);
    find_ends_by_names();
    return columns_;
  }

 private:
  /// pandas and R put a name or a number before each row.
  bool has_row_names() const {
    if (reading_.options.row_names) return *reading_.options.row_names;
    const Rows rows = columns_.rows;
    if (columns_.count < 3 || rows[0].has_links) return false;
    const bool is_numbered = is_numbering(column_of(rows, 0));
    const auto ends_in_word = [](const Row& row) { return !row[2].empty() && !number_in(row[2]); };
    if (columns_.header == nullptr) {
      if (is_numbered && declared_ == Declared::no && is_neater_without_first_column(rows)) throw doubt_on_row_names();
      if (!is_numbered || rows.size() < 2 || !std::ranges::all_of(rows, ends_in_word) ||
          std::ranges::any_of(column_of(rows, 1), is_number))
        return false;
      if (declared_ == Declared::yes || share_a_name(rows, 1, 2)) return declared_ == Declared::no;
      throw doubt_on_row_names();
    }
    const Row& header = *columns_.header;
    if (header[0].empty() ||
        (size_of(header.cells) >= columns_.count && is_among(heading_of(header[0]), index_words) && is_numbered))
      return true;
    if (size_of(header.cells) + 1 != columns_.count || columns_.declared_order >= 0) return false;
    if ((header.is_indented && by_spaces_) || (rows[0].cells[0].is_quoted && whole_number(rows[0][0]))) return true;
    if (is_numbered && !std::ranges::any_of(rows, ends_in_word) && declared_ == Declared::no)
      throw doubt_on_row_names();
    return is_numbered && std::ranges::any_of(rows, ends_in_word);
  }

  InputError doubt_on_row_names() const {
    return ambiguity(columns_.rows[0].cells[0].span, "the number of a row", "--row-names", "a vertex",
                     "--row-names=false");
  }

  bool find_ends(std::string_view sources, std::string_view targets) {
    const int source = column_called(*columns_.header, sources);
    const int target = column_called(*columns_.header, targets);
    if (source < 0 || target < 0) return false;
    columns_.source = source + columns_.header_shift;
    columns_.target = target + columns_.header_shift;
    return true;
  }

  /// The ends of edges are the columns that share names, if the first two do not.
  void find_ends_by_names() {
    constexpr int most_columns_tried = 6;
    const int end = std::min(columns_.count, most_columns_tried);
    for (int source = columns_.first; source < end; ++source) {
      for (int target = source + 1; target < end; ++target) {
        if (!share_a_name(columns_.rows, source, target)) continue;
        if (target != columns_.target) {
          reading_.warn(columns_.header->span,
                        fmt::format("the edges are taken from {} and {}", in_quotes(columns_.name_of(source)),
                                    in_quotes(columns_.name_of(target))),
                        "to choose others, call them source and target");
        }
        columns_.source = source;
        columns_.target = target;
        return;
      }
    }
  }

  void refuse_other_tables(const Row& header) const {
    const bool lists_vertices = heading_of(header[0]) == "id" && heading_of(header[1]) == "label";
    if (declared_ == Declared::yes || (!lists_vertices && column_called(header, "suid sharedname") < 0)) return;
    throw InputError(header.span, "this looks like a table of attributes, which names no source and no target",
                     "export the edges or the network; if the first two columns are the ends, say --from edges");
  }

  bool by_spaces_;
  Declared declared_;
  Reading& reading_;
  EdgeColumns columns_;
};

}  // namespace

EdgeColumns edge_columns(const Table& table, Declared declared, Reading& reading) {
  return ColumnFinder(table, declared, reading).find();
}

}  // namespace fewlines
