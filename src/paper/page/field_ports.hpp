#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// Moves the port of each edge that ends at a field there, and the others on that side out of its way. A field grows
/// until it holds its edges, and a table until its small neighbours can line up with its fields. O(n log n).
void place_field_ports(const Graph& graph, Page& page, Ports& ports);

}  // namespace fewlines
