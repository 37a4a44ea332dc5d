#include "engine/straight/first_places.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

namespace fewlines {
namespace {

constexpr int rounds_of_majorising = 40;
constexpr int rounds_of_evening = 5;
constexpr int sweeps_of_springs = 120;
constexpr double far_apart = 1e3;

/// By its series, which unlike std::cos and std::sin rounds the same way everywhere.
Spot way_at_angle(double angle) {
  constexpr int terms = 40;
  Spot sum;
  Spot term{1, 0};
  for (int i = 1; i <= terms; ++i) {
    sum = sum + term;
    term = to_the_left(term) * (angle / i);
  }
  return sum;
}

/// So that `way` points up.
VertexSpots turned_up(VertexSpots at, Spot way) {
  for (Spot& spot : at) spot = {cross_product(spot, way), dot_product(spot, way)};
  return at;
}

void obey(const Bonds& bonds, const std::vector<Relation>& relations, VertexSpots& at) {
  for (const Relation& relation : relations) {
    if (relation.kind != Relation::Kind::beyond || relation.price > 0) continue;
    const Spot way = unit_vector(relation.way);
    const Spot push = way * std::max(0.0, (1 - dot_product(way, at[relation.second] - at[relation.first])) / 2);
    at[relation.first] = at[relation.first] - push;
    at[relation.second] = at[relation.second] + push;
  }
  for (const VertexId vertex : bonds.images.ids()) {
    Spot& image = at[bonds.images[vertex]];
    const Spot mean{(at[vertex].x - image.x) / 2, (at[vertex].y + image.y) / 2};
    image = {-mean.x, mean.y};
    at[vertex] = mean;
  }
  for (const int index : {0, 1}) {
    const Coordinate axis = index == 0 ? &Spot::x : &Spot::y;
    std::vector<std::pair<double, int>> sums(at.size());
    for (const VertexId vertex : at.ids()) {
      auto& [sum, count] = sums[bonds.lines[index][vertex.index]];
      sum += at[vertex].*axis;
      ++count;
    }
    for (const VertexId vertex : at.ids())
      at[vertex].*axis = sums[bonds.lines[index][vertex.index]].first / sums[bonds.lines[index][vertex.index]].second;
  }
}

/// Empty unless each vertex and each edge has one.
Images images_in(const PlaneGraph& plane, const VertexSpots& at) {
  constexpr double same_place = 1e-3;
  Images images;
  for (const Spot spot : at) {
    const auto miss = [&](Spot other) { return length_of(other - Spot{-spot.x, spot.y}); };
    const auto nearest = std::ranges::min_element(at, {}, miss);
    if (miss(*nearest) > same_place) return {};
    images.add(VertexId(static_cast<int>(nearest - at.begin())));
  }
  for (const DartId dart : plane.darts()) {
    const auto is_image = [&](DartId other) { return plane.target(other) == images[plane.target(dart)]; };
    if (images[images[plane.origin(dart)]] != plane.origin(dart) ||
        std::ranges::none_of(plane.rotation(images[plane.origin(dart)]), is_image))
      return {};
  }
  return images;
}

}  // namespace

Distances ideal_distances(const Subproblem& part, const VertexSpots& sketch) {
  constexpr double within_a_group = 2;
  constexpr double between_groups = 1.4;
  const Graph& graph = part.graph;
  Distances distances(graph.vertex_count(), IdVector<VertexId, double>(graph.vertex_count(), far_apart));
  const auto join = [&](VertexId a, VertexId b, double length) {
    distances[a][b] = distances[b][a] = std::min(distances[a][b], length);
  };
  const Nesting nesting = nesting_of(graph.vertex_count(), part.problem.placings);
  for (const DartId dart : graph.darts())
    join(graph.origin(dart), graph.target(dart),
         nesting.group_of[graph.origin(dart)] == nesting.group_of[graph.target(dart)] ? 1 : between_groups);
  for (const Placing& placing : part.problem.placings) {
    for (int i = 1; i < size_of(placing.vertices); ++i)
      join(placing.vertices[i - 1], placing.vertices[i], placing.is_lineup() ? 1 : within_a_group);
  }
  for (const VertexId middle : graph.vertices()) {
    for (const VertexId from : graph.vertices()) {
      for (const VertexId to : graph.vertices())
        distances[from][to] = sketch.empty()
                                  ? std::min(distances[from][to], distances[from][middle] + distances[middle][to])
                                  : std::max(length_of(sketch[to] - sketch[from]), 0.5);
    }
  }
  return distances;
}

VertexSpots places_by_stress(const Distances& distances, const Bonds& bonds, const std::vector<Relation>& relations,
                             Random& random) {
  constexpr int places = 1000;
  VertexSpots at(distances.size());
  const double extent = std::sqrt(1.0 * at.size());
  for (Spot& spot : at) {
    for (const Coordinate axis : {&Spot::x, &Spot::y})
      spot.*axis = extent * (random.below(places) - places / 2.0) / places;
  }
  for (int round = 0; round < rounds_of_majorising && at.size() > 1; ++round) {
    for (const VertexId vertex : at.ids()) {
      Spot sum;
      double weights = 0;
      for (const VertexId other : at.ids()) {
        // Far pairs count as much at first, which unfolds the drawing.
        const double ideal = distances[vertex][other];
        const double weight = other == vertex ? 0 : 2 * round < rounds_of_majorising ? 1 : 1 / (ideal * ideal);
        sum = sum + (at[other] + direction(at[other], at[vertex]) * ideal) * weight;
        weights += weight;
      }
      at[vertex] = sum * (1 / weights);
    }
    obey(bonds, relations, at);
  }
  const auto is_hard = [](const Relation& relation) { return relation.price == 0; };
  if (!bonds.images.empty() || std::ranges::any_of(relations, is_hard) || at.size() < 2) return at;
  const VertexId vertex(random.below(at.size()));
  const auto apart = [&](Spot other) { return other == at[vertex] ? far_apart : length_of(other - at[vertex]); };
  return turned_up(at, direction(at[vertex], *std::ranges::min_element(at, {}, apart)));
}

VertexSpots places_in_plane(const PlaneGraph& plane, Images& images, Random& random) {
  constexpr double weight_in_a_face = 0.1;
  constexpr double weight_to_the_rim = 8;
  const Faces faces = faces_of(plane);
  const FaceId outer = faces.left_of[plane.outer];
  // The vertices, then one node beside each dart, and one in each face.
  const auto beside = [&](DartId dart) { return plane.vertex_count() + dart.index; };
  std::vector<Spot> at(beside(DartId(plane.dart_count())) + faces.count());
  std::vector<std::vector<std::pair<int, double>>> springs(at.size());
  for (const DartId dart : plane.darts()) {
    const bool is_outer = faces.left_of[dart] == outer;
    const auto join = [&](int node, double weight) {
      springs[node].emplace_back(beside(dart), weight);
      if (!is_outer) springs[beside(dart)].emplace_back(node, weight);
    };
    springs[plane.origin(dart).index].emplace_back(plane.target(dart).index, 1);
    for (const VertexId end : {plane.origin(dart), plane.target(dart)})
      join(end.index, is_outer ? weight_to_the_rim : weight_in_a_face);
    if (is_outer) continue;
    join(beside(plane.next_in_face(dart)), weight_in_a_face);
    join(beside(DartId(plane.dart_count())) + faces.left_of[dart].index, weight_in_a_face);
  }
  const int corners = faces.length[outer];
  const double radius = 0.45 * std::sqrt(1.0 * plane.dart_count());
  DartId dart = plane.outer;
  for (int i = 0; i < corners; ++i, dart = plane.next_in_face(dart))
    at[beside(dart)] = way_at_angle(-2 * std::numbers::pi * i / corners) * radius;

  // Long edges pull harder in each round, which opens up the middle.
  for (int round = 0; round < rounds_of_evening; ++round) {
    for (int sweep = 0; sweep < sweeps_of_springs * (round + 1 == rounds_of_evening ? 8 : 1); ++sweep) {
      for (int node = 0; node < size_of(at); ++node) {
        Spot sum;
        double weights = 0;
        for (const auto& [other, weight] : springs[node]) {
          sum = sum + at[other] * weight;
          weights += weight;
        }
        if (weights > 0) at[node] = sum * (1 / weights);
      }
    }
    for (int node = 0; node < plane.vertex_count(); ++node) {
      for (auto& [other, weight] : springs[node])
        weight *= other < plane.vertex_count() ? std::sqrt(std::clamp(length_of(at[other] - at[node]), 0.1, 2.0)) : 1;
    }
  }
  VertexSpots places;
  for (const VertexId vertex : plane.vertices()) places.add(at[vertex.index]);
  const int first = random.below(corners);
  for (int i = 0; i < corners; ++i) {
    VertexSpots turned = turned_up(places, way_at_angle(std::numbers::pi * ((first + i) % corners) / corners));
    images = images_in(plane, turned);
    if (!images.empty()) return turned;
  }
  return places;
}

}  // namespace fewlines
