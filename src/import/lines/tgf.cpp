// The Trivial Graph Format: a line for each vertex, a line #, and a line for each edge. The Rome graphs of graph
// drawing have the same form, with a 0 after each id, and with an id for each edge too.
#include <algorithm>
#include <unordered_set>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/listed_graph.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"

namespace fewlines {
namespace {

/// A spreadsheet saves it with tabs, and a person may put it in quotes.
std::string label_in(std::string_view rest) {
  rest = trimmed(rest);
  return tidied(!rest.empty() && quoted_length(rest) == rest.size() ? inside_quotation(rest) : rest);
}

bool is_rome_edge(std::string_view line) {
  const bool has_id = whole_number(take_word(line)) && take_word(line) == "0";
  return has_id && whole_number(take_word(line)) && whole_number(take_word(line)) && take_word(line).empty();
}

}  // namespace

bool is_tgf(std::string_view text) {
  if (!contains(text, "#")) return false;
  std::unordered_set<std::string_view> ids;
  std::vector<std::string_view> labels;
  std::string_view line = take_line(text);
  for (; !line.empty() && line != "#"; line = take_line(text)) {
    if (line.starts_with('#') || size_of(ids) > limits::vertices) return false;
    const std::string_view id = take_word(line);
    if (!ids.insert(id).second || link_at(trimmed(line))) return false;
    if (trimmed(line) != id) labels.push_back(trimmed(line));
  }
  if (line.empty() || ids.empty()) return false;
  line = take_line(text);
  if (is_rome_edge(line) && std::ranges::count(labels, "0") + 1 >= size_of(ids)) return true;
  // A list of edges may have an empty comment. Then no edge joins two ids, or these are not numbered and their labels
  // are ids.
  const auto names_vertex = [&](std::string_view label) { return ids.contains(take_word(label)); };
  const auto is_numbered = [](std::string_view id) { return whole_number(id).has_value(); };
  const bool has_words =
      std::ranges::all_of(ids, is_numbered) &&
      std::ranges::none_of(labels, [&](std::string_view label) { return is_numbered(take_word(label)); });
  const bool joins_ids =
      (line.empty() && labels.empty()) || (ids.contains(take_word(line)) && ids.contains(take_word(line)));
  const auto is_counted = [&](std::string_view id) {
    return whole_number(id).value_or(-1) >= 0 && whole_number(id) <= size_of(ids);
  };
  return has_words || (joins_ids && (std::ranges::all_of(ids, is_counted) ||
                                     2 * std::ranges::count_if(labels, names_vertex) < size_of(ids)));
}

void read_tgf(std::string_view text, Reading& reading) {
  std::string_view rest = text;
  std::vector<ListedVertex> listed;
  for (std::string_view line; !(line = take_line(rest)).empty() && line != "#";) {
    const Span span = span_of(line, text);
    reading.builder.expect_room(size_of(listed) + 1, 0, span);
    const std::string id = tidied(take_word(line));
    listed.push_back({id, label_in(line), span});
  }
  if (listed.empty()) return;
  std::string_view ahead = rest;
  const bool is_rome =
      std::ranges::count(listed, "0", &ListedVertex::label) == size_of(listed) && is_rome_edge(take_line(ahead));
  for (ListedVertex& vertex : listed) vertex.label.resize(is_rome ? 0 : vertex.label.size());
  reading.builder.begin_figure("", listed.front().span);
  const ListedVertices vertices(listed, reading);
  for (std::string_view line; !(line = take_line(rest)).empty();) {
    const Span span = span_of(line, text);
    if (line.starts_with('#')) continue;
    for (int skipped = 0; skipped < (is_rome ? 2 : 0); ++skipped) take_word(line);
    const auto take_end = [&] {
      const std::string_view id = take_word(line);
      if (id.empty()) throw InputError(span, "an edge needs the ids of two nodes");
      return vertices.with_id(tidied(id), span_of(id, text));
    };
    const VertexId source = take_end();
    const EdgeId edge = reading.builder.add_edge(source, take_end(), span);
    const std::string label = label_in(line);
    if (!label.empty()) reading.figure().edges[edge].appearance.edit().label = reading.label(label, span);
    reading.add_datum(edge, "label", label, span);
  }
}

}  // namespace fewlines
