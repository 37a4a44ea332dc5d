// A picture with every decision made: lengths on paper, labels placed, colours chosen. It knows no output format.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <map>
#include "base/heap_optional.hpp"
#include "figure/figure.hpp"
#include "paper/scene/contour.hpp"
#include "text/measured.hpp"

namespace fewlines {

/// TeX's largest length is 16384pt. The rest is left for margins.
inline constexpr double largest_tex_picture = 16000;

/// A picture that is scaled to no less needs no warning. fewlines.sty has the same number.
inline constexpr double unnoticed_scale = 0.995;

using ColorId = Id<struct ColorTag>;
using StyleId = Id<struct StyleTag>;
using SceneNodeId = Id<struct SceneNodeTag>;

/// For an outline or a filling that is switched off, as opposed to left as it was.
inline constexpr ColorId no_color{};

enum class Dash { solid, dashed, dotted, dash_dot, long_dashed };

/// Settings in the manner of TikZ keys: an element starts with no ink, and each paint overrides what it sets.
struct Paint {
  std::optional<Contour> shape = {};
  std::optional<ColorId> stroke = {};
  std::optional<ColorId> fill = {};
  std::optional<ColorId> text = {};
  std::optional<double> line_width = {};
  std::optional<Dash> dash = {};
  std::optional<bool> doubled = {};   ///< the outline is two lines
  std::optional<double> radius = {};  ///< of corners
  std::optional<Spot> size = {};
  std::optional<double> baseline = {};  ///< how far below the centre of a node its text stands; 0 centres the text
  std::optional<double> font_size = {};
  std::string keys = {};  ///< the author's TikZ

  bool operator==(const Paint&) const = default;
};

struct Style {
  std::string name;  ///< letters, digits, spaces and hyphens
  Paint paint;
  int before_slide = 0;  ///< if set, the style holds only on earlier slides of a beamer frame
};

struct Styling {
  std::vector<StyleId> styles;
  Paint own = {};
};

/// The point of a node that its position gives: its centre, or a point on the baseline of its text.
enum class Anchor { center, base, base_west, base_east };

/// An outline, a text, or both.
struct Node {
  Spot at;
  Styling styling;
  std::vector<Text> text = {};  ///< set one after the other
  Anchor anchor = Anchor::center;
  std::string name = {};  ///< safe in TikZ; may be empty
  Wrap wrap = {};
  Rect text_room = {};  ///< relative to `at`
  int slide = 0;        ///< if set, it shows on this slide of the scene alone
};

struct Waypoint {
  Spot at;
  SceneNodeId node = {};  ///< if set, `at` is where the path, heading for the centre of this node, meets its outline
  HeapOptional<std::array<Spot, 2>> controls = {};  ///< of a Bézier curve from the waypoint before
};

struct Path {
  std::vector<Waypoint> points;
  Styling styling;
  Arrows arrows = {};
  bool half_circle = false;  ///< clockwise from the first of two points to the second
  bool is_closed = false;
  int slide = 0;  ///< as for a node
};

struct NamedColor {
  std::string name;
  Color color;
};

struct Scene {
  std::string name;
  Span span;          ///< of the figure, for warnings
  std::string title;  ///< as it reads; it is among the labels too
  std::string alt;    ///< describes the picture to those who cannot see it
  std::shared_ptr<const tex::Macros> macros = std::make_shared<tex::Macros>();  ///< the author's, which labels may use
  Rect bounds;
  double unit = 1;   ///< a grid step that no label has stretched
  double scale = 1;  ///< still to be applied to every length
  double font_size = 9;
  int slides = 0;             ///< outside beamer, only the last one shows
  bool keeps_bounds = false;  ///< even where nothing is drawn out to them
  /// The node whose text stands on the line of the document, or an unset id for the middle of the picture.
  std::optional<SceneNodeId> baseline;
  IdVector<ColorId, NamedColor> colors;
  IdVector<StyleId, Style> styles;

  // From the bottom layer to the top one.
  std::vector<Node> frames;
  std::vector<Path> backdrop;  ///< these refer to no node
  IdVector<SceneNodeId, Node> nodes;
  std::vector<Path> paths;
  std::vector<Node> labels;
  std::vector<std::string> tikz;  ///< the author's statements
  std::string prefix;             ///< which the names in those statements lack

  /// The figure's own graph among the above, if the view shows it. Each route runs from outline to outline.
  IdVector<VertexId, SceneNodeId> vertices;
  IdVector<EdgeId, std::vector<Spot>> routes;
  IdVector<GroupId, Rect> groups;
  std::map<VertexId, std::vector<std::pair<std::string, Rect>>> fields;  ///< those that have a name
  std::vector<Specimen> specimens;                                       ///< for TeX to measure
  Warnings warnings;

  bool shows_last(int slide) const { return slide == 0 || slide == slides; }
};

/// All that holds for an element on the last slide, with the keys of its styles joined by commas.
Paint paint_of(const Styling& styling, const Scene& scene);

/// `paint` is the node's, from `paint_of`.
LabelSpec label_of(const Node& node, const Paint& paint, const Scene& scene);

/// Of the lines of a text: as the author said, or else towards the anchor.
TextAlign alignment_of(const Node& node);

/// The rectangle around the outline of a node and its ink, relative to `at`.
Rect inked_room(const Node& node, const Scene& scene);

/// The lengths of dashes and gaps in turn, for a line of that width.
std::vector<double> dash_pattern(Dash dash, double line_width);

/// The length of TikZ's arrow tip `latex`, which is three quarters as wide.
constexpr double arrow_length(double line_width) { return 2.8 + 3 * line_width; }

inline constexpr double default_line_width = 0.4;

}  // namespace fewlines
