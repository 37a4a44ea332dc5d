// Arrays, matrices and stacks, which all become a Table.
#include <fmt/core.h>

#include "base/id.hpp"
#include "base/text.hpp"
#include "fonts/font.hpp"
#include "tex/parser.hpp"

namespace fewlines::tex {
namespace {

constexpr Length array_gap{5};
constexpr Length tabular_gap{6};

/// An environment with as many columns as its rows have.
struct Arrangement {
  Leading leading;
  Level level;
  std::vector<double> alignments;  ///< they repeat
  std::vector<Length> gaps;        ///< after each of those columns
  std::string_view left = {};
  std::string_view right = {};
};

std::optional<Arrangement> arrangement_named(std::string_view name) {
  const auto matrix = [](std::string_view left, std::string_view right) {
    return Arrangement{Leading::array, Level::text, {0.5}, {{2 * array_gap.value}}, left, right};
  };
  static const std::map<std::string_view, Arrangement> layouts{
      {"matrix", matrix("", "")},
      {"pmatrix", matrix("(", ")")},
      {"bmatrix", matrix("[", "]")},
      {"Bmatrix", matrix("\\lbrace", "\\rbrace")},
      {"vmatrix", matrix("|", "|")},
      {"Vmatrix", matrix("\\|", "\\|")},
      {"cases", {Leading::cases, Level::text, {0}, {{1, Unit::em}}, "\\lbrace", "."}},
      {"dcases", {Leading::cases, Level::display, {0}, {{1, Unit::em}}, "\\lbrace", "."}},
      {"smallmatrix", {Leading::small_matrix, Level::script, {0.5}, {{0.2777, Unit::em}}}},
      {"subarray", {Leading::substack, Level::script, {0.5}, {{}}}},
      {"aligned", {Leading::aligned, Level::display, {1, 0}, {{}, {10}}}},
      {"gathered", {Leading::aligned, Level::display, {0.5}, {{}}}}};
  const auto found = layouts.find(name);
  return found == layouts.end() ? std::nullopt : std::optional(found->second);
}

int widest_row(const Table& table) {
  int columns = 1;
  for (const Row& row : table.rows) columns = std::max(columns, size_of(row.cells));
  return columns;
}

void add_columns(const Arrangement& layout, Table& table) {
  table.gutters = {{}};
  for (int column = 0, columns = widest_row(table); column < columns; ++column) {
    table.alignments.push_back(layout.alignments[column % size_of(layout.alignments)]);
    table.gutters.push_back({column + 1 < columns ? layout.gaps[column % size_of(layout.gaps)] : Length()});
  }
}

/// A relation at the start of a right-hand column keeps the space before it.
void open_right_columns(const Mode& mode, Table& table) {
  for (Row& row : table.rows) {
    for (int column = 1; column < size_of(row.cells); column += 2)
      row.cells[column].insert(row.cells[column].begin() + 1, item_of(Group{}, mode));
  }
}

List alone(Item item) {
  List list;
  list.push_back(std::move(item));
  return list;
}

}  // namespace

void Parser::read_columns(const Mode& mode, Length gap, Table& table) {
  tokens_.enter_group(tokens_.argument());
  table.gutters = {{{}, gap}};
  for (std::string_view token = tokens_.next(); !token.empty() && token != "}"; token = tokens_.next()) {
    if (token == "|") {
      table.gutters.back().is_ruled = true;
    } else if (token == "@") {
      table.gutters.back() = {{}, {}, table.gutters.back().is_ruled, argument(mode)};
    } else if (token == "*") {
      constexpr int most_repeats = 100;
      const int repeats = static_cast<int>(number_argument("begin", 0, most_repeats));
      const Tokens columns = tokens_.argument();
      for (int i = 0; i < repeats; ++i) tokens_.put_back(columns);
    } else if (token != " ") {
      const bool is_known_column = is_among(token, "l c r");
      if (!is_known_column) fault("the column " + in_quotes(token));
      if (tokens_.peek() == "{") tokens_.argument();
      table.alignments.push_back(is_known_column ? alignment_named(token) : 0);
      table.gutters.push_back({gap, gap});
    }
  }
  table.gutters.back().right = {};
}

void Parser::read_rows(const Mode& mode, const List& start, Table& table) {
  for (bool goes_on = true; goes_on;) {
    Row row;
    while (tokens_.peek() == " " || tokens_.peek() == "\\hline") row.rules_above += tokens_.next() == " " ? 0 : 1;
    if (tokens_.peek() == "\\end" && !table.rows.empty()) {
      table.rules_below = row.rules_above;
      return;
    }
    do {
      tokens_.skip_spaces();
      List& cell = row.cells.emplace_back();
      read_list(mode, cell, R"(& \\ \end)");
      if (!mode.math && !cell.empty() && std::holds_alternative<WordSpace>(cell.back().form)) cell.pop_back();
      if (!mode.math) cell = alone(item_of(TextBox{std::move(cell)}, mode));
      cell.insert(cell.begin(), start.begin(), start.end());
    } while (tokens_.take("&"));
    goes_on = tokens_.take("\\\\");
    // amsmath takes a bracket after a space for the start of the next row.
    if (goes_on && tokens_.peek() == "[") row.extra = checked(length_in(optional_text()), "\\");
    table.rows.push_back(std::move(row));
  }
}

void Parser::read_environment(const Mode& mode, List& out) {
  const std::string name = text_argument();
  std::optional<Arrangement> layout = mode.math ? arrangement_named(name) : std::nullopt;
  const bool has_columns = name == "tabular" || (name == "array" && mode.math);
  if (!layout && !has_columns) {
    fault("the environment " + in_quotes(name));
    layout = arrangement_named("matrix");
  }
  const Mode inner = name == "tabular" ? in_text(mode) : mode;
  Table table{layout ? layout->leading : Leading::array};
  if (has_columns || table.leading == Leading::aligned) table.position = (optional_text() + "c").front();
  if (table.leading == Leading::array) {
    constexpr double most_stretch = 20;
    tokens_.put_back("\\arraystretch");
    table.stretch = number_argument("arraystretch", 0, most_stretch);
  }
  const int before_columns = tokens_.handled();
  if (has_columns) read_columns(inner, inner.math ? array_gap : tabular_gap, table);
  const long long tokens_in_each_row = tokens_.handled() - before_columns;
  if (layout && name == "subarray" && text_argument() == "l") layout->alignments = {0};
  const LevelChange level{layout ? layout->level : Level::text};
  read_rows(inner, {item_of(level, mode, AtomClass::none)}, table);
  if (!tokens_.take("\\end") || text_argument() != name) fault(fmt::format("a {} that is not ended", in_quotes(name)));

  tokens_.count(tokens_in_each_row * size_of(table.rows));
  if (layout) add_columns(*layout, table);
  if (layout && layout->alignments.size() == 2) open_right_columns(mode, table);
  if (widest_row(table) > size_of(table.alignments)) {
    fault("a row with more cells than there are columns");
    table.gutters.resize(widest_row(table) + 1, {array_gap, array_gap});
    table.alignments.resize(widest_row(table));
  }
  for (Gutter& gutter : table.gutters) {
    if (!inner.math && !gutter.content.empty())
      gutter.content = alone(item_of(TextBox{std::move(gutter.content)}, mode));
  }
  List content = alone(item_of(std::move(table), mode));
  if (layout && !layout->left.empty()) {
    Fence fence{{find_symbol(layout->left, SymbolRole::delimiter), find_symbol(layout->right, SymbolRole::delimiter)}};
    fence.parts.push_back(std::move(content));
    return out.push_back(item_of(std::move(fence), mode, AtomClass::inner));
  }
  const Item thin_space = item_of(Kern{{3, Unit::mu}}, mode, AtomClass::none);
  if (name == "smallmatrix") content = {thin_space, std::move(content[0]), thin_space};
  out.push_back(mode.math ? atom_of(std::move(content), mode) : item_of(Formula{std::move(content)}, mode));
}

void Parser::read_shortstack(const Mode& mode, List& out) {
  const std::string side = optional_text();
  Table table{.leading = Leading::shortstack, .position = 'b'};
  tokens_.enter_group(tokens_.argument());
  read_rows(in_text(mode), {}, table);
  expect("}", "\\shortstack");
  add_columns({Leading::shortstack, Level::text, {alignment_named(side)}, {{}}}, table);
  List content = alone(item_of(std::move(table), mode));
  out.push_back(mode.math ? std::move(content[0]) : item_of(Formula{std::move(content)}, mode));
}

}  // namespace fewlines::tex
