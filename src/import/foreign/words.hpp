// Text taken apart line by line and word by word. What is taken stays a view into it, and so keeps its place.
#pragma once

#include <optional>
#include <string_view>

#include "import/foreign/typography.hpp"

namespace fewlines {

/// The next line that is not blank, trimmed. Empty at the end.
std::string_view take_line(std::string_view& text);
/// Likewise, but it passes over comments too: the lines that start with % or #.
std::string_view take_data_line(std::string_view& text);

/// Empty at the end.
std::string_view take_word(std::string_view& line);

std::optional<long long> whole_number(std::string_view word);
/// Throws InputError, which says that `what` was expected. `word` is a view into `text`.
int number_within(int least, int most, std::string_view word, std::string_view what, std::string_view text);
/// The vertex of a file that numbers them from 1 to `count`. Throws InputError.
VertexId numbered_vertex(std::string_view word, int count, std::string_view text);

/// A count that a file declares. Throws LimitError past `limit`.
int count_of(std::string_view things, int limit, std::string_view word, std::string_view text);

}  // namespace fewlines
