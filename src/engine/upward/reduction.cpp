#include "engine/upward/reduction.hpp"

#include <algorithm>
#include <cstdint>
#include <unordered_map>

namespace fewlines {
namespace {

class Reducer {
 public:
  explicit Reducer(const Graph& graph)
      : neighbours_(graph.vertex_count()), degree_(graph.vertex_count()), removed_(graph.vertex_count()) {
    between_.reserve(graph.edge_count());
    for (const EdgeId edge : graph.edges()) {
      const DartId dart = forward(edge);
      if (graph.origin(dart) != graph.target(dart))
        add({Piece::Kind::edge, graph.origin(dart), graph.target(dart), {}, {}, {}, edge});
    }
  }

  Reduction run(bool remove_leaves, const std::vector<VertexId>& kept) {
    // The vertices written first are tried last, and so are the likeliest to be left as terminals.
    std::vector<VertexId> pending;
    for (int i = degree_.size() - 1; i >= 0; --i) pending.emplace_back(i);
    for (int i = 0; i < size_of(pending); ++i) {
      const VertexId vertex = pending[i];
      const bool reducible = degree_[vertex] == 2 || (degree_[vertex] == 1 && remove_leaves);
      if (!reducible || removed_[vertex] || std::ranges::count(kept, vertex) > 0) continue;
      remove(vertex);
      pending.insert(pending.end(), neighbours_[vertex].begin(), neighbours_[vertex].end());
    }
    for (const VertexId vertex : degree_.ids()) {
      if (!removed_[vertex]) result_.left_over.push_back(vertex);
    }
    for (const auto& entry : between_) result_.left_over_pieces.push_back(entry.second);
    std::ranges::sort(result_.left_over_pieces);
    return std::move(result_);
  }

 private:
  static std::uint64_t key(VertexId a, VertexId b) {
    return std::uint64_t(std::min(a, b).index) << 32U | std::uint64_t(std::max(a, b).index);
  }
  EdgeId first_edge(PieceId a, PieceId b) const { return std::min(result_.pieces[a].edge, result_.pieces[b].edge); }

  void add(const Piece& piece) {
    const PieceId id = result_.pieces.add(piece);
    const auto [entry, is_new] = between_.try_emplace(key(piece.from, piece.to), id);
    if (!is_new) {
      entry->second = result_.pieces.add(
          {Piece::Kind::parallel, piece.from, piece.to, {}, entry->second, id, first_edge(entry->second, id)});
      return;
    }
    neighbours_[piece.from].push_back(piece.to);
    neighbours_[piece.to].push_back(piece.from);
    ++degree_[piece.from];
    ++degree_[piece.to];
  }

  PieceId take(VertexId vertex, VertexId neighbour) {
    --degree_[neighbour];
    return between_.extract(key(vertex, neighbour)).mapped();
  }

  void remove(VertexId vertex) {
    removed_[vertex] = true;
    std::erase_if(neighbours_[vertex], [&](VertexId neighbour) { return bool(removed_[neighbour]); });
    const VertexId from = neighbours_[vertex].front();
    const VertexId to = neighbours_[vertex].back();
    const PieceId first = take(vertex, from);
    if (from == to) {
      result_.pieces.add({Piece::Kind::leaf, from, {}, vertex, first});
    } else {
      const PieceId second = take(vertex, to);
      add({Piece::Kind::series, from, to, vertex, first, second, first_edge(first, second)});
    }
  }

  Reduction result_;
  IdVector<VertexId, std::vector<VertexId>> neighbours_;
  IdVector<VertexId, int> degree_;
  IdVector<VertexId, bool> removed_;
  std::unordered_map<std::uint64_t, PieceId> between_;
};

}  // namespace

Reduction reduce(const Graph& graph, bool remove_leaves, const std::vector<VertexId>& kept) {
  return Reducer(graph).run(remove_leaves, kept);
}

}  // namespace fewlines
