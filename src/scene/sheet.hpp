#pragma once

#include <map>
#include <string>
#include <string_view>

#include "scene/scene.hpp"
#include "scene/typeset.hpp"

namespace fewlines {

inline const Color white = rgb(0xFFFFFF);
/// For outlines and for edges when nothing is coloured.
inline const Color dark_ink = rgb(0x262626);
/// For edges that recede.
inline const Color gray_ink = rgb(0x858585);

/// The measures of the house style, in points.
struct Sizes {
  explicit Sizes(double font_size) : em(font_size) {}

  double em;
  double circle = 1.5 * em;  ///< the least diameter of a labelled vertex
  double dot = 0.56 * em;
  double outline = 0.09 * em;
  double edge = 0.07 * em;  ///< the width of an edge that recedes
  double line = 0.2 * em;   ///< the width of a coloured line
  double bold = 0.24 * em;
  double bend = 0.6 * em;        ///< the radius
  double hop = 0.4 * em;         ///< the radius; also half a gap
  double stub = 0.55 * em;       ///< the least that shows of an edge
  double label_gap = 0.2 * em;   ///< between a label and its owner
  double clearance = 0.36 * em;  ///< between strangers; larger, so that it is clear whose a label is
};

/// A scene in the making. Each colour and style is entered once, and the bounds grow with what is added.
class Sheet {
 public:
  explicit Sheet(double font_size) : sizes(font_size) { scene.font_size = font_size; }

  /// The name is used if the colour is new.
  ColorId color(const Color& color, std::string_view name = {});
  /// The paint is used if the name is new.
  StyleId style(const std::string& name, const Paint& paint, int before_slide = 0);
  /// The layers that an author gave to a vertex or an edge, whose `kind` names them, go on top of `look`.
  void dress(Look& look, std::string_view kind, const Appearance& own, const Appearance& defaults,
             const Figure& figure);

  SceneNodeId add_node(Node node);
  void add_path(Path path);
  void add_backdrop(Path path);
  /// Text with no outline. Returns the room that it takes.
  Rect add_label(std::vector<Text> text, Spot at, Anchor anchor, Look look);
  Look label_look() { return {{style("label", {.shape = Contour::rectangle})}}; }

  Scene scene;
  const Sizes sizes;

 private:
  Paint paint_for(const Appearance& appearance, bool filled);
  void include(Rect rect);
  void include(const Path& path);

  std::map<std::string, ColorId> colors_;
  std::map<std::string, StyleId> styles_;
  bool blank_ = true;
};

/// The room that a text takes around its anchor.
Rect rect_of(const Extent& extent, Anchor anchor);

inline Text plain_text(std::string content) { return {Text::Kind::plain, std::move(content)}; }

/// One to one onto names that TikZ takes. Letters, digits and _ stay; another character becomes its code, as in -2E-.
std::string safe_name(std::string_view name);

}  // namespace fewlines
