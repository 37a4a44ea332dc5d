#include "engine/straight/free_drawing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <numeric>
#include <set>

#include "base/limits.hpp"
#include "base/two_runs.hpp"
#include "engine/analyse/implied_wishes.hpp"
#include "engine/analyse/rules_builder.hpp"
#include "engine/embed/embed.hpp"
#include "engine/grid/pack.hpp"
#include "engine/search/effort.hpp"
#include "engine/straight/place_search.hpp"

namespace fewlines {
namespace {

/// Up to so many vertices a planar graph gets no crossing, and up to so many a drawing without one is tried.
constexpr int most_kept_planar = 30;
constexpr int most_tried_planar = 80;
constexpr int moves_per_vertex = 700;
constexpr int most_tries = 24;
constexpr int most_loosenings = 8;
constexpr int most_further_faces = 10;
constexpr double worthwhile_share = 0.8;
constexpr double coarsest_grain = 0.5;
constexpr double finest_grain = 1.0 / 16384;

/// For each mirror axis: a share of the price of a drawing, and more on top of that.
constexpr double share_for_symmetry = 0.2;
constexpr double bonus_for_symmetry = 2.5;
constexpr double price_of_a_finer_grid = 0.4;

struct Placed {
  double price = std::numeric_limits<double>::infinity();
  VertexSpots at = {};
  double grain = coarsest_grain;
  bool is_mirrored = false;
};

/// Scaled to edges of a usual length. Empty unless each vertex has a position.
VertexSpots sketch_of(const Subproblem& part) {
  VertexSpots at;
  for (const Problem::VertexFacts& vertex : part.problem.vertices) {
    if (!vertex.at) return {};
    at.add({vertex.at->x, vertex.at->y});
  }
  double length = 0;
  for (const DartId dart : part.graph.darts())
    length += length_of(at[part.graph.origin(dart)] - at[part.graph.target(dart)]) / part.graph.dart_count();
  if (length < 1e-6) return {};
  const Spot first = *at.begin();
  for (Spot& spot : at) spot = (spot - first) * (1.2 / length);
  return at;
}

bool has_level_axis(const Graph& graph, const VertexSpots& at) {
  const auto [lowest, highest] = std::ranges::minmax(at, {}, &Spot::y);
  std::set<std::array<double, 4>> edges;
  std::set<std::array<double, 4>> images;
  for (const DartId dart : graph.darts()) {
    const auto [from, to] = std::pair(at[graph.origin(dart)], at[graph.target(dart)]);
    edges.insert({from.x, from.y - lowest.y, to.x, to.y - lowest.y});
    images.insert({from.x, highest.y - from.y, to.x, highest.y - to.y});
  }
  return edges == images;
}

class FreePlacer {
 public:
  FreePlacer(const Subproblem& part, const PlacingRules& rules, const Goal& goal)
      : part_(part),
        graph_(part.graph),
        rules_(rules),
        sketch_(sketch_of(part)),
        distances_(ideal_distances(part, sketch_)),
        bonds_{{}, {lines_across(rules, Heading::east), lines_across(rules, Heading::north)}} {
    const bool is_free = part.problem.placings.empty() && sketch_.empty();
    if (is_free && graph_.edge_count() > 0 && (graph_.vertex_count() <= most_tried_planar || !goal.may_cross))
      plane_ = embed(graph_, rules.constraints, {IdVector<EdgeId, bool>(graph_.edge_count(), true), VertexId(0)});
    must_be_plane_ =
        plane_ && (graph_.vertex_count() <= most_kept_planar || !goal.may_cross || rules.constraints.oriented);
    for (const Images& images : is_free ? involutions_of(part, false) : std::vector<Images>()) {
      if (std::ranges::count(involutions_, images) == 0 && !std::ranges::is_sorted(images))
        involutions_.push_back(images);
    }
    const long long per_move =
        40 + (2LL + 2 * graph_.dart_count() / graph_.vertex_count()) * (graph_.vertex_count() + graph_.edge_count());
    const long long moves =
        Effort(goal.effort, graph_.dart_count(), part.problem.share).placing_freely().steps / per_move;
    tries_ = static_cast<int>(std::clamp<long long>(moves / moves_per_vertex / graph_.vertex_count(), 2, most_tries));
    moves_ = std::max<long long>(moves / tries_, must_be_plane_ ? moves_per_vertex / 2 * graph_.vertex_count() : 0);
    work_ = moves;
  }

  Placed best() const {
    const auto [one, other] = in_two_runs(work_, 1, [&](int run, Random& random) {
      Placed best;
      // With the wrong outer face, a deeply nested graph stays too crowded.
      const auto needs_more = [&] { return must_be_plane_ && (best.at.empty() || pricer_.has_grazing(best.at)); };
      for (int i = 0; i < tries_ || (i < tries_ + most_further_faces && needs_more()); ++i) {
        Placed placed = plane_ && (i % 3 == 0 || i >= tries_) ? from_plane(run + 2 * (i / 3), random)
                                                              : from_stress(i + run, random);
        if (placed.price < best.price) best = std::move(placed);
      }
      return best;
    });
    return one.price <= other.price ? one : other;
  }

 private:
  Placed judged(const PlaceSearch& search, bool is_mirrored) const {
    if (pricer_.of_wishes(search.places()) > 0 || (must_be_plane_ && pricer_.crossings(search.places()) > 0)) return {};
    double price = search.price() + (search.grain() < coarsest_grain ? price_of_a_finer_grid : 0);
    const int axes = !is_mirrored ? 0 : has_level_axis(graph_, search.places()) ? 2 : 1;
    price -= axes * (bonus_for_symmetry + share_for_symmetry * std::abs(price));
    return {price, search.places(), search.grain(), is_mirrored};
  }

  Placed from_stress(int number, Random& random) const {
    Bonds bonds = bonds_;
    if (!involutions_.empty() && number % 4 != 1) bonds.images = random.pick(involutions_);
    PlaceSearch search(graph_, pricer_, bonds,
                       sketch_.empty() ? places_by_stress(distances_, bonds, rules_.relations, random) : sketch_,
                       random);
    search.snap(random.one_in(3) ? coarsest_grain / 2 : coarsest_grain);
    // With few moves, a hot start would not cool down in time.
    const bool may_roam = sketch_.empty() && 2 * moves_ >= moves_per_vertex * graph_.vertex_count();
    search.anneal(moves_, !may_roam ? 1 : random.one_in(2) ? 5 : 12);
    return judged(search, !bonds.images.empty());
  }

  /// The longest faces are tried first as the outer one.
  Placed from_plane(int number, Random& random) const {
    PlaneGraph plane = *plane_;
    const Faces faces = faces_of(plane);
    std::vector<FaceId> choices = outer_face_choices(rules_.constraints, plane, faces);
    if (choices.empty()) return {};
    random.shuffle(choices);
    if (number % 3 != 2)
      std::ranges::stable_sort(choices, std::greater(), [&](FaceId face) { return faces.length[face]; });
    plane.outer = faces.first[choices.front()];
    Bonds bonds = bonds_;
    const VertexSpots start = places_in_plane(plane, bonds.images, random);
    // The springs may show more symmetry than a search would keep.
    Placed best;
    for (const double scale : {0.5, 0.65, 0.8, 1.0}) {
      if (bonds.images.empty()) break;
      VertexSpots scaled = start;
      for (Spot& spot : scaled) spot = spot * scale;
      PlaceSearch as_it_is(graph_, pricer_, bonds, std::move(scaled), random);
      as_it_is.round(coarsest_grain / 2);
      if (Placed placed = judged(as_it_is, true); placed.price < best.price) best = std::move(placed);
    }
    PlaceSearch loose(graph_, plane_pricer_, bonds, start, random);
    // A crowded start opens up from the outside, which may take several rounds.
    double before = std::numeric_limits<double>::infinity();
    for (int round = 0; round < most_loosenings && loose.price() < worthwhile_share * before - graph_.vertex_count();
         ++round) {
      before = loose.price();
      loose.anneal(moves_ / 2, 1);
    }
    for (double grain = number % 2 == 0 ? coarsest_grain : coarsest_grain / 2; grain >= finest_grain; grain /= 2) {
      PlaceSearch search = loose;
      search.snap(grain);
      if (search.price() > loose.price() + 20 * graph_.vertex_count()) continue;
      search.anneal(moves_, 3);
      const Placed placed = judged(search, !bonds.images.empty());
      return placed.price < best.price ? placed : best;
    }
    return best;
  }

  const Subproblem& part_;
  const Graph& graph_;
  const PlacingRules& rules_;
  VertexSpots sketch_;
  Distances distances_;
  Bonds bonds_;
  PlacePricer pricer_{rules_, part_.problem.placings, distances_, true};
  PlacePricer plane_pricer_{rules_, part_.problem.placings, distances_, false};
  std::optional<PlaneGraph> plane_;
  std::vector<Images> involutions_;
  bool must_be_plane_ = false;
  int tries_ = 0;  ///< in each of the two runs
  long long moves_ = 0;
  long long work_ = 0;
};

/// The turn or the mirror image that is wide, stands on its base, and reads from the upper left.
Drawing best_way_up(const Subproblem& part, const Drawing& drawing, bool is_mirrored, bool may_mirror) {
  std::pair best(std::numeric_limits<double>::infinity(), drawing);
  for (int variant = 0; variant < 8; variant += may_mirror ? 1 : 2) {
    Drawing turned = placed(drawing, variant % 2 == 1, variant / 2);
    const Rect bounds = as_rect(bounds_of(turned));
    const auto off_centre = [&](VertexId vertex) {
      return (as_spot(turned.vertices[vertex].low) - bounds.center()) * (1 / (1 + length_of(bounds.size())));
    };
    const int count = part.graph.vertex_count();
    double price = 4 * std::max(0.0, (bounds.height() + 1) / (bounds.width() + 1) - 1) +
                   (is_mirrored && variant / 2 % 2 == 1 ? 2 : 0);
    for (const VertexId vertex : part.graph.vertices())
      price += (4 * off_centre(vertex).y +
                dot_product(off_centre(vertex), {1, -0.6}) * (count - 1 - 2 * vertex.index) / count) /
               count;
    for (int i = 1; i < part.groups.size(); ++i)
      price += dot_product(
          off_centre(part.problem.placings[i - 1].vertices[0]) - off_centre(part.problem.placings[i].vertices[0]),
          {8, -4});
    for (const DartId arrow : arrows_of(part))
      price += dot_product(off_centre(part.graph.origin(arrow)) - off_centre(part.graph.target(arrow)), {12, -8}) /
               part.graph.edge_count();
    if (price < best.first) best = {price, std::move(turned)};
  }
  return std::move(best.second);
}

}  // namespace

std::optional<Drawing> drawing_at_any_slope(const Problem& problem, const Goal& goal) {
  std::vector<Subproblem> parts = components_of(without_loops(problem).problem);
  for (const Subproblem& part : parts) {
    if (part.graph.vertex_count() > limits::free_straight_vertices ||
        part.graph.edge_count() > limits::free_straight_edges)
      throw InputError(
          part.span(),
          fmt::format("with straight edges, this layout has limits of {} vertices and {} edges in one component",
                      limits::free_straight_vertices, limits::free_straight_edges),
          "use layout=directed or layout=fixed, or leave the edges orthogonal");
  }
  std::vector<Placed> found;
  double grain = coarsest_grain;
  for (Subproblem& part : parts) {
    // A whole sketch is followed as it stands.
    if (sketch_of(part).empty()) std::ranges::move(sketch_wishes(part), std::back_inserter(part.problem.wishes));
    const std::optional<PlacingRules> rules = RulesBuilder(part.problem, goal).rules_for(part.problem);
    if (!rules || found.emplace_back(FreePlacer(part, *rules, goal).best()).at.empty()) return std::nullopt;
    grain = std::min(grain, found.back().grain);
  }
  const int gap = static_cast<int>(1 / grain) - 1;
  std::vector<Drawing> drawings;
  std::vector<Point> extents;
  for (int i = 0; i < size_of(parts); ++i) {
    Drawing& drawing = drawings.emplace_back();
    for (const Spot spot : found[i].at)
      drawing.vertices.add({nearest_point(spot * (1 / grain)), nearest_point(spot * (1 / grain))});
    const Problem& own = parts[i].problem;
    if (std::ranges::none_of(own.placings, &Placing::is_lineup) && sketch_of(parts[i]).empty())
      drawing = best_way_up(parts[i], drawing, found[i].is_mirrored, are_all_lines(own.wishes));
    extents.push_back(bounds_of(drawing).high - bounds_of(drawing).low + Point{gap, gap});
  }
  const std::vector<Point> corners = pack(extents, true);
  Drawing whole{IdVector<VertexId, Box>(problem.vertices.size()),
                IdVector<EdgeId, std::vector<Point>>(problem.edges.size())};
  for (int i = 0; i < size_of(parts); ++i) {
    const Drawing drawing = placed(std::move(drawings[i]), false, 0, corners[i]);
    for (const VertexId vertex : drawing.vertices.ids())
      whole.vertices[parts[i].vertices[vertex]] = drawing.vertices[vertex];
  }
  return whole;
}

}  // namespace fewlines
