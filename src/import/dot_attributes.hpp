// What the attributes of Graphviz and dot2tex mean for us.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>

#include "import/foreign.hpp"

namespace fewlines {

struct DotValue {
  std::string_view text;  ///< empty if the attribute is not set
  bool is_html = false;
};

/// A vertex, an edge or a cluster.
struct DotElement {
  std::function<DotValue(std::string_view name)> attribute;
  Span span;
  std::string graph;
  std::string name;
  std::string tail = {};
  std::string head = {};
  std::string_view tex_mode = {};                   ///< the graph's default
  std::array<std::string_view, 2> end_labels = {};  ///< of its tail and its head, which may name fields
};

Appearance dot_vertex_look(const DotElement& vertex, FigureBuilder& builder, Simplifications& simplified);
Appearance dot_edge_look(const DotElement& edge, bool directed, FigureBuilder& builder, Simplifications& simplified);
Appearance dot_cluster_look(const DotElement& cluster, FigureBuilder& builder, Simplifications& simplified);
std::optional<SketchPosition> dot_position(const DotElement& vertex);
Arrows dot_arrows(const DotElement& edge, bool directed);
/// Graphviz puts the tail first, wherever the arrowheads are.
std::optional<Advance> dot_advance(const DotElement& edge, bool directed);

}  // namespace fewlines
