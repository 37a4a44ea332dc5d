#include "emit/tikz_keys.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "text/tex_text.hpp"

namespace fewlines {
namespace {

std::string points(double length) { return decimal(length) + "pt"; }

/// Empty for a colour that we have to define.
std::string known_name(const Color& color) {
  if (color == rgb(0xFFFFFF)) return "white";
  return color == rgb(0) ? "black" : color.tex_name;
}

}  // namespace

std::string TikzKeys::scaled(double length) const { return decimal(length * scale_, scale_ < 1 ? 3 : 2) + "pt"; }

std::string TikzKeys::color(ColorId id) const {
  if (id == no_color) return "none";
  const std::string name = known_name(scene_.colors[id].color);
  return name.empty() ? "fewlines-" + scene_.colors[id].name : name;
}

std::string TikzKeys::font(double size) {
  return fmt::format("font=\\fontsize{{{}}}{{{}}}\\selectfont", decimal(size), decimal(line_spacing * size));
}

void TikzKeys::add_wrap(const Wrap& wrap, TextAlign align, std::string_view tex, std::vector<std::string>& keys) {
  const std::string_view word =
      align == TextAlign::justify ? "justify" : split(text_align_words, '|')[static_cast<int>(align)];
  // With flush, TeX fills each line and hyphenates no word, as our estimate does.
  if (wrap.width)
    keys.push_back(fmt::format("text width={}, align={}{}", points(*wrap.width),
                               align == TextAlign::justify ? "" : "flush ", word));
  if (wrap.width && wrap.inset) {
    // With no tolerance, TeX squeezes no line to make it fit.
    const double left = share_on_left(align);
    keys.push_back(fmt::format(
        R"(execute at begin node={{\advance\leftskip{}\advance\rightskip{}\medmuskip1\medmuskip\pretolerance0\relax}})",
        points(left * *wrap.inset), points((1 - left) * *wrap.inset)));
  }
  if (!wrap.width && contains(tex, "\\\\")) keys.push_back(fmt::format("align={}", word));
}

void TikzKeys::add(const Paint& paint, const Paint& all, std::vector<std::string>& keys) const {
  const double line_width = all.line_width.value_or(default_line_width);
  if (paint.shape) keys.emplace_back(paint.shape == Contour::circle ? "circle" : "rectangle");
  if (paint.stroke) keys.push_back("draw=" + color(*paint.stroke));
  if (paint.fill) keys.push_back("fill=" + color(*paint.fill));
  if (paint.text) keys.push_back("text=" + color(*paint.text));
  if (paint.line_width) keys.push_back("line width=" + scaled(*paint.line_width));
  if (paint.dash) {
    std::vector<std::string> parts;
    for (const double length : dash_pattern(*paint.dash, all.line_width.value_or(1))) {
      parts.push_back((parts.size() % 2 == 0 ? "on " : "off ") + scaled(length));
    }
    keys.push_back(parts.empty() ? "solid" : "dash pattern=" + joined(parts, " "));
  }
  if (paint.doubled) {
    keys.push_back(
        fmt::format("double distance={}, outer sep={}", scaled(1.5 * line_width), points(1.75 * line_width)));
  }
  if (paint.radius) keys.push_back(*paint.radius > 0 ? "rounded corners=" + scaled(*paint.radius) : "sharp corners");
  if (paint.size) {
    const std::string width = points(paint.size->x);
    const std::string height = points(paint.size->y);
    keys.push_back(width == height ? "minimum size=" + width
                                   : fmt::format("minimum width={}, minimum height={}", width, height));
  }
  if (paint.baseline) {
    keys.push_back(*paint.baseline == 0 ? "text height=, text depth="
                                        : fmt::format("text height={}, text depth=0pt", points(2 * *paint.baseline)));
  }
  if (paint.font_size) keys.push_back(font(*paint.font_size));
  if (!paint.keys.empty()) keys.push_back(closed_off(trimmed(paint.keys)));
}

std::vector<std::string> TikzKeys::of(const Styling& styling) const {
  std::vector<std::string> keys;
  keys.reserve(styling.styles.size());
  for (const StyleId style : styling.styles) keys.push_back("fewlines " + scene_.styles[style].name);
  if (styling.own != Paint{}) add(styling.own, paint_of(styling, scene_), keys);
  return keys;
}

std::string TikzKeys::definition(const Style& style) const {
  std::vector<std::string> keys;
  add(style.paint, style.paint, keys);
  if (style.before_slide > 0) {
    // Outside beamer the code does nothing, and the picture is that of the last slide.
    return fmt::format(
        R"(fewlines {}/.code={{\ifdefined\beamergotobutton\alt<\the\numexpr\value{{beamerpauses}}+{}\relax->{{}}{{\pgfkeysalso{{{}}}}}\fi}})",
        style.name, style.before_slide - 1, joined(keys, ", "));
  }
  if (style.paint.shape) keys.emplace_back(style.paint.line_width ? "inner sep=0pt" : "inner sep=0pt, outer sep=0pt");
  keys.push_back(fmt::format("every fewlines {}/.try", style.name));
  return fmt::format("fewlines {}/.style={{{}}}", style.name, joined(keys, ", "));
}

std::string TikzKeys::definition(const NamedColor& color) const {
  if (!known_name(color.color).empty()) return "";
  if (color.name == "dark")
    return "\\colorlet{fewlines-dark}{.}";  // the colour of the text, so it shows on a dark slide
  return fmt::format("\\definecolor{{fewlines-{}}}{{HTML}}{{{}}}", color.name, hex_code(color.color));
}

}  // namespace fewlines
