#include "import/table.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "figure/builder.hpp"
#include "import/typography.hpp"

namespace fewlines {
namespace {

constexpr char spaces = ' ';

bool is_comment(std::string_view line) {
  return line.starts_with('#') || line.starts_with('%') || line.starts_with("//") || line.starts_with("```");
}
std::string_view first_line(std::string_view text) { return text.substr(0, text.find('\n')); }

bool has_unquoted(std::string_view line, char separator) {
  bool quoted = false;
  for (const char c : line) {
    quoted = quoted != (c == '"');
    if (c == separator && !quoted) return true;
  }
  return false;
}

/// Whether a row is two names and then numbers with decimal commas, parted by spaces.
bool has_decimal_commas(std::string_view line) {
  std::vector<std::string_view> words = split(line, ' ');
  std::erase(words, "");
  for (int i = 0; i < size_of(words); ++i) {
    const bool has_comma = words[i].find(',') != std::string_view::npos;
    if (has_comma && (i < 2 || words[i].ends_with(',') || !parse_number(replaced(words[i], ",", ".")))) return false;
  }
  return true;
}

/// The one that most rows have. A comma comes last, since it also occurs in numbers and names.
char separator_of(std::string_view text) {
  std::vector<std::string_view> lines;
  for (const std::string_view line : split(text.substr(0, text.find('\n', 1 << 16)), '\n')) {
    const std::string_view content = without_attribute_dictionary(trimmed(line));
    if (!content.empty() && !is_comment(content)) lines.push_back(content);
  }
  char best = spaces;
  long most = (size_of(lines) - 1) / 2;
  for (const char separator : {'\t', ';', '|', ','}) {
    const long rows = std::ranges::count_if(lines, [&](std::string_view line) {
      return has_unquoted(line, separator) && !(separator == ',' && has_decimal_commas(line));
    });
    if (rows <= most) continue;
    best = separator;
    most = rows;
  }
  return best;
}

class Scanner {
 public:
  Scanner(std::string_view text, std::size_t start, char separator)
      : text_(text), rest_(text.substr(start)), separator_(separator) {}

  std::vector<Row> rows(Simplifications& doubts) {
    std::vector<Row> result;
    while (!rest_.empty()) {
      // Hashtags start so, and the errors of a spreadsheet.
      const std::string_view line = first_line(rest_);
      if (separator_ != spaces && line.size() > 1 && line[0] == '#' && is_alphanumeric(line[1]) &&
          has_unquoted(line, separator_)) {
        doubts.note(span_of(line, text_), "rows that start with # are comments, unless the name is in \"quotes\"");
      }
      Row row = take_row();
      if (row.cells.empty()) continue;
      if (size_of(result) > limits::edges + limits::vertices) throw LimitError(row.span, "edges", limits::edges);
      result.push_back(std::move(row));
    }
    return result;
  }

 private:
  bool at_row_end() const { return rest_.empty() || rest_[0] == '\n'; }
  bool at_separator() const { return separator_ == spaces ? blank_length(rest_) > 0 : rest_[0] == separator_; }
  bool at_cell_end() const { return at_row_end() || at_separator(); }
  int offset() const { return span_of(rest_, text_).begin; }
  void skip_blanks() {
    while (!at_row_end() && blank_length(rest_) > 0 && (separator_ == spaces || rest_[0] != separator_)) {
      rest_.remove_prefix(blank_length(rest_));
    }
  }

  Row take_row() {
    Row row;
    for (skip_blanks(); !at_row_end(); skip_blanks()) {
      const bool is_remark = separator_ == spaces && rest_.starts_with("# ");
      const bool is_dictionary =
          row.cells.size() >= 2 && (rest_.starts_with("{}") || rest_.starts_with("{'") || rest_.starts_with("{\""));
      if ((row.cells.empty() && is_comment(rest_)) || is_remark || is_dictionary) break;
      if (size_of(row.cells) == limits::columns) throw LimitError(row.cells.back().span, "columns", limits::columns);
      row.cells.push_back(quotation_mark_length(rest_) > 0 ? take_quoted() : take_bare());
      if (separator_ != spaces && !at_row_end()) rest_.remove_prefix(1);
    }
    rest_.remove_prefix(std::min(first_line(rest_).size() + 1, rest_.size()));
    while (!row.cells.empty() && row.cells.back().text.empty()) row.cells.pop_back();
    if (!row.cells.empty()) row.span = {row.cells.front().span.begin, row.cells.back().span.end};
    return row;
  }

  Cell take_bare() {
    const int begin = offset();
    while (!at_cell_end()) rest_.remove_prefix(1);
    return cell(text_.substr(begin, offset() - begin), {begin, offset()});
  }

  Cell take_quoted() {
    const int begin = offset();
    std::string content;
    for (bool doubled = true; doubled;) {
      const std::size_t length = quoted_length(rest_);
      if (length == 0) throw InputError({begin, begin + 1}, "this quotation mark is never closed");
      content += inside_quotation(rest_.substr(0, length));
      rest_.remove_prefix(length);
      doubled = rest_.starts_with('"');
      if (doubled) content += '"';
    }
    const Span span{begin, offset()};
    if (separator_ != spaces) skip_blanks();
    if (!at_cell_end()) {
      throw InputError(span, "this cell goes on after its closing quotation mark",
                       "put the whole cell in quotes, and write \"\" for a mark inside it");
    }
    return cell(content, span);
  }

  static Cell cell(std::string_view content, Span span) {
    return {tidied(replaced(trimmed(content), "\u00A0", " ")), span};
  }

  std::string_view text_;
  std::string_view rest_;
  char separator_;
};

}  // namespace

Table read_table(std::string_view text, Simplifications& doubts) {
  // Excel names the separator in a line of its own.
  const std::string head = replaced(lower_case(first_line(text)), "\"", "");
  const bool declared = head.size() == 5 && head.starts_with("sep=");
  const char separator = declared ? head.back() : separator_of(text);
  return {Scanner(text, declared ? first_line(text).size() : 0, separator).rows(doubts), separator == spaces};
}

}  // namespace fewlines
