#include "engine/shape/angles.hpp"

#include <algorithm>
#include <numeric>

#include "engine/shape/boxes.hpp"

namespace fewlines {
namespace {

constexpr int outer_face_extra = 8;
/// Above this, a third level of costs could overflow.
constexpr int most_darts_with_ties = 20'000;

class AngleNetwork {
 public:
  AngleNetwork(const ShapeProblem& problem, const PlaneGraph& plane, const Faces& faces, Preference preference)
      : problem_(problem),
        plane_(plane),
        faces_(faces),
        earlier_(preference.earlier),
        angles_(plane.dart_count()),
        breaks_ties_(earlier_ != nullptr && plane.dart_count() <= most_darts_with_ties) {
    set_prices();
    network.supply.reserve(faces.count() + plane.vertex_count() + 1);
    network.supply.assign(faces.count(), 4);
    network.arcs.reserve(2 * plane.dart_count());
    effects_.reserve(2 * plane.dart_count());
    for (const VertexId vertex : plane.vertices()) {
      if (plane.degree(vertex) > 0) add_vertex(vertex);
    }
    add_bends();
    if (breaks_ties_ && preference.nudge != nullptr) nudge(*preference.nudge);
  }

  Network network;
  bool feasible = true;

  AngleSolution read(const Flow& flow) {
    AngleSolution solution{std::move(angles_), flow.cost, {}};
    for (int i = 0; i < size_of(effects_); ++i) {
      const Effect& effect = effects_[i];
      const int amount = flow.amount[i];
      if (amount == 0) continue;
      if (effect.kind == Effect::bend) {
        solution.angles[effect.dart].left_bends += amount;
        solution.angles[plane_.twin(effect.dart)].left_bends -= amount;
        solution.turns.bends += amount;
        continue;
      }
      solution.angles[effect.dart].angle += amount;
      if (effect.kind != Effect::widen) solution.angles[plane_.next(effect.dart)].angle -= amount;
      if (effect.kind == Effect::corner) solution.turns.corners += amount;
    }
    solution.turns.segments = solution.turns.bends + solution.turns.corners;
    return solution;
  }

 private:
  /// What a unit on an arc does.
  struct Effect {
    enum Kind { widen, free_turn, corner, bend };
    Kind kind;
    DartId dart;
    bool used_before;
  };

  /// The levels of the objective become digits of one number, each too large for the lower ones to outweigh.
  void set_prices() {
    const Score bend = problem_.objective.score({1, 1, 0});
    const Score corner = problem_.objective.score({1, 0, 1});
    const FlowCost second = breaks_ties_ ? 4 * plane_.dart_count() : 1;
    const FlowCost first = second * (4 * plane_.dart_count() + 16);
    const long long common = std::gcd(bend.first, corner.first);
    bend_price_ = bend.first / common * first + bend.second * second;
    corner_price_ = corner.first / common * first + corner.second * second;
  }

  int face(DartId dart) const { return faces_.left_of[dart].index; }
  Turns earlier(DartId dart) const { return earlier_ != nullptr ? (*earlier_)[dart] : Turns(); }

  void add_arc(int from, int to, int capacity, Effect effect) {
    if (from == to) return;
    const FlowCost price = effect.kind == Effect::bend     ? bend_price_
                           : effect.kind == Effect::corner ? corner_price_
                                                           : 0;
    network.add_arc(from, to, capacity, price + (breaks_ties_ && !effect.used_before ? 1 : 0));
    effects_.push_back(effect);
  }

  void set_angle(DartId dart, int angle) {
    angles_[dart].angle = angle;
    network.supply[face(dart)] += angle - 2;
  }

  void add_vertex(VertexId vertex) {
    const int degree = plane_.degree(vertex);
    const bool real = !plane_.is_crossing(vertex);
    if (real && degree > 1 && problem_.graph.is_box(vertex)) return add_box(vertex);
    const bool whole = real && degree == problem_.graph.degree(vertex);
    DartId dart = plane_.first(vertex);
    bool on_line = false;
    for (int i = 0; i < degree; ++i, dart = plane_.next(dart))
      on_line = on_line || (whole && problem_.constraints.opposite[dart]);
    const int spare = degree == 3 && !on_line ? network.add_node(1) : -1;
    for (int i = 0; i < degree; ++i, dart = plane_.next(dart)) {
      const bool along_line = degree == 3 && on_line && problem_.constraints.opposite[dart] == plane_.previous(dart);
      set_angle(dart, along_line ? 2 : 4 / degree);
      if (spare >= 0) add_arc(spare, face(dart), 1, {Effect::widen, dart, earlier(dart).angle == 2});
      if (degree == 2 && !on_line) {
        add_arc(face(plane_.next(dart)), face(dart), 1,
                {whole ? Effect::corner : Effect::free_turn, dart, earlier(dart).angle == 3});
      }
    }
  }

  void add_box(VertexId vertex) {
    const std::vector<DartId> darts = plane_.rotation(vertex);
    const auto arcs = arcs_between_lines(problem_.constraints, darts);
    if (!arcs) {
      feasible = false;
      return;
    }
    const auto still_fits = [&](const BoxArc& arc) {
      int corners = 0;
      for (const DartId dart : arc.darts) {
        if (earlier(dart).angle == Turns::open) return false;
        corners += earlier(dart).angle;
      }
      return corners == arc.corners;
    };
    const bool kept = sides_matter(problem_.graph, plane_, vertex) && std::ranges::all_of(*arcs, still_fits);
    for (const DartId dart : darts) set_angle(dart, kept ? earlier(dart).angle : 0);
    if (kept) return;
    for (const BoxArc& arc : *arcs) {
      const int spare = network.add_node(arc.corners);
      for (const DartId dart : arc.darts) {
        // A second corner between two edges leaves a side empty, so it is the worse of two equal choices.
        add_arc(spare, face(dart), 1, {Effect::widen, dart, true});
        add_arc(spare, face(dart), 3, {Effect::widen, dart, false});
      }
    }
  }

  void add_bends() {
    IdVector<DartId, bool> straight(plane_.dart_count());
    for (const DartId dart : problem_.graph.darts()) {
      if (!plane_.has(dart) || !problem_.constraints.straight[edge_of(dart)]) continue;
      DartId piece = dart;
      for (straight[piece] = true; plane_.is_crossing(plane_.target(piece)); straight[piece] = true)
        piece = plane_.across(plane_.twin(piece));
    }
    for (const DartId dart : plane_.darts()) {
      if (plane_.has(dart) && !straight[dart]) {
        add_arc(face(dart), face(plane_.twin(dart)), Network::unbounded,
                {Effect::bend, dart, earlier(dart).left_bends > 0});
      }
    }
  }

  /// Makes one arc that was used dear, or one that is free to use cheap.
  void nudge(Random& random) {
    std::vector<int> choices;
    for (int i = 0; i < size_of(effects_); ++i) {
      if (effects_[i].used_before || effects_[i].kind <= Effect::free_turn) choices.push_back(i);
    }
    if (choices.empty()) return;
    const int arc = random.pick(choices);
    network.arcs[arc].cost += effects_[arc].used_before ? plane_.dart_count() : -plane_.dart_count();
  }

  const ShapeProblem& problem_;
  const PlaneGraph& plane_;
  const Faces& faces_;
  const Angles* earlier_;
  Angles angles_;
  bool breaks_ties_;
  std::vector<Effect> effects_;
  FlowCost bend_price_ = 0;
  FlowCost corner_price_ = 0;
};

}  // namespace

std::optional<AngleSolution> best_angles(const ShapeProblem& problem, const PlaneGraph& plane, const Faces& faces,
                                         Preference preference) {
  AngleNetwork angles(problem, plane, faces, preference);
  if (faces.count() > 0) angles.network.supply[faces.left_of[plane.outer].index] -= outer_face_extra;
  const std::optional<Flow> flow = angles.feasible ? cheapest_flow(angles.network) : std::nullopt;
  return flow ? std::optional(angles.read(*flow)) : std::nullopt;
}

std::optional<std::vector<FlowCost>> outer_face_bounds(const ShapeProblem& problem, const PlaneGraph& plane,
                                                       const Faces& faces, const std::vector<FaceId>& choices) {
  AngleNetwork angles(problem, plane, faces, {});
  const int outside = angles.network.add_node(-outer_face_extra);
  for (const FaceId face : choices) angles.network.add_arc(face.index, outside, Network::unbounded, 0);
  const std::optional<Flow> flow = angles.feasible ? cheapest_flow(angles.network) : std::nullopt;
  if (!flow) return std::nullopt;
  std::vector<FlowCost> bounds;
  bounds.reserve(choices.size());
  for (const FaceId face : choices)
    bounds.push_back(flow->cost + outer_face_extra * (flow->potential[face.index] - flow->potential[outside]));
  return bounds;
}

Network angle_network(const ShapeProblem& problem, const PlaneGraph& plane, const Faces& faces) {
  Network network = AngleNetwork(problem, plane, faces, {}).network;
  network.supply[faces.left_of[plane.outer].index] -= outer_face_extra;
  return network;
}

Angles carried_over(const Angles& angles, const PlaneGraph& before, const PlaneGraph& after) {
  Angles result(after.dart_count());
  for (const DartId dart : after.darts()) {
    if (!after.has(dart)) continue;
    if (after.previous(dart) == before.previous(dart)) {
      result[dart] = angles[dart];
    } else if (after.previous(dart) == before.next(dart)) {
      result[dart] = {angles[before.next(dart)].angle, -angles[dart].left_bends};
    }
  }
  return result;
}

}  // namespace fewlines
