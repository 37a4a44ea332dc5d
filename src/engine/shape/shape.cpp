#include "engine/shape/shape.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>

#include "base/random.hpp"
#include "engine/shape/trunks.hpp"

namespace fewlines {
namespace {

class ShapeBuilder {
 public:
  ShapeBuilder(const ShapeProblem& problem, const Forest& forest, const PlaneGraph& plane, const Faces& faces,
               const Angles& angles, const TieBreaks& tie_breaks)
      : graph_(problem.graph),
        constraints_(problem.constraints),
        forest_(forest),
        plane_(plane),
        faces_(faces),
        angles_(angles),
        tie_breaks_(tie_breaks) {
    shape_.ports.resize(plane.dart_count());
    shape_.sizes.resize(plane.vertex_count());
    shape_.compact_boxes = problem.objective.compact_boxes;
  }

  Shape run() {
    if (plane_.outer) head_core();
    for (const VertexId vertex : graph_.vertices()) {
      if (graph_.is_box(vertex) && plane_.degree(vertex) == graph_.degree(vertex)) hang_on_box(vertex);
    }
    for (const VertexId vertex : forest_.carriers) graph_.is_box(vertex) ? hang_on_box(vertex) : hang_on_point(vertex);
    // Only now, so that the trees had the first claim on the bends of the spines.
    for (auto& [box, trunks] : trunks_)
      unpaired_ += lay_tracks(box, std::move(trunks), constraints_, tie_breaks_[box], shape_);
    shape_.tally = tally_of(graph_, shape_, unpaired_);
    return std::move(shape_);
  }

 private:
  bool is_set(DartId dart) const { return static_cast<bool>(shape_.ports[dart].twin); }

  void head_core() {
    std::vector<std::pair<DartId, Heading>> pending{{plane_.outer, Heading::east}};
    while (!pending.empty()) {
      auto [dart, heading] = pending.back();
      pending.pop_back();
      while (!is_set(dart)) {
        const VertexId vertex = plane_.origin(dart);
        const int bends = angles_[dart].left_bends;
        shape_.ports[dart] = {
            vertex, plane_.twin(dart), plane_.is_crossing(vertex) ? plane_.across(dart) : DartId(), heading,
            bends,  angles_[dart].peel};
        const int peels = angles_[dart].peel - angles_[plane_.twin(dart)].peel;
        pending.emplace_back(plane_.twin(dart), turned_right(heading, 2 - bends - peels));
        dart = plane_.next(dart);
        heading = turned_right(heading, angles_[dart].angle);
      }
    }
  }

  void hang(DartId dart, Heading heading, int peel = 0) {
    shape_.ports[dart] = {graph_.origin(dart), reversed(dart), {}, heading, 0, peel};
    shape_.ports[reversed(dart)] = {graph_.target(dart), dart, {}, turned_right(heading, 2 - peel)};
  }

  bool is_allowed(const Compass& compass) const {
    const bool corner = std::ranges::count(compass, DartId()) == 2 && bool(compass[0]) != bool(compass[2]);
    return !corner && allows_ports(constraints_, compass);
  }

  /// The rule of thumb: point trees into roomy faces. Twigs follow their covering paths. Larger trees save area: two
  /// branches of like weight part as in an H-tree, and otherwise the heavy one goes straight on.
  long long appeal(const Compass& compass) const {
    constexpr int heaviest_twig = 12;
    constexpr long long above_all_else = 1LL << 42;
    int weight = 0;
    for (const DartId dart : compass) weight += dart && !is_set(dart) ? forest_.weight[dart] : 0;
    long long total = 0;
    for (int way = 0; way < 4; ++way) {
      const DartId dart = compass[way];
      if (!dart || is_set(dart)) continue;
      const DartId facing = compass[way ^ 2];
      if (facing && facing == forest_.continues[dart] && weight <= heaviest_twig) total += above_all_else;
      if (facing)
        total += is_set(facing) ? forest_.weight[dart] : std::min(forest_.weight[dart], forest_.weight[facing]);
      for (int turn = 1; turn < 4 && plane_.degree(graph_.origin(dart)) > 1; ++turn) {
        const DartId next = compass[(way + turn) & 3];
        if (!next || !plane_.has(next)) continue;
        const FaceId face = faces_.left_of[next];
        total += 2LL * forest_.weight[dart] *
                 (face == faces_.left_of[plane_.outer] ? plane_.dart_count() : faces_.length[face]);
        break;
      }
    }
    return total;
  }

  void hang_on_point(VertexId vertex) {
    Compass taken;
    std::array<DartId, 4> trees;  // padded with unset darts, one entry for each free port
    int tree_count = 0;
    for (const DartId dart : graph_.darts(vertex))
      (is_set(dart) ? taken[index_of(shape_.ports[dart].heading)] : trees[tree_count++]) = dart;
    const int free_ports = 4 - graph_.degree(vertex) + tree_count;
    std::rotate(trees.begin(), trees.begin() + tree_count, trees.begin() + free_ports);
    std::array<Compass, 24> ways;
    int way_count = 0;
    do {
      Compass compass = taken;
      for (int way = 0, next = 0; way < 4; ++way) compass[way] = taken[way] ? taken[way] : trees[next++];
      if (is_allowed(compass)) ways[way_count++] = compass;
    } while (std::next_permutation(trees.begin(), trees.begin() + free_ports));
    const auto allowed = std::span(ways).first(way_count);
    const Compass chosen =
        tie_breaks_[vertex] != 0 || way_count == 1
            ? ways.at(tie_breaks_[vertex] % way_count)
            : *std::ranges::max_element(allowed, {}, [&](const Compass& way) { return appeal(way); });
    for (const Heading heading : all_headings) {
      if (!taken[index_of(heading)] && chosen[index_of(heading)]) hang(chosen[index_of(heading)], heading);
    }
  }

  void hang_on_box(VertexId vertex) {
    std::vector<DartId> placed = plane_.rotation(vertex);
    const auto after_corner = std::ranges::find_if(placed, [&](DartId dart) { return angles_[dart].angle > 0; });
    std::rotate(placed.begin(), after_corner, placed.end());
    std::vector<DartId> trees;
    for (const DartId dart : graph_.darts(vertex)) {
      if (!plane_.has(dart)) (is_set(dart) ? placed : trees).push_back(dart);
    }
    BoxSides sides;
    for (const DartId dart : placed) sides[index_of(shape_.ports[dart].heading)].push_back(dart);
    if (shape_.compact_boxes) return hang_on_trunks(vertex, trunks_of(sides, shape_), std::move(trees));
    add_trees(sides, std::move(trees), tie_breaks_[vertex]);
    for (const Heading heading : all_headings) {
      for (const DartId dart : sides[index_of(heading)]) {
        if (!is_set(dart)) hang(dart, heading);
      }
    }
    const BoxTracks tracks = tracks_of(sides, constraints_, tie_breaks_[vertex]);
    for (const auto& [dart, track] : tracks.of_dart) shape_.ports[dart].track = track;
    shape_.sizes[vertex] = {tracks.columns, tracks.rows};
    unpaired_ += tracks.unpaired;
  }

  void hang_on_trunks(VertexId box, Trunks trunks, std::vector<DartId> trees) {
    // The first trees end up farthest from the box, where there is most room.
    if (tie_breaks_[box] % 2 == 1) Random(tie_breaks_[box]).shuffle(trees);
    if (tie_breaks_[box] % 2 == 0)
      std::ranges::stable_sort(trees, {}, [&](DartId dart) { return -forest_.weight[dart]; });
    add_trees(trunks, std::move(trees), constraints_, tie_breaks_[box], shape_);
    for (const Heading heading : all_headings) {
      const auto hang_new = [&](DartId dart, int peel) {
        if (dart && !is_set(dart)) hang(dart, heading, dart == trunks[index_of(heading)].stub ? 0 : peel);
      };
      const Trunk& trunk = trunks[index_of(heading)];
      hang_new(trunk.spine, 0);
      for (const DartId dart : trunk.left) hang_new(dart, 1);
      for (const DartId dart : trunk.right) hang_new(dart, -1);
      if (trunk.stub) shape_.ports[trunk.stub].is_stub = true;
    }
    trunks_.emplace_back(box, std::move(trunks));
  }

  const Graph& graph_;
  const Constraints& constraints_;
  const Forest& forest_;
  const PlaneGraph& plane_;
  const Faces& faces_;
  const Angles& angles_;
  const TieBreaks& tie_breaks_;
  Shape shape_;
  std::vector<std::pair<VertexId, Trunks>> trunks_;
  int unpaired_ = 0;
};

}  // namespace

Shape shape_of(const ShapeProblem& problem, const Forest& forest, const PlaneGraph& plane, const Faces& faces,
               const Angles& angles, const TieBreaks& tie_breaks) {
  return ShapeBuilder(problem, forest, plane, faces, angles, tie_breaks).run();
}

Tally tally_of(const Graph& graph, const Shape& shape, int unpaired_on_boxes) {
  Tally tally{.jogs = shape.tally.jogs};
  for (const Shape::Port& port : shape.ports) tally.bends += std::max(port.left_bends, 0) + std::abs(port.peel);
  int ends = unpaired_on_boxes;
  for (const VertexId vertex : graph.vertices()) {
    if (graph.is_box(vertex)) continue;
    unsigned unpaired_axes = 0;
    for (const DartId dart : graph.darts(vertex)) unpaired_axes ^= is_horizontal(shape.ports[dart].heading) ? 1U : 2U;
    ends += std::popcount(unpaired_axes);
    tally.corners += unpaired_axes == 3 ? 1 : 0;
  }
  tally.segments = ends / 2 + tally.bends;
  return tally;
}

}  // namespace fewlines
