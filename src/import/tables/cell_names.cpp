#include "import/tables/cell_names.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace fewlines {
namespace {

constexpr std::string_view column_words =
    "actor airport alter author boss citing cited city column country ego employee follower followee friend gene id "
    "item manager member movie name neighbor neighbour node page paper person predecessor protein receiver recipient "
    "sender state station student successor task teacher user var vertex word :startid date nach object predicate "
    "subject von";

}  // namespace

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

bool is_column_word(std::string_view cell) {
  const std::string word = heading_of(cell);
  const std::string_view stem = std::string_view(word).substr(0, word.size() - (word.ends_with("id") ? 2 : 1));
  const bool has_suffix = word.ends_with("id") || (!word.empty() && contains("12ab", word.substr(word.size() - 1)));
  return is_among(word, column_words) || (has_suffix && is_among(stem, column_words));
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
