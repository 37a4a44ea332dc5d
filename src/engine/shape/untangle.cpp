#include "engine/shape/untangle.hpp"

#include <algorithm>

#include "engine/shape/boxes.hpp"

namespace fewlines {
namespace {

/// Placing a bridge whose partner is no bridge takes time quadratic in the degree.
constexpr int widest_search = 200;

void untangle(const Constraints& constraints, const Faces& faces, VertexId box, PlaneGraph& plane) {
  const auto is_bridge = [&](DartId dart) { return faces.left_of[dart] == faces.left_of[plane.twin(dart)]; };
  std::vector<DartId> loose_lines;
  std::vector<DartId> loose_ends;
  DartId anchor;
  for (const DartId dart : plane.rotation(box)) {
    const DartId partner = constraints.opposite[dart];
    if (!partner) continue;
    if (!is_bridge(dart)) anchor = dart;
    if (is_bridge(dart) && !is_bridge(partner)) loose_ends.push_back(dart);
    if (is_bridge(dart) && is_bridge(partner) && dart < partner) loose_lines.push_back(dart);
  }
  const auto put_before = [&](DartId dart, DartId successor) {
    if (dart == successor) return;
    plane.remove(dart);
    plane.place(dart, successor);
  };
  if (!anchor) anchor = loose_lines.front();
  std::erase(loose_lines, anchor);
  if (!loose_ends.empty() && plane.degree(box) <= widest_search) {
    // A loose end goes wherever it suits the lines before it.
    Constraints so_far = constraints;
    const auto set_line = [&](DartId dart, bool on) {
      so_far.opposite[dart] = on ? constraints.opposite[dart] : DartId();
      so_far.opposite[constraints.opposite[dart]] = on ? dart : DartId();
    };
    for (const DartId dart : loose_lines) set_line(dart, false);
    for (const DartId dart : loose_ends) set_line(dart, false);
    for (const DartId dart : loose_ends) {
      set_line(dart, true);
      for (const DartId place : plane.rotation(box)) {
        if (arcs_between_lines(so_far, plane.rotation(box))) break;
        put_before(dart, place);
      }
    }
  }
  // Beside another line, in mirrored order at its other end, a line always fits.
  for (const DartId dart : loose_lines) {
    put_before(dart, anchor);
    put_before(constraints.opposite[dart], plane.next(constraints.opposite[anchor]));
  }
}

}  // namespace

void untangle_boxes(const ShapeProblem& problem, PlaneGraph& plane) {
  std::optional<Faces> faces;  // moving a bridge leaves the same edges bridges
  for (const VertexId vertex : problem.graph.vertices()) {
    if (!problem.graph.is_box(vertex) || is_ordered(problem.graph, problem.constraints, vertex) ||
        arcs_between_lines(problem.constraints, plane.rotation(vertex))) {
      continue;
    }
    if (!faces) faces = faces_of(plane);
    untangle(problem.constraints, *faces, vertex, plane);
  }
}

}  // namespace fewlines
