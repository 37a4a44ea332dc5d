#include "paper/page/tree_page.hpp"

#include <algorithm>
#include <map>

#include "engine/directed/tidy_tree.hpp"
#include "paper/page/wires.hpp"

namespace fewlines {
namespace {

/// Works with x in the order of the children, and y from the roots towards the leaves.
class TreePlacer {
 public:
  explicit TreePlacer(Page& page)
      : page_(page),
        grid_(page.laid_out.grid()),
        graph_(graph_of(page.figure)),
        trees_(*page.laid_out.trees),
        sizes_(page.options.font_size),
        right_(unit_vector(trees_.children_follow)),
        down_(unit_vector(trees_.levels_follow)),
        drop_label_(graph_.vertex_count()) {}

  IdVector<VertexId, double> across() {
    measure();
    place_across();
    return x_;
  }

  void run() {
    across();
    place_levels();
    for (const VertexId child : graph_.vertices()) {
      if (trees_.to_parent[child]) move_edge(child);
    }
    for (const VertexId vertex : graph_.vertices())
      page_.at.vertices[vertex] = page_.at.vertices[vertex] + on_paper(x_[vertex], y_of(vertex));
    for (Annotation& annotation : page_.annotations) {
      const VertexId vertex = owner_of(annotation);
      const Level& level = level_of(vertex);
      annotation.site = on_paper(x_[vertex], annotation.vertex ? y_of(vertex) : level.labels_y);
      if (!annotation.vertex)
        annotation.site = annotation.site - down_ * upright(annotation.place.body.reach).center().y;
    }
  }

 private:
  struct Level {
    double above = 0;  ///< how far its vertices reach, with their labels
    double below = 0;
    double tallest = 0;
    double trunk = 0;  ///< what the edges to it need before they fork
    double drop = 0;   ///< and after
    double y = 0;
    double fork_y = 0;
    double labels_y = 0;
  };

  Spot upright(Spot spot) const { return {spot.x * right_.x + spot.y * right_.y, spot.x * down_.x + spot.y * down_.y}; }
  Rect upright(Rect rect) const { return rect_between(upright(rect.low), upright(rect.high)); }
  Spot upright(Point cell) const { return upright(Spot{1.0 * cell.x, 1.0 * cell.y}); }
  Spot on_paper(double x, double y) const { return right_ * x + down_ * y; }
  Spot cell_of(VertexId vertex) const { return upright(grid_.vertices[vertex].low); }
  Level& level_of(VertexId vertex) { return levels_[cell_of(vertex).y]; }
  bool is_joined() const { return trees_.forks == Forks::joined; }

  /// Lines of text are easier to scan from a common margin, and their edges are then equally long.
  bool is_flush() const { return is_joined() && is_horizontal(trees_.levels_follow); }
  double y_of(VertexId vertex) {
    return level_of(vertex).y - (is_flush() ? level_of(vertex).above + rooms_[vertex].low.y : 0);
  }

  /// The label of an edge belongs to the child.
  VertexId owner_of(const Annotation& annotation) const {
    if (annotation.vertex) return annotation.vertex;
    const DartId up = annotation.edge ? trees_.upwards(graph_, annotation.edge) : DartId();
    return up ? graph_.origin(up) : VertexId();
  }

  /// The outermost members of a group reach as far as its frame, which holds its title too.
  void add_frames() {
    for (int group = grid_.frames.size() - 1; group >= 0; --group) {
      const std::vector<VertexId>& members = page_.laid_out.placings[group].vertices;
      const auto [first, last] = std::ranges::minmax(members, {}, [&](VertexId vertex) { return cell_of(vertex).x; });
      double beyond = 1.5 * sizes_.padding;
      for (const Annotation& title : page_.annotations) {
        if (title.role.kind == Role::Kind::title && title.role.owner == group && cell_of(first).x == cell_of(last).x)
          beyond = std::max(beyond, sizes_.padding + (upright(title.room()).width() - rooms_[first].width()) / 2);
      }
      beyond += std::abs(upright(page_.frame_margins[GroupId(group)]).x);
      for (const VertexId vertex : members) {
        if (cell_of(vertex).x == cell_of(first).x) rooms_[vertex].low.x -= beyond;
        if (cell_of(vertex).x == cell_of(last).x) rooms_[vertex].high.x += beyond;
      }
    }
  }

  void measure() {
    for (const Mark& mark : page_.marks.of) rooms_.add(upright(centered(mark.outer_size())));
    for (const Annotation& annotation : page_.annotations) {
      if (!owner_of(annotation)) continue;
      Rect& room = annotation.vertex ? rooms_[annotation.vertex] : drop_label_[owner_of(annotation)];
      room = united(room, upright(annotation.place.body.reach));
    }
    add_frames();
    for (const VertexId vertex : graph_.vertices()) {
      Level& level = level_of(vertex);
      level.above = std::max(level.above, -rooms_[vertex].low.y);
      level.below = std::max(level.below, rooms_[vertex].high.y);
      level.tallest = std::max(level.tallest, rooms_[vertex].height());
      const DartId up = trees_.to_parent[vertex];
      if (!up || trees_.is_list[graph_.target(up)]) continue;
      const double label = drop_label_[vertex].height();
      const double bare = is_joined() ? 1.2 * sizes_.stub : sizes_.stub;
      level.drop =
          std::max(level.drop, std::max(bare, label > 0 ? label + sizes_.clearance : 0) + tip_length(page_, up));
      if (is_joined()) level.trunk = std::max(level.trunk, bare + tip_length(page_, reversed(up)));
      if (!is_joined()) level.trunk = std::max(level.trunk, tip_length(page_, reversed(up)));
    }
  }

  void place_levels() {
    const Level* before = nullptr;
    for (auto& [row, level] : levels_) {
      if (before != nullptr) {
        const double top = before->y + (is_flush() ? before->tallest - before->above : before->below);
        const double needed = std::max(level.trunk + level.drop, sizes_.stub);
        const double gap =
            std::max(needed, level.drop == 0 && is_joined() && has_lists_
                                 ? 0
                                 : page_.ruler.step() - 1.2 * page_.marks.diameter + (is_joined() ? sizes_.stub : 0));
        level.y = std::max(top + gap + level.above, before->y + page_.ruler.step());
        level.fork_y = top + level.trunk + (is_joined() ? (level.y - level.above - top - needed) / 2 : 0);
        level.labels_y = (level.fork_y + level.y - level.above) / 2;
      }
      before = &level;
    }
  }

  TidyTree::Node node_for(VertexId vertex) const {
    const Rect room = rooms_[vertex];
    const Rect wide = united(room, drop_label_[vertex]);
    const double halo = halo_of(page_, wide.width());
    TidyTree::Node node{.left = halo - wide.low.x,
                        .right = halo + wide.high.x,
                        .aside = 2 * page_.bend_radius,
                        .places = page_.figure.vertices[vertex].places,
                        .is_list = trees_.is_list[vertex]};
    for (const DartId dart : graph_.darts(vertex)) {
      if (trees_.to_parent[graph_.target(dart)] != reversed(dart)) continue;
      node.children.push_back(graph_.target(dart));
      const double bend =
          std::max(room.high.x, -room.low.x) + tip_length(page_, dart) + std::max(page_.bend_radius, sizes_.stub);
      node.aside = std::max(node.aside, is_joined() ? sizes_.stub : bend);
    }
    std::ranges::stable_sort(node.children, {}, [&](VertexId child) { return cell_of(child).x; });
    if (const DartId up = trees_.to_parent[vertex]) {
      const double off = cell_of(vertex).x - cell_of(graph_.target(up)).x;
      node.indent = 1.6 * sizes_.stub + tip_length(page_, up) - room.low.x;
      node.hand = off < 0 ? TidyTree::Hand::left : off > 0 ? TidyTree::Hand::right : TidyTree::Hand::middle;
    }
    return node;
  }

  void place_across() {
    TidyTree tidy{.keeps_subtrees_apart = !grid_.frames.empty()};
    if (!is_joined()) tidy.beyond_children = 2 * sizes_.clearance;
    for (const VertexId vertex : graph_.vertices()) tidy.nodes.add(node_for(vertex));
    for (const StyledWish& wish : page_.figure.wishes) {
      for (const DartId dart : wish.darts) {
        const bool leads_up = trees_.to_parent[graph_.origin(dart)] == dart;
        tidy.nodes[leads_up ? graph_.origin(dart) : graph_.target(dart)].is_pinned |= wish.kind == Wish::Kind::line;
      }
    }
    std::map<double, std::map<double, VertexId>> roots;
    for (const VertexId vertex : graph_.vertices()) {
      if (!trees_.to_parent[vertex]) roots[cell_of(vertex).y][cell_of(vertex).x] = vertex;
    }
    for (const auto& [row, in_row] : roots) {
      tidy.forests.emplace_back();
      for (const auto& [column, root] : in_row) tidy.forests.back().push_back(root);
    }
    x_ = tidy_positions(tidy);
  }

  void move_edge(VertexId child) {
    const EdgeId edge = edge_of(trees_.to_parent[child]);
    const VertexId parent = graph_.target(trees_.to_parent[child]);
    for (int i = 0; i < size_of(grid_.edges[edge]); ++i) {
      const Spot cell = upright(grid_.edges[edge][i]);
      const double y = cell.y == cell_of(child).y    ? y_of(child)
                       : cell.y == cell_of(parent).y ? y_of(parent)
                                                     : level_of(child).fork_y;
      Spot& spot = page_.at.routes[edge][i];
      spot = spot + on_paper(x_[cell.x == cell_of(parent).x ? parent : child], y);
    }
  }

  Page& page_;
  const Drawing& grid_;
  Graph graph_;
  const Trees& trees_;
  Sizes sizes_;
  Spot right_;
  Spot down_;
  IdVector<VertexId, Rect> rooms_;       ///< around its centre, with the annotations that move with it
  IdVector<VertexId, Rect> drop_label_;  ///< that of the edge from its parent
  bool has_lists_ = std::ranges::count(trees_.is_list, true) > 0;
  std::map<double, Level> levels_;  ///< by their rows on the grid
  IdVector<VertexId, double> x_;
};

}  // namespace

void place_trees(Page& page) { TreePlacer(page).run(); }

IdVector<VertexId, double> tidy_across(Page& page) { return TreePlacer(page).across(); }

}  // namespace fewlines
