#pragma once

#include <string_view>

#include "text/typeset.hpp"

namespace fewlines {

/// What a TeX group keeps to itself.
struct TexMode {
  Font font;
  bool math = false;
  bool script = false;
  bool upright = false;  ///< letters in mathematics
  bool blackboard = false;
  double stretch = 1;
};

/// Applies a command such as textbf, or a declaration such as bfseries. False if the name is neither.
bool change_font(std::string_view name, TexMode& mode);

/// The mode of a superscript, or of a subscript if `rise`, which is in font sizes, is negative.
TexMode scripted(TexMode mode, double rise);

}  // namespace fewlines
