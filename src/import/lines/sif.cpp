// The simple interaction format of Cytoscape: a vertex, a kind of interaction, and one or more other vertices.
#include <set>

#include "base/text.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"

namespace fewlines {
namespace {

/// Empty at the end of the line.
std::string_view take_item(std::string_view& line, bool by_tabs) {
  if (!by_tabs) return take_word(line);
  line = trimmed(line);
  const std::string_view item = line.substr(0, line.find('\t'));
  line.remove_prefix(item.size());
  return trimmed(item);
}

}  // namespace

void read_sif(std::string_view text, Reading& reading) {
  if (trimmed(text).empty()) return;
  // One tab between two names makes spaces parts of names, in the whole file.
  bool by_tabs = false;
  for (std::string_view rest = text, line; !(line = take_line(rest)).empty();) by_tabs |= contains(line, "\t");
  reading.builder.begin_figure("", span_of(trimmed(text).substr(0, 1), text));
  const auto vertex = [&](std::string_view name) { return reading.builder.vertex(tidied(name), span_of(name, text)); };
  // The format says that repeats are ignored.
  std::set<std::tuple<VertexId, VertexId, std::string_view>> known;
  for (std::string_view rest = text, line; !(line = take_line(rest)).empty();) {
    const VertexId source = vertex(take_item(line, by_tabs));
    const std::string_view kind = take_item(line, by_tabs);
    check_length(kind, span_of(kind, text));
    if (!kind.empty() && trimmed(line).empty()) {
      throw InputError(span_of(kind, text), "no vertex follows this interaction",
                       "a line of SIF reads: a pp b; for a plain list of edges, say --from edges");
    }
    for (std::string_view name; !(name = take_item(line, by_tabs)).empty();) {
      const VertexId target = vertex(name);
      if (!known.emplace(source, target, kind).second) continue;
      reading.add_datum(reading.builder.add_edge(source, target, span_of(name, text)), "interaction", kind,
                        span_of(kind, text));
    }
  }
}

}  // namespace fewlines
