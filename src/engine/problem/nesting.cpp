#include "engine/problem/nesting.hpp"

namespace fewlines {

Nesting nesting_of(int vertex_count, const std::vector<Placing>& placings) {
  Nesting nesting{{}, IdVector<VertexId, GroupId>(vertex_count)};
  for (const Placing& placing : placings) {
    if (placing.kind != Placing::Kind::group) continue;
    const GroupId group = nesting.parent.add(nesting.group_of[placing.vertices.front()]);
    for (const VertexId vertex : placing.vertices) nesting.group_of[vertex] = group;
  }
  nesting.is_lane.resize(nesting.parent.size());
  for (const Placing& placing : placings) {
    if (placing.kind == Placing::Kind::lanes) nesting.lanes.push_back(placing);
    for (const GroupId group : placing.groups) {
      if (group) nesting.is_lane[group] = true;
    }
  }
  return nesting;
}

}  // namespace fewlines
