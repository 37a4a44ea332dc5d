#include "paper/page/even_sizes.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include <functional>
#include "base/disjoint_sets.hpp"

namespace fewlines {
namespace {

/// Times the median of its line. A vertex that is larger still keeps its size to itself.
constexpr Spot far_larger{2.4, 1.9};
/// Times the smallest, where evening out makes the line longer. A second line of text is not worth that.
constexpr Spot most_lengthening{2, 1.3};

/// Of a page, for the vertices of a row without their gaps.
constexpr double fullest_row = 0.75;

class Evener {
 public:
  Evener(const std::vector<VertexId>& vertices, Coordinate axis, Marks& marks)
      : vertices_(vertices), axis_(axis), marks_(marks), sets_(marks.of.size()) {
    for (const Mark& mark : marks.of) largest_.push_back(mark.size.*axis);
  }

  /// `line_of` gives nothing for a vertex that is left out.
  void even_lines(const std::function<std::optional<int>(VertexId)>& line_of, bool lengthens) {
    std::map<std::tuple<int, Outline, Contour>, std::vector<VertexId>> lines;
    for (const VertexId vertex : vertices_) {
      if (const std::optional<int> line = line_of(vertex))
        lines[{*line, marks_.of[vertex].outline, marks_.of[vertex].contour}].push_back(vertex);
    }
    for (auto& [line, members] : lines) {
      std::ranges::stable_sort(members, {}, [&](VertexId vertex) { return size_at(vertex); });
      const double median = size_at(members[(members.size() - 1) / 2]);
      while (size_at(members.back()) > far_larger.*axis_ * median) members.pop_back();
      const double size = size_at(members.back());
      if (lengthens && size > most_lengthening.*axis_ * size_at(members.front())) continue;
      for (const VertexId vertex : members) sets_.unite(members.front().index, vertex.index);
      largest_[sets_.find(members.front().index)] = size;
    }
  }

  double size_at(VertexId vertex) { return largest_[sets_.find(vertex.index)]; }

 private:
  const std::vector<VertexId>& vertices_;
  Coordinate axis_;
  const Marks& marks_;
  DisjointSets sets_;
  std::vector<double> largest_;
};

}  // namespace

double largest_shared_diameter(int vertex_count, const Sizes& sizes) {
  constexpr int few_circles = 20;
  return (vertex_count <= few_circles ? 3.2 : 2.4) * sizes.em;
}

void even_sizes(const Figure& figure, const Drawing& grid, const LooseMembers& loose_members,
                std::optional<Heading> by_chance, bool may_widen, const Sizes& sizes, Marks& marks) {
  IdVector<VertexId, std::optional<int>> loose_in(marks.of.size());
  for (const auto& [group, members] : loose_members) {
    for (const VertexId vertex : members) loose_in[vertex] = group.index;
  }
  const auto on_line = [&](int Point::*shared) {
    return [&, shared](VertexId vertex) {
      const bool is_idle = by_chance && is_horizontal(*by_chance) == (shared == &Point::y);
      return loose_in[vertex] || is_idle ? std::nullopt : std::optional(grid.vertices[vertex].low.*shared);
    };
  };
  // A row that fills a page as it is cannot afford wider boxes.
  std::map<int, double> rows;
  for (const VertexId vertex : marks.of.ids()) rows[grid.vertices[vertex].low.y] += marks.of[vertex].size.x;
  const bool has_room =
      may_widen && std::ranges::none_of(rows, [](const auto& row) { return row.second > fullest_row * usual_page.x; });
  for (const Heading way : {Heading::east, Heading::north}) {
    std::vector<VertexId> vertices;
    for (const VertexId vertex : marks.of.ids()) {
      const Mark& mark = marks.of[vertex];
      if (mark.contour == Contour::circle || mark.outline == Outline::none || mark.fields || !mark.holds_label() ||
          !grid.vertices[vertex].is_point())
        continue;
      const Appearance look = resolved(figure.vertices[vertex].appearance, figure.every_vertex, figure);
      if (!(is_horizontal(way) ? look.width : look.height)) vertices.push_back(vertex);
    }
    if (vertices.empty()) continue;
    Evener evener(vertices, along(way), marks);
    const auto even_along = [&] {
      if (has_room || !is_horizontal(way)) evener.even_lines(on_line(is_horizontal(way) ? &Point::y : &Point::x), true);
    };
    // Peers go first, or else the one that has a wider box above it would leave the others behind.
    even_along();
    evener.even_lines(on_line(is_horizontal(way) ? &Point::x : &Point::y), false);
    even_along();
    evener.even_lines([&](VertexId vertex) { return loose_in[vertex]; }, false);
    for (const VertexId vertex : vertices) {
      Mark& mark = marks.of[vertex];
      mark.size.*along(way) = evener.size_at(vertex);
      if (!is_node_shape(mark.contour)) make_room_for_tracks(mark, {}, sizes);
    }
  }
}

}  // namespace fewlines
