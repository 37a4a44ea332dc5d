#include "import/foreign/rich_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "import/foreign/math_labels.hpp"
#include "text/tex_text.hpp"

namespace fewlines {
namespace {

/// Plain if all parts are.
Text concatenated(std::vector<Text> parts, Span span) {
  std::erase_if(parts, [](const Text& part) { return part.content.empty(); });
  if (parts.size() == 1) return parts[0];
  const bool is_plain = std::ranges::all_of(parts, [](const Text& part) { return part.kind == Text::Kind::plain; });
  std::string content;
  for (const Text& part : parts) {
    const bool ends_line = part.content == "\n";
    content += is_plain                    ? part.content
               : !ends_line                ? to_tex(part)
               : content.ends_with("\\\\") ? "\\mbox{}\\\\"
                                           : "\\\\";
  }
  return {is_plain ? Text::Kind::plain : Text::Kind::tex, content, span};
}

Text styled(const StyledRun& run, Span span, Reading& reading) {
  if (run.is_formula) check_complete(run.text, span);
  Text text = run.is_formula ? Text{Text::Kind::math, run.text, span} : reading.part_of_label(run.text, span);
  const RunStyle& style = run.style;
  if (style == RunStyle() || text.content.empty()) return text;
  std::string tex = to_tex(text);
  const auto wrap = [&](bool wanted, std::string_view command) {
    if (wanted) tex = fmt::format("\\{}{{{}}}", command, tex);
  };
  wrap(style.bold, "textbf");
  wrap(style.italic, "textit");
  wrap(style.typewriter, "texttt");
  wrap(style.underlined, "underline");
  wrap(style.script == RunStyle::Script::sub, "textsubscript");
  wrap(style.script == RunStyle::Script::super, "textsuperscript");
  if (style.color) wrap(true, fmt::format("textcolor[HTML]{{{}}}", hex_code(*style.color)));
  return {Text::Kind::tex, tex, span};
}

bool is_blank(const StyledLine& line) {
  return std::ranges::all_of(line.runs, [](const StyledRun& run) { return trimmed(run.text).empty(); });
}

/// Takes it off the runs, if they share one.
std::optional<Color> take_common_color(std::vector<StyledLine>& lines) {
  std::vector<RunStyle*> styles;
  for (StyledLine& line : lines) {
    for (StyledRun& run : line.runs) styles.push_back(&run.style);
  }
  std::optional<Color> color = styles.empty() ? std::nullopt : styles[0]->color;
  if (!std::ranges::all_of(styles, [&](const RunStyle* style) { return style->color == color; })) return std::nullopt;
  for (RunStyle* style : styles) style->color.reset();
  return color;
}

Text text_of_lines(const std::vector<StyledLine>& lines, Span span, Reading& reading) {
  std::vector<Text> parts;
  for (const StyledLine& line : lines) {
    if (&line != &lines.front()) parts.push_back({Text::Kind::plain, "\n"});
    for (const StyledRun& run : line.runs) parts.push_back(styled(run, span, reading));
  }
  Text text = concatenated(std::move(parts), span);
  check_length(text.content, span);
  return text;
}

/// The first field with a port keeps it, as in Graphviz. The limit on the nesting of fields bounds the recursion.
void drop_repeated_ports(Field& field, std::set<std::string>& seen) {
  if (!seen.insert(field.name).second) field.name.clear();
  for (std::vector<Field>& row : field.rows) {
    for (Field& part : row) drop_repeated_ports(part, seen);
  }
}

void collect_texts(const Field& field, std::string_view separator, std::vector<Text>& parts) {
  if (!field.text.content.empty()) {
    if (!parts.empty()) parts.push_back({Text::Kind::plain, std::string(separator)});
    parts.push_back(field.text);
  }
  for (const std::vector<Field>& row : field.rows) {
    const std::size_t before = parts.size();
    for (const Field& part : row)
      collect_texts(part, parts.size() > before ? " " : &row == &field.rows.front() ? separator : "\n", parts);
  }
}

}  // namespace

Field field_of_lines(std::vector<StyledLine> lines, Span span, Reading& reading) {
  while (!lines.empty() && is_blank(lines.back())) lines.pop_back();
  lines.erase(lines.begin(), std::ranges::find_if_not(lines, is_blank));
  Field field{.text = {.span = span}, .text_color = take_common_color(lines)};
  if (lines.empty()) return field;
  field.align = lines[0].align;
  if (std::ranges::all_of(lines, [&](const StyledLine& line) { return line.align == field.align || is_blank(line); })) {
    field.text = text_of_lines(lines, span, reading);
    return field;
  }
  for (const StyledLine& line : lines) {
    reading.builder.charge_text(sizeof(Field), span);
    field.rows.push_back({{.text = text_of_lines({line}, span, reading),
                           .align = line.align,
                           .text_color = field.text_color,
                           .rules = {}}});
  }
  return field;
}

void show_in_vertex(Field field, VertexId vertex, Reading& reading) {
  Vertex& shown = reading.figure().vertices[vertex];
  Appearance& look = shown.appearance.edit();
  const auto take_port = [&] {
    if (!field.name.empty()) reading.ports_of_wholes.emplace(vertex, lower_case(std::exchange(field.name, {})));
  };
  for (take_port(); field.rows.size() == 1 && field.rows[0].size() == 1; take_port()) {
    Field only = std::move(field.rows[0][0]);
    if (only.fill) look.fill = only.fill;
    if (only.has_rule() && look.outline == Outline::none) look.outline = Outline::box;
    field = std::move(only);
  }
  if (field.rows.empty() || look.outline == Outline::dot) {
    show_as_label(field, look, shown.span, reading);
    const bool is_name = look.label && look.label->kind == Text::Kind::plain && look.label->content == shown.name;
    if (is_name) look.label.reset();
    return;
  }
  look.outline = look.outline.value_or(Outline::rounded);
  std::set<std::string> ports;
  drop_repeated_ports(field, ports);
  look.label.reset();
  shown.fields = std::move(field);
}

std::string port_name(std::string_view written, Span span) {
  check_length(written, span);
  return replaced(replaced(tidied(written), "\n", " "), "\\", "");
}

void show_as_label(const Field& field, Appearance& look, Span span, Reading& reading) {
  std::vector<Text> parts;
  collect_texts(field, "", parts);
  if (parts.size() > 1)
    reading.warn(span, "only a vertex can hold a table, or lines that differ in alignment",
                 "the text is shown in lines");
  look.label = concatenated(std::move(parts), span);
  check_length(look.label->content, span);
  if (field.text_color) look.text_color = field.text_color;
  const bool has_lines = contains(look.label->content, look.label->kind == Text::Kind::plain ? "\n" : "\\\\");
  if (field.align != TextAlign::center && has_lines) look.align = field.align;
}

}  // namespace fewlines
