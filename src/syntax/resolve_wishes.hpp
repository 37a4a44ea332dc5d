// Statements that name vertices and edges which the rest of the figure may declare later.
#pragma once

#include <string>
#include <vector>

#include "figure/builder.hpp"

namespace fewlines {

struct Reference {
  std::string name;
  Span span;
};

struct WrittenWish {
  Wish::Kind kind;
  Span span;
  Reference subject;  ///< of `around`
  std::vector<Reference> names;
  WishLook look;
};

/// Declares the edges that only `around` and `face` statements name, and turns names into darts.
/// Adds the wishes to the current figure, and what is wrong with them to `errors`.
void resolve_wishes(const std::vector<WrittenWish>& written, FigureBuilder& builder, std::vector<Diagnostic>& errors,
                    Warnings& warnings);

/// Only the vertices that they declare.
void declare_wished(const std::vector<WrittenWish>& written, FigureBuilder& builder);

/// Throws InputError if there is no such vertex.
VertexId existing_vertex(const Reference& reference, FigureBuilder& builder);

}  // namespace fewlines
