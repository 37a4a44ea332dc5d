#include "paper/page/squeeze.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

#include "base/disjoint_sets.hpp"
#include "base/spacing.hpp"
#include "paper/labels/facing_pairs.hpp"
#include "paper/page/equal_spans.hpp"
#include "paper/page/solids.hpp"
#include "paper/page/tree_page.hpp"

namespace fewlines {
namespace {

constexpr int squeeze_rounds = 3;
constexpr int loop_weight = 4;
constexpr int frame_weight = 1;
constexpr int pair_weight = 8;
/// More than the edges and frames that a tree stretches to be tidy.
constexpr int untidy_price = 64;
/// More than the edges and equal spans that would draw the steps after a loop out of the spine.
constexpr int off_the_spine_price = 2000;
/// In vertices and edges. Equal spans take several flows.
constexpr int most_equalled = 600;
/// Things this much less than their distance apart still pass each other, in spite of rounding.
constexpr double rounding = 0.05;

/// A spot of the page that may move.
struct Handle {
  Spot* spot;
  Point cell;       ///< on the grid
  Spot moved = {};  ///< so far
};

class Squeezer {
 public:
  Squeezer(Page& page, double wire_room) : page_(page), sizes_(page.options.font_size), wire_room_(wire_room) {
    const Drawing& grid = page.laid_out.grid();
    for (const VertexId vertex : grid.vertices.ids())
      handles_.push_back({&page.at.vertices[vertex], grid.vertices[vertex].low});
    for (const EdgeId edge : grid.edges.ids()) {
      numbers_.first_of_edge.add(size_of(handles_));
      wires_.add(wire_of(page, edge));
      for (int i = 0; i < size_of(grid.edges[edge]); ++i)
        handles_.push_back({&page.at.routes[edge][i], grid.edges[edge][i]});
    }
    numbers_.first_frame = size_of(handles_);
    for (const GroupId group : grid.frames.ids()) {
      handles_.push_back({&page.at.frames[group].low, grid.frames[group].low});
      handles_.push_back({&page.at.frames[group].high, grid.frames[group].high});
    }
    numbers_.first_annotation = size_of(handles_);
    for (Annotation& annotation : page.annotations) handles_.push_back({&annotation.site, {}});
  }

  /// Returns the largest change in the length of a piece.
  double squeeze_along(Heading way) {
    way_ = way;
    bars_ = bars();
    spacing_ = {.bars = bars_.count + 2, .near_miss = 0.35 * page_.ruler.step()};
    for (const EdgeId edge : wires_.ids()) add_springs(edge);
    for (int i = 0; i < size_of(page_.annotations); ++i) tether(page_.annotations[i], numbers_.first_annotation + i);
    for (const GroupId group : page_.at.frames.ids()) press_frame(group);
    keep_given_distances();
    const std::vector<Solid> solids = solids_of(page_, wires_, numbers_, way_, wire_room_);
    add_limits(solids);
    if (page_.options.shows_structure() && page_.marks.of.size() + wires_.size() <= most_equalled)
      keep_structure(solids);
    add_alignments();
    if (page_.laid_out.trees && along(page_.laid_out.trees->children_follow) == along(way)) keep_trees_tidy();
    const IdVector<BarId, double> moves = best_moves(spacing_);
    for (int i = 0; i < size_of(handles_); ++i) {
      const double move = moves[bar_of(i)] - moves[BarId(0)];
      handles_[i].spot->*along(way) += move;
      handles_[i].moved.*along(way) += move;
    }
    double change = 0;
    for (const Spacing::Spring& spring : spacing_.springs)
      change = std::max(change, std::abs(moves[spring.high] - moves[spring.low]));
    return change;
  }

 private:
  BarId bar_of(int handle) const { return BarId(bars_.set_of[handle]); }
  double position(int handle) const { return handles_[handle].spot->*along(way_); }
  bool is_loop(EdgeId edge) const { return page_.figure.edges[edge].is_loop(); }
  int piece_count(EdgeId edge) const { return size_of(wires_[edge]); }

  DisjointSets::Numbering bars() const {
    DisjointSets sets(size_of(handles_));
    for (const EdgeId edge : wires_.ids()) {
      const int first = numbers_.first_of_edge[edge];
      sets.unite(first, page_.figure.edges[edge].source.index);
      sets.unite(first + piece_count(edge), page_.figure.edges[edge].target.index);
      for (int piece = 0; piece < piece_count(edge); ++piece) {
        if (!runs_along(page_, edge, piece, way_)) sets.unite(first + piece, first + piece + 1);
      }
    }
    for (int i = 0; i < size_of(page_.annotations); ++i) {
      const Annotation& annotation = page_.annotations[i];
      if (annotation.vertex) {
        sets.unite(numbers_.first_annotation + i, annotation.vertex.index);
      } else if (annotation.role.kind == Role::Kind::title) {
        const int inwards = is_horizontal(way_) ? annotation.place.way.x : annotation.place.way.y;
        sets.unite(numbers_.first_annotation + i,
                   numbers_.low_corner(GroupId(annotation.role.owner)) + (inwards < 0 ? 1 : 0));
      } else if (annotation.edge && !runs_along(page_, annotation.edge, annotation.place.piece, way_)) {
        sets.unite(numbers_.first_annotation + i, numbers_.first_of_edge[annotation.edge] + annotation.place.piece);
      }
    }
    if (page_.laid_out.flow) keep_rows_and_forks(sets);
    for (const Placing& placing : page_.laid_out.placings) {
      for (int i = 1; i < size_of(placing.vertices) && placing.is_lineup(); ++i) {
        const int first = placing.vertices[0].index;
        if (line_of(first) == line_of(placing.vertices[i].index)) sets.unite(first, placing.vertices[i].index);
      }
    }
    for (const auto& [line, handles] : given_lines()) {
      for (const int handle : handles) sets.unite(handles.front(), handle);
    }
    return sets.numbered();
  }

  int line_of(int handle) const { return depth_along(way_, handles_[handle].cell); }

  /// What stands on each line of a fixed drawing, by the author's coordinate.
  std::map<int, std::vector<int>> given_lines() const {
    std::map<int, std::vector<int>> lines;
    if (!page_.laid_out.given) return lines;
    const Drawing& given = *page_.laid_out.given;
    for (const VertexId vertex : given.vertices.ids())
      lines[depth_along(way_, given.vertices[vertex].low)].push_back(vertex.index);
    for (const EdgeId edge : given.edges.ids()) {
      for (int i = 0; i < size_of(given.edges[edge]); ++i)
        lines[depth_along(way_, given.edges[edge][i])].push_back(numbers_.first_of_edge[edge] + i);
    }
    return lines;
  }

  void keep_given_distances() {
    const auto on_line = [&](int handle) {
      return (page_.ruler.at(handles_[handle].cell) + handles_[handle].moved).*along(way_);
    };
    std::optional<std::pair<int, int>> before;
    for (const auto& [line, handles] : given_lines()) {
      if (before) {
        const double distance = on_line(handles.front()) - on_line(before->second);
        add_limit(before->second, handles.front(), distance - (line - before->first) * page_.ruler.step());
      }
      before = {line, handles.front()};
    }
  }

  void press_frame(GroupId group) {
    const int low = numbers_.low_corner(group);
    const double length = position(low + 1) - position(low);
    add_limit(low, low + 1, length);
    spacing_.springs.push_back({bar_of(low), bar_of(low + 1), length, frame_weight});
  }

  bool is_along_flow() const { return page_.laid_out.flow && along(*page_.laid_out.flow) == along(way_); }

  /// In a directed drawing the rows across the flow stay whole, and so do joined forks.
  void keep_rows_and_forks(DisjointSets& sets) const {
    std::map<int, int> in_row;
    for (int vertex = 0; vertex < page_.marks.of.size() && is_along_flow(); ++vertex) {
      const Point cell = handles_[vertex].cell;
      sets.unite(vertex, in_row.try_emplace(is_horizontal(way_) ? cell.x : cell.y, vertex).first->second);
    }
    std::map<Point, int> bend_at;
    for (const EdgeId edge : wires_.ids()) {
      for (int bend = 1; bend < piece_count(edge); ++bend) {
        const int handle = numbers_.first_of_edge[edge] + bend;
        sets.unite(handle, bend_at.try_emplace(page_.laid_out.drawing.edges[edge][bend], handle).first->second);
      }
    }
  }

  void add_limit(int low, int high, double slack) {
    if (bar_of(low) != bar_of(high)) spacing_.limits.push_back({bar_of(low), bar_of(high), std::max(slack, 0.0)});
  }

  /// An end of a piece, with the part of the piece that a vertex hides there.
  struct End {
    int handle;
    double hidden;
  };
  /// The lower one first.
  std::pair<End, End> ends_of(EdgeId edge, int piece) const {
    const auto half = [&](VertexId vertex) { return page_.marks.of[vertex].outer_size().*along(way_) / 2; };
    const End from{numbers_.first_of_edge[edge] + piece, piece == 0 ? half(page_.figure.edges[edge].source) : 0};
    const End to{from.handle + 1, piece + 1 == piece_count(edge) ? half(page_.figure.edges[edge].target) : 0};
    return position(from.handle) < position(to.handle) ? std::pair(from, to) : std::pair(to, from);
  }

  void add_springs(EdgeId edge) {
    if (const double least = is_along_flow() ? least_advance(page_, edge) : 0; least > 0) {
      std::pair ends(page_.figure.edges[edge].source.index, page_.figure.edges[edge].target.index);
      if (position(ends.first) > position(ends.second)) std::swap(ends.first, ends.second);
      add_limit(ends.first, ends.second, position(ends.second) - position(ends.first) - least);
    }
    for (int piece = 0; piece < piece_count(edge); ++piece) {
      if (!runs_along(page_, edge, piece, way_)) continue;
      const auto [low, high] = ends_of(edge, piece);
      const double length = position(high.handle) - position(low.handle);
      add_limit(low.handle, high.handle, length - wires_[edge][piece].least_length);
      spacing_.springs.push_back({bar_of(low.handle), bar_of(high.handle), length - low.hidden - high.hidden,
                                  is_loop(edge) ? loop_weight : 1});
    }
  }

  /// Where other edges join a piece, the part that is its own ends.
  void keep_off_trunk(const Annotation& label, End& low, End& high) const {
    const BundleId bundle = page_.laid_out.bundle_of(label.edge);
    const auto& routes = page_.laid_out.drawing.edges;
    const Box piece = spanning(routes[label.edge][label.place.piece], routes[label.edge][label.place.piece + 1]);
    for (EdgeId edge(0); bundle && edge.index < routes.size(); ++edge.index) {
      for (int bend = 1; bend < piece_count(edge) && page_.laid_out.bundles[edge] == bundle; ++bend) {
        const int handle = numbers_.first_of_edge[edge] + bend;
        if (!holds(piece, routes[edge][bend])) continue;
        const bool is_before = position(handle) < upright(label.room(), way_).center().x;
        if (is_before && position(handle) > position(low.handle)) low = {handle, 0};
        if (!is_before && position(handle) < position(high.handle)) high = {handle, 0};
      }
    }
  }

  /// A label slides along its piece, and seeks the middle of what shows of it.
  void tether(const Annotation& label, int handle) {
    if (label.vertex || !label.edge || !runs_along(page_, label.edge, label.place.piece, way_)) return;
    auto [low, high] = ends_of(label.edge, label.place.piece);
    if (is_loop(label.edge)) low.hidden = high.hidden = 0;
    if (page_.options.shows_structure()) keep_off_trunk(label, low, high);
    const double middle = upright(label.room(), way_).center().x;
    const double before = middle - position(low.handle) - low.hidden;
    const double after = position(high.handle) - high.hidden - middle;
    add_limit(low.handle, handle, before - sizes_.clearance);
    add_limit(handle, high.handle, after - sizes_.clearance);
    spacing_.springs.push_back({bar_of(low.handle), bar_of(handle), before, 0});
    spacing_.springs.push_back({bar_of(handle), bar_of(high.handle), after, 0});
  }

  /// Two more bars enclose the picture and press it together, which also brings its components near.
  void enclose(const std::vector<Solid>& all) {
    const BarId low(bars_.count);
    const BarId high(bars_.count + 1);
    Rect frame = all.front().rect;
    for (const Solid& solid : all) frame = united(frame, solid.rect);
    for (const Solid& solid : all) {
      spacing_.limits.push_back({low, bar_of(solid.handle), solid.rect.low.x - frame.low.x});
      spacing_.limits.push_back({bar_of(solid.handle), high, frame.high.x - solid.rect.high.x});
    }
    spacing_.springs.push_back({low, high, frame.width(), 1});
  }

  /// Pieces that neither edge's vertex holds, of a pair that runs side by side.
  bool are_side_by_side(const Solid& left, const Solid& right) const {
    if (left.kind != Solid::Kind::wire || right.kind != Solid::Kind::wire) return false;
    const int piece = left.handle - numbers_.first_of_edge[left.edge];
    return piece > 0 && piece + 1 < piece_count(left.edge) &&
           partner_of(page_, {left.edge, piece}) ==
               EdgePiece{right.edge, right.handle - numbers_.first_of_edge[right.edge]};
  }

  void add_limits(const std::vector<Solid>& all) {
    std::vector<Rect> rects;
    rects.reserve(all.size());
    for (const Solid& solid : all) rects.push_back(solid.rect);
    enclose(all);
    visit_facing_pairs(rects, std::max(page_.ruler.step(), 2 * sizes_.em), [&](int left, int right) {
      Spot distance = distance_between(all[left], all[right], sizes_);
      if (are_side_by_side(all[left], all[right])) {
        const double between = position(all[right].handle) - position(all[left].handle);
        distance.x = sizes_.arrow_track - (between - rects[right].low.x + rects[left].high.x);
        spacing_.springs.push_back({bar_of(all[left].handle), bar_of(all[right].handle), between, pair_weight});
      }
      const double gap = rects[right].low.x - rects[left].high.x;
      const double gap_across =
          std::max(rects[right].low.y - rects[left].high.y, rects[left].low.y - rects[right].high.y);
      if (gap_across < distance.y - rounding) add_limit(all[left].handle, all[right].handle, gap - distance.x);
      return gap >= distance.x - rounding;
    });
  }

  Spacing::Span span_between(int low, int high) const {
    return {bar_of(low), bar_of(high), position(high) - position(low)};
  }

  void keep_structure(const std::vector<Solid>& solids) {
    for (const EqualSpans& spans : equal_spans_of(page_, numbers_, way_)) {
      std::vector<Spacing::Span>& equals = spacing_.equals.emplace_back();
      for (const auto& [low, high] : spans) equals.push_back(span_between(low, high));
    }
    for (const Edge& edge : page_.figure.edges) {
      const auto [low, high, length] = span_between(edge.source.index, edge.target.index);
      if (page_.laid_out.flow && low != high && line_of(edge.source.index) == line_of(edge.target.index))
        spacing_.alignments.push_back({low, high, length, off_the_spine_price});
    }
    if (page_.laid_out.flow) is_along_flow() ? keep_levels_in_order() : keep_spine();
    for (int i = 0; i < size_of(page_.annotations) && is_horizontal(way_); ++i) {
      const Role role = page_.annotations[i].role;
      if (role.kind == Role::Kind::title) centre_in_frame(GroupId(role.owner), numbers_.first_annotation + i, solids);
    }
  }

  /// A level that nothing ties to the next could slide past it.
  void keep_levels_in_order() {
    std::map<int, int> levels;
    for (int vertex = 0; vertex < page_.marks.of.size(); ++vertex) levels.try_emplace(line_of(vertex), vertex);
    for (auto low = levels.begin(), high = std::next(low); high != levels.end(); low = high++)
      add_limit(low->second, high->second, position(high->second) - position(low->second) - sizes_.em);
  }

  /// The line along the flow from the first vertex, if that is alone on its level.
  void keep_spine() {
    std::vector<int> vertices(page_.marks.of.size());
    std::iota(vertices.begin(), vertices.end(), 0);
    std::ranges::stable_sort(vertices, {},
                             [&](int vertex) { return depth_along(*page_.laid_out.flow, handles_[vertex].cell); });
    if (vertices.size() < 2 ||
        depth_along(*page_.laid_out.flow, handles_[vertices[1]].cell - handles_[vertices[0]].cell) == 0)
      return;
    std::erase_if(vertices, [&, spine = line_of(vertices.front())](int vertex) { return line_of(vertex) != spine; });
    for (int i = 1; i < size_of(vertices); ++i) {
      const auto [low, high, length] = span_between(vertices[i - 1], vertices[i]);
      if (low != high) spacing_.alignments.push_back({low, high, length, off_the_spine_price});
    }
  }

  /// All that is in it, but for its title.
  void centre_in_frame(GroupId group, int title, const std::vector<Solid>& solids) {
    const Rect frame = page_.at.frames[group];
    const Solid* first = nullptr;
    const Solid* last = nullptr;
    for (const Solid& solid : solids) {
      const auto [low, high] = solid.rect;
      if (solid.handle == title || low.x <= frame.low.x || high.x >= frame.high.x || low.y <= frame.low.y ||
          high.y >= frame.high.y)
        continue;
      if (first == nullptr || low.x < first->rect.low.x) first = &solid;
      if (last == nullptr || high.x > last->rect.high.x) last = &solid;
    }
    const int corner = numbers_.low_corner(group);
    if (first != nullptr)
      spacing_.equals.push_back({{bar_of(corner), bar_of(first->handle), first->rect.low.x - frame.low.x},
                                 {bar_of(last->handle), bar_of(corner + 1), frame.high.x - last->rect.high.x}});
  }

  void keep_trees_tidy() {
    const Trees& trees = *page_.laid_out.trees;
    const IdVector<VertexId, double> x = tidy_across(page_);
    for (const DartId up : trees.to_parent) {
      if (!up) continue;
      const Edge& edge = page_.figure.edges[edge_of(up)];
      const double tidy = (x[edge.target] - x[edge.source]) * unit_vector(trees.children_follow).*along(way_);
      const auto [from, to] = std::pair(edge.source.index, edge.target.index);
      if (bar_of(from) != bar_of(to))
        spacing_.alignments.push_back({bar_of(from), bar_of(to), position(to) - position(from) - tidy, untidy_price});
    }
  }

  /// Each bar with the next one on its grid line. Loops go their own way.
  void add_alignments() {
    std::vector<std::tuple<int, int, int>> on_grid;
    const auto add = [&](int handle) {
      const Point cell = handles_[handle].cell;
      on_grid.emplace_back(is_horizontal(way_) ? cell.x : cell.y, is_horizontal(way_) ? cell.y : cell.x, handle);
    };
    for (const VertexId vertex : page_.marks.of.ids()) add(vertex.index);
    for (const EdgeId edge : wires_.ids()) {
      for (int bend = 1; bend < piece_count(edge) && !is_loop(edge); ++bend) add(numbers_.first_of_edge[edge] + bend);
    }
    for (int corner = numbers_.first_frame; corner < numbers_.first_annotation; ++corner) add(corner);
    std::ranges::sort(on_grid);
    for (int i = 1; i < size_of(on_grid); ++i) {
      const int low = std::get<2>(on_grid[i - 1]);
      const int high = std::get<2>(on_grid[i]);
      if (std::get<0>(on_grid[i - 1]) != std::get<0>(on_grid[i]) || bar_of(low) == bar_of(high)) continue;
      spacing_.alignments.push_back(
          {bar_of(low), bar_of(high), (handles_[high].moved - handles_[low].moved).*along(way_)});
    }
  }

  Page& page_;
  Sizes sizes_;
  double wire_room_;
  std::vector<Handle> handles_;
  HandleNumbers numbers_;
  IdVector<EdgeId, Wire> wires_;

  // Of the present axis.
  Heading way_ = Heading::east;
  DisjointSets::Numbering bars_;
  Spacing spacing_;
};

}  // namespace

void squeeze(Page& page, double wire_room) {
  Squeezer squeezer(page, wire_room);
  // Labels are wider than high, so rows stay whole more often than columns, and go first.
  for (int round = 0; round < squeeze_rounds; ++round) {
    const double change = squeezer.squeeze_along(Heading::north);
    if (std::max(change, squeezer.squeeze_along(Heading::east)) < rounding) break;
  }
}

}  // namespace fewlines
