#include "import/dot/labels.hpp"

#include "base/limits.hpp"
#include "import/foreign/entities.hpp"
#include "import/foreign/html.hpp"
#include "import/foreign/math_labels.hpp"

namespace fewlines {
namespace {

/// In mathematics, \nu and \Gamma are no escapes of Graphviz.
std::size_t kept_length(std::string_view text, const Reading& reading) {
  return reading.options.math_labels ? math_length(text) : 0;
}

/// Resolves \N and the other escapes that stand for names, and leaves the rest.
std::string with_names(std::string_view text, const DotElement& element, const Reading& reading) {
  std::string result;
  while (!text.empty()) {
    const std::string_view part =
        text.substr(0, text[0] == '\\' ? 2 : std::max<std::size_t>(kept_length(text, reading), 1));
    text.remove_prefix(part.size());
    if (part == "\\N" || part == "\\E") {
      result += element.name;
    } else if (part == "\\L" && !element.label.empty()) {
      result += element.label;
    } else if (part == "\\G" || part == "\\T" || part == "\\H") {
      result += part == "\\G" ? element.graph : part == "\\T" ? element.tail : element.head;
    } else {
      result += part;
    }
    if (size_of(result) > limits::tikz_bytes)
      throw LimitError(element.span, "bytes in a DOT string", limits::tikz_bytes);
  }
  return result;
}

/// \l and \r end a line too, and align it.
Field field_of_text(std::string_view text, Span span, Reading& reading) {
  std::vector<StyledLine> lines;
  std::string line;
  const auto end_line = [&](TextAlign align) {
    // Only where lines start on the left does an indentation show.
    const std::size_t indentation = align == TextAlign::left ? std::min(line.find_first_not_of(' '), line.size()) : 0;
    lines.push_back({{{std::string(indentation, ' ') + without_entities(trimmed(line))}}, align});
    line.clear();
  };
  while (!text.empty()) {
    const std::size_t kept = kept_length(text, reading);
    const std::string_view part = text.substr(0, text[0] == '\\' ? 2 : std::max<std::size_t>(kept, 1));
    text.remove_prefix(part.size());
    if (part == "\\l" || part == "\\r") {
      end_line(part == "\\l" ? TextAlign::left : TextAlign::right);
    } else if (part == "\\n" || part == "\n") {
      end_line(TextAlign::center);
    } else {
      line += kept > 0 ? part : part.substr(part.size() - 1);
    }
  }
  end_line(TextAlign::center);
  return field_of_lines(std::move(lines), span, reading);
}

HtmlLabel html_of(std::string_view html, const DotElement& element, Reading& reading) {
  return html_label(html, element.span, reading,
                    {[&](std::string_view text) { return with_names(text, element, reading); }});
}

/// Bars part the fields, and braces turn their direction. The limit on the nesting of fields bounds the recursion.
class RecordReader {
 public:
  RecordReader(const DotElement& element, DotValue label, Reading& reading)
      : element_(element), rest_(label.text), is_html_(label.is_html), reading_(reading) {}

  /// Nothing if its braces are out of place.
  std::optional<Field> read_all(bool stacked) {
    Field record = read(stacked, 1);
    return is_sound_ && rest_.empty() ? std::optional(std::move(record)) : std::nullopt;
  }

 private:
  Field read(bool stacked, int depth) {
    if (depth > limits::field_nesting)
      throw LimitError(element_.span, "fields within each other", limits::field_nesting);
    Field record;
    do {
      reading_.builder.charge_text(sizeof(Field), element_.span);
      if (stacked || record.rows.empty()) record.rows.emplace_back();
      record.rows.back().push_back(read_field(stacked, depth));
    } while (take('|'));
    return record;
  }

  bool take(char c) {
    const bool found = rest_.starts_with(c);
    if (found) rest_.remove_prefix(1);
    return found;
  }

  /// Without its port, which goes to `port_`.
  std::string take_text() {
    std::string text;
    while (!rest_.empty() && !contains("|{}", rest_.substr(0, 1))) {
      const bool is_tag = rest_[0] == '<';
      std::size_t length = rest_[0] == '\\' ? 2 : std::max<std::size_t>(kept_length(rest_, reading_), 1);
      if (is_tag) length = std::min(rest_.find('>'), rest_.size() - 1) + 1;
      const std::string_view part = rest_.substr(0, length);
      rest_.remove_prefix(part.size());
      const bool is_space = part == " " || part == "\n" || part == "\t";
      if (is_space && (text.empty() || text.ends_with(' '))) continue;
      const bool is_escaped_sign = part.size() == 2 && part[0] == '\\' && contains("|{}", part.substr(1));
      if (is_tag && !is_html_) port_ = trimmed(part.substr(1, part.size() - (part.ends_with('>') ? 2 : 1)));
      if (!is_tag || is_html_) text += is_space ? " " : is_escaped_sign ? part.substr(1) : part;
    }
    return text;
  }

  Field read_field(bool stacked, int depth) {
    port_.clear();
    const std::string text = take_text();
    if (!take('{')) {
      Field field = is_html_ ? html_of(text, element_, reading_).field
                             : field_of_text(with_names(text, element_, reading_), element_.span, reading_);
      field.rules = Field().rules;
      field.name = port_name(port_, element_.span);
      return field;
    }
    Field inner = read(!stacked, depth + 1);
    const bool is_closed = take('}');
    if (!is_closed || !text.empty() || !take_text().empty()) is_sound_ = false;
    return inner;
  }

  const DotElement& element_;
  std::string_view rest_;
  bool is_html_;
  bool is_sound_ = true;
  std::string port_;
  Reading& reading_;
};

Text tex_label(Text::Kind kind, std::string_view code, Span span, Reading& reading) {
  check_length(code, span);
  reading.builder.charge_text(size_of(code), span);
  const std::string content = replaced(trimmed(tidied(code)), "\n", " ");
  check_complete(content, span);
  return {contains(content, "$") ? Text::Kind::tex : kind, content, span};
}

/// As dot2tex reads it.
std::optional<Text> tex_of(const DotElement& element, DotValue label, Reading& reading) {
  if (const DotValue tex = element.attribute("texlbl"); !tex.text.empty())
    return tex_label(Text::Kind::tex, tex.text, element.span, reading);
  std::string mode = element.word("texmode");
  if (mode.empty()) mode = lower_case(element.tex_mode);
  if ((mode != "math" && mode != "raw") || label.text.empty() || label.is_html) return std::nullopt;
  const std::string_view code = label.text == "\\N" ? element.name : label.text;
  return tex_label(mode == "math" ? Text::Kind::math : Text::Kind::tex, code, element.span, reading);
}

Field field_of_label(const DotElement& element, DotValue label, Reading& reading) {
  if (label.is_html) return html_of(label.text, element, reading).field;
  return field_of_text(with_names(label.text, element, reading), element.span, reading);
}

}  // namespace

void label_dot_vertex(const DotElement& element, VertexId vertex, bool flows_sideways, Reading& reading) {
  DotValue label = element.attribute("label");
  if (std::optional<Text> tex = tex_of(element, label, reading)) {
    reading.figure().vertices[vertex].appearance.edit().label = std::move(tex);
    return;
  }
  if (element.word("shape").ends_with("record") && !(label.is_html && contains(lower_case(label.text), "<table"))) {
    if (label.text == "\\N") label.text = element.name;
    if (std::optional<Field> record = RecordReader(element, label, reading).read_all(flows_sideways))
      return show_in_vertex(std::move(*record), vertex, reading);
    reading.warn(element.span, "the braces of this record do not match its fields, so it is shown as text");
  }
  if (label.is_html) return show_in_vertex(html_of(label.text, element, reading), vertex, reading);
  const bool is_bare_name = label.text == "\\N" && element.name.find_first_of("\\&\n") == std::string::npos;
  if (!is_bare_name) show_in_vertex(field_of_label(element, label, reading), vertex, reading);
}

void label_dot_element(const DotElement& element, Appearance& look, Reading& reading) {
  DotValue label = element.attribute("label");
  if (label.text.empty()) {
    label = element.attribute("xlabel");
  } else if (!element.attribute("xlabel").text.empty()) {
    reading.leave_out(element.span, "xlabel beside label");
  }
  look.label = tex_of(element, label, reading);
  if (!look.label && !label.text.empty())
    show_as_label(field_of_label(element, label, reading), look, element.span, reading);
}

std::optional<Text> other_dot_label(const DotElement& element, std::string_view attribute, Reading& reading) {
  const DotValue label = element.attribute(attribute);
  if (label.text.empty()) return std::nullopt;
  DotElement labelled = element;
  if (contains(label.text, "\\L")) labelled.label = with_names(element.attribute("label").text, element, reading);
  Appearance look;
  show_as_label(field_of_label(labelled, label, reading), look, element.span, reading);
  return look.label;
}

}  // namespace fewlines
