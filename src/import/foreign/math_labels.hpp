// TeX in the labels of other programs.
#pragma once

#include <string_view>

#include "base/diagnostic.hpp"

namespace fewlines {

/// The length of the `$...$` that `text` starts with, or 0. So that prices stay text, no space may follow the first
/// sign or precede the second, and no digit may follow that.
std::size_t math_length(std::string_view text);
bool has_math(std::string_view text);
/// The length of the `$$...$$` that `text` starts with, or 0. It holds more than space.
std::size_t formula_length(std::string_view text);

/// Throws InputError for TeX that could close the group around it, or leave one open.
void check_complete(std::string_view tex, Span span);

}  // namespace fewlines
