#include "syntax/attributes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "base/unicode.hpp"

namespace fewlines {
namespace {

struct Attribute {
  std::string key;
  Span key_span;
  std::optional<Syntax> written;

  Syntax value() const {
    if (!written) throw InputError(key_span, in_quotes(key) + " needs a value", "write " + key + "=...");
    return *written;
  }
};

std::vector<Attribute> attributes_among(const std::vector<Syntax>& parts) {
  std::vector<Attribute> attributes;
  for (const Syntax part : parts) {
    if (!part.is(Construct::attribute)) continue;
    const std::vector<Syntax> children = part.children();
    const std::string key = replaced(replaced(lower_case(children[0].text()), " ", "-"), "colour", "color");
    attributes.push_back({key, children[0].span(), children.size() > 1 ? std::optional(children[1]) : std::nullopt});
  }
  return attributes;
}

[[noreturn]] void reject_key(const Attribute& attribute, std::vector<std::string_view> own_keys) {
  own_keys.insert(own_keys.end(), {"label", "side", "style", "class", "color", "fill", "text-color", "shape", "stroke",
                                   "text-width", "align", "advance"});
  std::string hint = suggestion(attribute.key, own_keys);
  if (std::ranges::find(option_table(), attribute.key, &OptionSpec::name) != option_table().end()) {
    hint = fmt::format("{0} is an option of the figure: graph [{0}=...] {{ ... }}", attribute.key);
  } else if (!attribute.written && parse_color(attribute.key)) {
    hint = "write color=" + attribute.key;
  } else if (attribute.key == "dashed" || attribute.key == "dotted" || attribute.key == "bold" ||
             attribute.key == "thick") {
    hint = "write stroke=" + replaced(attribute.key, "thick", "bold");
  } else if (!nearest(attribute.key, own_keys)) {
    hint += "; TikZ keys go in style={...}, and text with spaces in \"quotes\"";
  }
  throw InputError(attribute.key_span, "unknown attribute " + in_quotes(attribute.key), hint);
}

/// Gives the errors of `read` the place of the value.
template <class Read>
auto read_word(Syntax value, Read read) {
  const std::string word = content_of(value);
  try {
    return read(word);
  } catch (const InputError& error) {
    throw InputError(value.span(), error.what(), error.errors().front().hint);
  }
}

template <class Enum>
Enum read_choice(Syntax value, std::string_view words) {
  return read_word(value, [&](std::string_view word) { return static_cast<Enum>(choice_among(words, word)); });
}

double read_text_width(Syntax value) {
  return read_word(value, [](std::string_view word) {
    return lower_case(word) == "none" ? no_wrapping : length_between(word, "1mm", "100cm");
  });
}

Color read_color(Syntax value) {
  const std::string name = content_of(value);
  const auto color = value.is(Construct::tex) ? parse_tex_color(name) : parse_color(name);
  if (!color) throw InputError(value.span(), "unknown colour " + in_quotes(name), color_hint(name));
  return *color;
}

Text read_text(Syntax value) {
  if (value.is(Construct::math)) return {Text::Kind::math, content_of(value), value.span()};
  return {value.is(Construct::tex) ? Text::Kind::tex : Text::Kind::plain, content_of(value), value.span()};
}

std::string read_style(Syntax value) {
  const bool plain_word = value.is(Construct::word) && !value.text().starts_with('#');
  if (!value.is(Construct::tex) && !plain_word) {
    throw InputError(value.span(), "a style is TikZ, so it stands in braces", "write style={fill=yellow, thick}");
  }
  return content_of(value);
}

void add_classes(Syntax value, Appearance& appearance, const Figure& figure) {
  const std::string names = content_of(value);
  for (const std::string_view entry : split(names, ',')) {
    const auto found = std::ranges::find(figure.classes, trimmed(entry), &StyleClass::name);
    if (found == figure.classes.end()) {
      std::vector<std::string_view> known;
      for (const StyleClass& style_class : figure.classes) known.push_back(style_class.name);
      throw InputError(value.span(), "unknown class " + in_quotes(trimmed(entry)),
                       nearest(trimmed(entry), known) ? suggestion(trimmed(entry), known)
                                                      : "define it first: class name [color=red]");
    }
    appearance.classes.push_back(static_cast<int>(found - figure.classes.begin()));
  }
}

/// False if the key is not about the look.
bool apply_look(const Attribute& attribute, Appearance& look, const Figure& figure) {
  const std::string& key = attribute.key;
  if (key == "label") {
    look.label = read_text(attribute.value());
  } else if (key == "side") {
    look.label_side = read_choice<LabelSide>(attribute.value(), label_side_words);
  } else if (key == "shape") {
    look.outline = read_choice<Outline>(attribute.value(), outline_words);
  } else if (key == "stroke") {
    look.stroke = read_choice<Stroke>(attribute.value(), stroke_words);
  } else if (key == "color" || key == "fill" || key == "text-color") {
    (key == "color" ? look.color : key == "fill" ? look.fill : look.text_color) = read_color(attribute.value());
  } else if (key == "text-width") {
    look.text_width = read_text_width(attribute.value());
  } else if (key == "align") {
    look.align = read_choice<TextAlign>(attribute.value(), text_align_words);
  } else if (key == "advance") {
    look.advance = attribute.written ? read_choice<Advance>(attribute.value(), advance_words) : Advance::by_arrow;
  } else if (key == "style") {
    look.style += (look.style.empty() ? "" : ", ") + read_style(attribute.value());
  } else if (key == "class") {
    add_classes(attribute.value(), look, figure);
  } else {
    return false;
  }
  return true;
}

SketchPosition read_position(Syntax value) {
  const std::string text = replaced(value.text().substr(1, value.text().size() - 2), "−", "-");
  const std::vector<std::string_view> parts = split(text, ',');
  const auto x = parse_number(trimmed(parts.front()));
  const auto y = parse_number(trimmed(parts.back()));
  if (!value.is(Construct::point) || parts.size() != 2 || !x || !y || std::max(std::abs(*x), std::abs(*y)) > 1e9) {
    throw InputError(value.span(), "expected a position", "write two numbers below a billion, as in at=(0, 1.5)");
  }
  return {*x, *y, value.span()};
}

int written_length(const Attribute& attribute) { return attribute.written ? size_of(attribute.written->text()) : 0; }

}  // namespace

std::string content_of(Syntax token) {
  std::string_view text = token.text();
  check_length(text, token.span());
  if (token.is(Construct::bare_name)) return replaced(replaced(replaced(text, "’", "'"), "‘", "'"), "′", "'");
  if (token.is(Construct::math) || token.is(Construct::tex)) return std::string(text.substr(1, text.size() - 2));
  if (!token.is(Construct::quoted)) return std::string(text);
  const bool curly = take_character(text) != U'"';
  text.remove_suffix(text.ends_with('"') ? 1 : 3);
  const std::string content = replaced(text, "\\\"", "\"");
  return curly ? replaced(replaced(content, "\\”", "\""), "\\“", "\"") : content;
}

Setting read_setting(Syntax attribute) {
  const std::vector<Syntax> parts = attribute.children();
  if (parts.size() == 1) return {content_of(parts[0]), "", parts[0].span()};
  return {content_of(parts[0]), content_of(parts[1]), parts[0].span(), parts[1].span()};
}

void style_vertex(const std::vector<Syntax>& parts, VertexId vertex, FigureBuilder& builder) {
  Vertex& styled = builder.figure().vertices[vertex];
  for (const Attribute& attribute : attributes_among(parts)) {
    builder.charge_text(16 + written_length(attribute), attribute.key_span);
    if (attribute.key == "advance")
      throw InputError(attribute.key_span, "a vertex has no 'advance'", "write it after an edge");
    if (attribute.key == "at") {
      styled.at = read_position(attribute.value());
    } else if (attribute.key == "initial") {
      styled.initial = !attribute.written || read_choice<int>(attribute.value(), "true|false") == 0;
    } else if (!apply_look(attribute, styled.appearance, builder.figure())) {
      reject_key(attribute, {"at", "initial"});
    }
  }
}

void style_edge(const std::vector<Syntax>& parts, EdgeId edge, FigureBuilder& builder) {
  Edge& styled = builder.figure().edges[edge];
  for (const Attribute& attribute : attributes_among(parts)) {
    builder.charge_text(16 + written_length(attribute), attribute.key_span);
    if (attribute.key == "shape" || attribute.key == "fill" || attribute.key == "at" || attribute.key == "initial") {
      throw InputError(attribute.key_span, "an edge has no " + in_quotes(attribute.key),
                       "attributes after a chain belong to its edges; style a vertex in a statement of its own");
    }
    if (attribute.key == "name") {
      styled.name = content_of(attribute.value());
    } else if (!apply_look(attribute, styled.appearance, builder.figure())) {
      reject_key(attribute, {"name"});
    }
  }
}

void style_defaults(const std::vector<Syntax>& parts, Appearance& appearance, const Figure& figure) {
  for (const Attribute& attribute : attributes_among(parts)) {
    if (!apply_look(attribute, appearance, figure)) reject_key(attribute, {});
  }
}

std::optional<Color> line_color(const std::vector<Syntax>& parts) {
  std::optional<Color> color;
  for (const Attribute& attribute : attributes_among(parts)) {
    if (attribute.key != "color") {
      throw InputError(attribute.key_span, "unknown attribute " + in_quotes(attribute.key),
                       "a line takes color=... alone");
    }
    color = read_color(attribute.value());
  }
  return color;
}

Arrows arrows_of(Syntax link) {
  const bool both = link.is(Construct::both_arrows);
  return {both || link.is(Construct::back_arrow), both || link.is(Construct::arrow)};
}

}  // namespace fewlines
