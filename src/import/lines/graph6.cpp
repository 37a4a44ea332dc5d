// graph6, sparse6 and digraph6, after formats.txt of nauty. Each character holds six bits.
#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "base/text.hpp"
#include "figure/builder.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/typography.hpp"

namespace fewlines {
namespace {

bool holds_bits(char c) { return c >= '?' && c <= '~'; }

class Bits {
 public:
  explicit Bits(std::string_view characters) : characters_(characters) {}

  long long left() const { return 6LL * size_of(characters_) - position_; }
  long long take(int count) {
    long long value = 0;
    for (; count > 0; --count, ++position_) {
      value = 2 * value + ((characters_[position_ / 6] - '?') >> (5 - position_ % 6) & 1);
    }
    return value;
  }
  /// The number of vertices that a graph starts with, or -1 if it is cut off.
  long long take_order() {
    const int marks = characters_.starts_with("~~") ? 2 : characters_.starts_with('~') ? 1 : 0;
    const int width = marks == 0 ? 6 : 18 * marks;
    position_ = 6LL * marks;
    return left() < width ? -1 : take(width);
  }

 private:
  std::string_view characters_;
  long long position_ = 0;
};

enum class Flavor { dense, sparse, directed };

Flavor take_flavor(std::string_view& line) {
  const Flavor flavor = line.starts_with(':')   ? Flavor::sparse
                        : line.starts_with('&') ? Flavor::directed
                                                : Flavor::dense;
  if (flavor != Flavor::dense) line.remove_prefix(1);
  return flavor;
}

long long matrix_characters(Flavor flavor, long long order) {
  return ((flavor == Flavor::directed ? order * order : order * (order - 1) / 2) + 5) / 6;
}

void read_sparse_edges(Bits bits, int order, Span span, FigureBuilder& builder) {
  const int width = order < 2 ? 0 : static_cast<int>(std::bit_width(static_cast<unsigned>(order - 1)));
  for (int current = 0; bits.left() > width;) {
    current += static_cast<int>(bits.take(1));
    const int other = static_cast<int>(bits.take(width));
    if (current >= order || other >= order) break;  // the padding
    if (other <= current) builder.add_edge(VertexId(other), VertexId(current), span);
    current = std::max(current, other);
  }
}

void read_matrix(Bits bits, int order, bool directed, Span span, FigureBuilder& builder) {
  for (int row = 0; row < order; ++row) {
    for (int column = 0; column < (directed ? order : row); ++column) {
      if (bits.take(1) == 0) continue;
      builder.add_edge(VertexId(directed ? row : column), VertexId(directed ? column : row), span, {false, directed});
    }
  }
}

void read_line(std::string_view line, std::string_view text, FigureBuilder& builder) {
  const Span span = span_of(line, text);
  if (line.starts_with(';')) {
    throw InputError(span, "incremental sparse6 is not supported", "convert it with nauty's copyg -s");
  }
  const Flavor flavor = take_flavor(line);
  if (const auto bad = std::ranges::find_if_not(line, holds_bits) - line.begin(); bad < size_of(line)) {
    throw InputError(span_of(line.substr(bad, 1), text), "this character cannot occur in graph6 or sparse6",
                     "each line holds one graph and nothing else");
  }
  Bits bits(line);
  const long long order = bits.take_order();
  if (order < 0) throw InputError(span, "this graph is cut off");
  builder.begin_figure("", span);
  builder.expect_room(order, 0, span);
  if (flavor != Flavor::sparse && bits.left() / 6 != matrix_characters(flavor, order)) {
    throw InputError(span, fmt::format("a graph of order {} takes {} after its size, but this line has {}", order,
                                       counted(matrix_characters(flavor, order), "character"), bits.left() / 6));
  }
  for (int i = 0; i < order; ++i) builder.vertex(std::to_string(i), span);
  if (flavor == Flavor::sparse) return read_sparse_edges(bits, static_cast<int>(order), span, builder);
  read_matrix(bits, static_cast<int>(order), flavor == Flavor::directed, span, builder);
}

}  // namespace

bool is_graph6(std::string_view line) {
  const Flavor flavor = take_flavor(line);
  if (!std::ranges::all_of(line, holds_bits)) return false;
  Bits bits(line);
  const long long order = bits.take_order();
  if (order < 0 || flavor == Flavor::sparse) return order >= 0;
  return order <= bits.left() + 1 && bits.left() / 6 == matrix_characters(flavor, order);
}

void read_graph6(std::string_view text, Reading& reading) {
  for (std::string_view line : split(text, '\n')) {
    line = trimmed(line);
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
      if (line.starts_with(header)) line.remove_prefix(header.size());
    }
    if (!line.empty() && !line.starts_with('#')) read_line(line, text, reading.builder);
  }
}

}  // namespace fewlines
