#pragma once

#include <string>
#include <string_view>

#include "base/diagnostic.hpp"

namespace fewlines {

struct Source {
  std::string name;
  std::string text;    ///< UTF-8 with line feeds
  int first_line = 1;  ///< of `text` within the file, for a figure written inside a LaTeX document
};

/// Both count from 1, and columns count characters.
struct LineAndColumn {
  int line = 0;
  int column = 0;
};
LineAndColumn line_and_column(int offset, const Source& source);

/// `file:line:column: severity: what`, the source line, a caret, the notes and the hint.
/// Long lines are clipped, and control characters are never echoed.
std::string render(const Diagnostic& diagnostic, std::string_view severity, const Source& source);

}  // namespace fewlines
