// The labels of Graphviz and dot2tex: escapes, records, HTML and TeX.
#pragma once

#include "import/dot/element.hpp"

namespace fewlines {

/// Sets the label or the fields of a vertex that has the rest of its look. `flows_sideways` turns its record.
void label_dot_vertex(const DotElement& element, VertexId vertex, bool flows_sideways, Reading& reading);
/// For an edge or a cluster.
void label_dot_element(const DotElement& element, Appearance& look, Reading& reading);
/// A second label, such as headlabel.
std::optional<Text> other_dot_label(const DotElement& element, std::string_view attribute, Reading& reading);

}  // namespace fewlines
