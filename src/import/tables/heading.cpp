#include "import/tables/heading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/words.hpp"

namespace fewlines {
namespace {

constexpr int most_title_rows = 10;

constexpr std::string_view source_words =
    "source from src sourceid sourcenode fromnode fromnodeid node1 nodea vertex1 origin parent endnodes1";
constexpr std::string_view target_words =
    "target to dst dest targetid targetnode tonode tonodeid node2 nodeb vertex2 destination child endnodes2";
/// These may be vertices too, so they count only in a row that is known to be the header.
constexpr std::string_view weak_source_words =
    "u v1 x1 i :startid start sender subject caller citing follower tail von parentid managerid";
constexpr std::string_view weak_target_words =
    "v v2 x2 j :endid end recipient receiver object callee cited followee head nach id";
constexpr std::string_view index_words = "id index no nr row # unnamed:0 edge edgeid";
constexpr std::string_view column_words =
    "actor airport alter author boss citing cited city column country ego employee follower followee friend gene id "
    "item "
    "manager member movie name neighbor neighbour node page paper person predecessor protein receiver recipient sender "
    "state station student successor task teacher user var vertex word :startid date nach object predicate subject von";

std::string heading_of(std::string_view cell) {
  std::string heading = lower_case(cell);
  std::erase_if(heading, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; });
  return heading;
}

int column_called(const Row& row, std::string_view names) {
  std::vector<std::string> headings;
  for (const Cell& cell : row.cells) headings.push_back(heading_of(cell.text));
  for (const std::string_view name : split(names, ' ')) {
    if (const auto found = std::ranges::find(headings, name); found != headings.end())
      return static_cast<int>(found - headings.begin());
  }
  return -1;
}

bool names_ends(const Row& row) {
  return row.dictionary.empty() && !row.has_links && column_called(row, source_words) >= 0 &&
         column_called(row, target_words) >= 0;
}

/// Such as `person`, `gene_a` or `City 2`.
bool is_column_word(std::string_view cell) {
  const std::string word = heading_of(cell);
  const std::string_view stem = std::string_view(word).substr(0, word.size() - (word.ends_with("id") ? 2 : 1));
  const bool has_suffix = word.ends_with("id") || (!word.empty() && contains("12ab", word.substr(word.size() - 1)));
  return is_among(word, column_words) || (has_suffix && is_among(stem, column_words));
}

/// The most common number of cells among rows that can be edges. In a tie the later rows win over a title.
int usual_width(Rows rows) {
  std::map<int, int> frequency;
  int width = 2;
  for (const Row& row : rows) {
    if (row.cells.size() > 1 && ++frequency[size_of(row.cells)] >= frequency[width]) width = size_of(row.cells);
  }
  return width;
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

enum class IsHeader { no, perhaps, likely, yes };

/// Of a first row that has the shape of the others.
IsHeader header_odds(Rows rows, bool by_spaces) {
  const Row& first = rows.front();
  const Rows rest = rows.subspan(1);
  if (first[0].empty() && first.cells.size() > 2 && !rest.empty() && !rest[0][0].empty()) return IsHeader::yes;
  if (starts_with_counts(rows)) return IsHeader::likely;
  if (first.cells.size() < 2 || !stands_apart(rows)) return IsHeader::no;
  // pandas numbers the columns that have no names.
  if (!by_spaces && first[0] == "0" && is_numbering(texts_of(first)) && !any_end(rest, is_number)) return IsHeader::yes;
  if (std::ranges::any_of(texts_of(first), is_number)) return IsHeader::no;
  if (is_column_word(first[0]) && !any_end(rest, is_column_word) &&
      (is_column_word(first[1]) || is_among(heading_of(first[0]), index_words)))
    return IsHeader::yes;
  const auto is_alike = [&](std::string_view name) {
    return style_of_name(name) == style_of_name(first[0]) || style_of_name(name) == style_of_name(first[1]);
  };
  if (!any_end(rest, is_alike) ||
      ((is_column_word(first[0]) || is_column_word(first[1])) && !any_end(rest, is_column_word)))
    return IsHeader::likely;
  if (column_called(first, weak_source_words) == 0 && column_called(first, weak_target_words) == 1 &&
      first[0].size() == 1 && !by_spaces)
    return IsHeader::likely;
  return rest.size() > 1 ? IsHeader::perhaps : IsHeader::no;
}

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

class HeadingFinder {
 public:
  HeadingFinder(const Table& table, Declared declared, Reading& reading)
      : by_spaces_(table.by_spaces), declared_(declared), reading_(reading), columns_{table.rows} {}

  EdgeColumns find() {
    if (reading_.options.header != false && !take_named_header()) take_other_header();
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
  void take_header() {
    columns_.header = &columns_.rows.front();
    columns_.rows = columns_.rows.subspan(1);
  }

  bool take_named_header() {
    const Rows rows = columns_.rows;
    for (int i = 0; i < std::min(size_of(rows), most_title_rows); ++i) {
      if (!names_ends(rows[i]) || (i + 1 < size_of(rows) && names_ends(rows[i + 1]))) continue;
      // A title can hold the words "from" and "to" too.
      const int lack = usual_width(rows.subspan(i + 1)) - size_of(rows[i].cells);
      if (by_spaces_ && lack != 0 && lack != 1) continue;
      if (i > 0 && rows[i - 1].cells.size() == rows[i].cells.size())
        reading_.warn(rows[i].span, "this row is taken for the header, and those above it are left out",
                      "if it is an edge, say --header=false");
      columns_.rows = rows.subspan(i);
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
    Rows& rows = columns_.rows;
    for (int i = 0; rows.size() > 1 && rows[0].cells.size() == 1 && number_in(rows[0][0]) && i < most_title_rows; ++i) {
      const Rows rest = rows.subspan(1);
      if (!occurs_in(rest, rows[0][0])) reading_.warn(rows[0].span, taken, "if it is a vertex, say --header=false");
      rows = rest;
    }
    for (int i = 0; i < most_title_rows && !is_told && !columns_.rows[0][0].empty() &&
                    starts_with_heading(columns_.rows, by_spaces_);
         ++i) {
      if (starts_with_counts(columns_.rows)) break;
      reading_.warnings.push_back({columns_.rows[0].span, taken, way_out});
      take_header();
      if (const int lack = usual_width(columns_.rows) - size_of(columns_.header->cells);
          columns_.header->cells.size() > 1 && (lack == 0 || lack == 1))
        return;
      columns_.header = nullptr;
    }
    const Row& first = columns_.rows.front();
    const IsHeader verdict = is_told ? IsHeader::yes : header_odds(columns_.rows, by_spaces_);
    if (verdict == IsHeader::likely && declared_ == Declared::no)
      throw ambiguity(first.span, "a header", "--header", "the first edge", "--header=false");
    if (verdict == IsHeader::likely || verdict == IsHeader::perhaps)
      reading_.warn(first.span, "this row is read as an edge, but it may be a header",
                    "say --header or --header=false");
    if (verdict != IsHeader::yes) return;
    if (!is_told && !first[0].empty()) reading_.warn(first.span, taken, way_out);
    const bool has_counts = starts_with_counts(columns_.rows);
    take_header();
    if (!has_counts) return;
    columns_.rows = columns_.rows.first(static_cast<std::size_t>(whole_number(first[1]).value_or(0)));
    columns_.declared_order =
        whole_number(columns_.rows[0][0]) ? static_cast<int>(whole_number(first[0]).value_or(0)) : 0;
  }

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
  return HeadingFinder(table, declared, reading).find();
}

bool has_edge_header(Rows rows) {
  return std::ranges::any_of(rows.first(std::min(size_of(rows), most_title_rows)), names_ends);
}

int style_of_name(std::string_view name) {
  enum Style { number, letter, with_digits, lower, capitalised, upper };
  if (number_in(name)) return number;
  if (name.size() <= 1) return letter;
  if (std::ranges::any_of(name, is_digit)) return with_digits;
  if (lower_case(name) == name) return lower;
  return std::ranges::any_of(name, [](char c) { return c >= 'a' && c <= 'z'; }) ? capitalised : upper;
}

}  // namespace fewlines
