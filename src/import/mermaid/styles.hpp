// The CSS of Mermaid's styles and classes.
#pragma once

#include <optional>
#include <string_view>

#include "import/foreign/reading.hpp"

namespace fewlines::mermaid {

/// What is unset is left to an earlier style.
struct Style {
  std::optional<Color> fill = {};
  std::optional<Color> line_color = {};
  std::optional<Color> text_color = {};
  std::optional<Stroke> pattern = {};  ///< solid, dashed, dotted, invisible or none
  std::optional<bool> is_clear = {};   ///< what lies behind shows through, whatever the fill
  std::optional<bool> is_thick = {};
  std::optional<bool> is_bold = {};
  std::optional<bool> is_italic = {};

  void add(const Style& later);
  void paint(Appearance& look) const;
};

/// From declarations with commas between them. What cannot be shown is left out.
Style style_of(std::string_view css, Span span, Reading& reading);

}  // namespace fewlines::mermaid
