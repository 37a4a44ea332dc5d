#include "base/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <sstream>

#include "base/id.hpp"
#include "base/unicode.hpp"

namespace fewlines {
namespace {

constexpr int longest_quote = 48;

/// Edit distance in which swapping two neighbours is one edit.
int edit_distance(std::string_view a, std::string_view b) {
  std::vector<int> older(b.size() + 1);
  std::vector<int> old(b.size() + 1);
  std::vector<int> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (int i = 1; i <= size_of(a); ++i) {
    older.swap(old);
    old.swap(row);
    row[0] = i;
    for (int j = 1; j <= size_of(b); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::string_view trimmed(std::string_view text) {
  for (std::size_t before = text.size() + 1; text.size() < before;) {
    before = text.size();
    for (const std::string_view space : {" ", "\t", "\n", "\r", "\u00A0", "\u202F", "\u200B", "\uFEFF"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos; text.remove_prefix(end + 1)) {
    parts.push_back(text.substr(0, end));
  }
  parts.push_back(text);
  return parts;
}

std::string replaced(std::string_view text, std::string_view old_part, std::string_view new_part) {
  std::string result;
  for (std::size_t at = 0; (at = text.find(old_part)) != std::string_view::npos;) {
    result.append(text.substr(0, at)).append(new_part);
    text.remove_prefix(at + old_part.size());
  }
  return result.append(text);
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string result;
  for (int i = 0; i < size_of(parts); ++i) result.append(i > 0 ? separator : "").append(parts[i]);
  return result;
}

bool is_among(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    const std::string_view known = words.substr(0, words.find(' '));
    if (known == word) return true;
    words.remove_prefix(std::min(known.size() + 1, words.size()));
  }
  return false;
}

std::optional<double> parse_number(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  if (text.empty() || text.starts_with('+') || text.find_first_not_of("0123456789.eE+-") != std::string_view::npos)
    return std::nullopt;
  double number = 0;
#ifdef __cpp_lib_to_chars
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool is_whole = error == std::errc() && end == text.data() + text.size();
#else
  // libc++ has no from_chars for doubles, and strtod would heed the locale.
  std::istringstream stream{std::string(text)};
  stream.imbue(std::locale::classic());
  const bool is_whole = stream >> number && stream.eof();
#endif
  return is_whole && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::string decimal(double number, int places) {
  std::string text = fmt::format("{:.{}f}", number, places);
  if (places > 0) text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

std::string counted(long long count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    if (character == U'\t' || character == U'\n') {
      result += ' ';
    } else {
      result += to_utf8(is_control(character) ? replacement_character : character);
    }
  }
  return result;
}

std::string in_quotes(std::string_view text) {
  std::string_view rest = text;
  for (int i = 0; i < longest_quote && !rest.empty(); ++i) take_character(rest);
  return fmt::format("'{}{}'", printable(text.substr(0, text.size() - rest.size())), rest.empty() ? "" : "...");
}

std::optional<std::string> nearest(std::string_view word, const std::vector<std::string_view>& candidates) {
  std::optional<std::string> best;
  if (size_of(word) > longest_quote) return best;
  int least = 2 + size_of(word) / 4;
  for (const std::string_view candidate : candidates) {
    if (std::abs(size_of(candidate) - size_of(word)) >= least) continue;
    const int distance = edit_distance(lower_case(word), lower_case(candidate));
    if (distance < least) {
      least = distance;
      best = candidate;
    }
  }
  return best;
}

std::string suggestion(std::string_view word, const std::vector<std::string_view>& candidates) {
  if (const auto close = nearest(word, candidates)) return fmt::format("did you mean {}?", in_quotes(*close));
  return "choose from " + joined({candidates.begin(), candidates.end()}, ", ");
}

}  // namespace fewlines
