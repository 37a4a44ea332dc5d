#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/typeset.hpp"

namespace fewlines {

/// How the lines of a label are broken and lined up.
struct Wrap {
  std::optional<double> width = {};  ///< at which TeX breaks them
  std::optional<TextAlign> align = {};
};

/// With as many words on each line as fit the width; a word that is wider stands alone.
/// With a width, the extent is at least that wide and its baseline is that of the first line, as in TikZ.
Typeset typeset(const std::vector<Text>& text, double font_size, const Wrap& wrap);

/// Plain text with line feeds for some of its spaces: as few as `width` allows, and placed so that the lines are about
/// equally long.
std::string broken_evenly(const std::string& plain, double font_size, double width);

}  // namespace fewlines
