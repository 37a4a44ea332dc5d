#pragma once

#include <map>
#include <vector>

#include "import/foreign/reading.hpp"
#include "import/markup/xml.hpp"

namespace fewlines {

/// A port that is named for a point of the compass is a side. The others become fields of their node: above its label
/// if edges only enter them, and otherwise below. `edges` are those of the figure. A node that is empty keeps its look.
void read_ports(const std::vector<xml::Element>& edges, const std::map<VertexId, xml::Element>& nodes,
                Reading& reading);

}  // namespace fewlines
