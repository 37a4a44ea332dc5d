// A label as TikZ and pdflatex would set it in Latin Modern.
#pragma once

#include <string>
#include <vector>

#include "tex/setting.hpp"
#include "tex/tokens.hpp"
#include "text/label_spec.hpp"

namespace fewlines {

using tex::line_spacing;

struct TextLine {
  tex::Box box;
  double rise;  ///< of its baseline above that of the label
};

struct Typeset {
  /// The baseline is that of the last line. With a width, it is that of the first, and the extent is at least so wide.
  Extent extent;
  std::vector<TextLine> lines;
};

Typeset typeset(const LabelSpec& label, const tex::Macros& macros = {});

/// Its words, before any line is broken.
std::vector<tex::Word> words_of(const LabelSpec& label, const tex::Macros& macros);

/// What `typeset` has to guess, as in tex::Parsed.
std::vector<std::string> faults_in(const LabelSpec& label, const tex::Macros& macros);

}  // namespace fewlines
