#include "support/drawn.hpp"

#include <fmt/core.h>

#include <array>
#include <sstream>

#include "base/disjoint_sets.hpp"
#include "base/text.hpp"
#include "emit/tikz.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {
namespace {

Drawn read(std::string_view text) {
  Drawn drawn{read_few(text).front(), {}, {}};
  drawn.options.effort = 0;
  drawn.options.unit_is_given = true;
  for (const Setting& setting : drawn.figure.settings) apply_setting(setting, drawn.options);
  return drawn;
}

std::vector<Point> crossing_points(const Drawing& drawing) {
  std::vector<Box> pieces;
  for (const std::vector<Point>& route : drawing.edges) {
    for (int i = 1; i < size_of(route); ++i) pieces.push_back(spanning(route[i - 1], route[i]));
  }
  std::vector<Point> crossings;
  for (const Box& level : pieces) {
    for (const Box& upright : pieces) {
      if (level.low.x < upright.low.x && upright.low.x < level.high.x && upright.low.y < level.low.y &&
          level.low.y < upright.high.y) {
        crossings.push_back({upright.low.x, level.low.y});
      }
    }
  }
  return crossings;
}

std::vector<CoverLine> horizontal_cover(const Figure& figure, const Drawing& drawing) {
  const auto is_level = [&](EdgeId edge) {
    return drawing.edges[edge].size() == 2 && drawing.edges[edge][0].y == drawing.edges[edge][1].y;
  };
  DisjointSets rows(figure.vertices.size());
  for (const EdgeId edge : figure.edges.ids()) {
    if (is_level(edge)) rows.unite(figure.edges[edge].source.index, figure.edges[edge].target.index);
  }
  const DisjointSets::Numbering numbering = rows.numbered();
  std::vector<CoverLine> cover(numbering.count);
  for (const VertexId vertex : figure.vertices.ids()) cover[numbering.set_of[vertex.index]].vertices.push_back(vertex);
  for (const EdgeId edge : figure.edges.ids()) {
    if (is_level(edge)) cover[numbering.set_of[figure.edges[edge].source.index]].edges.push_back(edge);
  }
  return cover;
}

}  // namespace

Scene Drawn::scene(Warnings& warnings) const {
  TextMetrics metrics;
  const LayoutSource layout_for = [&](const Goal&) { return laid_out; };
  return compose(figure, options, layout_for, metrics, warnings).scene;
}

Scene Drawn::scene(TextMetrics& metrics) const {
  Warnings ignored;
  return compose(
             figure, options, [&](const Goal&) { return laid_out; }, metrics, ignored)
      .scene;
}

Scene Drawn::scene() const {
  Warnings ignored;
  return scene(ignored);
}

std::string Drawn::tikz() const {
  Warnings ignored;
  return to_tikz(scene(), ignored);
}

Drawn drawn_as_written(std::string_view text) {
  Drawn drawn = read(text);
  Drawing& drawing = drawn.laid_out.drawing;
  for (const Vertex& vertex : drawn.figure.vertices) {
    const SketchPosition at = vertex.at.value_or(SketchPosition{static_cast<double>(drawing.vertices.size()), 0});
    const Point point{static_cast<int>(at.x), static_cast<int>(at.y)};
    drawing.vertices.add({point, point});
  }
  for (const Edge& edge : drawn.figure.edges) {
    Box& source = drawing.vertices[edge.source];
    Box& target = drawing.vertices[edge.target];
    std::vector<Point> route;
    std::istringstream numbers(replaced(edge.name, ",", " "));
    for (Point point; numbers >> point.x >> point.y;) route.push_back(point);
    if (route.empty()) route = {source.low, target.low};
    source = including(source, route.front());
    target = including(target, route.back());
    drawing.edges.add(route);
  }
  drawing.crossings = crossing_points(drawing);
  drawn.laid_out.segments = segments_of(graph_of(drawn.figure), drawing);
  drawn.laid_out.alignments = alignments_of(drawing);
  drawn.laid_out.cover = horizontal_cover(drawn.figure, drawing);
  return drawn;
}

Drawn laid_out(std::string_view text) {
  Drawn drawn = read(text);
  drawn.laid_out = lay_out(problem_of(drawn.figure), goal_of(drawn.options));
  return drawn;
}

Text random_label(Random& random) {
  static const std::vector<std::string> words{
      "a",   "W",     "g",    "17",    "if",         "start",  "MMM", "queue_2",
      "50%", "a < b", "Über", "β ≤ γ", "two\nlines", "x: [y]", "Þór", "a rather long label"};
  static const std::vector<std::string> formulas{"x",
                                                 "v_1",
                                                 "v_{12}",
                                                 "f'",
                                                 "e_{i,j}^2",
                                                 R"(\lambda)",
                                                 R"(\rho\ne\tau)",
                                                 R"(\frac{a+b}{2})",
                                                 R"(\sqrt{n})",
                                                 R"(\hat{x}_k)",
                                                 R"(O(n \log n))",
                                                 R"(\sum_{i=1}^n w_i)",
                                                 R"(\mathcal{F})",
                                                 R"(\{0, 1\}^*)",
                                                 "-1",
                                                 "2^{2^k}",
                                                 R"(\mathbb{R}^d)",
                                                 R"(A \cup B \to C)"};
  static const std::vector<std::string> tex{R"(\textbf{bold})",  R"(\emph{slanted} $x$)", R"(\texttt{ill})",
                                            R"(up\\down)",       R"(\large Big)",         R"(\textsc{Sat})",
                                            R"(\rule{8mm}{3mm})"};
  const int kind = random.below(5);
  if (kind < 2) return {Text::Kind::plain, random.pick(words)};
  return kind < 4 ? Text{Text::Kind::math, random.pick(formulas)} : Text{Text::Kind::tex, random.pick(tex)};
}

std::string random_graph(Random& random) {
  static const std::array options{
      "unit=5mm",       "vertices=dots", "vertices=dots, unit=3mm", "bends=square", "font-size=7pt", "palette=print",
      "font-size=12pt", "crossings=hop", "boxes=stretch",           "grid",         "layout=cover"};
  static const std::array shapes{"circle",   "dot",     "box",     "diamond",  "double",        "none",
                                 "triangle", "ellipse", "rounded", "cylinder", "parallelogram", "hexagon"};
  static const std::array sides{"above", "right", "below", "left", "inside", "beside"};
  const int count = 2 + random.below(11);
  std::string text = fmt::format("graph [{}] {{\n", random.pick(options));
  const auto add_edge = [&](int source, int target) {
    text += fmt::format("{} {} {}", source, random.one_in(4) ? "->" : "--", target);
    text += random.one_in(6) ? fmt::format(" [side={}]\n", random.pick(sides)) : "\n";
  };
  for (int vertex = 1; vertex < count; ++vertex) add_edge(random.below(random.one_in(3) ? 1 : vertex), vertex);
  for (int extra = random.below(count); extra > 0; --extra) {
    const int source = random.below(count);
    add_edge(source, random.below(count));
  }
  for (int vertex = 0; vertex < count; ++vertex) {
    if (random.one_in(5)) text += fmt::format("{} [shape={}]\n", vertex, random.pick(shapes));
    if (random.one_in(12)) text += fmt::format("{} [initial]\n", vertex);
    if (random.one_in(5)) text += fmt::format("{} [side={}]\n", vertex, random.pick(sides));
  }
  return text + "}";
}

}  // namespace fewlines::testing
