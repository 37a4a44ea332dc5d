#include "engine/embed/planarize.hpp"

#include <algorithm>
#include <optional>

#include "base/disjoint_sets.hpp"
#include "base/limits.hpp"
#include "engine/embed/chains.hpp"
#include "engine/embed/insertion.hpp"
#include "engine/embed/planarity.hpp"

namespace fewlines {
namespace {

constexpr int steps_per_tested_edge = 150;
constexpr int most_results = 24;
/// Reinsertion ends after so many rounds in a row that save no crossing.
constexpr int most_idle_rounds = 2;
/// The crossings to come are estimated after each batch of edges.
constexpr int smallest_batch = 64;
constexpr int most_batches = 50;

/// One try, with the chains in an order of its own.
class Planarizer {
 public:
  Planarizer(const Graph& graph, const Constraints& constraints, std::vector<Chain> chains, long long allowance,
             Random& random)
      : graph_(graph),
        constraints_(constraints),
        chains_(std::move(chains)),
        allowance_(allowance),
        random_(random),
        inserter_(graph, constraints, random),
        other_end_(graph.dart_count()) {
    random.shuffle(chains_);
    std::stable_partition(chains_.begin(), chains_.end(),
                          [&](const Chain& chain) { return is_protected(chain.start()); });
    for (const Chain& chain : chains_) {
      other_end_[chain.start()] = chain.end();
      other_end_[chain.end()] = chain.start();
    }
  }

  long long steps() const { return inserter_.steps + graph_.dart_count(); }

  std::optional<PlaneGraph> run() {
    if (!insert_all(grow_planar_subgraph(plant_spanning_tree()))) return std::nullopt;
    for (int idle_rounds = 0; idle_rounds < most_idle_rounds && steps() < allowance_;) {
      const int before = plane().crossing_count();
      if (!reinsert_edges() || !reinsert_vertices()) return std::nullopt;
      idle_rounds = plane().crossing_count() < before ? 0 : idle_rounds + 1;
    }
    for (const Chain& chain : chains_) restore_inner_vertices(plane(), chain);
    return allows(graph_, constraints_, plane()) ? std::optional(std::move(plane())) : std::nullopt;
  }

 private:
  PlaneGraph& plane() { return inserter_.plane; }
  bool is_protected(DartId dart) const { return constraints_.uncrossed[edge_of(dart)]; }
  VertexId far_vertex(DartId dart) const { return graph_.origin(other_end_[dart]); }

  /// Returns the starts of the chains left over.
  std::vector<DartId> plant_spanning_tree() {
    DisjointSets trees(graph_.vertex_count());
    std::vector<DartId> rest;
    for (const Chain& chain : chains_) {
      if (trees.unite(graph_.origin(chain.start()).index, graph_.origin(chain.end()).index)) {
        inserter_.attach(chain.start(), chain.end());
        kept_.push_back(chain.start());
      } else {
        rest.push_back(chain.start());
      }
    }
    return rest;
  }

  /// Adds each chain that fits a face, or that some other embedding has room for. Returns the others.
  std::vector<DartId> grow_planar_subgraph(const std::vector<DartId>& candidates) {
    const auto ordered = [&](const Chain& chain) {
      return is_ordered(graph_, constraints_, graph_.origin(chain.start())) ||
             is_ordered(graph_, constraints_, graph_.origin(chain.end()));
    };
    const bool may_reembed = std::ranges::none_of(chains_, ordered);
    std::vector<DartId> rest;
    for (const DartId start : candidates) {
      const bool loop = graph_.origin(start) == far_vertex(start);
      kept_.push_back(start);
      if (!loop &&
          (inserter_.insert(start, other_end_[start], 0) || (may_reembed && steps() < allowance_ / 2 && reembed())))
        continue;
      kept_.pop_back();
      rest.push_back(start);
    }
    return rest;
  }

  bool reembed() {
    EdgeList edges;
    IdVector<VertexId, VertexId> small(graph_.vertex_count());
    IdVector<VertexId, VertexId> original;
    const auto shrink = [&](VertexId vertex) {
      return small[vertex] ? small[vertex] : small[vertex] = original.add(vertex);
    };
    for (const DartId start : kept_) {
      const VertexId from = shrink(graph_.origin(start));
      edges.emplace_back(from, shrink(far_vertex(start)));
    }
    inserter_.steps += steps_per_tested_edge * size_of(edges);
    std::optional<Rotations> rotations = planar_rotations(original.size(), edges);
    if (!rotations) return false;
    for (const VertexId vertex : original.ids()) {
      for (DartId& dart : (*rotations)[vertex]) {
        const DartId start = kept_[edge_of(dart).index];
        dart = is_forward(dart) ? start : other_end_[start];
      }
      plane().set_rotation(original[vertex], (*rotations)[vertex]);
    }
    plane().join(kept_.back(), other_end_[kept_.back()]);
    return true;
  }

  bool insert(DartId start) {
    return inserter_.insert(start, other_end_[start],
                            is_protected(start) ? 0 : limits::crossings - plane().crossing_count());
  }

  /// Each edge crosses more than those before it, so the latest ones tell early that the limit will be passed.
  bool insert_all(const std::vector<DartId>& starts) {
    const int batch = std::max(smallest_batch, size_of(starts) / most_batches);
    for (int done = 0; done < size_of(starts);) {
      const long long before = plane().crossing_count();
      for (const int end = std::min(done + batch, size_of(starts)); done < end; ++done) {
        if (!insert(starts[done])) return false;
      }
      const long long to_come = (plane().crossing_count() - before) * (size_of(starts) - done) / batch;
      if (plane().crossing_count() + to_come > limits::crossings) return false;
    }
    return true;
  }

  /// Whether the chains hold together without one chain, or without one vertex.
  bool connected_without(DartId start, VertexId vertex) {
    DisjointSets parts(graph_.vertex_count());
    int missing = size_of(branch_vertices()) - (vertex ? 2 : 1);
    for (const Chain& chain : chains_) {
      const VertexId a = graph_.origin(chain.start());
      const VertexId b = graph_.origin(chain.end());
      if (chain.start() != start && a != vertex && b != vertex && parts.unite(a.index, b.index)) --missing;
    }
    inserter_.steps += size_of(chains_);
    return missing == 0;
  }

  const std::vector<VertexId>& branch_vertices() {
    if (branch_vertices_.empty()) {
      for (const VertexId vertex : graph_.vertices()) {
        if (plane().degree(vertex) > 0) branch_vertices_.push_back(vertex);
      }
      random_.shuffle(branch_vertices_);
    }
    return branch_vertices_;
  }

  bool reinsert_edges() {
    for (const Chain& chain : chains_) {
      if (steps() > allowance_) break;
      if (plane().twin(chain.start()) == chain.end() || !connected_without(chain.start(), {})) continue;
      inserter_.remove(chain.start());
      if (!insert(chain.start())) return false;
    }
    return true;
  }

  bool reinsert_vertices() {
    for (const VertexId vertex : branch_vertices()) {
      if (steps() > allowance_) break;
      std::vector<std::pair<DartId, DartId>> star;
      for (const DartId dart : plane().rotation(vertex)) star.emplace_back(dart, other_end_[dart]);
      const auto is_awkward = [&](const auto& edge) {
        return is_protected(edge.first) || far_vertex(edge.first) == vertex;
      };
      if (is_ordered(graph_, constraints_, vertex) || std::ranges::any_of(star, is_awkward) ||
          !connected_without({}, vertex))
        continue;
      random_.shuffle(star);
      for (const auto& edge : star) inserter_.remove(edge.first);
      if (!inserter_.insert_star(star)) return false;
    }
    return true;
  }

  const Graph& graph_;
  const Constraints& constraints_;
  std::vector<Chain> chains_;
  long long allowance_;
  Random& random_;
  Inserter inserter_;
  IdVector<DartId, DartId> other_end_;
  std::vector<DartId> kept_;
  std::vector<VertexId> branch_vertices_;
};

}  // namespace

std::vector<PlaneGraph> planarize(const Graph& graph, Constraints constraints, const Core& core, long long steps,
                                  Random& random) {
  const std::vector<Chain> chains = chains_of(graph, core);
  // A chain is routed as one edge, so it is protected as a whole.
  for (const Chain& chain : chains) {
    const bool whole =
        std::ranges::any_of(chain.darts, [&](DartId dart) { return bool(constraints.uncrossed[edge_of(dart)]); });
    for (const DartId dart : chain.darts) constraints.uncrossed[edge_of(dart)] = whole;
  }
  std::vector<PlaneGraph> results;
  do {
    Planarizer planarizer(graph, constraints, chains, steps, random);
    if (std::optional<PlaneGraph> plane = planarizer.run()) {
      results.insert(std::ranges::upper_bound(results, plane->crossing_count(), {}, &PlaneGraph::crossing_count),
                     std::move(*plane));
      if (size_of(results) > most_results) results.pop_back();
    }
    steps -= planarizer.steps();
  } while (steps > 0 &&
           (size_of(results) < most_results || results.back().crossing_count() > results.front().crossing_count()));
  return results;
}

}  // namespace fewlines
