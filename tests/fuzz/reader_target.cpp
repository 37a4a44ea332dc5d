#include <stdexcept>

#include "base/unicode.hpp"
#include "fuzz/targets.hpp"
#include "import/import.hpp"

namespace fewlines::testing {
namespace {

void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

void check(const Figure& figure) {
  const auto exists = [&](VertexId vertex) { return vertex && vertex.index < figure.vertices.size(); };
  for (const Edge& edge : figure.edges) require(exists(edge.source) && exists(edge.target), "edges join vertices");
  for (const Vertex& vertex : figure.vertices) {
    require(valid_utf8_length(vertex.name) == size_of(vertex.name), "names are UTF-8");
  }
  for (const Wish& wish : figure.wishes) {
    for (const DartId dart : wish.darts)
      require(dart && edge_of(dart).index < figure.edges.size(), "wishes name edges");
  }
}

}  // namespace

void exercise_reader(std::string_view format, std::string_view bytes) {
  Source source{"input"};
  std::vector<Diagnostic> messages;
  // The length picks the options; half of all inputs get none.
  const std::array<ReadOptions, 6> choices{{{.edge_label = "weight", .vertex_label = "name"},
                                            {.math_labels = true},
                                            {.arrows = true},
                                            {.arrows = false, .header = false},
                                            {.header = true},
                                            {.row_names = true}}};
  const ReadOptions options = bytes.size() % 2 == 0 ? ReadOptions() : choices[bytes.size() / 2 % choices.size()];
  try {
    for (const Figure& figure : read_figures(bytes, format == "any" ? "" : format, source, messages, options))
      check(figure);
  } catch (const InputError& error) {
    messages = error.errors();
  }
  for (const Diagnostic& message : messages) {
    const std::string text = render(message, "error", source);
    require(valid_utf8_length(text) == size_of(text), "messages are UTF-8");
    require(text.find_first_of("\x1b\r\b\a") == std::string::npos, "messages hold no control character");
    require(text.size() < 4000, "messages are short");
  }
}

}  // namespace fewlines::testing
