#pragma once

#include <map>
#include <string>
#include <string_view>

#include "paper/scene/house_style.hpp"
#include "paper/scene/scene.hpp"
#include "text/metrics.hpp"

namespace fewlines {

/// A scene in the making. Each colour and style is entered once, and the bounds grow with what is added.
class SceneBuilder {
 public:
  SceneBuilder(double font_size, TextMetrics& text_metrics) : sizes(font_size), metrics(text_metrics) {
    scene.font_size = font_size;
  }

  /// The name is used if the colour is new.
  ColorId color(const Color& color, std::string_view name = {});
  /// The paint is used if the name is new.
  StyleId style(const std::string& name, const Paint& paint, int before_slide = 0);
  /// The layers that an author gave to a vertex, an edge or a group, whose `kind` names them, go on top of `styling`.
  void dress(Styling& styling, std::string_view kind, const Appearance& own, const Appearance& defaults,
             const Figure& figure);

  SceneNodeId add_node(Node node);
  void add_frame(Node frame);
  void add_path(Path path);
  void add_backdrop(Path path);
  /// Text with no outline. Returns the room that it takes.
  Rect add_label(std::vector<Text> text, Spot at, Anchor anchor, Styling styling);
  Rect add_label(Node label, const Extent& extent);
  Styling label_styling() { return {{style("label", {.shape = Contour::rectangle})}}; }

  /// Makes the picture span this, whatever it shows.
  void reserve(Rect rect);

  Scene scene;
  int slide = 0;  ///< of all that is added
  const Sizes sizes;
  TextMetrics& metrics;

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
