#include "import/import.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/decode.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "figure/builder.hpp"
#include "import/detect.hpp"
#include "import/dot/attributes.hpp"
#include "import/foreign/places.hpp"
#include "import/foreign/readers.hpp"
#include "syntax/read.hpp"

namespace fewlines {
namespace {

std::vector<Figure> read_text(const InputFormat& format, std::string_view text, const ReadOptions& options,
                              Warnings& warnings) {
  if (format.is("few")) return read_few(text, warnings);
  Reading reading(options, warnings);
  format.read(text, reading);
  std::vector<Figure> figures = reading.finish();
  // Other formats cannot ask for a layout, so their arrows do.
  const auto is_arrow = [](const Edge& edge) { return edge.arrows.is_one_way(); };
  for (Figure& figure : figures) {
    figure.is_digraph |= std::any_of(figure.edges.begin(), figure.edges.end(), is_arrow);
    figure.is_foreign = true;
    drop_empty_groups(figure);
  }
  return figures;
}

/// Nothing unless the text is valid DOT.
std::optional<std::vector<Figure>> as_dot(std::string_view text, const ReadOptions& options, Warnings& warnings) {
  Warnings own;
  try {
    std::vector<Figure> figures = read_text(format_named("dot"), text, options, own);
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

/// Valid .few text is .few, even where the author more likely meant something else.
void warn_of_other_reading(const Figure& figure, std::string_view text, Warnings& warnings) {
  if (!figure.edges.empty()) return;
  const bool may_be_graph6 = format_named("graph6").is_marked(text) && size_of(trimmed(text)) > 1;
  if (!may_be_graph6 && format_by_shape(text) == nullptr) return;
  const std::string_view word = may_be_graph6 ? "graph6" : "csv";
  warnings.push_back({figure.span, fmt::format("this is read as .few, but it could be {} too", word),
                      fmt::format("say --from {} or --from few", word)});
}

/// DOT takes any attribute, so it would pass over one of ours, or a slip for one.
bool is_slip_in_attribute(const Diagnostic& error, std::string_view text) {
  if (!error.span.known() || !error.message.starts_with("unknown attribute")) return false;
  const std::string key = lower_case(text.substr(error.span.begin, error.span.end - error.span.begin));
  return error.hint.starts_with("did you mean") && dot_role(key) == DotRole::data && !is_among(key, "weight cost name");
}

bool has_attribute_of_ours(std::string_view text) {
  const auto occurs = [&](std::string_view key) { return contains(text, key); };
  return std::ranges::any_of(
      split("fill= stroke= at= side= head= tail= note= from= to= initial] fields=", ' '), [&](std::string_view key) {
        return occurs(fmt::format("[{}", key)) || occurs(fmt::format(" {}", key)) || occurs(fmt::format(",{}", key));
      });
}

std::vector<Figure> read_other_than_few(std::string_view text, const InputError& why, const ReadOptions& options,
                                        Warnings& warnings) {
  const InputFormat* format = format_by_mark(text);
  if (format == nullptr) format = format_by_shape(text);
  if (format != nullptr) return read_text(*format, text, options, warnings);
  const bool is_ours = has_attribute_of_ours(text) || std::ranges::any_of(why.errors(), [&](const Diagnostic& error) {
                         return is_slip_in_attribute(error, text);
                       });
  std::optional<std::vector<Figure>> figures = is_ours ? std::nullopt : as_dot(text, options, warnings);
  if (!figures) {
    std::vector<Diagnostic> errors = why.errors();
    std::string& hint = errors.back().hint;
    if (may_be_table(text)) hint += fmt::format("{}if this is a table, say --from csv", hint.empty() ? "" : "; ");
    throw InputError(std::move(errors));
  }
  warnings.push_back({why.errors().front().span,
                      fmt::format("this is read as DOT, since it is not .few: {}", why.what()),
                      "say --from dot or --from few"});
  return std::move(*figures);
}

std::vector<Figure> read_unmarked(std::string_view text, const ReadOptions& options, Warnings& warnings) {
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
  std::ranges::move(as_few, std::back_inserter(warnings));
  if (!figures.empty()) warn_of_other_reading(figures.front(), text, warnings);
  return figures;
}

/// Other formats let figures share a name, but --figure and .few text need to tell them apart.
void make_names_unique(std::vector<Figure>& figures) {
  std::set<std::string> taken;
  std::map<std::string, int> repeats;
  for (Figure& figure : figures) {
    if (figure.name.empty()) continue;
    const std::string name = figure.name;
    while (!taken.insert(figure.name).second) figure.name = fmt::format("{}-{}", name, ++repeats[name] + 1);
  }
}

}  // namespace

std::vector<Figure> read_figures(std::string_view bytes, std::string_view format, Source& source, Warnings& warnings,
                                 const ReadOptions& options) {
  if (bytes.size() > limits::file_bytes) throw LimitError({}, "bytes in one file", limits::file_bytes);
  if (format.empty() && bytes.starts_with(">>planar_code")) format = "planar_code";
  const InputFormat* known = format.empty() ? format_by_extension(source.name) : &format_named(format);
  std::vector<Figure> figures;
  if (known != nullptr && known->is("planar_code")) {
    figures = read_planar_code(bytes);
  } else {
    refuse_archive(bytes);
    source.text = decode(bytes, warnings);
    // The extensions of tables are put on all sorts of files.
    if (format.empty() && known != nullptr && known->is("csv")) {
      const InputFormat* marked = format_by_mark(source.text);
      if (marked != nullptr && !marked->is("graph6")) known = marked;
    }
    figures = known != nullptr ? read_text(*known, source.text, options, warnings)
                               : read_unmarked(source.text, options, warnings);
  }
  if (figures.empty()) throw InputError({}, "there is no graph in this input", "the smallest is a -- b");
  make_names_unique(figures);
  return figures;
}

}  // namespace fewlines
