// Tuples, lists and dictionaries, as Python prints them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fewlines {

/// The length of what stands between ( and ) or [ and ] at the start of `text`, with both. 0 unless it closes on its
/// line, within 200 bytes.
std::size_t bracketed_length(std::string_view text);

/// What commas part within a tuple, a list or a dictionary, which is given with its brackets.
std::vector<std::string_view> items_of(std::string_view brackets);
/// Of an item of a dictionary. The value is empty if it has no colon.
std::pair<std::string_view, std::string_view> key_and_value(std::string_view item);
/// Without the quotes of a string, and without the type that NumPy puts round a number.
std::string python_value(std::string_view item);

struct Datum {
  std::string key;
  std::string value;
};
std::vector<Datum> data_of(std::string_view dictionary);

/// An array in brackets, of the same length, with its rows as lines and spaces between its numbers.
std::string array_as_lines(std::string_view text);

}  // namespace fewlines
