// Every reader of another format, and the guess between them. The first byte chooses the format.
#include <array>
#include <cstdint>
#include <cstdlib>

#include "base/unicode.hpp"
#include "import/import.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fewlines;
  if (size == 0) return 0;
  constexpr std::array<std::string_view, 8> formats{"", "dot", "graphml", "gml", "graph6", "planar_code", "edges", ""};
  const std::string_view bytes(reinterpret_cast<const char*>(data) + 1, size - 1);
  Source source{"input"};
  Warnings messages;
  try {
    for (const Figure& figure : read_figures(bytes, formats[data[0] % formats.size()], source, messages)) {
      for (const Edge& edge : figure.edges) {
        if (!edge.source || !edge.target) std::abort();
        if (std::max(edge.source, edge.target).index >= figure.vertices.size()) std::abort();
      }
      for (const Vertex& vertex : figure.vertices) {
        if (valid_utf8_length(vertex.name) != size_of(vertex.name)) std::abort();
      }
    }
  } catch (const InputError& error) {
    messages = error.errors();
  }
  for (const Diagnostic& message : messages) render(message, "error", source);
  return 0;
}
