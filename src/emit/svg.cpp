#include "emit/svg.hpp"

#include <fmt/core.h>

#include <map>
#include <utility>

#include "base/spline.hpp"
#include "base/text.hpp"
#include "emit/svg_text.hpp"

namespace fewlines {
namespace {

/// A paint with nothing left open, in the terms of SVG.
struct Ink {
  std::string stroke;
  std::string fill;
  std::string text;
  double width;
  Dash dash;
};

std::string code_of(const Color& color) { return fmt::format("#{}", hex_code(color)); }

void apply_key(std::string_view key, Ink& ink) {
  static const std::map<std::string_view, double> widths{{"very thin", 0.2}, {"thin", 0.4},       {"semithick", 0.6},
                                                         {"thick", 0.8},     {"very thick", 1.2}, {"ultra thick", 1.6}};
  const std::vector<std::string_view> parts = split(key, '=');
  const std::string_view name = parts.size() == 2 ? trimmed(parts[0]) : "color";
  const std::string_view value = trimmed(parts.back());
  if (const std::optional<Color> color = parse_color(value); color || value == "none") {
    const std::string code = color ? code_of(*color) : "none";
    if (name == "draw" || name == "color") ink.stroke = code;
    if (name == "text" || name == "color") ink.text = code;
    if (name == "fill") ink.fill = code;
  }
  if (const auto width = widths.find(value); width != widths.end()) ink.width = width->second;
  if (value.ends_with("dashed")) ink.dash = Dash::dashed;
  if (value.ends_with("dotted")) ink.dash = Dash::dotted;
}

Ink ink_of(const Paint& paint, const Scene& scene) {
  const auto code = [&](std::optional<ColorId> id) { return id && *id ? code_of(scene.colors[*id].color) : "none"; };
  Ink ink{code(paint.stroke), code(paint.fill), paint.text ? code(paint.text) : "#000000",
          paint.line_width.value_or(default_line_width), paint.dash.value_or(Dash::solid)};
  for (const std::string_view key : split(paint.keys, ',')) {
    if (!key.empty()) apply_key(key, ink);
  }
  return ink;
}

std::string stroke_of(const Ink& ink) {
  std::string attributes = fmt::format(R"(stroke="{}" stroke-width="{}")", ink.stroke, decimal(ink.width));
  std::vector<std::string> lengths;
  for (const double length : dash_pattern(ink.dash, ink.width)) lengths.push_back(decimal(length));
  return lengths.empty() ? attributes : fmt::format(R"({} stroke-dasharray="{}")", attributes, joined(lengths, " "));
}

std::string pair_of(Spot spot) { return decimal(spot.x) + " " + decimal(-spot.y); }

/// The start of an element, open for more attributes.
std::string outline_of(Spot at, const Paint& paint) {
  const Spot size = paint.size.value_or(Spot{});
  const Contour shape = paint.shape.value_or(Contour::rectangle);
  if (shape == Contour::circle) {
    return fmt::format(R"(<circle cx="{}" cy="{}" r="{}")", decimal(at.x), decimal(-at.y), decimal(size.x / 2));
  }
  if (shape == Contour::rectangle) {
    return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}")", decimal(at.x - size.x / 2),
                       decimal(-at.y - size.y / 2), decimal(size.x), decimal(size.y),
                       decimal(paint.radius.value_or(0)));
  }
  std::string data;
  for (const Curve& curve : curves_of(shape, size)) {
    for (const CurveStep& step : curve.steps) {
      data += &step == &curve.steps.front() ? "M" : step.controls ? "C" : "L";
      if (step.controls)
        data += fmt::format("{} {} ", pair_of(at + (*step.controls)[0]), pair_of(at + (*step.controls)[1]));
      data += pair_of(at + step.to);
    }
    if (curve.closed) data += "Z";
  }
  return fmt::format(R"(<path d="{}" stroke-linejoin="round")", data);
}

void write_node(const Node& node, const Scene& scene, SvgLettering& lettering, std::string& out) {
  const Paint paint = paint_of(node.styling, scene);
  const Ink ink = ink_of(paint, scene);
  if (paint.size) {
    const std::string outline = outline_of(node.at, paint);
    Ink rim = ink;
    if (paint.doubled) rim.width *= 3.5;
    out += fmt::format("{} fill=\"{}\" {}/>\n", outline, ink.fill, stroke_of(rim));
    if (paint.doubled)
      out +=
          fmt::format("{} stroke=\"#FFFFFF\" stroke-width=\"{}\" fill=\"none\"/>\n", outline, decimal(1.5 * ink.width));
  }
  if (!node.text.empty()) out += lettering.text_of(node, paint, scene, ink.text == "#000000" ? "" : ink.text);
}

/// Draws a tip that ends at `end`, and moves `end` back to where the line has to stop.
std::string arrowhead(Spot& end, Spot before, const Ink& ink) {
  const double length = arrow_length(ink.width);
  const Spot back = direction(end, before) * length;
  const Spot side = Spot{-back.y, back.x} * 0.375;
  const Spot tip = std::exchange(end, end + back * 0.9);
  return fmt::format("<path d=\"M{}Q{} {}L{}Q{} {}Z\" fill=\"{}\"/>\n", pair_of(tip),
                     pair_of(tip + back * 0.5 + side * 0.2), pair_of(tip + back + side), pair_of(tip + back - side),
                     pair_of(tip + back * 0.5 - side * 0.2), pair_of(tip), ink.stroke);
}

std::string polyline(const std::vector<Spot>& points, double radius) {
  std::string data = fmt::format("M{}", pair_of(points.front()));
  for (int i = 1; i < size_of(points); ++i) {
    const Spot corner = points[i];
    if (radius == 0 || i + 1 == size_of(points)) {
      data.append("L").append(pair_of(corner));
      continue;
    }
    // The control points of a quarter circle.
    const Spot in = direction(corner, points[i - 1]) * radius;
    const Spot out = direction(corner, points[i + 1]) * radius;
    data += fmt::format("L{}C{} {} {}", pair_of(corner + in), pair_of(corner + in * 0.448),
                        pair_of(corner + out * 0.448), pair_of(corner + out));
  }
  return data;
}

/// An arrowhead lies along the chord that it covers.
void write_curve(const Path& path, const Ink& ink, std::string& out) {
  Spline curve;
  for (int i = 1; i < size_of(path.points); ++i)
    curve.arcs.push_back(
        {path.points[i - 1].at, path.points[i].controls->front(), path.points[i].controls->back(), path.points[i].at});
  const auto stop_at = [&](double time, bool has_arrow) {
    if (!has_arrow) return time;
    Spot end = curve.at(time);
    const double stop = curve.time_at_distance(time, 0.5, 0.9 * arrow_length(ink.width));
    out += arrowhead(end, curve.at(stop), ink);
    return stop;
  };
  const double first = stop_at(0, path.arrows.at_source);
  const Spline line = curve.between(first, stop_at(1, path.arrows.at_target));
  std::string data = "M" + pair_of(line.at(0));
  for (const Spline::Arc& arc : line.arcs)
    data += fmt::format("C{} {} {}", pair_of(arc[1]), pair_of(arc[2]), pair_of(arc[3]));
  out += fmt::format("<path d=\"{}\" fill=\"none\" {}/>\n", data, stroke_of(ink));
}

void write_path(const Path& path, const Scene& scene, std::string& out) {
  const Paint paint = paint_of(path.styling, scene);
  const Ink ink = ink_of(paint, scene);
  if (path.points.back().controls) return write_curve(path, ink, out);
  std::vector<Spot> points;
  points.reserve(path.points.size());
  for (const Waypoint& point : path.points) points.push_back(point.at);
  if (path.half_circle) {
    out += fmt::format("<path d=\"M{0}A{1} {1} 0 0 1 {2}\" fill=\"none\" stroke-linecap=\"round\" {3}/>\n",
                       pair_of(points[0]), decimal(length_of(points[1] - points[0]) / 2), pair_of(points[1]),
                       stroke_of(ink));
    return;
  }
  if (path.arrows.at_source) out += arrowhead(points.front(), points[1], ink);
  if (path.arrows.at_target) out += arrowhead(points.back(), points.end()[-2], ink);
  out += fmt::format("<path d=\"{}{}\" fill=\"{}\" {}/>\n", polyline(points, paint.radius.value_or(0)),
                     path.is_closed ? "Z" : "", path.is_closed ? ink.fill : "none", stroke_of(ink));
}

/// Ends the opening tag of what holds the scene, and gives it its name and its description.
std::string with_description(const Scene& scene) {
  const std::string title = xml_escaped(scene.title.empty() ? scene.name : scene.title);
  const std::string alt = xml_escaped(scene.alt);
  // With the role img, the labels would no longer be read.
  return (alt.empty() ? ">" : fmt::format(R"( role="figure" aria-label="{}">)", alt)) +
         (title.empty() ? "" : "<title>" + title + "</title>") + (alt.empty() ? "" : "<desc>" + alt + "</desc>");
}

}  // namespace

std::string to_svg(const std::vector<Scene>& scenes) {
  constexpr double margin = 3;
  constexpr double between = 18;
  Spot size{0, 2 * margin + between * std::max(0, size_of(scenes) - 1)};
  for (const Scene& scene : scenes) {
    size = {std::max(size.x, scene.bounds.width() * scene.scale), size.y + scene.bounds.height() * scene.scale};
  }
  size.x += 2 * margin;
  SvgLettering lettering;
  std::string out =
      fmt::format("<rect width=\"{}\" height=\"{}\" fill=\"#FFFFFF\"/>\n", decimal(size.x), decimal(size.y));
  double top = margin;
  for (const Scene& scene : scenes) {
    out += fmt::format("<g transform=\"translate({} {}) scale({})\" font-size=\"{}\"{}\n",
                       decimal(size.x / 2 - scene.bounds.center().x * scene.scale),
                       decimal(top + scene.bounds.high.y * scene.scale), decimal(scene.scale, 8),
                       decimal(scene.font_size), scenes.size() == 1 ? ">" : with_description(scene));
    const auto write_lettered = [&](const Node& node, const Scene& own, std::string& text) {
      write_node(node, own, lettering, text);
    };
    const auto write_layer = [&](const auto& layer, auto write) {
      for (const auto& element : layer) {
        if (scene.shows_last(element.slide)) write(element, scene, out);
      }
    };
    write_layer(scene.frames, write_lettered);
    write_layer(scene.backdrop, write_path);
    write_layer(scene.nodes, write_lettered);
    write_layer(scene.paths, write_path);
    write_layer(scene.labels, write_lettered);
    out += "</g>\n";
    top += scene.bounds.height() * scene.scale + between;
  }
  // The page paints a large image in parts, each after this one line. The fonts serve only what we have no glyphs for.
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}pt" height="{1}pt" viewBox="0 0 {0} {1}" xml:space="preserve")"
      R"( xmlns:xlink="http://www.w3.org/1999/xlink" text-anchor="middle")"
      R"( font-family="'CMU Serif', 'Times New Roman', Times, serif"{2}{3})"
      "\n{4}</svg>\n",
      decimal(size.x), decimal(size.y), scenes.size() == 1 ? with_description(scenes[0]) : ">", lettering.definitions(),
      out);
}

}  // namespace fewlines
