// What a preamble defines, as far as that can be told without running it.
#pragma once

#include "figure/color.hpp"
#include "tex/tokens.hpp"

namespace fewlines::tex {

/// Its macros and colours. One whose definition cannot be read, or may not be reached, is marked as a guess.
/// Takes time in proportion to the text.
Macros macros_in(std::string_view preamble);

/// As xcolor reads it. The model may be empty, and the value then a name or a mixture.
std::optional<Color> color_in(std::string_view model, std::string_view value, const Macros& macros);

}  // namespace fewlines::tex
