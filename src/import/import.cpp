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
#include "import/foreign_places.hpp"
#include "import/readers.hpp"
#include "syntax/read.hpp"

namespace fewlines {
namespace {

std::vector<Figure> read_as(InputFormat format, std::string_view text, Warnings& warnings) {
  switch (format) {
    case InputFormat::dot: return read_dot(text, warnings);
    case InputFormat::graphml: return read_graphml(text, warnings);
    case InputFormat::gml: return read_gml(text, warnings);
    case InputFormat::graph6: return read_graph6(text);
    case InputFormat::edges: return read_edge_list(text, warnings);
    default: return read_few(text, warnings);
  }
}

std::vector<Figure> read_text(InputFormat format, std::string_view text, Warnings& warnings) {
  std::vector<Figure> figures = read_as(format, text, warnings);
  if (format == InputFormat::few) return figures;
  // Other formats cannot ask for a layout, so their arrows do.
  const auto is_arrow = [](const Edge& edge) { return edge.arrows.is_one_way(); };
  for (Figure& figure : figures) {
    figure.is_digraph |= std::any_of(figure.edges.begin(), figure.edges.end(), is_arrow);
    figure.is_foreign = true;
    drop_empty_groups(figure);
  }
  return figures;
}

/// Valid .few text is .few, even where the author more likely meant something else.
void warn_of_other_reading(const Figure& figure, std::string_view text, Warnings& warnings) {
  const auto is_dot_default = [](const Vertex& vertex) { return vertex.name == "node" || vertex.name == "edge"; };
  const InputFormat other = format_by_content(text);
  std::string_view word;
  if (other == InputFormat::graph6 && size_of(trimmed(text)) > 1) word = "graph6";
  if (other == InputFormat::edges && figure.edges.empty()) word = "edges";
  if (other == InputFormat::dot && std::ranges::any_of(figure.vertices, is_dot_default)) word = "dot";
  if (word.empty()) return;
  warnings.push_back({figure.span, fmt::format("this is read as .few, but it could be {} too", word),
                      fmt::format("say --from {} or --from few", word)});
}

std::vector<Figure> read_unmarked(std::string_view text, Warnings& warnings) {
  try {
    std::vector<Figure> figures = read_few(text, warnings);
    if (!figures.empty()) warn_of_other_reading(figures.front(), text, warnings);
    return figures;
  } catch (const LimitError&) {
    throw;
  } catch (const InputError&) {
    const InputFormat format = format_by_content(text);
    if (format == InputFormat::few) throw;
    return read_text(format, text, warnings);
  }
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

std::vector<Figure> read_figures(std::string_view bytes, std::string_view format, Source& source, Warnings& warnings) {
  if (bytes.size() > limits::file_bytes) throw LimitError({}, "bytes in one file", limits::file_bytes);
  std::optional<InputFormat> known = format.empty() ? format_by_extension(source.name) : format_named(format);
  if (format.empty() && bytes.starts_with(">>planar_code")) known = InputFormat::planar_code;
  std::vector<Figure> figures;
  if (known == InputFormat::planar_code) {
    figures = read_planar_code(bytes);
  } else {
    refuse_archive(bytes);
    source.text = decode(bytes, warnings);
    figures = known ? read_text(*known, source.text, warnings) : read_unmarked(source.text, warnings);
  }
  if (figures.empty()) throw InputError({}, "there is no graph in this input", "the smallest is a -- b");
  make_names_unique(figures);
  return figures;
}

}  // namespace fewlines
