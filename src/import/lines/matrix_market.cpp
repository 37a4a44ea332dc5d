// Matrix Market (Boisvert, Pozo and Remington, NISTIR 5935). A matrix that is not square joins its rows to its columns.
#include <fmt/core.h>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/listed_graph.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"

namespace fewlines {
namespace {

bool is_sparse_of_octave(std::string_view text) {
  constexpr std::size_t header_bytes = 500;
  return text.starts_with('#') && contains(text.substr(0, header_bytes), "\n# type: sparse ");
}

class MarketReader {
 public:
  MarketReader(std::string_view text, Reading& reading) : text_(text), rest_(text), reading_(reading) {}

  void read() {
    if (is_sparse_of_octave(text_)) return read_octave();
    read_banner();
    std::string_view sizes = take_data_line(rest_);
    const Span span = span_of(sizes, text_);
    rows_ = count_of("rows", limits::vertices, take_word(sizes), text_);
    columns_ = count_of("columns", limits::vertices, take_word(sizes), text_);
    if (is_half_ && rows_ != columns_) throw InputError(span, "a symmetric matrix has to be square");
    reading_.builder.begin_figure("", span);
    add_vertices(span);
    if (is_dense_) read_array();
    if (!is_dense_) read_coordinates(count_of("entries", 2 * limits::edges, take_word(sizes), text_));
    if (const std::string_view extra = take_data_line(rest_); !extra.empty())
      throw InputError(span_of(extra, text_), "the matrix has more entries than its size line says");
    add_entries(entries_, is_half_ || rows_ != columns_ ? OneWay::edges : OneWay::arrows, reading_);
  }

 private:
  /// The same entries, with the sizes in comments.
  void read_octave() {
    const auto size = [&](std::string_view key, std::string_view things, int limit) {
      std::string_view after = text_.substr(std::min(text_.find(key), text_.size() - key.size()) + key.size());
      return count_of(things, limit, take_word(after), text_);
    };
    rows_ = size("# rows:", "rows", limits::vertices);
    columns_ = size("# columns:", "columns", limits::vertices);
    reading_.builder.begin_figure("", {0, 0});
    add_vertices({0, 0});
    read_coordinates(size("# nnz:", "entries", 2 * limits::edges));
    add_entries(entries_, rows_ != columns_ ? OneWay::edges : OneWay::arrows, reading_);
  }

  void read_banner() {
    const std::string_view line = take_line(rest_);
    const std::string banner = lower_case(line);
    std::string_view words = banner;
    const bool is_matrix = take_word(words).ends_with("%matrixmarket") && take_word(words) == "matrix";
    const std::string_view storage = take_word(words);
    const std::string_view field = take_word(words);
    const std::string_view symmetry = take_word(words);
    if (!is_matrix || !is_among(storage, "coordinate array") ||
        !is_among(symmetry, "general symmetric skew-symmetric hermitian")) {
      throw InputError(span_of(line, text_), "this is not the first line of a matrix in Matrix Market's format",
                       "it reads like %%MatrixMarket matrix coordinate real symmetric");
    }
    is_dense_ = storage == "array";
    value_words_ = field == "pattern" && !is_dense_ ? 0 : field == "complex" ? 2 : 1;
    is_half_ = symmetry != "general";
    lacks_diagonal_ = symmetry == "skew-symmetric";
  }

  std::string_view take_entry_line() {
    const std::string_view line = take_data_line(rest_);
    if (line.empty())
      throw InputError(span_of(line, text_), "the matrix has fewer entries than its size line says",
                       "is the file cut off?");
    return line;
  }

  void add_vertices(Span span) {
    if (rows_ == columns_) return add_numbered_vertices(rows_, span, reading_);
    reading_.builder.expect_room(rows_ + columns_, 0, span);
    for (int row = 1; row <= rows_; ++row) reading_.builder.vertex(fmt::format("r{}", row), span);
    for (int column = 1; column <= columns_; ++column) reading_.builder.vertex(fmt::format("c{}", column), span);
  }

  /// Both count from 0.
  void read_value(int row, int column, std::string_view value, Span span) {
    bool is_zero = value_words_ > 0;
    std::string_view words = value;
    for (int i = 0; i < value_words_; ++i) {
      const std::string_view word = take_word(words);
      const std::optional<double> number = parse_number(word);
      const bool is_missing = is_among(lower_case(word), "nan inf infinity -inf -infinity");
      if (!number && !is_missing) throw InputError(span_of(word, text_), "expected the value of an entry");
      is_zero = is_zero && number.value_or(0) == 0;
    }
    if (is_zero) return;
    const VertexId from(row);
    const VertexId to(rows_ == columns_ ? column : rows_ + column);
    if (is_half_ && from != to) add_entry(entries_, {to, from, span, trimmed(value)});
    add_entry(entries_, {from, to, span, trimmed(value)});
  }

  void read_coordinates(int count) {
    for (int i = 0; i < count; ++i) {
      std::string_view line = take_entry_line();
      const Span span = span_of(line, text_);
      const int row = number_within(1, rows_, take_word(line), "a row", text_);
      const int column = number_within(1, columns_, take_word(line), "a column", text_);
      read_value(row - 1, column - 1, line, span);
    }
  }

  /// Column by column.
  void read_array() {
    for (int column = 0; column < columns_; ++column) {
      for (int row = is_half_ ? column + (lacks_diagonal_ ? 1 : 0) : 0; row < rows_; ++row) {
        const std::string_view line = take_entry_line();
        read_value(row, column, line, span_of(line, text_));
      }
    }
  }

  std::string_view text_;
  std::string_view rest_;
  Reading& reading_;
  bool is_dense_ = false;
  bool is_half_ = false;  ///< only one triangle is written
  bool lacks_diagonal_ = false;
  int value_words_ = 1;
  int rows_ = 0;
  int columns_ = 0;
  std::vector<Entry> entries_;
};

}  // namespace

bool is_matrix_market(std::string_view text) {
  return is_sparse_of_octave(text) || is_among(lower_case(take_word(text)), "%%matrixmarket %matrixmarket");
}

void read_matrix_market(std::string_view text, Reading& reading) {
  if (!trimmed(text).empty()) MarketReader(text, reading).read();
}

}  // namespace fewlines
