#include <algorithm>

#include "engine/straight/level_spacing.hpp"
#include "paper/page/label_sizer.hpp"
#include "paper/views/views.hpp"

namespace fewlines {
namespace {

/// The place of each node across the levels, as in any tree with straight edges.
ItemPlaces places_of(const SpqTree& tree, const IdVector<SpqId, double>& widths,
                     const IdVector<SpqId, double>& captions, double gap) {
  EdgeList edges;
  IdVector<VertexId, int> levels(tree.size());
  LevelRoom room{{}, gap, 0, 0, 0};
  for (const double width : widths) room.half_widths.add(width / 2);
  for (const SpqId node : tree.ids()) {
    const VertexId parent(node.index);
    for (const SpqId child : tree[node].children)
      levels[edges.emplace_back(parent, VertexId(child.index)).second] = levels[parent] + 1;
    if (captions[node] == 0) continue;
    // A caption hangs among the branches to the next level, so it claims that level too.
    edges.emplace_back(parent, levels.add(levels[parent] + 1));
    room.half_widths.add(captions[node] / 2);
  }
  LevelGraph levelled = level_graph_of({levels.size(), edges}, levels, nesting_of(levels.size(), {}));
  for (int level = 1; level < size_of(levelled.rows); ++level) {
    levelled.rows[level].clear();
    for (const ItemId parent : levelled.rows[level - 1])
      std::ranges::transform(levelled.items[parent].down, std::back_inserter(levelled.rows[level]),
                             &LevelGraph::Link::other);
  }
  return spread_levels(levelled, room).value();
}

/// The label of a Q-node's edge, or else its two ends if both have a name to show.
std::vector<Text> caption_of(const SpqNode& node, const Figure& figure, const Options& options) {
  if (node.kind != SpqNode::Kind::edge) return {};
  const auto own = resolved(figure.edges[edge_of(node.dart)].appearance, figure.every_edge, figure).label;
  if (own && !own->content.empty()) return {*own};
  const auto label = [&](VertexId id) {
    return label_of(figure.vertices[id], resolved(figure.vertices[id].appearance, figure.every_vertex, figure),
                    options);
  };
  const std::optional<Text> source = label(node.source);
  const std::optional<Text> sink = label(node.sink);
  if (!source || !sink) return {};
  return {*source, plain_text("–"), *sink};
}

Node node_for(const SpqTree& tree, SpqId id, const Options& options, SceneBuilder& builder) {
  const double em = builder.sizes.em;
  const auto node = [&](const std::string& name, Contour shape, Spot size, double baseline, unsigned code,
                        const char* text) {
    const bool colored = !options.print_palette && options.color != Coloring::none;
    const Color ink = colored ? rgb(code) : dark_ink;
    const int tint = name == "starred P node" ? 35 : colored ? 12 : 0;
    const Paint paint{.shape = shape,
                      .stroke = builder.color(ink),
                      .fill = builder.color(mixed(ink, tint, white)),
                      .text = builder.color(rgb(0), "black"),
                      .line_width = builder.sizes.outline,
                      .size = size * em,
                      .baseline = baseline * em};
    return Node{{}, {{builder.style(name, paint)}}, {{Text::Kind::math, text}}};
  };
  if (tree[id].kind == SpqNode::Kind::edge) return node("Q node", Contour::circle, {1.5, 1.5}, 0.27, 0x666666, "Q");
  if (tree[id].kind == SpqNode::Kind::series) return node("S node", Contour::triangle, {2.1, 1.8}, 0.65, 0x0072B2, "S");
  if (is_starred(tree, id)) return node("starred P node", Contour::rectangle, {1.6, 1.6}, 0.36, 0xD55E00, "P^*");
  return node("P node", Contour::rectangle, {1.6, 1.6}, 0.36, 0xD55E00, "P");
}

}  // namespace

void draw_spq_tree(const Figure& figure, const Options& options, const SpqTree& tree, SceneBuilder& builder) {
  const double em = builder.sizes.em;
  IdVector<SpqId, Node> nodes;
  IdVector<SpqId, Spot> sizes;
  IdVector<SpqId, double> widths;
  IdVector<SpqId, double> caption_widths;
  IdVector<SpqId, std::vector<Text>> captions;
  Extent tallest{0, 0.7 * em, 0};
  for (const SpqId id : tree.ids()) {
    nodes.add(node_for(tree, id, options, builder));
    sizes.add(paint_of(nodes[id].styling, builder.scene).size.value_or(Spot{}));
    captions.add(caption_of(tree[id], figure, options));
    const Extent caption = builder.metrics.extent_of({captions[id], em});
    caption_widths.add(caption.width);
    widths.add(std::max(sizes[id].x, caption.width));
    tallest = {0, std::max(tallest.height, caption.height), std::max(tallest.depth, caption.depth)};
  }
  const double level = std::max(1.25 * options.unit, 2.4 * em + tallest.height + tallest.depth);
  const ItemPlaces x = places_of(tree, widths, caption_widths, std::max(0.3 * em, 0.8 * options.unit - 1.5 * em));
  builder.scene.unit = level;

  const Styling branch{
      {builder.style("branch", {.stroke = builder.color(rgb(0x666666)), .line_width = builder.sizes.edge})}};
  for (const SpqId id : tree.ids()) {
    const Spot at = nodes[id].at;
    const Spot bottom = at - Spot{0, sizes[id].y / 2};
    for (const SpqId child : tree[id].children) {
      nodes[child].at = {x[ItemId(child.index)] - x[ItemId(0)], at.y - level};
      builder.add_backdrop({{{bottom}, {nodes[child].at + Spot{0, sizes[child].y / 2}}}, branch});
    }
    nodes[id].name = options.prefix + "spq-" + std::to_string(id.index + 1);
    builder.add_node(std::move(nodes[id]));
    if (captions[id].empty()) continue;
    builder.add_label(captions[id], bottom - Spot{0, 0.25 * em + tallest.height}, Anchor::base,
                      builder.label_styling());
  }
}

}  // namespace fewlines
