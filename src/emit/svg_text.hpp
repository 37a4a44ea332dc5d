#pragma once

#include <map>
#include <string>
#include <string_view>

#include "paper/scene/scene.hpp"

namespace fewlines {

/// Safe between tags and in an attribute.
std::string xml_escaped(std::string_view text);

/// Writes the labels of one image as outlines, which need no font, and as unseen text, which can be found and read.
class SvgLettering {
 public:
  /// One line of SVG for each line of text. Its y axis points down, so y is negated. `color` is empty for black.
  std::string text_of(const Node& node, const Paint& paint, const Scene& scene, std::string_view color);
  /// The glyphs that have been used, with no line end.
  std::string definitions() const;

 private:
  std::string ink_of(const tex::Box& line);
  std::string glyph_at(const tex::Glyph& glyph, Spot at);

  std::map<std::string, std::string> glyphs_;  ///< by name
};

}  // namespace fewlines
