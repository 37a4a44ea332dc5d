// A file as the readers see it.
#pragma once

#include <fmt/core.h>

#include "base/text.hpp"
#include "import/import.hpp"
#include "support/catch.hpp"

namespace fewlines {

struct Read {
  std::vector<Figure> figures;
  std::string messages;
  std::string remarks;

  Read(const std::string& name, std::string_view bytes, std::string_view format = "", const ReadOptions& options = {}) {
    Source source{name};
    Warnings warnings;
    try {
      figures = read_figures(bytes, format, source, warnings, options);
      for (const Diagnostic& warning : warnings)
        (warning.is_remark ? remarks : messages) += render(warning, "warning", source);
    } catch (const InputError& error) {
      messages = render(error.errors().front(), "error", source);
    }
  }

  /// The edges of one figure, as in "a->b b--c", or the error.
  std::string edges(int figure = 0) const {
    if (figures.empty()) return messages;
    const Figure& graph = figures.at(figure);
    std::vector<std::string> parts;
    for (const Edge& edge : graph.edges) {
      parts.push_back(fmt::format("{}{}{}{}", graph.vertices[edge.source].name, edge.arrows.at_source ? '<' : '-',
                                  edge.arrows.at_target ? '>' : '-', graph.vertices[edge.target].name));
    }
    return joined(parts, " ");
  }
  int order() const { return figures.at(0).vertices.size(); }
  const Field& fields(int index) const {
    const HeapOptional<Field>& fields = figures.at(0).vertices[VertexId(index)].fields;
    REQUIRE(fields);
    return *fields;
  }
  const Appearance& vertex(int index) const { return figures.at(0).vertices[VertexId(index)].appearance; }
  const Appearance& edge(int index) const { return figures.at(0).edges[EdgeId(index)].appearance; }
  bool says(std::string_view part) const {
    UNSCOPED_INFO(messages);
    return messages.find(part) != std::string::npos;
  }
};

inline Text label(const Appearance& look) { return look.label.value_or(Text{Text::Kind::plain, "(none)"}); }

}  // namespace fewlines
