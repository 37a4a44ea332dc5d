#include "import/unknown_format.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "import/dot/dot_attributes.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"
#include "import/read_as.hpp"
#include "import/sample.hpp"
#include "import/tables/adjacency_forms.hpp"
#include "import/unread_formats.hpp"
#include "syntax/read.hpp"

namespace fewlines {
namespace {

/// Nothing unless the text is valid DOT.
std::optional<std::vector<Figure>> as_dot(std::string_view text, const ReadOptions& options, Warnings& warnings) {
  Warnings own;
  try {
    std::vector<Figure> figures = read_as(format_named("dot"), text, options, own);
    std::ranges::move(own, std::back_inserter(warnings));
    return figures;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

bool has_dot_keyword_as_vertex(const std::vector<Figure>& figures) {
  return std::ranges::any_of(figures, [](const Figure& figure) {
    return std::any_of(figure.vertices.begin(), figure.vertices.end(), [](const Vertex& vertex) {
      return vertex.name.size() <= 5 && is_among(lower_case(vertex.name), "node edge graph") &&
             vertex.span.end - vertex.span.begin == size_of(vertex.name);
    });
  });
}

/// As .few, it would name its vertices again and again and join none.
bool is_table_by_semicolons(const Figure& figure, std::string_view text) {
  if (!figure.edges.empty() || text.find_first_of("{[:") != std::string_view::npos) return false;
  int rows = 0;
  long cells = 0;
  for (std::string_view line; !(line = take_data_line(text)).empty();) {
    if (line.ends_with(';')) line.remove_suffix(1);
    if (!contains(line, ";") || contains(line, "; ")) return false;
    ++rows;
    cells += std::ranges::count(line, ';') + 1;
  }
  return rows > 1 && cells > figure.vertices.size();
}

/// Valid .few text is .few, even where the author more likely meant something else.
void warn_of_other_reading(const Figure& figure, std::string_view text, Warnings& warnings) {
  const bool may_be_mermaid = is_mermaid(text);
  if (!figure.edges.empty() && !may_be_mermaid) return;
  const bool may_be_graph6 = format_named("graph6").is_marked(text) && size_of(trimmed(text)) > 1;
  const bool may_be_bits = figure.vertices.size() > 1 && text.find_first_not_of("01\n") == std::string_view::npos &&
                           trimmed(text).size() > 10;
  if (!may_be_mermaid && !may_be_graph6 && !may_be_bits && format_by_shape(text) == nullptr) return;
  const std::string_view word = may_be_mermaid ? "mermaid" : may_be_graph6 ? "graph6" : "csv";
  warnings.push_back({figure.span, fmt::format("this is read as .few, but it could be {} too", word),
                      fmt::format("say --from {} or --from few", word)});
}

/// DOT takes any attribute, so it would pass over one of ours, or a slip for one.
bool is_slip_in_attribute(const Diagnostic& error, std::string_view text) {
  if (!error.span.known() || !error.message.starts_with("unknown attribute")) return false;
  const std::string key = lower_case(text.substr(error.span.begin, error.span.end - error.span.begin));
  return error.hint.starts_with("did you mean") && dot_role(key) == DotRole::data && !is_among(key, "weight cost name");
}

/// DOT would read a wish as vertices and ports, and pass over our attributes.
bool has_words_of_ours(std::string_view text) {
  std::string spaced = " " + std::string(text);
  std::ranges::replace_if(
      spaced, [](char c) { return c == '\n' || c == '[' || c == ',' || c == ';'; }, ' ');
  const auto occurs = [&](std::string_view word) { return contains(spaced, fmt::format(" {}", word)); };
  return std::ranges::any_of(
      split("fill=|stroke=|at=|side=|head=|tail=|note=|from=|to=|initial]|fields=|around |outer:|face:|line:|root:|"
            "terminals:|row:|column:|group |step |class ",
            '|'),
      occurs);
}

/// Whether its start reads as a table with no complaint, or with a doubt that a flag settles.
bool reads_as_table(std::string_view text) {
  const std::vector<std::string_view> lines = first_lines(text);
  if (lines.empty() || !may_be_table(text)) return false;
  Warnings warnings;
  try {
    read_as(format_named("csv"), text.substr(0, span_of(lines.back(), text).end), {}, warnings);
    return std::ranges::all_of(warnings, [](const Diagnostic& warning) {
      return warning.is_remark || warning.hint.starts_with("--") || warning.hint.starts_with("say --");
    });
  } catch (const InputError& error) {
    return error.errors().front().hint.starts_with("say --");
  }
}

std::vector<Figure> read_other_than_few(std::string_view text, const InputError& why, const ReadOptions& options,
                                        Warnings& warnings) {
  refuse_unread(text);
  const InputFormat* format = format_by_mark(text);
  if (format == nullptr) refuse_json(text);
  if (format == nullptr) format = format_by_shape(text);
  if (format != nullptr) return read_as(*format, text, options, warnings);
  const bool is_ours =
      !contains(text, "{") || has_words_of_ours(text) ||
      std::ranges::any_of(why.errors(), [&](const Diagnostic& error) { return is_slip_in_attribute(error, text); });
  std::optional<std::vector<Figure>> figures = is_ours ? std::nullopt : as_dot(text, options, warnings);
  if (!figures) {
    refuse_lookalikes(text);
    std::vector<Diagnostic> errors = why.errors();
    std::string& hint = errors.back().hint;
    if (reads_as_table(text)) hint += fmt::format("{}if this is a table, say --from csv", hint.empty() ? "" : "; ");
    throw InputError(std::move(errors));
  }
  warnings.push_back({why.errors().front().span,
                      fmt::format("this is read as DOT, since it is not .few: {}", why.what()),
                      "say --from dot or --from few"});
  return std::move(*figures);
}

}  // namespace

std::vector<Figure> read_unknown_format(std::string_view text, const ReadOptions& options, Warnings& warnings) {
  Warnings as_few;
  std::vector<Figure> figures;
  try {
    figures = read_few(text, as_few);
  } catch (const LimitError&) {
    throw;
  } catch (const InputError& error) {
    return read_other_than_few(text, error, options, warnings);
  }
  // `node [shape=box]` only makes sense as DOT.
  if (has_dot_keyword_as_vertex(figures)) {
    if (std::optional<std::vector<Figure>> others = as_dot(text, options, warnings)) return std::move(*others);
  }
  if (figures.size() == 1 && is_table_by_semicolons(figures[0], text))
    return read_as(format_named("csv"), text, options, warnings);
  // All rows of an adjacency list may be comments or single names.
  if (after_networkx_header(text)) return read_as(format_named("adjacency"), text, options, warnings);
  std::ranges::move(as_few, std::back_inserter(warnings));
  if (!figures.empty()) warn_of_other_reading(figures.front(), text, warnings);
  return figures;
}

}  // namespace fewlines
