#include "engine/embed/reroute.hpp"

#include <algorithm>

#include "base/disjoint_sets.hpp"

namespace fewlines {
namespace {

/// A vertex with more chains seldom has a second place that is as good.
constexpr int most_moved_chains = 4;

bool is_crossed(const PlaneGraph& plane, const Chain& chain) {
  return std::ranges::any_of(chain.darts, [&](DartId dart) { return plane.is_crossing(plane.target(dart)); });
}

}  // namespace

Rerouter::Rerouter(const Graph& graph, const Constraints& no_wishes, const Core& core, Random& random)
    : graph_(graph),
      random_(random),
      inserter_(graph, no_wishes, random),
      chains_(chains_of(graph, core)),
      chain_at_(graph.dart_count()) {
  for (int i = 0; i < size_of(chains_); ++i) chain_at_[chains_[i].start()] = chain_at_[chains_[i].end()] = i;
}

const Chain* Rerouter::crossed_chain(const PlaneGraph& plane) {
  std::vector<const Chain*> crossed;
  for (const Chain& chain : chains_) {
    if (is_crossed(plane, chain)) crossed.push_back(&chain);
  }
  return crossed.empty() ? nullptr : random_.pick(crossed);
}

template <class Insert>
bool Rerouter::reroute(PlaneGraph& plane, const std::vector<const Chain*>& chains, Insert insert) {
  IdVector<EdgeId, bool> moves(graph_.edge_count());
  for (const Chain* chain : chains) {
    if (graph_.origin(chain->start()) == graph_.origin(chain->end())) return false;
    for (const DartId dart : chain->darts) moves[edge_of(dart)] = true;
  }
  // What stays must hold together, and only a vertex that moves may lose all its edges.
  DisjointSets parts(graph_.vertex_count());
  int separate = chains.size() > 1 ? -2 : -1;
  for (const VertexId vertex : graph_.vertices()) separate += plane.degree(vertex) > 2 ? 1 : 0;
  for (const Chain& chain : chains_) {
    if (!moves[edge_of(chain.start())] &&
        parts.unite(graph_.origin(chain.start()).index, graph_.origin(chain.end()).index))
      --separate;
  }
  const DartId first_outer = plane.outer;
  while (separate == 0 && (plane.is_crossing(plane.origin(plane.outer)) || moves[edge_of(plane.outer)])) {
    plane.outer = plane.next_in_face(plane.outer);
    if (plane.outer == first_outer) return false;
  }
  if (separate != 0) return false;

  const int crossings = plane.crossing_count();
  std::swap(plane, inserter_.plane);
  for (const Chain* chain : chains) {
    remove_inner_vertices(inserter_.plane, *chain);
    inserter_.remove(chain->start());
  }
  const bool inserted = insert();
  std::swap(plane, inserter_.plane);
  if (!inserted || plane.crossing_count() > crossings) return false;
  for (const Chain* chain : chains) restore_inner_vertices(plane, *chain);
  return true;
}

bool Rerouter::reroute_chain(PlaneGraph& plane) {
  const Chain* chain = crossed_chain(plane);
  const int crossings = plane.crossing_count();
  return chain != nullptr && reroute(plane, {chain}, [&] {
           const bool backwards = random_.one_in(2);
           return inserter_.insert(backwards ? chain->end() : chain->start(), backwards ? chain->start() : chain->end(),
                                   crossings);
         });
}

bool Rerouter::reroute_vertex(PlaneGraph& plane) {
  const Chain* crossed = crossed_chain(plane);
  if (crossed == nullptr) return false;
  std::vector<DartId> darts = plane.rotation(graph_.origin(random_.one_in(2) ? crossed->start() : crossed->end()));
  if (size_of(darts) > most_moved_chains) return false;
  random_.shuffle(darts);
  std::vector<const Chain*> chains;
  std::vector<std::pair<DartId, DartId>> star;
  for (const DartId dart : darts) {
    const Chain& chain = *chains.emplace_back(&chains_[chain_at_[dart]]);
    star.emplace_back(dart, dart == chain.start() ? chain.end() : chain.start());
  }
  return reroute(plane, chains, [&] { return inserter_.insert_star(star); });
}

}  // namespace fewlines
