#include "engine/upward/spq_tree.hpp"

#include <algorithm>

#include "engine/upward/reduction.hpp"

namespace fewlines {
namespace {

struct Directed {
  PieceId piece;
  VertexId source;
  VertexId sink;
};

/// The largest parts of a piece that are of another kind.
std::vector<Directed> children_of(const Reduction& reduction, Directed whole) {
  const Piece::Kind kind = reduction.pieces[whole.piece].kind;
  std::vector<Directed> children;
  for (std::vector<Directed> pending{whole}; !pending.empty();) {
    const Directed part = pending.back();
    pending.pop_back();
    const Piece& piece = reduction.pieces[part.piece];
    if (piece.kind != kind) {
      children.push_back(part);
      continue;
    }
    const bool series = kind == Piece::Kind::series;
    const bool as_reduced = piece.from == part.source;
    pending.push_back({as_reduced ? piece.second : piece.first, series ? piece.middle : part.source, part.sink});
    pending.push_back({as_reduced ? piece.first : piece.second, part.source, series ? piece.middle : part.sink});
  }
  if (kind == Piece::Kind::parallel)
    std::ranges::sort(children, {}, [&](const Directed& child) { return reduction.pieces[child.piece].edge; });
  return children;
}

}  // namespace

bool is_starred(const SpqTree& tree, SpqId node) {
  const auto is_series = [&](SpqId child) { return tree[child].kind == SpqNode::Kind::series; };
  return tree[node].kind == SpqNode::Kind::parallel && std::ranges::count_if(tree[node].children, is_series) >= 2;
}

std::variant<SpqTree, Irreducible> decompose(const Graph& graph, VertexId source, VertexId sink) {
  const Reduction reduction = reduce(graph, false, {source, sink});
  if (reduction.left_over.size() != 2 || reduction.left_over_pieces.size() != 1)
    return Irreducible{reduction.left_over};
  if (!source) source = reduction.left_over[reduction.left_over[0] == sink ? 1 : 0];
  sink = reduction.left_over[reduction.left_over[0] == source ? 1 : 0];

  SpqTree tree;
  std::vector<Directed> parts{{reduction.left_over_pieces[0], source, sink}};
  for (int i = 0; i < size_of(parts); ++i) {
    const Directed part = parts[i];
    const Piece& piece = reduction.pieces[part.piece];
    SpqNode node{SpqNode::Kind::edge, part.source, part.sink, {}, {}};
    if (piece.kind == Piece::Kind::edge) {
      node.dart = piece.from == part.source ? forward(piece.edge) : backward(piece.edge);
    } else {
      node.kind = piece.kind == Piece::Kind::series ? SpqNode::Kind::series : SpqNode::Kind::parallel;
      for (const Directed& child : children_of(reduction, part)) {
        node.children.emplace_back(size_of(parts));
        parts.push_back(child);
      }
    }
    tree.add(std::move(node));
  }
  return tree;
}

}  // namespace fewlines
