#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

/// How the lines of a label are broken and lined up.
struct Wrap {
  std::optional<double> width = {};  ///< at which TeX breaks them
  std::optional<TextAlign> align = {};
  /// If set, they are broken as if the width were so much less, which makes them about equally long.
  std::optional<double> inset = {};
};

/// How much of a line's spare room lies to its left.
constexpr double share_on_left(TextAlign align) {
  return align == TextAlign::center ? 0.5 : align == TextAlign::right ? 1 : 0;
}

/// A label with all that its size depends on.
struct LabelSpec {
  std::vector<Text> text;  ///< set one after the other
  double font_size = 0;
  Wrap wrap = {};
  std::string keys = {};  ///< the author's TikZ, which may change the font
  bool in_vertex = false;
  bool longest_line_only = false;  ///< asks only how far the lines reach, which a long word can take past the width
};

/// The value that a list of TikZ keys last gives to a key, outside any braces.
std::optional<std::string_view> value_of_key(std::string_view keys, std::string_view name);

}  // namespace fewlines
