#include "import/tables/header_row.hpp"

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/words.hpp"
#include "import/tables/cell_names.hpp"

namespace fewlines {
namespace {

constexpr int most_title_rows = 10;

bool names_ends(const Row& row) {
  return row.dictionary.empty() && !row.has_links && column_called(row, source_words) >= 0 &&
         column_called(row, target_words) >= 0;
}

bool occurs_in(Rows rows, std::string_view name) {
  return std::ranges::any_of(rows,
                             [&](const Row& row) { return row[0] == name || row[row.has_links ? 2 : 1] == name; });
}

bool any_end(Rows rows, const auto& holds) {
  return std::ranges::any_of(rows, [&](const Row& row) { return holds(row[0]) || holds(row[1]); });
}

/// Whether the first row shares no vertex with the rest.
bool stands_apart(Rows rows) {
  const Row& first = rows.front();
  const Rows rest = rows.subspan(1);
  return !rest.empty() && first.dictionary.empty() && !first.has_links && !occurs_in(rest, first[0]) &&
         (first.cells.size() == 1 || !occurs_in(rest, first[1]));
}

/// Whether the first row is unlike the rest, in its width or in having words above numbers.
bool starts_with_heading(Rows rows, bool by_spaces) {
  if (!stands_apart(rows)) return false;
  const Row& first = rows.front();
  const Rows rest = rows.subspan(1);
  if (first.cells.size() == 1) return first[0].size() > 3;
  if (by_spaces && size_of(first.cells) != usual_width(rest))
    return !number_in(first[size_of(first.cells) - 1]) || number_in(first[0]) || rest[0].has_links;
  for (int column = 0; column < size_of(first.cells); ++column) {
    const auto numeric = [&](const Row& row) { return is_number(row[column]); };
    const bool is_below_words =
        std::ranges::none_of(first.cells, [](const Cell& cell) { return is_number(cell.text); });
    const bool may_be_chance = rest.size() == 1 && column < 2 && !(number_in(rest[0][0]) && number_in(rest[0][1]));
    if (is_below_words && !may_be_chance && 2 * std::ranges::count_if(rest, numeric) > size_of(rest)) return true;
  }
  return false;
}

/// The numbers of vertices and of edges, as programming contests put them first.
bool starts_with_counts(Rows rows) {
  const Rows rest = rows.subspan(1);
  const long long order = whole_number(rows[0][0]).value_or(0);
  // A further number, such as a start, makes it look like an edge with a weight.
  const bool is_short = rows[0].cells.size() == 2 || (rows[0].cells.size() == 3 && size_of(rest) > order);
  // A last row may close the input, or ask about two vertices.
  const bool has_last_word = rest.size() > 2 && (rest.back().cells.size() < rest[0].cells.size() ||
                                                 (rest.back()[0] == "0" && rest.back()[1] == "0"));
  const Rows edges = rest.first(rest.size() - (has_last_word ? 1 : 0));
  const bool from_zero = occurs_in(edges, "0");
  const auto is_beyond = [&](std::string_view end) { return whole_number(end) > order - (from_zero ? 1 : 0); };
  return is_short && rows[0].dictionary.empty() && edges.size() > 1 && whole_number(rows[0][1]) == size_of(edges) &&
         order > 2 && order <= limits::vertices && !any_end(edges, is_beyond);
}

std::vector<std::string_view> texts_of(const Row& row) {
  std::vector<std::string_view> texts;
  for (const Cell& cell : row.cells) texts.push_back(cell.text);
  return texts;
}

enum class HeaderOdds { no, perhaps, likely, yes };

/// Of a first row that has the shape of the others.
HeaderOdds header_odds(Rows rows, bool by_spaces) {
  const Row& first = rows.front();
  const Rows rest = rows.subspan(1);
  if (first[0].empty() && first.cells.size() > 2 && !rest.empty() && !rest[0][0].empty()) return HeaderOdds::yes;
  if (starts_with_counts(rows)) return HeaderOdds::likely;
  if (first.cells.size() < 2 || !stands_apart(rows)) return HeaderOdds::no;
  // pandas numbers the columns that have no names.
  if (!by_spaces && first[0] == "0" && is_numbering(texts_of(first)) && !any_end(rest, is_number))
    return HeaderOdds::yes;
  if (std::ranges::any_of(texts_of(first), is_number)) return HeaderOdds::no;
  if (is_column_word(first[0]) && !any_end(rest, is_column_word) &&
      (is_column_word(first[1]) || is_among(heading_of(first[0]), index_words)))
    return HeaderOdds::yes;
  const auto is_alike = [&](std::string_view name) {
    return style_of_name(name) == style_of_name(first[0]) || style_of_name(name) == style_of_name(first[1]);
  };
  if (!any_end(rest, is_alike) ||
      ((is_column_word(first[0]) || is_column_word(first[1])) && !any_end(rest, is_column_word)))
    return HeaderOdds::likely;
  if (column_called(first, weak_source_words) == 0 && column_called(first, weak_target_words) == 1 &&
      first[0].size() == 1 && !by_spaces)
    return HeaderOdds::likely;
  return rest.size() > 1 ? HeaderOdds::perhaps : HeaderOdds::no;
}

class HeaderFinder {
 public:
  HeaderFinder(const Table& table, Declared declared, Reading& reading)
      : by_spaces_(table.by_spaces), declared_(declared), reading_(reading), found_{table.rows} {}

  HeadedRows find() {
    if (reading_.options.header != false && !take_named_header()) take_other_header();
    return found_;
  }

 private:
  void take_header() {
    found_.header = &found_.rows.front();
    found_.rows = found_.rows.subspan(1);
  }

  bool take_named_header() {
    const Rows rows = found_.rows;
    for (int i = 0; i < std::min(size_of(rows), most_title_rows); ++i) {
      if (!names_ends(rows[i]) || (i + 1 < size_of(rows) && names_ends(rows[i + 1]))) continue;
      // A title can hold the words "from" and "to" too.
      const int lack = usual_width(rows.subspan(i + 1)) - size_of(rows[i].cells);
      if (by_spaces_ && lack != 0 && lack != 1) continue;
      if (i > 0 && rows[i - 1].cells.size() == rows[i].cells.size())
        reading_.warn(rows[i].span, "this row is taken for the header, and those above it are left out",
                      "if it is an edge, say --header=false");
      found_.rows = rows.subspan(i);
      take_header();
      return true;
    }
    return false;
  }

  void take_other_header() {
    const std::string taken = "this row is taken for a title or header, and left out";
    const std::string way_out = "if it is an edge, say --header=false";
    const bool is_told = reading_.options.header.has_value();
    // Numbers of vertices, edges or cases.
    Rows& rows = found_.rows;
    for (int i = 0; rows.size() > 1 && rows[0].cells.size() == 1 && number_in(rows[0][0]) && i < most_title_rows; ++i) {
      const Rows rest = rows.subspan(1);
      if (!occurs_in(rest, rows[0][0])) reading_.warn(rows[0].span, taken, "if it is a vertex, say --header=false");
      rows = rest;
    }
    for (int i = 0;
         i < most_title_rows && !is_told && !found_.rows[0][0].empty() && starts_with_heading(found_.rows, by_spaces_);
         ++i) {
      if (starts_with_counts(found_.rows)) break;
      reading_.warnings.push_back({found_.rows[0].span, taken, way_out});
      take_header();
      if (const int lack = usual_width(found_.rows) - size_of(found_.header->cells);
          found_.header->cells.size() > 1 && (lack == 0 || lack == 1))
        return;
      found_.header = nullptr;
    }
    const Row& first = found_.rows.front();
    const HeaderOdds odds = is_told ? HeaderOdds::yes : header_odds(found_.rows, by_spaces_);
    if (odds == HeaderOdds::likely && declared_ == Declared::no)
      throw ambiguity(first.span, "a header", "--header", "the first edge", "--header=false");
    if (odds == HeaderOdds::likely || odds == HeaderOdds::perhaps)
      reading_.warn(first.span, "this row is read as an edge, but it may be a header",
                    "say --header or --header=false");
    if (odds != HeaderOdds::yes) return;
    if (!is_told && !first[0].empty()) reading_.warn(first.span, taken, way_out);
    const bool has_counts = starts_with_counts(found_.rows);
    take_header();
    if (!has_counts) return;
    found_.rows = found_.rows.first(static_cast<std::size_t>(whole_number(first[1]).value_or(0)));
    found_.declared_order = whole_number(found_.rows[0][0]) ? static_cast<int>(whole_number(first[0]).value_or(0)) : 0;
  }

  bool by_spaces_;
  Declared declared_;
  Reading& reading_;
  HeadedRows found_;
};

}  // namespace

HeadedRows find_header(const Table& table, Declared declared, Reading& reading) {
  return HeaderFinder(table, declared, reading).find();
}

bool has_edge_header(Rows rows) {
  return std::ranges::any_of(rows.first(std::min(size_of(rows), most_title_rows)), names_ends);
}

int usual_width(Rows rows) {
  std::map<int, int> frequency;
  int width = 2;
  for (const Row& row : rows) {
    if (row.cells.size() > 1 && ++frequency[size_of(row.cells)] >= frequency[width]) width = size_of(row.cells);
  }
  return width;
}

}  // namespace fewlines
