// Names and values, from syntax to meaning. Each function throws InputError.
#pragma once

#include <string>

#include "figure/figure.hpp"
#include "syntax/syntax_tree.hpp"

namespace fewlines {

/// A name or a value without its delimiters.
std::string content_of(Syntax token);

/// Its position among `words`, which have | between them.
int read_choice_among(Syntax value, std::string_view words);
template <class Enum>
Enum read_choice(Syntax value, std::string_view words) {
  return static_cast<Enum>(read_choice_among(value, words));
}
/// Likewise for words that start with the four sides, clockwise. Top and above are one, and so are bottom and below.
int read_side(Syntax value, std::string_view words);

/// One, or several in braces.
Tips read_tips(Syntax value);

/// A side, or two in braces that meet in a corner, as a step from the middle.
Point read_side_or_corner(Syntax value);

double read_text_width(Syntax value);
Color read_color(Syntax value);
Text read_text(Syntax value);
std::string read_style(Syntax value);

}  // namespace fewlines
