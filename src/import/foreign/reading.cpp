#include "import/foreign/reading.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "figure/ends.hpp"
#include "import/foreign/math_labels.hpp"
#include "text/tex_text.hpp"

namespace fewlines {
namespace {

constexpr int most_keys_listed = 12;
constexpr int longest_key_listed = 40;

/// A number as one would write it: 2 for 2.0 and for 2.000e+00. Other text stays as it is.
std::string tidied_number(std::string_view text) {
  const bool has_exponent = contains(text, ".") && (contains(text, "e+") || contains(text, "e-"));
  const bool is_padded = text.ends_with(".0") || text.ends_with('.') || text.ends_with("000");
  const std::optional<double> number =
      has_exponent || (is_padded && contains(text, ".")) ? parse_number(text) : std::nullopt;
  // A thousand may be written 1.000.
  const bool may_be_grouped = !has_exponent && text.ends_with(".000");
  return number && !may_be_grouped ? fmt::format("{}", *number) : std::string(text);
}

Text with_math(std::string_view text, Span span) {
  if (math_length(text) == text.size()) {
    check_complete(text, span);
    return {Text::Kind::math, std::string(text.substr(1, text.size() - 2)), span};
  }
  std::string tex;
  std::string plain;
  while (!text.empty()) {
    const std::string_view formula = text.substr(0, math_length(text));
    if (formula.empty()) plain += text[0];
    text.remove_prefix(std::max<std::size_t>(formula.size(), 1));
    if (formula.empty() && !text.empty()) continue;
    check_complete(formula, span);
    tex.append(to_tex({Text::Kind::plain, std::exchange(plain, {})})).append(formula);
  }
  check_length(tex, span);
  return {Text::Kind::tex, tex, span};
}

}  // namespace

void Reading::warn(Span span, const std::string& message, std::string hint) {
  if (told_.insert(message).second) warnings.push_back({span, message, std::move(hint)});
}

void Reading::leave_out(Span span, std::string_view what) {
  if (left_out_.empty()) first_left_out_ = span;
  if (size_of(left_out_) < 2 * most_keys_listed) left_out_.insert(printable(what.substr(0, longest_key_listed)));
}

Text Reading::part_of_label(std::string_view text, Span span) {
  check_length(text, span);
  builder.charge_text(size_of(text), span);
  std::string content = tidied(text);
  if (has_math(content)) {
    if (options.math_labels) return with_math(content, span);
    warn(span, "dollar signs in the labels of this format are text", "--math-labels reads $...$ as mathematics");
  }
  return {Text::Kind::plain, std::move(content), span};
}

Text Reading::label(std::string_view text, Span span) {
  check_length(text, span);
  return part_of_label(trimmed(tidied(text)), span);
}

bool Reading::is_chosen(Data& data, std::string_view choice, std::string_view key) {
  if (size_of(data.keys) < most_keys_listed) data.keys.insert(printable(key.substr(0, longest_key_listed)));
  const bool chosen = key.size() == choice.size() && lower_case(key) == lower_case(choice);
  data.has_chosen |= chosen;
  return chosen;
}

void Reading::add_datum(EdgeId edge, std::string_view key, std::string_view value, Span span) {
  if (key.empty() || value.empty()) return;
  std::optional<Text>& shown = figure().edges[edge].appearance.edit().label;
  if (is_chosen(edge_data_, options.edge_label, key)) shown = label(tidied_number(value), span);
  // Programs give the weight 1 to edges that have none.
  const bool is_first = edge_data_.worth_showing.empty() || (key == "weight" && edge_data_.worth_showing != key);
  if (!is_first || shown || parse_number(value).value_or(1) == 1 || is_among(lower_case(key), "id key edgeid")) return;
  edge_data_.worth_showing = printable(key.substr(0, longest_key_listed));
  edge_data_.span = span;
}

void Reading::add_datum(VertexId vertex, std::string_view key, std::string_view value, Span span) {
  if (key.empty() || value.empty()) return;
  Vertex& owner = figure().vertices[vertex];
  if (is_chosen(vertex_data_, options.vertex_label, key)) {
    owner.appearance.edit().label = label(tidied_number(value), span);
    owner.fields = {};
  }
  if (key != "name" || owner.appearance->label || value == owner.name || vertex_data_.span.known()) return;
  vertex_data_.worth_showing = key;
  vertex_data_.span = span;
}

void Reading::report(const Data& data, const std::string& choice, std::string_view kind) {
  if (choice.empty() && !data.worth_showing.empty()) {
    const bool is_word = std::ranges::all_of(data.worth_showing, [](char c) { return is_alphanumeric(c) || c == '_'; });
    warnings.push_back({.span = data.span,
                        .message = fmt::format("the {} of each {} is not shown", in_quotes(data.worth_showing), kind),
                        .hint = fmt::format("--{}-label={} shows it", kind,
                                            is_word ? data.worth_showing : '"' + data.worth_showing + '"'),
                        .is_remark = true});
  }
  if (choice.empty() || choice == "none" || data.has_chosen) return;
  const std::string message = fmt::format("{0}-label: no {0} has {1}", kind, in_quotes(choice));
  // One option may serve many files, of which some have no data at all.
  if (data.keys.empty()) return warn({}, message);
  throw InputError({}, message, suggestion(choice, {data.keys.begin(), data.keys.end()}));
}

std::vector<Figure> Reading::finish() {
  std::vector<Figure> figures = builder.finish();
  for (Figure& figure : figures) {
    for (Vertex& vertex : figure.vertices) {
      if (options.vertex_label == "none") {
        vertex.appearance.edit().label = Text();
        vertex.fields = {};
      }
      if (vertex.appearance->label || vertex.fields || !has_math(vertex.name)) continue;
      if (Text text = label(vertex.name, vertex.span); text.kind != Text::Kind::plain)
        vertex.appearance.edit().label = std::move(text);
    }
    for (const DartId dart : IdRange<DartId>{2 * figure.edges.size()}) {
      Edge& edge = figure.edges[edge_of(dart)];
      if (edge.end(dart).field && !figure.vertices[origin_of(figure, dart)].fields) edge.edit_end(dart) = {};
    }
    for (Edge& edge : figure.edges) {
      if (options.edge_label == "none") edge.appearance.edit().label.reset();
      const bool has_arrow = edge.arrows.at_source || edge.arrows.at_target;
      if (options.arrows.value_or(has_arrow) == has_arrow) continue;
      edge.arrows = {false, !has_arrow};
      edge.appearance.edit().head.tip = edge.appearance.edit().tail.tip = std::nullopt;
    }
    if (options.arrows == false) figure.is_digraph = false;
  }
  if (!left_out_.empty())
    warn(first_left_out_, "the drawing leaves out " + joined({left_out_.begin(), left_out_.end()}, ", "));
  report(edge_data_, options.edge_label, "edge");
  report(vertex_data_, options.vertex_label, "vertex");
  return figures;
}

InputError ambiguity(Span span, std::string_view one, std::string_view its_flag, std::string_view other,
                     std::string_view other_flag) {
  return {span, fmt::format("this could be {} or {}", one, other), fmt::format("say {} or {}", its_flag, other_flag)};
}

std::string tidied(std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) return std::string(text);
  std::string result;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    const bool control = character < U' ' || character == U'\x7F';
    result += control && character != U'\n' ? " " : to_utf8(character);
  }
  return composed(result);
}

}  // namespace fewlines
