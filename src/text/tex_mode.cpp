#include "text/tex_mode.hpp"

#include <algorithm>
#include <map>

#include "base/text.hpp"

namespace fewlines {

bool change_font(std::string_view name, TexMode& mode) {
  static const std::map<std::string_view, double> sizes{
      {"tiny", 6},     {"scriptsize", 8}, {"footnotesize", 10}, {"small", 11}, {"normalsize", 12},
      {"large", 14.4}, {"Large", 17.3},   {"LARGE", 20.8},      {"huge", 25},  {"Huge", 25}};  // in a 12pt document
  if (const auto size = sizes.find(name); size != sizes.end()) {
    mode.font.size = size->second;
  } else if (is_among(name, "textbf mathbf bfseries bf boldsymbol bm")) {
    mode.font.bold = true;
  } else if (is_among(name, "textit emph textsl mathit itshape it em")) {
    mode.font.italic = true;
    mode.stretch = 1.15;
  } else if (is_among(name, "texttt mathtt ttfamily tt")) {
    mode.font.typewriter = true;
  } else if (is_among(name, "textsf mathsf sffamily sf")) {
    mode.font.sans = true;
  } else if (is_among(name, "textsc scshape mathcal mathscr mathfrak mathbb")) {
    mode.stretch = name == "textsc" ? 1.4 : 1.25;
    mode.blackboard = name == "mathbb";
  } else if (!is_among(name, "text textrm textnormal textup mbox hbox mathrm operatorname rm ensuremath")) {
    return false;
  }
  if (name.starts_with("text") || name.ends_with("box")) mode.math = false;
  if (name == "ensuremath") mode.math = true;
  if (is_among(name, "mathrm mathbf mathsf mathtt mathbb operatorname rm")) mode.upright = true;
  return true;
}

TexMode scripted(TexMode mode, double rise) {
  // The smallest fonts drop their subscripts as far as larger ones do.
  mode.font.rise += rise * std::max(mode.font.size, rise < 0 ? 9.0 : 0.0);
  mode.font.size = std::max(5.0, (mode.font.size < 9 ? 0.75 : mode.font.size < 10 ? 0.68 : 0.73) * mode.font.size);
  mode.script = true;
  return mode;
}

}  // namespace fewlines
