#pragma once

#include <string_view>

namespace fewlines {

/// Stands for any white space.
inline constexpr char spaces = ' ';

bool starts_comment(std::string_view line);
/// The one that most of the first rows have.
char separator_of(std::string_view text);

}  // namespace fewlines
