// What the attributes of Graphviz mean for us.
#pragma once

#include "import/dot/element.hpp"
#include "import/dot/ports.hpp"

namespace fewlines {

void style_dot_vertex(const DotElement& element, VertexId vertex, bool flows_sideways, Reading& reading);
void style_dot_edge(const DotElement& element, EdgeId edge, bool directed, DotPorts& ports, Reading& reading);
Appearance dot_cluster_look(const DotElement& cluster, Reading& reading);

bool is_dot_true(std::string_view value);

/// By the name of an attribute, in lower case.
enum class DotRole {
  read,
  unseen,    ///< a hint for the layouts of Graphviz, or nothing that shows on paper
  left_out,  ///< Graphviz would show it
  data
};
DotRole dot_role(std::string_view attribute);

}  // namespace fewlines
