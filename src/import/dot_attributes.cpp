#include "import/dot_attributes.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "import/foreign_places.hpp"

namespace fewlines {
namespace {

std::string word_of(const DotElement& element, std::string_view attribute) {
  return lower_case(trimmed(element.attribute(attribute).text));
}

/// Resolves \N, \n and the other escapes of Graphviz.
std::string unescaped(std::string_view text, const DotElement& element) {
  std::string result;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\\' || at + 1 == text.size()) {
      result += text[at];
      continue;
    }
    switch (text[++at]) {
      case 'N':
      case 'E': result += element.name; break;
      case 'G': result += element.graph; break;
      case 'T': result += element.tail; break;
      case 'H': result += element.head; break;
      case 'n':
      case 'l':
      case 'r': result += '\n'; break;
      default: result += text[at];
    }
    check_length(result, element.span);
  }
  return result;
}

/// The fields of a record, one to a line, without their ports. Escapes are left in.
std::string record_fields(std::string_view label) {
  std::vector<std::string> fields(1);
  bool in_port = false;
  for (std::size_t at = 0; at < label.size(); ++at) {
    const char c = label[at];
    if (c == '\\') {
      fields.back() += label.substr(at++, 2);
    } else if (c == '<' || c == '>') {
      in_port = c == '<';
    } else if (c == '|') {
      fields.emplace_back();
    } else if (!in_port && c != '{' && c != '}') {
      fields.back() += c == '\n' ? ' ' : c;
    }
  }
  for (std::string& field : fields) field = std::string(trimmed(field));
  std::erase(fields, "");
  return joined(fields, "\n");
}

/// TeX that could not close the group around it, or leave one open.
Text tex_label(Text::Kind kind, std::string_view code, Span span, FigureBuilder& builder) {
  Text label = plain_label(code, span, builder);
  label.kind = kind;
  label.content = replaced(label.content, "\n", " ");
  int depth = 0;
  int dollars = 0;
  std::size_t at = 0;
  for (; at < label.content.size() && depth >= 0 && label.content[at] != '%'; ++at) {
    const char c = label.content[at];
    depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    dollars += c == '$' ? 1 : 0;
    at += c == '\\' ? 1 : 0;
  }
  if (at != label.content.size() || depth != 0 || dollars % 2 != 0) {
    throw InputError(span, "the TeX label " + in_quotes(code) + " is not complete",
                     "balance its braces and dollar signs, and write \\% for a per cent sign");
  }
  if (kind == Text::Kind::math && dollars > 0) label.kind = Text::Kind::tex;
  return label;
}

std::optional<Text> label_of(const DotElement& element, bool is_vertex, FigureBuilder& builder,
                             Simplifications& simplified) {
  if (const DotValue tex = element.attribute("texlbl"); !tex.text.empty()) {
    return tex_label(Text::Kind::tex, tex.text, element.span, builder);
  }
  DotValue label = element.attribute("label");
  if (label.text.empty() && !is_vertex) label = element.attribute("xlabel");
  if (label.text.empty() && !is_vertex) return std::nullopt;
  if (label.is_html) {
    simplified.note(element.span, "HTML labels are reduced to their text");
    return plain_label(without_tags(label.text), element.span, builder);
  }
  std::string mode = word_of(element, "texmode");
  if (mode.empty()) mode = lower_case(element.tex_mode);
  if ((mode == "math" || mode == "raw") && !label.text.empty()) {
    const std::string_view code = label.text == "\\N" ? element.name : label.text;
    return tex_label(mode == "math" ? Text::Kind::math : Text::Kind::tex, code, element.span, builder);
  }
  std::string text(label.text == "\\N" ? element.name : label.text);
  if (is_vertex && word_of(element, "shape").ends_with("record")) {
    simplified.note(element.span, "records are drawn as boxes, with a line for each field");
    text = record_fields(text);
  }
  check_length(text, element.span);
  text = without_entities(unescaped(text, element));
  if (is_vertex && text == element.name) return std::nullopt;
  return plain_label(text, element.span, builder);
}

std::optional<Color> color_of(const DotElement& element, std::string_view attribute, Simplifications& simplified) {
  std::string word = word_of(element, attribute);
  if (word.find(':') != std::string::npos) simplified.note(element.span, "of a list of colours, the first is used");
  word.erase(std::min(word.find_first_of(":;"), word.size()));
  if (word.empty() || word == "none" || word == "transparent") return std::nullopt;
  std::optional<Color> color = foreign_color(word.substr(word.rfind('/') + 1));
  if (!color) simplified.note(element.span, "unknown colours and those of a colorscheme are left out");
  return color;
}

/// Black is the default of Graphviz. Taken as a choice, it would hide the colours of the covering lines.
std::optional<Color> unless_black(const std::optional<Color>& color) { return color == rgb(0) ? std::nullopt : color; }

Appearance common_look(const DotElement& element, bool is_vertex, FigureBuilder& builder, Simplifications& simplified) {
  Appearance look;
  look.label = label_of(element, is_vertex, builder, simplified);
  look.color = unless_black(color_of(element, "color", simplified));
  look.text_color = unless_black(color_of(element, "fontcolor", simplified));
  if (parse_number(word_of(element, "penwidth")).value_or(1) >= 2) look.stroke = Stroke::bold;
  const std::string styles = word_of(element, "style");
  for (const std::string_view entry : split(styles, ',')) {
    const std::string_view style = trimmed(entry);
    if (const auto stroke = foreign_stroke(style)) {
      look.stroke = stroke;
    } else if (style == "filled" && is_vertex) {
      const bool has_own = !word_of(element, "fillcolor").empty();
      look.fill = color_of(element, has_own ? "fillcolor" : "color", simplified).value_or(rgb(0xD3D3D3));
    } else if (!style.empty() && style != "solid" && style != "filled" && style != "rounded") {
      simplified.note(element.span, "styles other than filled, dashed, dotted, bold and invis are left out");
    }
  }
  return look;
}

std::optional<Text> outside_label(const DotElement& element, std::string_view attribute, FigureBuilder& builder) {
  const DotValue label = element.attribute(attribute);
  if (label.text.empty()) return std::nullopt;
  return plain_label(label.is_html ? without_tags(label.text) : without_entities(unescaped(label.text, element)),
                     element.span, builder);
}

/// A port is the name of a field, a point of the compass, or both with a colon between them.
std::optional<Heading> compass_side(const DotElement& edge, std::string_view attribute, Simplifications& simplified) {
  constexpr std::string_view points = "nesw";
  const std::string port = word_of(edge, attribute);
  const std::string point = port.substr(port.rfind(':') + 1);
  const std::string_view label = edge.end_labels[attribute == "tailport" ? 0 : 1];
  const bool is_field = port.size() == 1 && (contains(label, "<" + port + ">") || contains(label, '"' + port + '"'));
  const bool is_side = point.size() == 1 && contains(points, point) && !is_field;
  if (port != (is_side || point == "c" || point == "_" ? point : ""))
    simplified.note(edge.span, "ports other than n, e, s and w are ignored");
  return is_side ? std::optional(all_headings[points.find(point)]) : std::nullopt;
}

}  // namespace

Appearance dot_vertex_look(const DotElement& vertex, FigureBuilder& builder, Simplifications& simplified) {
  Appearance look = common_look(vertex, true, builder, simplified);
  if (const std::string shape = word_of(vertex, "shape"); !shape.empty()) {
    look.outline = foreign_outline(shape);
    if (!look.outline) simplified.note(vertex.span, "polygons and other special shapes are drawn as boxes");
    look.outline = look.outline.value_or(Outline::box);
  }
  const bool is_round = look.outline.value_or(Outline::circle) == Outline::circle;
  if (is_round && word_of(vertex, "peripheries") == "2") look.outline = Outline::double_circle;
  look.note = outside_label(vertex, "xlabel", builder);
  if (look.outline == Outline::dot) look.label = std::exchange(look.note, {}).get().value_or(Text());
  return look;
}

Appearance dot_edge_look(const DotElement& edge, bool directed, FigureBuilder& builder, Simplifications& simplified) {
  Appearance look = common_look(edge, false, builder, simplified);
  look.tail = {outside_label(edge, "taillabel", builder), {}, compass_side(edge, "tailport", simplified)};
  look.head = {outside_label(edge, "headlabel", builder), {}, compass_side(edge, "headport", simplified)};
  // Our head is where a single arrow points.
  if (const Arrows arrows = dot_arrows(edge, directed); arrows.at_source && !arrows.at_target)
    std::swap(look.tail, look.head);
  return look;
}

Appearance dot_cluster_look(const DotElement& cluster, FigureBuilder& builder, Simplifications& simplified) {
  Appearance look = common_look(cluster, true, builder, simplified);
  look.label = label_of(cluster, false, builder, simplified);
  if (!look.fill) look.fill = color_of(cluster, "bgcolor", simplified);
  if (const std::optional<Color> pen = unless_black(color_of(cluster, "pencolor", simplified))) look.color = pen;
  return look;
}

std::optional<SketchPosition> dot_position(const DotElement& vertex) {
  const std::string text = replaced(vertex.attribute("pos").text, "!", "");
  const std::vector<std::string_view> parts = split(text, ',');
  if (parts.size() < 2) return std::nullopt;
  return foreign_position(parse_number(trimmed(parts[0])), parse_number(trimmed(parts[1])), vertex.span);
}

Arrows dot_arrows(const DotElement& edge, bool directed) {
  std::string direction = word_of(edge, "dir");
  if (direction.empty()) direction = directed ? "forward" : "none";
  return {(direction == "back" || direction == "both") && word_of(edge, "arrowtail") != "none",
          (direction == "forward" || direction == "both") && word_of(edge, "arrowhead") != "none"};
}

std::optional<Advance> dot_advance(const DotElement& edge, bool directed) {
  const std::string binds = word_of(edge, "constraint");
  if (binds == "false" || binds == "no" || parse_number(binds) == 0) return Advance::free;
  const Arrows arrows = dot_arrows(edge, directed);
  const bool points_on = arrows.at_target && !arrows.at_source;
  return directed && !points_on ? std::optional(Advance::as_written) : std::nullopt;
}

}  // namespace fewlines
