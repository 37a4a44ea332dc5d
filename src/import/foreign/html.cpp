#include "import/foreign/html.hpp"

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/colors.hpp"
#include "import/foreign/entities.hpp"
#include "import/foreign/math_labels.hpp"
#include "import/foreign/shapes_and_tips.hpp"

namespace fewlines {
namespace {

/// A tag, or the text between two.
struct Markup {
  std::string name;  ///< in lower case, with the / of an end tag; empty for text
  std::string_view text = {};
  std::map<std::string, std::string> attributes = {};
  bool is_formula = false;

  std::string operator[](const std::string& key) const {
    const auto found = attributes.find(key);
    return found == attributes.end() ? "" : found->second;
  }
};

constexpr std::string_view html_blanks = " \t\n";

std::string_view take_before(std::string_view& text, std::string_view stops) {
  const std::string_view part = text.substr(0, text.find_first_of(stops));
  text.remove_prefix(part.size());
  return part;
}

Markup tag_of(std::string_view inside) {
  if (inside.ends_with('/')) inside.remove_suffix(1);
  Markup tag{lower_case(take_before(inside, html_blanks))};
  if (tag.name.empty()) tag.name = "!";
  while (!(inside = trimmed(inside)).empty()) {
    const std::string key = lower_case(trimmed(take_before(inside, "=")));
    inside = trimmed(inside.substr(std::min<std::size_t>(1, inside.size())));
    const bool is_quoted = inside.starts_with('"') || inside.starts_with('\'');
    const std::string_view end = is_quoted ? inside.substr(0, 1) : html_blanks;
    if (is_quoted) inside.remove_prefix(1);
    const std::string_view value = trimmed(take_before(inside, end));
    tag.attributes[key] = key == "port" ? without_entities(value) : lower_case(value);
    inside.remove_prefix(std::min<std::size_t>(1, inside.size()));
  }
  return tag;
}

std::vector<Markup> markup_of(std::string_view html, bool has_formulas) {
  std::vector<Markup> all;
  while (!html.empty()) {
    if (const std::size_t length = has_formulas ? formula_length(html) : 0; length > 0) {
      all.push_back({.text = html.substr(2, length - 4), .is_formula = true});
      html.remove_prefix(length);
      continue;
    }
    if (!html.starts_with('<')) {
      all.push_back({"", html.substr(0, html.find_first_of(has_formulas ? "<$" : "<", 1))});
      html.remove_prefix(all.back().text.size());
      continue;
    }
    const std::string_view closer = html.starts_with("<!--") ? "-->" : ">";
    const std::size_t end = std::min(html.find(closer), html.size());
    if (closer == ">") all.push_back(tag_of(html.substr(1, end - 1)));
    html.remove_prefix(std::min(end + closer.size(), html.size()));
  }
  return all;
}

std::optional<TextAlign> alignment_named(std::string_view word) {
  if (!is_among(word, "left center right")) return std::nullopt;
  return static_cast<TextAlign>(choice_among(text_align_words, word));
}

std::array<bool, 4> rules_of(const Markup& tag, double width) {
  const std::string sides = tag["sides"].empty() ? "trbl" : tag["sides"];
  const bool shows = width > 0 && !is_transparent(tag["color"]) && !contains(tag["style"], "invis");
  return {shows && contains(sides, "t"), shows && contains(sides, "r"), shows && contains(sides, "b"),
          shows && contains(sides, "l")};
}

/// The limit on the nesting of fields bounds the recursion.
class HtmlReader {
 public:
  HtmlReader(std::string_view html, Span span, Reading& reading, const HtmlDialect& dialect)
      : all_(markup_of(html, dialect.has_formulas)), span_(span), reading_(reading), dialect_(dialect) {}

  HtmlLabel read() {
    HtmlLabel label{read_content(dialect_.align, 0)};
    const auto table = std::ranges::find(all_, "table", &Markup::name);
    if (table == all_.end() || label.field.rows.empty()) return label;
    label.is_framed = label.field.rules == Field().rules;
    label.is_rounded = contains((*table)["style"], "rounded");
    label.frame_color = unless_black(color_of(*table, "color"));
    return label;
  }

 private:
  std::optional<Color> color_of(const Markup& tag, const std::string& key) {
    const std::string colors = tag[key];
    if (contains(colors, ":")) reading_.leave_out(span_, "all colours of a list but the first");
    return known_color(colors.substr(0, colors.find_first_of(":;")), span_, reading_);
  }

  void change_style(const Markup& tag) {
    if (tag.name.starts_with('/')) {
      if (styles_.size() > 1) styles_.pop_back();
      return;
    }
    RunStyle style = styles_.back();
    style.bold |= is_among(tag.name, "b strong");
    style.italic |= is_among(tag.name, "i em");
    style.underlined |= tag.name == "u";
    style.typewriter |=
        is_among(tag.name, "tt code") || contains(tag["face"], "mono") || contains(tag["face"], "courier");
    if (tag.name == "sub") style.script = RunStyle::Script::sub;
    if (tag.name == "sup") style.script = RunStyle::Script::super;
    if (!tag["color"].empty()) style.color = color_of(tag, "color");
    if (is_among(tag.name, "o s")) reading_.leave_out(span_, "lines over and through text");
    if (!tag["point-size"].empty() || !tag["size"].empty()) reading_.leave_out(span_, "fontsize");
    if (!tag["face"].empty() && !style.typewriter) reading_.leave_out(span_, "fontname");
    styles_.push_back(std::move(style));
  }

  /// White space counts once, and not at the start of a line.
  void add_text(std::string_view text, StyledLine& line) const {
    std::string words;
    bool after_space = line.runs.empty() || line.runs.back().text.ends_with(' ');
    for (const char c : text) {
      const bool is_space = html_blanks.find(c) != std::string_view::npos;
      if (!is_space || !after_space) words += is_space ? ' ' : c;
      after_space = is_space;
    }
    if (!words.empty())
      line.runs.push_back({without_entities(dialect_.expand ? dialect_.expand(words) : words), styles_.back()});
  }

  static void end_line(StyledLine& line, TextAlign align) {
    line.align = align;
    if (!line.runs.empty() && line.runs.back().text.ends_with(' ')) line.runs.back().text.pop_back();
  }

  /// Up to the end of the present cell. Text beside a table gets rows of its own.
  Field read_content(TextAlign usual, int depth) {
    std::vector<Field> parts;
    std::vector<StyledLine> lines(1);
    const auto end_text = [&] {
      end_line(lines.back(), usual);
      Field text = field_of_lines(std::exchange(lines, {{}}), span_, reading_);
      text.rules = {};
      if (!text.text.content.empty() || !text.rows.empty()) parts.push_back(std::move(text));
    };
    while (next_ < all_.size() && (depth == 0 || !is_among(all_[next_].name, "td /td th /th tr /tr /table"))) {
      const Markup& markup = all_[next_++];
      if (markup.is_formula) {
        lines.back().runs.push_back({replaced(tidied(trimmed(markup.text)), "\n", " "), styles_.back(), true});
      } else if (markup.name.empty()) {
        add_text(markup.text, lines.back());
      } else if (markup.name == "br" || (is_among(markup.name, "p /p div /div li hr") && !lines.back().runs.empty())) {
        end_line(lines.back(), alignment_named(markup["align"]).value_or(usual));
        lines.emplace_back();
      } else if (markup.name == "table") {
        end_text();
        if (Field table = read_table(markup, depth + 1); !table.rows.empty()) parts.push_back(std::move(table));
      } else if (markup.name == "img") {
        reading_.leave_out(span_, "image");
      } else if (is_among(markup.name.substr(markup.name.starts_with('/') ? 1 : 0),
                          "b strong i em u o s sub sup tt code font")) {
        change_style(markup);
      }
    }
    end_text();
    if (parts.size() == 1) return std::move(parts[0]);
    Field column{.rules = {}};
    for (Field& part : parts) column.rows.push_back({std::move(part)});
    return column;
  }

  int span_of_cell(const Markup& cell, const std::string& key) const {
    const double span = parse_number(cell[key]).value_or(1);
    if (span > limits::field_span) throw LimitError(span_, "rows or columns in a span", limits::field_span);
    return static_cast<int>(std::max(span, 1.0));
  }

  Field read_cell(const Markup& cell, const Markup& table, int depth) {
    reading_.builder.charge_text(sizeof(Field), span_);
    const std::optional<TextAlign> align = alignment_named(cell["align"]);
    Field field = read_content(alignment_named(cell["balign"]).value_or(align.value_or(TextAlign::center)), depth);
    const double width =
        parse_number(cell["border"])
            .value_or(parse_number(table["cellborder"]).value_or(parse_number(table["border"]).value_or(1)));
    const std::array<bool, 4> rules = rules_of(cell, width);
    for (int side = 0; side < size_of(rules); ++side) field.rules[side] = field.rules[side] || rules[side];
    if (const std::optional<Color> fill = color_of(cell, "bgcolor"); fill && !field.fill) field.fill = fill;
    if (unless_black(color_of(cell, "color"))) reading_.leave_out(span_, "the colours of the rules of cells");
    if (!cell["valign"].empty() && cell["valign"] != "middle") reading_.leave_out(span_, "valign");
    if (!cell["port"].empty()) {
      // A table in it may have a port too.
      if (!field.name.empty()) field = {.rows = {{std::move(field)}}};
      field.name = port_name(cell["port"], span_);
    }
    field.column_span = span_of_cell(cell, "colspan");
    field.row_span = span_of_cell(cell, "rowspan");
    return field;
  }

  Field read_table(const Markup& tag, int depth) {
    // A table may bring two more levels: text beside it, and lines within it.
    if (2 * depth + 1 > limits::field_nesting)
      throw LimitError(span_, "tables within each other", (limits::field_nesting - 1) / 2);
    Field table{.fill = color_of(tag, "bgcolor"), .rules = rules_of(tag, parse_number(tag["border"]).value_or(1))};
    table.name = port_name(tag["port"], span_);
    bool starts_row = true;
    bool rule_above = false;
    bool rule_before = false;
    while (next_ < all_.size()) {
      const Markup& markup = all_[next_++];
      if (markup.name == "/table") break;
      starts_row |= markup.name == "tr";
      rule_above = markup.name == "hr" || (rule_above && markup.name != "/tr");
      rule_before |= markup.name == "vr";
      if (markup.name != "td" && markup.name != "th") continue;
      if (std::exchange(starts_row, false)) table.rows.emplace_back();
      Field cell = read_cell(markup, tag, depth);
      cell.rules[index_of(Heading::north)] |= rule_above || (tag["rows"] == "*" && table.rows.size() > 1);
      cell.rules[index_of(Heading::west)] |=
          std::exchange(rule_before, false) || (tag["columns"] == "*" && !table.rows.back().empty());
      table.rows.back().push_back(std::move(cell));
    }
    return table;
  }

  std::vector<Markup> all_;
  std::size_t next_ = 0;
  std::vector<RunStyle> styles_{1};
  Span span_;
  Reading& reading_;
  const HtmlDialect& dialect_;
};

bool is_ruled_all_round(const Field& table) {
  return std::ranges::all_of(table.rows, [](const std::vector<Field>& row) {
    return std::ranges::all_of(row, [](const Field& cell) { return cell.rules == Field().rules; });
  });
}

}  // namespace

HtmlLabel html_label(std::string_view html, Span span, Reading& reading, const HtmlDialect& dialect) {
  if (size_of(html) > limits::tikz_bytes) throw LimitError(span, "bytes in an HTML label", limits::tikz_bytes);
  return HtmlReader(html, span, reading, dialect).read();
}

void show_in_vertex(HtmlLabel label, VertexId vertex, Reading& reading) {
  Appearance& look = reading.figure().vertices[vertex].appearance.edit();
  if (!label.field.rows.empty()) {
    if (label.field.fill) look.fill = std::exchange(label.field.fill, {});
    if (label.frame_color && !look.color) look.color = label.frame_color;
    const bool lacks_outline = look.outline.value_or(Outline::none) == Outline::none;
    if (lacks_outline && (label.is_framed || is_ruled_all_round(label.field)))
      look.outline = label.is_rounded ? Outline::rounded : Outline::box;
  }
  show_in_vertex(std::move(label.field), vertex, reading);
}

}  // namespace fewlines
