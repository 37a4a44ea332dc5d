// The HTML of labels in Graphviz and yEd.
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

/// Markup need not be well-formed. `expand` gives a piece of text with the escapes of its format resolved.
HtmlLabel html_label(std::string_view html, Span span, Reading& reading,
                     const std::function<std::string(std::string_view)>& expand = {});

/// The frame of the table stands in for an outline that the vertex lacks.
void show_in_vertex(HtmlLabel label, VertexId vertex, Reading& reading);

}  // namespace fewlines
