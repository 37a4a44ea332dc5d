#include "syntax/apply_attributes.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "syntax/attribute.hpp"
#include "syntax/coordinates.hpp"
#include "syntax/field_values.hpp"
#include "syntax/sizes.hpp"

namespace fewlines {
namespace {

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
    look.label_side = static_cast<LabelSide>(read_side(attribute.value(), label_side_words));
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
  } else if (key == "route") {
    look.route = read_choice<RouteStyle>(attribute.value(), route_words);
  } else if (key == "note") {
    look.note = read_text(attribute.value());
  } else if (key == "note-color") {
    look.note_color = read_color(attribute.value());
  } else if (key == "head" || key == "tail") {
    (key == "head" ? look.head : look.tail).tip = read_tips(attribute.value());
  } else if (key == "head-label" || key == "tail-label") {
    (key == "head-label" ? look.head : look.tail).label = read_text(attribute.value());
  } else if (key == "to" || key == "from") {
    (key == "to" ? look.head : look.tail).side = all_headings[read_side(attribute.value(), side_words)];
  } else if (key == "style") {
    look.style += (look.style.empty() ? "" : ", ") + read_style(attribute.value());
  } else if (key == "class") {
    add_classes(attribute.value(), look, figure);
  } else {
    return false;
  }
  return true;
}

/// Likewise, for what has a size. `is_change` tells that an earlier step has shown it.
bool apply_sized_look(const Attribute& attribute, Appearance& look, const Figure& figure, bool is_change = false) {
  if (attribute.key == "width" || attribute.key == "height") {
    if (is_change)
      throw InputError(attribute.key_span, "a step cannot change a size, since nothing may move",
                       "set it where the vertex or the group first appears");
    (attribute.key == "width" ? look.width : look.height) = read_size(attribute.value());
    return true;
  }
  const bool is_applied = apply_look(attribute, look, figure);
  if (!is_change) take_minimum_keys(look);
  return is_applied;
}

/// Likewise.
bool apply_route(const Attribute& attribute, GivenRoute& route) {
  if (attribute.key == "via") route.via = read_positions(attribute.value());
  if (attribute.key == "tracks") route.tracks = read_tracks(attribute.value());
  return attribute.key == "via" || attribute.key == "tracks";
}

bool read_switch(const Attribute& attribute) {
  return !attribute.written || read_choice<int>(attribute.value(), "true|false") == 0;
}

/// Where the attributes of a statement go: to the element itself, or to the present step if the element is older.
template <class Key, class Element>
Appearance& look_to_set(Key id, Element& element, std::vector<Restyling<Key>> Step::*changes, FigureBuilder& builder) {
  if (builder.step() <= element.step) return element.appearance.edit();
  std::vector<Restyling<Key>>& list = builder.figure().steps.back().*changes;
  if (list.empty() || list.back().of != id) list.push_back({id});
  return list.back().appearance;
}

/// A set repeats its attributes for each member, so each use counts towards the limit on text.
void charge_for(const Attribute& attribute, FigureBuilder& builder) {
  constexpr int bytes_of_a_key = 16;
  builder.charge_text(bytes_of_a_key + (attribute.written ? size_of(attribute.written->text()) : 0),
                      attribute.key_span);
}

}  // namespace

Setting read_setting(Syntax attribute) {
  const std::vector<Syntax> parts = attribute.children();
  if (parts.size() == 1) return {content_of(parts[0]), "", parts[0].span()};
  return {content_of(parts[0]), content_of(parts[1]), parts[0].span(), parts[1].span()};
}

void style_vertex(const std::vector<Syntax>& parts, VertexId vertex, FigureBuilder& builder) {
  Vertex& styled = builder.figure().vertices[vertex];
  for (const Attribute& attribute : attributes_among(parts)) {
    charge_for(attribute, builder);
    if (const EdgeId up = edge_to_parent(builder.figure(), vertex);
        up && apply_route(attribute, builder.figure().edges[up].route))
      continue;
    if (is_among(attribute.key, "advance route from to head tail head-label tail-label via"))
      throw InputError(attribute.key_span, "a vertex has no " + in_quotes(attribute.key), "write it after an edge");
    Appearance& look = look_to_set(vertex, styled, &Step::vertices, builder);
    if (attribute.key == "at") {
      styled.at = read_position(attribute.value());
    } else if (attribute.key == "fields") {
      if (&look != &*styled.appearance)
        throw InputError(attribute.key_span, "a step cannot change the fields of a vertex");
      styled.fields = read_fields(attribute.value());
    } else if (attribute.key == "extent") {
      styled.extent = read_extent(attribute.value());
    } else if (attribute.key == "initial" && &look == &*styled.appearance) {
      styled.initial = read_switch(attribute);
    } else if (attribute.key == "initial") {
      builder.figure().steps.back().vertices.back().initial = read_switch(attribute);
    } else if (!apply_sized_look(attribute, look, builder.figure(), builder.step() > styled.step)) {
      reject_key(attribute, {"width", "height", "at", "initial", "note", "note-color", "fields"});
    }
  }
}

void style_edge(const std::vector<Syntax>& parts, EdgeId edge, FigureBuilder& builder) {
  Edge& styled = builder.figure().edges[edge];
  for (const Attribute& attribute : attributes_among(parts)) {
    charge_for(attribute, builder);
    if (is_among(attribute.key, "shape fill at initial note note-color fields width height")) {
      throw InputError(attribute.key_span, "an edge has no " + in_quotes(attribute.key),
                       "attributes after a chain belong to its edges; style a vertex in a statement of its own");
    }
    if (attribute.key == "route" && builder.step() > styled.step)
      throw InputError(attribute.key_span, "a step cannot change the route of an edge, since nothing may move",
                       "set it where the edge first appears");
    if (attribute.key == "name") {
      styled.name = content_of(attribute.value());
    } else if (!apply_route(attribute, styled.route) &&
               !apply_look(attribute, look_to_set(edge, styled, &Step::edges, builder), builder.figure())) {
      reject_key(attribute, {"name", "route", "from", "to", "via", "head", "tail", "head-label", "tail-label"});
    }
  }
}

void style_group(const std::vector<Syntax>& parts, GroupId group, FigureBuilder& builder) {
  Group& styled = builder.figure().groups[group];
  for (const Attribute& attribute : attributes_among(parts)) {
    charge_for(attribute, builder);
    expect_key(attribute,
               {"label", "fill", "color", "text-color", "stroke", "style", "class", "text-width", "align", "width",
                "height", "at", "extent", "source", "side"},
               "a group");
    if (is_among(attribute.key, "source side") && builder.step() > styled.step)
      throw InputError(attribute.key_span,
                       fmt::format("a step cannot change the {} of a group, since nothing may move", attribute.key),
                       "set it where the group first appears");
    if (attribute.key == "source") {
      styled.source = static_cast<PageSide>(read_side(attribute.value(), side_words));
    } else if (attribute.key == "side") {
      styled.title_side = read_side_or_corner(attribute.value());
    } else if (attribute.key == "at") {
      styled.frame.at = read_position(attribute.value());
    } else if (attribute.key == "extent") {
      styled.frame.extent = read_extent(attribute.value());
    } else {
      apply_sized_look(attribute, look_to_set(group, styled, &Step::groups, builder), builder.figure(),
                       builder.step() > styled.step);
    }
  }
}

void style_defaults(const std::vector<Syntax>& parts, Appearance& appearance, const Figure& figure) {
  for (const Attribute& attribute : attributes_among(parts)) {
    const bool is_for_edges = &appearance == &figure.every_edge;
    if (attribute.key == "fields")
      throw InputError(attribute.key_span, "fields are given only to vertices by name",
                       "write a set, as in {a, b} [fields=<key | next>]");
    if (&appearance == &figure.every_vertex && attribute.key == "route")
      throw InputError(attribute.key_span, "a vertex has no 'route'", "write every edge [route=straight]");
    if (is_for_edges && is_among(attribute.key, "width height"))
      throw InputError(attribute.key_span, "an edge has no " + in_quotes(attribute.key),
                       "write stroke=bold for a wider line");
    if (!(is_for_edges ? apply_look(attribute, appearance, figure) : apply_sized_look(attribute, appearance, figure)))
      reject_key(attribute,
                 {"width", "height", "note", "route", "from", "to", "head", "tail", "head-label", "tail-label"});
  }
}

WishLook wish_look(const std::vector<Syntax>& parts, Wish::Kind kind) {
  WishLook look;
  for (const Attribute& attribute : attributes_among(parts)) {
    if (kind == Wish::Kind::line) expect_key(attribute, {"color"}, "a line");
    if (kind == Wish::Kind::face) expect_key(attribute, {"fill", "label", "text-color"}, "a face");
    if (attribute.key == "label") {
      look.label = read_text(attribute.value());
    } else if (attribute.key == "color" && lower_case(content_of(attribute.value())) == "none") {
      look = {.is_uncolored = true};
    } else {
      (attribute.key == "fill" ? look.fill : look.color) = read_color(attribute.value());
      look.is_uncolored = false;
    }
  }
  return look;
}

std::optional<Text> step_label(const std::vector<Syntax>& parts) {
  std::optional<Text> label;
  for (const Attribute& attribute : attributes_among(parts)) {
    expect_key(attribute, {"label"}, "a step");
    label = read_text(attribute.value());
  }
  return label;
}

bool is_ordered(const std::vector<Syntax>& parts) {
  bool ordered = true;
  for (const Attribute& attribute : attributes_among(parts)) {
    expect_key(attribute, {"ordered"}, "a row or a column");
    ordered = read_switch(attribute);
  }
  return ordered;
}

std::string edge_name_among(const std::vector<Syntax>& parts) {
  std::string name;
  for (const Attribute& attribute : attributes_among(parts)) {
    if (attribute.key == "name") name = content_of(attribute.value());
  }
  return name;
}

Arrows arrows_of(Syntax link) {
  const bool both = link.is(Construct::both_arrows);
  return {both || link.is(Construct::back_arrow), both || link.is(Construct::arrow)};
}

}  // namespace fewlines
