// The flow that stands for a drawing, read off the drawing itself.
#pragma once

#include <map>
#include <vector>

#include "paper/views/face_map.hpp"

namespace fewlines {

struct FlowArc {
  bool dual = false;         ///< from face to face across an edge; else between a vertex and a face
  int amount = 0;            ///< along the route
  std::vector<Point> route;  ///< in cells of the face map
};

struct FaceFlow {
  std::vector<FlowArc> arcs;
  IdVector<RegionId, int> supply;           ///< negative for a face that consumes
  std::map<Point, int> vertex_supply = {};  ///< by cell
};

/// In Tamassia's network a vertex sends a face one unit for each right angle. In the modified network a straight angle
/// carries nothing, and a face sends a unit for a right angle. In both, a unit crosses an edge from the inside of each
/// bend to its outside. A crossing counts as a vertex.
FaceFlow flow_of(const Drawing& drawing, const FaceMap& map, bool modified);

}  // namespace fewlines
