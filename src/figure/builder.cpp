#include "figure/builder.hpp"

#include <fmt/core.h>

#include "base/limits.hpp"

namespace fewlines {

LimitError::LimitError(Span span, std::string_view what, int limit)
    : InputError(span, fmt::format("too many {}: the limit is {}", what, limit)) {}

void check_length(std::string_view text, Span span) {
  if (size_of(text) > limits::label_bytes) throw LimitError(span, "bytes in a name or value", limits::label_bytes);
}

Figure& FigureBuilder::begin_figure(std::string name, Span span) {
  if (size_of(figures_) == limits::figures) throw LimitError(span, "figures in one file", limits::figures);
  check_length(name, span);
  vertex_named_ = decltype(vertex_named_)();
  Figure& figure = figures_.emplace_back();
  figure.name = std::move(name);
  figure.span = span;
  return figure;
}

VertexId FigureBuilder::find_vertex(std::string_view name) const {
  const auto found = vertex_named_.find(std::string(name));
  return found == vertex_named_.end() ? VertexId() : found->second;
}

VertexId FigureBuilder::vertex(std::string_view name, Span span) {
  if (const VertexId known = find_vertex(name)) return known;
  check_length(name, span);
  expect_room(1, 0, span);
  ++vertex_count_;
  return vertex_named_[std::string(name)] = figure().vertices.add({std::string(name), span});
}

EdgeId FigureBuilder::add_edge(VertexId source, VertexId target, Span span, Arrows arrows) {
  expect_room(0, 1, span);
  charge_text(size_of(figure().vertices[source].name) + size_of(figure().vertices[target].name), span);
  ++edge_count_;
  return figure().edges.add({source, target, span, arrows});
}

void FigureBuilder::expect_room(long long vertices, long long edges, Span span) const {
  if (vertex_count_ + vertices > limits::vertices) throw LimitError(span, "vertices", limits::vertices);
  if (edge_count_ + edges > limits::edges) throw LimitError(span, "edges", limits::edges);
}

void FigureBuilder::charge_text(long long bytes, Span span) {
  text_bytes_ += bytes;
  if (text_bytes_ > limits::file_bytes) {
    throw LimitError(span, "bytes of names, labels and styles over all vertices and edges", limits::file_bytes);
  }
}

}  // namespace fewlines
