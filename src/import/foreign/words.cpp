#include "import/foreign/words.hpp"

#include <fmt/core.h>

#include <cmath>

#include "base/text.hpp"
#include "figure/builder.hpp"

namespace fewlines {

std::string_view take_line(std::string_view& text) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (!trimmed(line).empty()) return trimmed(line);
  }
  return text;
}

std::string_view take_data_line(std::string_view& text) {
  std::string_view line = take_line(text);
  while (line.starts_with('%') || line.starts_with('#')) line = take_line(text);
  return line;
}

std::string_view take_word(std::string_view& line) {
  while (const std::size_t blank = blank_length(line)) line.remove_prefix(blank);
  std::size_t length = 0;
  while (length < line.size() && blank_length(line.substr(length)) == 0) ++length;
  const std::string_view word = line.substr(0, length);
  line.remove_prefix(length);
  return word;
}

std::optional<long long> whole_number(std::string_view word) {
  constexpr double largest_exact = 1e15;
  const std::optional<double> number = parse_number(word);
  if (!number || *number != std::floor(*number) || std::abs(*number) > largest_exact) return std::nullopt;
  return static_cast<long long>(*number);
}

int number_within(int least, int most, std::string_view word, std::string_view what, std::string_view text) {
  const std::optional<long long> number = whole_number(word);
  if (number && *number >= least && *number <= most) return static_cast<int>(*number);
  throw InputError(span_of(word, text), fmt::format("expected {}, from {} to {}{}", what, least, most,
                                                    word.empty() ? "" : ", not " + in_quotes(word)));
}

VertexId numbered_vertex(std::string_view word, int count, std::string_view text) {
  return VertexId(number_within(1, count, word, "a vertex", text) - 1);
}

int count_of(std::string_view things, int limit, std::string_view word, std::string_view text) {
  if (whole_number(word) > limit) throw LimitError(span_of(word, text), things, limit);
  return number_within(0, limit, word, fmt::format("the number of {}", things), text);
}

}  // namespace fewlines
