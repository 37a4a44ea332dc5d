// What an author asked for, whatever format it came in. Every part remembers its place in the source.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/diagnostic.hpp"
#include "engine/problem/problem.hpp"
#include "figure/color.hpp"
#include "figure/options.hpp"

namespace fewlines {

/// Only `math` and `tex` are ever read as TeX. A line feed in plain text starts a new line.
struct Text {
  enum class Kind { plain, math, tex };
  Kind kind = Kind::plain;
  std::string content;
  Span span = {};
};

// Enumerators stand in the order of their words.
enum class Outline {
  circle,
  dot,
  box,
  diamond,
  double_circle,
  none,
  triangle,
  ellipse,
  rounded,
  cylinder,
  parallelogram,
  hexagon
};
inline constexpr std::string_view outline_words =
    "circle|dot|box|diamond|double|none|triangle|ellipse|rounded|cylinder|parallelogram|hexagon";
enum class Stroke { solid, dashed, dotted, bold, invisible };
inline constexpr std::string_view stroke_words = "solid|dashed|dotted|bold|invisible";
enum class LabelSide { above, right, below, left, inside, beside };
inline constexpr std::string_view label_side_words = "above|right|below|left|inside|beside";
enum class TextAlign { left, center, right, justify };  // the last only by way of a TikZ style
inline constexpr std::string_view text_align_words = "left|center|right";
inline constexpr std::string_view advance_words = "true|false|written";

/// The text width that turns wrapping off.
inline constexpr double no_wrapping = 0;

/// The look of a vertex or an edge. What is unset falls back to its classes, then to the figure's defaults.
struct Appearance {
  std::optional<Text> label;
  std::optional<LabelSide> label_side;
  std::optional<Outline> outline;
  std::optional<Stroke> stroke;
  std::optional<Color> color;
  std::optional<Color> fill;
  std::optional<Color> text_color;
  std::string style;         ///< TikZ keys
  std::vector<int> classes;  ///< positions in Figure::classes
  std::optional<double> text_width;
  std::optional<TextAlign> align;
  std::optional<Advance> advance;
};

struct StyleClass {
  std::string name;
  Appearance appearance;
};

struct Vertex {
  std::string name;
  Span span;
  bool anonymous = false;  ///< we made the name up, so it is not shown
  Appearance appearance = {};
  std::optional<SketchPosition> at = {};
  bool initial = false;  ///< has a short arrow from nowhere
  EmptyPlaces places = {};
};

struct Edge {
  VertexId source;
  VertexId target;
  Span span;
  Arrows arrows = {};
  std::string name = {};
  Appearance appearance = {};
};

/// A wish with what only its picture needs.
struct StyledWish : Wish {
  std::optional<Color> color = {};  ///< of a line
};

/// In an spq or tree figure the expression's edges come first, in written order and directed away from the source.
struct Figure {
  std::string name;
  Span span;
  FigureKind kind = FigureKind::graph;
  int expression_edges = 0;
  std::vector<Setting> settings;
  IdVector<VertexId, Vertex> vertices;
  IdVector<EdgeId, Edge> edges;
  std::vector<StyledWish> wishes;
  std::optional<NamedVertex> source;  ///< the root, or the first terminal
  std::optional<NamedVertex> sink;    ///< the second terminal
  Appearance every_vertex;
  Appearance every_edge;
  std::vector<StyleClass> classes;
  std::vector<std::string> tikz;  ///< the author's own statements
  bool is_digraph = false;        ///< its format says that it has a direction
};

Problem problem_of(const Figure& figure);

/// An appearance with its classes and the defaults folded in. `style` stays the element's own.
Appearance resolved(const Appearance& own, const Appearance& defaults, const Figure& figure);

}  // namespace fewlines
