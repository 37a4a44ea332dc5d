// Small string helpers. None depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fewlines {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_alphanumeric(char c) { return is_digit(c) || is_letter(c); }

constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}
/// Whether a word is one of those that spaces part in `words`.
bool is_among(std::string_view word, std::string_view words);
std::string lower_case(std::string_view text);
/// Without white space at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string replaced(std::string_view text, std::string_view old_part, std::string_view new_part);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// The whole text as a finite number, or nothing.
std::optional<double> parse_number(std::string_view text);
/// A plain decimal with at most `places` digits after the point: no exponent, no trailing zero, no "-0".
std::string decimal(double number, int places = 2);
/// "1 bend", "2 bends".
std::string counted(long long count, std::string_view noun);

/// Safe for a terminal: control characters and malformed bytes are replaced.
std::string printable(std::string_view text);
/// In quotes and clipped to a readable length, for messages.
std::string in_quotes(std::string_view text);
/// The candidate that `word` is most likely a slip for, if any is close.
std::optional<std::string> nearest(std::string_view word, const std::vector<std::string_view>& candidates);
/// "did you mean ...?" if a candidate is close, else the list of all.
std::string suggestion(std::string_view word, const std::vector<std::string_view>& candidates);

}  // namespace fewlines
