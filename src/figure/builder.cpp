#include "figure/builder.hpp"

#include <fmt/core.h>

#include <algorithm>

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

void FigureBuilder::reserve(int vertices, int edges) {
  vertex_named_.reserve(std::min(vertices, limits::vertices));
  figure().vertices.reserve(std::min(vertices, limits::vertices));
  figure().edges.reserve(std::min(edges, limits::edges));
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
  return vertex_named_[std::string(name)] =
             figure().vertices.add({.name = std::string(name), .span = span, .step = step_});
}

EdgeId FigureBuilder::add_edge(VertexId source, VertexId target, Span span, Arrows arrows) {
  expect_room(0, 1, span);
  for (const VertexId end : {source, target}) charge_text(end ? size_of(figure().vertices[end].name) : 0, span);
  ++edge_count_;
  return figure().edges.add({.source = source, .target = target, .span = span, .arrows = arrows, .step = step_});
}

void FigureBuilder::end_on_frame(DartId dart, GroupId group, Span span) {
  const Group& framed = figure().groups[group];
  expect_room(1, 0, span);
  charge_text(size_of(framed.name), span);
  ++vertex_count_;
  const Appearance unseen{.label = Text(), .stroke = Stroke::invisible, .width = LeastSize(), .height = LeastSize()};
  Edge& edge = figure().edges[edge_of(dart)];
  edge.edit_end(dart) = {framed.name, true};
  (is_forward(dart) ? edge.source : edge.target) = figure().vertices.add({.name = framed.name,
                                                                          .span = span,
                                                                          .appearance = unseen,
                                                                          .group = group,
                                                                          .step = framed.step,
                                                                          .is_frame_end = true});
}

GroupId FigureBuilder::add_group(std::string name, Span span, GroupId parent) {
  check_length(name, span);
  if (figure().groups.size() == limits::groups) throw LimitError(span, "groups in one figure", limits::groups);
  int depth = 1;
  for (GroupId outer = parent; outer; outer = figure().groups[outer].parent) ++depth;
  if (depth > limits::group_nesting) throw LimitError(span, "groups within each other", limits::group_nesting);
  return figure().groups.add({std::move(name), span, parent, step_});
}

bool FigureBuilder::put_in_group(VertexId vertex, GroupId group) {
  GroupId& own = figure().vertices[vertex].group;
  const auto [outer, inner] = std::pair(std::min(own, group), std::max(own, group));
  if (!lies_in(figure(), inner, outer)) return false;
  own = inner;
  return true;
}

Step& FigureBuilder::begin_step(Span span) {
  if (size_of(figure().steps) == limits::steps) throw LimitError(span, "steps in one figure", limits::steps);
  step_ = size_of(figure().steps) + 1;
  return figure().steps.emplace_back(Step{span});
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
