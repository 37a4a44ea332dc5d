// The HTML of labels in Graphviz, yEd and Mermaid.
#pragma once

#include <functional>

#include "import/foreign/rich_text.hpp"

namespace fewlines {

struct HtmlLabel {
  Field field;
  /// Of its outermost table.
  bool is_framed = false;
  bool is_rounded = false;
  std::optional<Color> frame_color = {};
};

/// What differs between the formats.
struct HtmlDialect {
  /// Gives a piece of text with the escapes of its format resolved.
  std::function<std::string(std::string_view)> expand = {};
  bool has_formulas = false;  ///< between $$ and $$
  TextAlign align = TextAlign::center;
};

/// Markup need not be well-formed.
HtmlLabel html_label(std::string_view html, Span span, Reading& reading, const HtmlDialect& dialect = {});

/// The frame of the table stands in for an outline that the vertex lacks.
void show_in_vertex(HtmlLabel label, VertexId vertex, Reading& reading);

}  // namespace fewlines
