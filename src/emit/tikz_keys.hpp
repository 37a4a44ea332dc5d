// Paints and styles as TikZ keys. All our names start with "fewlines", so that they meet no one else's.
#pragma once

#include <string>
#include <vector>

#include "paper/scene/scene.hpp"

namespace fewlines {

class TikzKeys {
 public:
  /// `scale` is applied to those lengths that the scaling of a node leaves alone.
  TikzKeys(const Scene& scene, double scale) : scene_(scene), scale_(scale) {}

  std::vector<std::string> of(const Styling& styling) const;
  /// An entry for the options of the picture. It ends in the hook `every fewlines NAME`.
  std::string definition(const Style& style) const;
  /// A statement, or nothing for a colour that TeX knows already.
  std::string definition(const NamedColor& color) const;
  static std::string font(double size);
  /// What a node with this text needs for its lines.
  static void add_wrap(const Wrap& wrap, TextAlign align, std::string_view tex, std::vector<std::string>& keys);

 private:
  void add(const Paint& paint, const Paint& all, std::vector<std::string>& keys) const;
  std::string color(ColorId id) const;
  std::string scaled(double length) const;

  const Scene& scene_;
  double scale_;
};

}  // namespace fewlines
