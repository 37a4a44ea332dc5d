// What an author asked for, whatever format it came in. Every part remembers its place in the source.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include <algorithm>
#include "base/defaulted.hpp"
#include "base/diagnostic.hpp"
#include "base/heap_optional.hpp"
#include "engine/problem/problem.hpp"
#include "figure/attributes.hpp"
#include "figure/color.hpp"
#include "figure/options.hpp"
#include "figure/text.hpp"
#include "figure/tips.hpp"

namespace fewlines {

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
/// `none` leaves out the line alone, and `invisible` the label and the filling too.
enum class Stroke { solid, dashed, dotted, bold, invisible, bold_dashed, bold_dotted, none };
inline constexpr std::string_view stroke_words = "solid|dashed|dotted|bold|invisible|bold-dashed|bold-dotted|none";
constexpr bool is_bold(std::optional<Stroke> stroke) {
  return stroke == Stroke::bold || stroke == Stroke::bold_dashed || stroke == Stroke::bold_dotted;
}
constexpr bool has_line(std::optional<Stroke> stroke) { return stroke != Stroke::invisible && stroke != Stroke::none; }
enum class LabelSide { above, right, below, left, inside, beside };
inline constexpr std::string_view label_side_words = "above|right|below|left|inside|beside";
enum class TextAlign { left, center, right, justify };  // the last only by way of a TikZ style
inline constexpr std::string_view text_align_words = "left|center|right";
inline constexpr std::string_view advance_words = "true|false|written";

enum class RouteStyle : std::uint8_t { orthogonal, straight };
inline constexpr std::string_view route_words = "orthogonal|straight";

/// The text width that turns wrapping off.
inline constexpr double no_wrapping = 0;

/// The least width or height of a vertex or a frame.
struct LeastSize {
  /// Where another language says 0, it asks for a tight outline and not for a junction.
  static constexpr double tight = 0.001;

  double points = 0;
  double ems = 0;
  int same_as = -1;  ///< if not negative, all sizes with this number are that of the largest

  double at(double font_size) const { return points + ems * font_size; }
  bool operator==(const LeastSize&) const = default;
};

/// A part of a vertex that is divided like a table. It holds a text, or else rows of further fields.
/// limits::field_nesting bounds the recursion of all that walks it.
struct Field {
  Text text = {};
  std::vector<std::vector<Field>> rows = {};
  TextAlign align = TextAlign::center;
  std::optional<Color> fill = {};
  std::optional<Color> text_color = {};
  std::array<bool, 4> rules = {true, true, true, true};  ///< by Heading
  int column_span = 1;
  int row_span = 1;
  std::string name = {};

  bool has_rule() const { return rules != std::array<bool, 4>{}; }
};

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
  std::optional<RouteStyle> route;
  HeapOptional<LeastSize> width;
  HeapOptional<LeastSize> height;
  HeapOptional<Text> note;
  HeapOptional<Color> note_color;
  HeapOptional<Field> fields;  ///< of a class or of every vertex, until the reader has handed them out
  /// Of an edge. Its head is its second vertex, unless it is written `<-`.
  struct End {
    HeapOptional<Text> label;
    std::optional<Tips> tip;
    std::optional<Heading> side;
  };
  End tail;
  End head;
};

struct StyleClass {
  std::string name;
  Appearance appearance;
};

struct Vertex {
  std::string name;
  Span span;
  bool anonymous = false;  ///< we made the name up, so it is not shown
  Defaulted<Appearance> appearance = {};
  std::optional<SketchPosition> at = {};
  bool initial = false;  ///< has a short arrow from nowhere
  EmptyPlaces places = {};
  GroupId group = {};  ///< the innermost one
  int step = 0;        ///< from which it shows
  Point extent = {};
  HeapOptional<SketchPosition> foreign_at = {};  ///< where another program put it; only a fixed layout heeds that
  HeapOptional<Field> fields = {};               ///< shown in place of the label
  LevelWishes wishes = {};
  /// It does not show, and stands for the end of one edge on the frame of its group, whose name it has.
  bool is_frame_end = false;
};

/// The position of a field among all those of its vertex, the outer ones first.
using FieldId = Id<struct FieldTag>;

/// What an edge ends at, if that is not a whole vertex.
struct EdgeEnd {
  std::string name = {};  ///< of the field or the group
  bool is_frame = false;
  FieldId field = {};
};

struct Edge {
  VertexId source;
  VertexId target;
  Span span;
  Arrows arrows = {};
  std::string name = {};
  Defaulted<Appearance> appearance = {};
  int step = 0;
  GivenRoute route = {};
  Defaulted<std::array<EdgeEnd, 2>> ends = {};

  bool is_loop() const { return source == target; }
  bool has_parts() const {
    return std::ranges::any_of(*ends, [](const EdgeEnd& end) { return end.is_frame || !end.name.empty(); });
  }
  /// Where a dart starts.
  const EdgeEnd& end(DartId dart) const { return (*ends)[is_forward(dart) ? 0 : 1]; }
  EdgeEnd& edit_end(DartId dart) { return ends.edit()[is_forward(dart) ? 0 : 1]; }
  bool is_head(DartId dart) const { return is_forward(dart) == (arrows.at_source && !arrows.at_target); }
};

struct Group {
  std::string name;
  Span span;
  GroupId parent = {};  ///< has a lower id
  int step = 0;
  Defaulted<Appearance> appearance = {};
  GivenFrame frame = {};
  std::optional<PageSide> source = {};
  std::optional<Point> title_side = {};  ///< a step from the middle of its frame, to a side or to a corner
};

/// What a step says of the look of something, on top of all before.
template <class Key>
struct Restyling {
  Key of;
  Appearance appearance = {};
  std::optional<bool> initial = {};  ///< of a vertex
};

struct Step {
  Span span;
  std::optional<Text> label = {};
  std::vector<Restyling<VertexId>> vertices = {};
  std::vector<Restyling<EdgeId>> edges = {};
  std::vector<Restyling<GroupId>> groups = {};
};

/// What the picture shows of a wish.
struct WishLook {
  std::optional<Color> color = {};  ///< of a line, or of the label of a face
  bool is_uncolored = false;        ///< a line
  std::optional<Color> fill = {};   ///< of a face
  std::optional<Text> label = {};
  int step = 0;
  bool is_hidden = false;  ///< since its step is still to come
};

/// A wish with what only its picture needs.
struct StyledWish : Wish {
  WishLook look = {};

  /// Whether the picture has more of it than an order of edges.
  bool shows() const { return kind == Kind::line || look.fill || look.label; }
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
  IdVector<GroupId, Group> groups;
  std::vector<Placing> lineups;  ///< rows and columns
  std::vector<Step> steps;       ///< the first is step 1
  bool is_foreign = false;       ///< written for another program, so that a wish is no reason to refuse it
  bool is_table = false;
  bool has_own_look = false;       ///< its format gives it one, with which coloured lines would compete
  std::vector<AttributeUse> uses;  ///< of the attributes that may have no effect
};

/// Whether a vertex with this resolved look is only a place where its edges meet.
bool is_junction(const Vertex& vertex, const Appearance& look);

/// Its groups, lineups, fields and sides, apart from the sides that only a step sets.
std::vector<Placing> placings_of(const Figure& figure);

/// Of all steps together.
Problem problem_of(const Figure& figure);

/// In the expression of a tree block. Unset for the root, and for any vertex outside one.
EdgeId edge_to_parent(const Figure& figure, VertexId vertex);

/// Whether a group is another one, or inside it. Everything lies in the unset group.
bool lies_in(const Figure& figure, GroupId inner, GroupId outer);

/// Whether each group holds a vertex, at any depth.
IdVector<GroupId, bool> groups_with_members(const Figure& figure);

/// Takes from `fallback` what `appearance` leaves unset, but for its classes and its style.
void fill_gaps(Appearance& appearance, const Appearance& fallback);

/// At the end where a dart leaves its vertex.
std::optional<Text> end_label_of(const Figure& figure, DartId dart);
/// Likewise. Unless the look says otherwise, it is what the arrows imply.
Tips tip_of(const Figure& figure, DartId dart);

/// An appearance with its classes and the defaults folded in. `style` stays the element's own.
Appearance resolved(const Appearance& own, const Appearance& defaults, const Figure& figure);

}  // namespace fewlines
