#include "engine/spqr/blocks.hpp"

#include "engine/embed/depth_first.hpp"

namespace fewlines::spqr {

BlockTree blocks_of(const PlaneGraph& plane, DartId root) {
  const DepthFirstTree search = depth_first(plane, root);
  BlockTree tree{{}, IdVector<EdgeId, BlockId>(plane.dart_count() / 2)};
  tree.block_of[edge_of(root)] = tree.blocks.add({});
  const auto block_above = [&](VertexId vertex) -> BlockId& { return tree.block_of[edge_of(search.way_down[vertex])]; };
  for (const VertexId vertex : std::span(search.order).subspan(1)) {
    if (block_above(vertex)) continue;
    const VertexId parent = plane.origin(search.way_down[vertex]);
    const bool hangs = search.low[vertex] >= search.position[parent];
    block_above(vertex) = hangs ? tree.blocks.add({parent}) : block_above(parent);
  }
  for (const VertexId vertex : search.order) {
    DartId dart = plane.first(vertex);
    for (int i = 0; i < plane.degree(vertex); ++i, dart = plane.next(dart)) {
      BlockId& block = tree.block_of[edge_of(dart)];
      // An edge outside the search tree is first met at its upper end.
      if (!block) block = plane.target(dart) == vertex ? tree.blocks.add({vertex}) : block_above(plane.target(dart));
      tree.blocks[block].darts.push_back(dart);
    }
  }
  return tree;
}

LoneBlock lone_block(const PlaneGraph& whole, const Block& block, IdVector<DartId, DartId>& scratch) {
  LoneBlock lone;
  lone.darts.reserve(size_of(block.darts));
  for (const DartId dart : block.darts) {
    if (!is_forward(dart)) continue;
    scratch[dart] = lone.darts.add(dart);
    scratch[reversed(dart)] = lone.darts.add(reversed(dart));
  }
  EdgeList edges(block.darts.size() / 2);
  VertexId vertex;
  for (const DartId dart : block.darts) {
    if (!vertex || lone.vertices[vertex] != whole.origin(dart)) vertex = lone.vertices.add(whole.origin(dart));
    auto& [source, target] = edges[edge_of(scratch[dart]).index];
    (is_forward(dart) ? source : target) = vertex;
  }
  lone.plane = PlaneGraph(Graph(lone.vertices.size(), edges));
  for (const DartId dart : block.darts) lone.plane.place(scratch[dart]);
  return lone;
}

}  // namespace fewlines::spqr
