#include "paper/page/coloring.hpp"

#include <algorithm>
#include <tuple>

namespace fewlines {
namespace {

std::vector<Pen> palette_of(const Options& options) {
  std::vector<Pen> pens;
  if (options.print_palette) {
    const Color black = rgb(0);
    return {{black, 1.2},
            {black, 1, Dash::dashed},
            {black, 1, Dash::dotted},
            {rgb(0x999999), 1.6},
            {black, 0.7, Dash::dash_dot},
            {black, 0.7},
            {rgb(0x999999), 1.6, Dash::dashed},
            {black, 1.2, Dash::long_dashed}};
  }
  for (const Color& color : options.palette) pens.push_back({color});
  if (!pens.empty()) return pens;
  // Six colours by Okabe and Ito, without their yellow, which is too pale for a line; then three by Paul Tol.
  for (const unsigned code :
       {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x999933, 0x882255}) {
    pens.push_back({rgb(code)});
  }
  return pens;
}

bool look_alike(const Color& a, const Color& b) {
  constexpr int least_seen_difference = 200;  // over the three channels
  if (!a.tex_name.empty() || !b.tex_name.empty()) return a.tex_name == b.tex_name;
  return std::abs(a.red - b.red) + std::abs(a.green - b.green) + std::abs(a.blue - b.blue) < least_seen_difference;
}

bool is_level(const Drawing& drawing, EdgeId edge, int piece) {
  return drawing.edges[edge][piece].y == drawing.edges[edge][piece + 1].y;
}

void add_cover(const Figure& figure, const LaidOut& laid_out, const Options& options, LineColors& colors) {
  const auto never_shows = [&](EdgeId id) {
    const Edge& edge = figure.edges[id];
    return edge.step == 0 && !has_line(resolved(edge.appearance, figure.every_edge, figure).stroke);
  };
  for (const CoverLine& covering : laid_out.cover) {
    // Among arrows, a colour on a single vertex would suggest a class.
    if (laid_out.flow && options.shows_structure() && std::ranges::all_of(covering.edges, never_shows)) continue;
    const LineId line = colors.lines.add({covering.vertices, covering.from.y == covering.to.y});
    for (const EdgeId edge : covering.edges) colors.of_piece[edge][0] = line;
  }
}

void add_segments(const Figure& figure, const LaidOut& laid_out, LineColors& colors) {
  const Drawing& drawing = laid_out.drawing;
  colors.lines.resize(laid_out.segments.count);
  for (const EdgeId edge : figure.edges.ids()) {
    std::vector<LineId>& pieces = colors.of_piece[edge];
    for (int i = 0; i < size_of(pieces); ++i) {
      pieces[i] = LineId(laid_out.segments.of(edge, i).index);
      colors.lines[pieces[i]].horizontal = is_level(drawing, edge, i);
    }
    colors.lines[pieces.front()].vertices.push_back(figure.edges[edge].source);
    colors.lines[pieces.back()].vertices.push_back(figure.edges[edge].target);
  }
  for (ColoredLine& line : colors.lines) {
    std::ranges::sort(line.vertices, {}, [&](VertexId vertex) {
      const Point at = drawing.vertices[vertex].low;
      return line.horizontal ? at.x : -at.y;
    });
    line.vertices.erase(std::unique(line.vertices.begin(), line.vertices.end()), line.vertices.end());
    std::erase_if(line.vertices, [&](VertexId vertex) { return figure.vertices[vertex].is_frame_end; });
  }
}

void remove_color(const Wish& wish, const Figure& figure, LineColors& colors) {
  for (const DartId dart : wish.darts) {
    const LineId line = std::exchange(colors.of_piece[edge_of(dart)][0], {});
    const Edge& edge = figure.edges[edge_of(dart)];
    for (const VertexId vertex : {edge.source, edge.target}) {
      if (colors.of_vertex[vertex] == line) colors.of_vertex[vertex] = {};
      if (line) std::erase(colors.lines[line].vertices, vertex);
    }
  }
}

void add_wish(const StyledWish& wish, const Figure& figure, const Drawing& drawing, LineColors& colors) {
  const std::optional<Color>& color = wish.look.color;
  // The pens are the same at every step.
  const PenId pen = color ? colors.pens.add({*color}) : PenId();
  if (wish.look.is_hidden) return;
  if (wish.look.is_uncolored) return remove_color(wish, figure, colors);
  const EdgeId first = edge_of(wish.darts.front());
  LineId line = colors.of_piece[first][0];
  // Two wishes on one segment may ask for different colours.
  if (!line || (pen && colors.lines[line].pen)) {
    line = colors.lines.add({{}, is_level(drawing, first, 0)});
    const auto origin = [&](DartId dart) {
      const Edge& edge = figure.edges[edge_of(dart)];
      return is_forward(dart) ? edge.source : edge.target;
    };
    colors.lines[line].vertices.push_back(origin(wish.darts.front()));
    for (const DartId dart : wish.darts) colors.lines[line].vertices.push_back(origin(reversed(dart)));
    std::erase_if(colors.lines[line].vertices, [&](VertexId vertex) { return figure.vertices[vertex].is_frame_end; });
  }
  for (const DartId dart : wish.darts) std::ranges::fill(colors.of_piece[edge_of(dart)], line);
  for (const VertexId vertex : colors.lines[line].vertices) colors.of_vertex[vertex] = line;
  if (pen) colors.lines[line].pen = pen;
}

struct Contact {
  LineId other;
  bool touches;  ///< rather than being joined by an edge
};
using Contacts = IdVector<LineId, std::vector<Contact>>;

Contacts contacts_of(const Figure& figure, const std::vector<PieceCrossing>& crossings, const LineColors& colors) {
  Contacts contacts(colors.lines.size());
  const auto add = [&](LineId a, LineId b, bool touches) {
    if (!a || !b || a == b) return;
    contacts[a].push_back({b, touches});
    contacts[b].push_back({a, touches});
  };
  // Any number of lines may meet in a box. There, each differs from the few before it.
  constexpr int remembered = 8;
  IdVector<VertexId, std::vector<LineId>> through(figure.vertices.size());
  for (const LineId line : colors.lines.ids()) {
    for (const VertexId vertex : colors.lines[line].vertices) {
      std::vector<LineId>& earlier = through[vertex];
      for (int i = std::max(0, size_of(earlier) - remembered); i < size_of(earlier); ++i) add(line, earlier[i], true);
      earlier.push_back(line);
    }
  }
  for (const EdgeId edge : figure.edges.ids()) {
    const std::vector<LineId>& pieces = colors.of_piece[edge];
    for (int i = 1; i < size_of(pieces); ++i) add(pieces[i - 1], pieces[i], true);
    add(colors.of_vertex[figure.edges[edge].source], colors.of_vertex[figure.edges[edge].target], false);
  }
  for (const auto& [at, horizontal, vertical] : crossings) {
    add(colors.of_piece[horizontal.edge][horizontal.index], colors.of_piece[vertical.edge][vertical.index], true);
  }
  return contacts;
}

/// Greedy. With `by_direction`, horizontal lines take the even pens and vertical lines the odd ones.
/// Returns the position in the palette for each line that has no pen yet, and the number of clashes.
std::pair<IdVector<LineId, int>, int> deal_pens(const LineColors& colors, const Contacts& contacts, int count,
                                                bool by_direction) {
  IdVector<LineId, int> dealt(colors.lines.size(), -1);
  std::vector<int> uses(count);
  int clashes = 0;
  for (const LineId line : colors.lines.ids()) {
    if (colors.lines[line].pen) continue;
    std::vector<int> touching(count);
    std::vector<int> near(count);
    for (const auto& [other, touches] : contacts[line]) {
      if (dealt[other] >= 0) ++(touches ? touching : near)[dealt[other]];
    }
    const auto cost = [&](int pen) { return std::tuple(touching[pen], near[pen], uses[pen]); };
    int best = by_direction && !colors.lines[line].horizontal ? 1 : 0;
    for (int pen = best; pen < count; pen += by_direction ? 2 : 1) {
      if (cost(pen) < cost(best)) best = pen;
    }
    dealt[line] = best;
    ++uses[best];
    clashes += touching[best];
  }
  return {std::move(dealt), clashes};
}

void choose_pens(const Options& options, const Contacts& contacts, LineColors& colors) {
  std::vector<Pen> palette = palette_of(options);
  if (!options.print_palette) {
    std::vector<Pen> distinct = palette;
    for (const Pen& wished : colors.pens) {
      std::erase_if(distinct, [&](const Pen& pen) { return look_alike(pen.color, wished.color); });
    }
    if (size_of(distinct) >= 2) palette = distinct;
  }
  auto dealing = deal_pens(colors, contacts, size_of(palette), false);
  if (dealing.second > 0 && size_of(palette) >= 2) {
    auto directed = deal_pens(colors, contacts, size_of(palette), true);
    if (directed.second < dealing.second) dealing = std::move(directed);
  }
  const int first = colors.pens.size();
  for (const Pen& pen : palette) colors.pens.add(pen);
  for (const LineId line : colors.lines.ids()) {
    if (dealing.first[line] >= 0) colors.lines[line].pen = PenId(first + dealing.first[line]);
  }
}

}  // namespace

LineColors color_lines(const Figure& figure, const Options& options, const LaidOut& laid_out,
                       const std::vector<PieceCrossing>& crossings) {
  LineColors colors;
  colors.of_vertex.resize(figure.vertices.size());
  for (const std::vector<Point>& route : laid_out.drawing.edges)
    colors.of_piece.add(std::vector<LineId>(route.size() - 1));
  if (options.color == Coloring::segments) add_segments(figure, laid_out, colors);
  if (options.color == Coloring::cover) {
    add_cover(figure, laid_out, options, colors);
    // The longer line keeps a shared vertex, unless the other has nothing else to show.
    const auto claim = [&](LineId line) {
      const int count = size_of(colors.lines[line].vertices);
      return count == 1 ? figure.vertices.size() + 1 : count;
    };
    for (const LineId line : colors.lines.ids()) {
      for (const VertexId vertex : colors.lines[line].vertices) {
        if (!colors.of_vertex[vertex] || claim(line) > claim(colors.of_vertex[vertex])) colors.of_vertex[vertex] = line;
      }
    }
  }
  for (const StyledWish& wish : figure.wishes) {
    if (wish.kind == Wish::Kind::line && !wish.darts.empty()) add_wish(wish, figure, laid_out.drawing, colors);
  }
  choose_pens(options, contacts_of(figure, crossings, colors), colors);
  return colors;
}

}  // namespace fewlines
