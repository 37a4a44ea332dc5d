// The author's text as TeX.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "figure/figure.hpp"

namespace fewlines {

/// The characters that pdflatex cannot set, each with the first place where it stands.
using MissingCharacters = std::map<char32_t, Span>;

/// Plain text prints as typed, whatever the font encoding and the language. Mathematics and TeX pass unchanged.
std::string to_tex(const Text& text, MissingCharacters& missing);
/// For TeX that is stored as a label. Its missing characters are noted when that label is written.
std::string to_tex(const Text& text);

/// If `tex` starts with what `to_tex` writes for a special character, removes that and returns the character. Else 0.
/// Only `old_extent` needs it.
char32_t take_escape(std::string_view& tex);

/// With a line end after it if it may end in a comment, which would swallow what follows.
std::string closed_off(std::string_view tex);

}  // namespace fewlines
