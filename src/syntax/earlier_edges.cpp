#include "syntax/earlier_edges.hpp"

namespace fewlines {

EarlierEdges::Key EarlierEdges::key_of(const Edge& edge) {
  const int heads = (edge.arrows.at_source ? 1 : 0) + (edge.arrows.at_target ? 1 : 0);
  const auto end = [](VertexId vertex, const EdgeEnd& part) {
    return End(part.is_frame ? VertexId() : vertex, part.name);
  };
  const End source = end(edge.source, edge.ends->front());
  const End target = end(edge.target, edge.ends->back());
  const bool swaps = edge.arrows.is_one_way() ? edge.arrows.at_source : target < source;
  return swaps ? Key{target, source, heads} : Key{source, target, heads};
}

void EarlierEdges::begin_step(const Figure& figure) {
  for (; known_ < figure.edges.size(); ++known_) {
    const Edge& edge = figure.edges[EdgeId(known_)];
    bundles_[key_of(edge)].edges.emplace_back(known_);
    if (!edge.name.empty()) named_.try_emplace({key_of(edge), edge.name}, known_);
  }
  for (auto& [key, bundle] : bundles_) bundle.taken = 0;
}

EdgeId EarlierEdges::take(const Edge& written, const std::string& name) {
  if (!name.empty()) {
    const auto named = named_.find({key_of(written), name});
    return named == named_.end() ? EdgeId() : named->second;
  }
  const auto found = bundles_.find(key_of(written));
  if (found == bundles_.end() || found->second.taken == size_of(found->second.edges)) return {};
  return found->second.edges[found->second.taken++];
}

}  // namespace fewlines
