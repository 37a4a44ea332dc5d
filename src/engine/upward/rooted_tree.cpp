#include <algorithm>

#include "engine/upward/branch_ports.hpp"
#include "engine/upward/upward.hpp"

namespace fewlines {
namespace {

/// Gives ports to the darts that lead to a vertex's children, which come in their wanted order.
bool branch_out(const Graph& graph, const Constraints& constraints, const std::vector<DartId>& children,
                const IdVector<DartId, int>& weight, bool keep_order, IdVector<DartId, Heading>& ports) {
  using Triple = std::array<Heading, 3>;
  constexpr Heading left = Heading::west;
  constexpr Heading down = Heading::south;
  constexpr Heading right = Heading::east;
  std::vector<Triple> choices{{left, down, right}, {down, right, left}, {right, down, left},
                              {down, left, right}, {left, right, down}, {right, left, down}};
  const bool first_goes_down =
      children.size() == 1 || (children.size() == 2 && weight[children[0]] >= weight[children[1]]);
  if (first_goes_down) std::swap(choices[0], choices[1]);
  if (keep_order) choices.resize(children.size() == 3 ? 1 : 2);
  // A straight edge that leaves sideways takes a port of the child, so that is the last resort.
  for (const bool sideways_lines : {false, true}) {
    for (const Triple& choice : choices) {
      bool fits = true;
      for (int i = 0; i < size_of(children); ++i) {
        const bool straight = constraints.straight[edge_of(children[i])];
        ports[children[i]] = choice[i];
        ports[reversed(children[i])] = straight ? opposite(choice[i]) : Heading::north;
        fits = fits && (sideways_lines || !straight || choice[i] == down);
      }
      if (fits && ports_are_allowed(graph, constraints, ports, graph.origin(children[0]))) return true;
    }
  }
  return false;
}

}  // namespace

std::optional<UpwardShape> upward_tree(const Graph& graph, const Constraints& constraints, VertexId root,
                                       bool right_to_left) {
  const Forest forest = forest_of(graph, {IdVector<EdgeId, bool>(graph.edge_count()), root});
  IdVector<DartId, Heading> ports(graph.dart_count());
  std::vector<DartId> downward;
  const auto arrange = [&](bool keep_order) {
    downward.clear();
    return std::ranges::all_of(forest.carriers, [&](VertexId vertex) {
      std::vector<DartId> children;
      std::ranges::copy_if(graph.darts(vertex), std::back_inserter(children),
                           [&](DartId dart) { return forest.weight[dart] > 0; });
      if (right_to_left) std::ranges::reverse(children);
      downward.insert(downward.end(), children.begin(), children.end());
      return branch_out(graph, constraints, children, forest.weight, keep_order, ports);
    });
  };
  if (!arrange(true) && !arrange(false)) return std::nullopt;
  return UpwardShape{shape_from_ports(graph, ports, downward), graph.vertex_count() - size_of(forest.carriers)};
}

}  // namespace fewlines
