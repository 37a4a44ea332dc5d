#include "support/page_validator.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>

#include "base/disjoint_sets.hpp"
#include "figure/ends.hpp"

namespace fewlines::testing {
namespace {

constexpr double same_line = 0.001;
/// In points.
constexpr double least_gap = 1;

struct Piece {
  EdgeId edge;
  int index;
  Rect rect;
  Spot from;
  Spot to;

  /// Looks at a spot every half point.
  template <class Holds>
  bool enters(Rect hull, Holds holds) const {
    const int steps = overlap(rect, hull) ? 1 + static_cast<int>(2 * length_of(to - from)) : -1;
    for (int i = 0; i <= steps; ++i) {
      if (holds(from + (to - from) * (1.0 * i / steps))) return true;
    }
    return false;
  }
};

class PageValidator {
 public:
  PageValidator(const Figure& figure, const Scene& scene, bool may_join)
      : figure_(figure), scene_(scene), bundles_(figure.edges.size()) {
    for (const EdgeId edge : scene.routes.ids()) {
      for (EdgeId other(0); other < edge && may_join; ++other.index) {
        if (end_together(edge, other)) bundles_.unite(edge.index, other.index);
      }
      const std::vector<Spot>& route = scene.routes[edge];
      for (int i = 1; i < size_of(route); ++i)
        pieces_.push_back({edge, i, rect_between(route[i - 1], route[i]), route[i - 1], route[i]});
    }
  }

  /// The crossings are unset if edges may have any slope.
  std::string run(std::optional<int> crossings) {
    is_orthogonal_ = crossings.has_value();
    for (const VertexId vertex : scene_.vertices.ids()) check_vertex(vertex);
    for (int i = 0; i < size_of(scene_.labels); ++i) check_label(i);
    for (const EdgeId edge : scene_.routes.ids()) {
      check_end(forward(edge), scene_.routes[edge].front());
      check_end(backward(edge), scene_.routes[edge].back());
    }
    for (const Placing& lanes : figure_.lineups) check_lanes(lanes);
    require(!crossings || count_crossings() == crossings, "the crossings are not those of the grid", "");
    return fault_;
  }

 private:
  void require(bool holds, std::string_view fault, std::string_view where) {
    if (!holds && fault_.empty()) fault_ = fmt::format("{} ({})", fault, where);
  }
  const Node& node_of(VertexId vertex) const { return scene_.nodes[scene_.vertices[vertex]]; }
  Rect room_of(VertexId vertex) const { return inked_room(node_of(vertex), scene_) + node_of(vertex).at; }
  Silhouette silhouette_of(VertexId vertex, double margin) const {
    const Paint paint = paint_of(node_of(vertex).styling, scene_);
    return {paint.shape.value_or(Contour::circle), grown(centered(paint.size.value_or(Spot())), margin).size(),
            paint.radius.value_or(0)};
  }

  void check_vertex(VertexId vertex) {
    const Node& node = node_of(vertex);
    const auto [low, high] = node.text_room;
    for (const Spot corner : {low, high, Spot{low.x, high.y}, Spot{high.x, low.y}})
      require(silhouette_of(vertex, 0.3).holds(corner), "a label sticks out of its vertex", node.name);
    for (VertexId other(0); other < vertex; ++other.index)
      require(gap_between(room_of(vertex), room_of(other)) > least_gap, "two vertices touch", node.name);
    for (const Piece& piece : pieces_) {
      const Edge& edge = figure_.edges[piece.edge];
      if (!is_orthogonal_) {
        const auto is_inside = [&](Spot spot) { return silhouette_of(vertex, -0.5).holds(spot - node.at); };
        require(edge.source == vertex || edge.target == vertex || !piece.enters(room_of(vertex), is_inside),
                "an edge runs through a vertex", node.name);
        continue;
      }
      const bool ends_here = (edge.source == vertex && piece.index == 1) ||
                             (edge.target == vertex && piece.index + 1 == size_of(scene_.routes[piece.edge]));
      require(ends_here || gap_between(room_of(vertex), piece.rect) > least_gap, "an edge touches a vertex", node.name);
    }
  }

  bool is_in_fields(Spot spot) const {
    return std::ranges::any_of(scene_.fields, [&](const auto& table) {
      return gap_between(room_of(table.first), {spot, spot}) < 0;
    });
  }

  void check_label(int index) {
    const Node& label = scene_.labels[index];
    const Rect room = label.text_room + label.at;
    const std::string& text = label.text.front().content;
    for (int other = 0; other < index; ++other)
      require(gap_between(room, scene_.labels[other].text_room + scene_.labels[other].at) > 0, "two labels overlap",
              text);
    if (is_in_fields(room.center())) return;
    const auto is_on_label = [&](Spot spot) { return overlap(room, {spot, spot}); };
    for (const Piece& piece : pieces_)
      require(is_orthogonal_ ? gap_between(room, piece.rect) > 0 : !piece.enters(room, is_on_label),
              "a label lies on an edge", text);
    for (const VertexId vertex : scene_.vertices.ids()) {
      const Spot centre = node_of(vertex).at;
      const Spot nearest{std::clamp(centre.x, room.low.x, room.high.x), std::clamp(centre.y, room.low.y, room.high.y)};
      require(!silhouette_of(vertex, 0).holds(nearest - centre), "a label lies on a vertex", text);
    }
  }

  void check_lanes(const Placing& lanes) {
    for (const GroupId group : lanes.groups) {
      if (!group) continue;
      const Rect one = scene_.groups[std::ranges::max(lanes.groups)];
      const Rect own = scene_.groups[group];
      const auto is_same = [&](Coordinate axis) {
        return std::abs((one.low - own.low).*axis) + std::abs((one.high - own.high).*axis) < 0.05;
      };
      require(is_same(&Spot::x) || is_same(&Spot::y), "lanes differ in extent", figure_.groups[group].name);
    }
  }

  void check_end(DartId dart, Spot end) {
    const VertexId vertex = origin_of(figure_, dart);
    const EdgeEnd& part = figure_.edges[edge_of(dart)].end(dart);
    if (part.is_frame) {
      const double gap = gap_between(scene_.groups[figure_.vertices[vertex].group], {end, end});
      return require(std::abs(gap) < least_gap, "an edge misses its frame", part.name);
    }
    if (part.field) {
      const auto& fields = scene_.fields.at(vertex);
      const Rect room = std::ranges::find(fields, part.name, &std::pair<std::string, Rect>::first)->second;
      return require(gap_between(room, {end, end}) < 2 * least_gap, "an edge misses its field", node_of(vertex).name);
    }
    const Spot offset = end - node_of(vertex).at;
    const double rim = 0.45 * scene_.font_size;
    const Silhouette outline = silhouette_of(vertex, 0);
    const bool is_near = outline.holds(offset * 0.95) || silhouette_of(vertex, rim).holds(offset);
    require(is_near && !outline.holds(offset * 1.05), "an edge misses its outline", node_of(vertex).name);
  }

  bool are_joined(EdgeId a, EdgeId b) { return a != b && bundles_.find(a.index) == bundles_.find(b.index); }

  /// As the edges on a trunk do, or arrows at the tip of a decision.
  bool end_together(EdgeId a, EdgeId b) const {
    for (const Spot end : {scene_.routes[a].front(), scene_.routes[a].back()}) {
      for (const Spot other : {scene_.routes[b].front(), scene_.routes[b].back()}) {
        if (gap_between({end, end}, {other, other}) < same_line) return true;
      }
    }
    return false;
  }

  int count_crossings() {
    std::set<std::pair<long, long>> crossings;  // the edges of a joined fork cross as one
    for (int i = 0; i < size_of(pieces_); ++i) {
      const Piece& piece = pieces_[i];
      const std::string& where = figure_.vertices[figure_.edges[piece.edge].source].name;
      require((piece.rect.width() < same_line) != (piece.rect.height() < same_line), "a piece is slanted or empty",
              where);
      for (int j = 0; j < i; ++j) {
        const Piece& other = pieces_[j];
        const double gap = gap_between(piece.rect, other.rect);
        const bool perpendicular = (piece.rect.width() < same_line) != (other.rect.width() < same_line);
        if (piece.edge == other.edge && piece.index == other.index + 1) continue;
        if (gap <= least_gap &&
            is_in_fields({std::max(piece.rect.low.x, other.rect.low.x), std::max(piece.rect.low.y, other.rect.low.y)}))
          continue;
        const bool cross = perpendicular && gap < -least_gap;
        require(gap > least_gap || cross || are_joined(piece.edge, other.edge), "two edges touch", where);
        const bool is_upright = piece.rect.width() < same_line;
        if (cross && !are_joined(piece.edge, other.edge))
          crossings.emplace(std::lround((is_upright ? piece : other).rect.low.x),
                            std::lround((is_upright ? other : piece).rect.low.y));
      }
    }
    return size_of(crossings);
  }

  const Figure& figure_;
  const Scene& scene_;
  DisjointSets bundles_;
  std::vector<Piece> pieces_;
  bool is_orthogonal_ = true;
  std::string fault_;
};

}  // namespace

std::string page_fault_of(const Figure& figure, const Scene& scene, int crossings, bool may_join) {
  return PageValidator(figure, scene, may_join).run(crossings);
}

std::string straight_page_fault_of(const Figure& figure, const Scene& scene) {
  return PageValidator(figure, scene, false).run({});
}

}  // namespace fewlines::testing
