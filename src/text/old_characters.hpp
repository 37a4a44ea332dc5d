// The sizes that format version 2 gave to single characters, for old_sizes.cpp alone.
#pragma once

#include <string_view>

namespace fewlines {

/// In hundredths of the font size.
struct OldSize {
  int width = 0;
  int height = 0;
  int depth = 0;
};

OldSize old_size(char32_t character, bool in_math);
/// Of a command that `tex::character_named` knows.
OldSize old_symbol_size(std::string_view command);

}  // namespace fewlines
