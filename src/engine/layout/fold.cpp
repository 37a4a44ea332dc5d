#include "engine/layout/fold.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <set>
#include <tuple>

#include "engine/problem/subproblem.hpp"
#include "engine/route/grid_lines.hpp"

namespace fewlines {
namespace {

class StripFolder {
 public:
  StripFolder(const TrackedDrawing& drawing, std::vector<int> starts, std::vector<int> positions)
      : starts_(std::move(starts)), positions_(std::move(positions)), strips_(starts_.size() - 1) {
    survey(drawing.cells);
    find_lone_vertices(drawing);
    int top = 0;
    for (int i = 0; i < size_of(strips_); ++i) {
      Strip& strip = strips_[i];
      // Its first column comes to lie below the last one of the strip before.
      const int first_x = i == 0 ? 0 : moved({starts_[i] - 1, 0}).x;
      strip.shift = i % 2 == 0 ? Point{first_x - positions_[starts_[i]], top - strip.top}
                               : Point{first_x + positions_[starts_[i]], top + strip.bottom};
      top -= strip.top - strip.bottom + 1;
    }
  }

  int strip_of(Point cell) const {
    return static_cast<int>(std::ranges::upper_bound(starts_, cell.x) - starts_.begin()) - 1;
  }
  Point turned(Point cell, Point offset) const { return strip_of(cell) % 2 == 0 ? offset : offset * -1; }
  Point moved(Point cell) const { return turned(cell, {positions_[cell.x], cell.y}) + strips_[strip_of(cell)].shift; }

  void fold_route(std::vector<Point>& cells, std::vector<Point>& offsets) const {
    if (cells.size() == 2 && runs_straight_down(cells[0], cells[1])) {
      cells = {moved(cells[0]), moved(cells[1])};
      return;
    }
    std::vector<Point> new_cells;
    std::vector<Point> new_offsets;
    for (int i = 0; i < size_of(cells); ++i) {
      new_cells.push_back(moved(cells[i]));
      new_offsets.push_back(turned(cells[i], offsets[i]));
      const int last = strip_of(cells[std::min(i + 1, size_of(cells) - 1)]);
      for (int strip = strip_of(cells[i]); strip != last; strip += strip < last ? 1 : -1) {
        const int upper = strip < last ? strip : strip - 1;
        const Point before{starts_[upper + 1] - 1, cells[i].y};
        const int x = moved(before).x + (upper % 2 == 0 ? 1 : -1) * nesting(upper, cells[i].y);
        for (const int step : {strip - upper, 1 - (strip - upper)}) {
          const Point at = before + Point{step, 0};
          new_cells.push_back({x, moved(at).y});
          new_offsets.push_back(turned(at, {0, offsets[i].y}));
        }
      }
    }
    cells = std::move(new_cells);
    offsets = std::move(new_offsets);
  }

 private:
  struct Strip {
    int bottom = std::numeric_limits<int>::max();
    int top = std::numeric_limits<int>::min();
    std::vector<int> cut_rows;  ///< of the edges that go on to the next strip, from the bottom
    Point shift;
  };

  /// Columns that hold a single point vertex with no tracks, and nothing else.
  void find_lone_vertices(const TrackedDrawing& drawing) {
    std::vector<int> things(starts_.back());
    for (const VertexId vertex : drawing.cells.vertices.ids()) {
      const Box box = drawing.cells.vertices[vertex];
      const bool plain = box.is_point() && drawing.offsets.vertices[vertex] == Box();
      for (const int x : {box.low.x, box.high.x}) things[x] += plain ? 1 : 2;
    }
    for (const std::vector<Point>& route : drawing.cells.edges) {
      for (int i = 1; i + 1 < size_of(route); ++i) ++things[route[i].x];
    }
    for (const int count : things) holds_lone_vertex_.push_back(count == 2);
  }

  void survey(const Drawing& cells) {
    const auto cover = [&](Point from, Point to) {
      const Box box = spanning(from, to);
      for (int i = strip_of(box.low); i <= strip_of(box.high); ++i) {
        strips_[i].bottom = std::min(strips_[i].bottom, box.low.y);
        strips_[i].top = std::max(strips_[i].top, box.high.y);
        if (i < strip_of(box.high)) strips_[i].cut_rows.push_back(box.low.y);
      }
    };
    for (const Box& box : cells.vertices) cover(box.low, box.high);
    for (const Box& frame : cells.frames) cover(frame.low, frame.high);
    for (const std::vector<Point>& route : cells.edges) {
      for (int i = 1; i < size_of(route); ++i) cover(route[i - 1], route[i]);
    }
    for (Strip& strip : strips_) {
      std::ranges::sort(strip.cut_rows);
      if (strip.bottom > strip.top) strip.bottom = strip.top = 0;
    }
  }

  /// How many columns beyond its strip an edge turns round. The lowest one on the page is innermost.
  int nesting(int strip, int row) const {
    const std::vector<int>& rows = strips_[strip].cut_rows;
    const int below = static_cast<int>(std::ranges::lower_bound(rows, row) - rows.begin());
    return strip % 2 == 0 ? below + 1 : size_of(rows) - below;
  }

  bool runs_straight_down(Point from, Point to) const {
    const int upper = std::min(strip_of(from), strip_of(to));
    return std::abs(from.x - to.x) == 1 && strip_of(from) != strip_of(to) && strips_[upper].cut_rows.size() == 1 &&
           holds_lone_vertex_[from.x] && holds_lone_vertex_[to.x];
  }

  std::vector<int> starts_;  ///< and then the number of columns
  std::vector<int> positions_;
  std::vector<Strip> strips_;
  std::vector<bool> holds_lone_vertex_;
};

}  // namespace

std::vector<int> cuts_between_columns(const Problem& problem, const Drawing& cells) {
  std::vector<int> cuts(bounds_of(cells).high.x + 1);
  IdVector<EdgeId, bool> on_line(cells.edges.size());
  for (const EdgeId edge : straight_edges_of(problem)) on_line[edge] = true;
  const auto keep_whole = [&](Box box) { std::fill(cuts.begin() + box.low.x + 1, cuts.begin() + box.high.x + 1, -1); };
  std::ranges::for_each(cells.vertices, keep_whole);
  std::ranges::for_each(cells.frames, keep_whole);
  std::set<Point> used;
  for (const EdgeId edge : cells.edges.ids()) {
    const std::vector<Point>& route = cells.edges[edge];
    for (int i = 1; i < size_of(route); ++i) {
      const Box piece = spanning(route[i - 1], route[i]);
      for (int x = piece.low.x + 1; x <= piece.high.x; ++x) {
        const bool may_cut = used.insert({x, piece.low.y}).second && !on_line[edge] && !problem.edges[edge].is_loop();
        cuts[x] = may_cut && cuts[x] >= 0 ? cuts[x] + 1 : -1;
      }
    }
  }
  return cuts;
}

TrackedDrawing folded(TrackedDrawing drawing, std::vector<int> starts, std::vector<int> positions) {
  starts.push_back(size_of(positions));
  const bool has_tracks = drawing.has_tracks();
  if (!has_tracks) drawing.offsets = zero_offsets(drawing.cells);
  const StripFolder folder(drawing, std::move(starts), std::move(positions));
  auto& [cells, offsets] = drawing;
  for (const VertexId vertex : cells.vertices.ids()) {
    const Box box = cells.vertices[vertex];
    const Box tracks = offsets.vertices[vertex];
    offsets.vertices[vertex] = spanning(folder.turned(box.low, tracks.low), folder.turned(box.low, tracks.high));
    cells.vertices[vertex] = spanning(folder.moved(box.low), folder.moved(box.high));
  }
  for (const EdgeId edge : cells.edges.ids()) folder.fold_route(cells.edges[edge], offsets.edges[edge]);
  for (Box& frame : cells.frames) frame = spanning(folder.moved(frame.low), folder.moved(frame.high));
  cells = without_empty_lines(std::move(cells));
  if (!has_tracks) offsets = {};
  return drawing;
}

}  // namespace fewlines
