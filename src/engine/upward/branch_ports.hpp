// What the two upward constructions share.
#pragma once

#include "engine/shape/shape.hpp"

namespace fewlines {

/// The port of the branch at `position` among those of a vertex, left to right, if that at `middle` takes
/// `straight_on`.
constexpr Heading branch_port(int position, int middle, Heading straight_on) {
  return position == middle ? straight_on : position < middle ? Heading::west : Heading::east;
}

/// The darts of a vertex in clockwise order.
std::vector<DartId> clockwise_at(const Graph& graph, const IdVector<DartId, Heading>& ports, VertexId vertex);

/// Whether the ports of a vertex differ, and meet the wishes for its rotation and for lines through it.
bool ports_are_allowed(const Graph& graph, const Constraints& constraints, const IdVector<DartId, Heading>& ports,
                       VertexId vertex);

/// The shape in which each of the `downward` darts runs down between its two ports.
Shape shape_from_ports(const Graph& graph, const IdVector<DartId, Heading>& ports, const std::vector<DartId>& downward);

}  // namespace fewlines
