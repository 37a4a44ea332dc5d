// One reader a format. Each adds the figures of a file to `reading`, and throws InputError.
// All but planar_code take decoded text.
#pragma once

#include <string_view>

#include "import/foreign/reading.hpp"

namespace fewlines {

void read_dot(std::string_view text, Reading& reading);
void read_graphml(std::string_view text, Reading& reading);
void read_gexf(std::string_view text, Reading& reading);
void read_gml(std::string_view text, Reading& reading);
void read_mermaid(std::string_view text, Reading& reading);

/// A list of edges, an adjacency matrix or an adjacency list, whichever the cells show it to be.
void read_any_table(std::string_view text, Reading& reading);
/// Likewise, but a narrow table that could be a matrix too is taken for edges.
void read_likely_edge_list(std::string_view text, Reading& reading);
void read_edge_list(std::string_view text, Reading& reading);
void read_matrix(std::string_view text, Reading& reading);
/// With a row for each vertex, or in the forms of NetworkX, LGL and Python. It takes METIS too.
void read_adjacency_list(std::string_view text, Reading& reading);
void read_metis(std::string_view text, Reading& reading);

void read_tgf(std::string_view text, Reading& reading);
void read_sif(std::string_view text, Reading& reading);
void read_pajek(std::string_view text, Reading& reading);
void read_dimacs(std::string_view text, Reading& reading);
void read_matrix_market(std::string_view text, Reading& reading);
/// graph6, sparse6 and digraph6, one graph a line.
void read_graph6(std::string_view text, Reading& reading);
std::vector<Figure> read_planar_code(std::string_view bytes);

/// Whether a line has the characters and the length of a graph in one of the formats of `read_graph6`.
bool is_graph6(std::string_view line);
/// Whether a text starts as a diagram of Mermaid does, of any kind, and as nothing else does.
bool is_mermaid(std::string_view text);
bool is_matrix_market(std::string_view text);
bool is_metis(std::string_view text);
/// Whether a text has a line # with vertices above it and edges between them below.
bool is_tgf(std::string_view text);
/// Whether a text has one of those forms of an adjacency list, or rows like `a: b, c`.
bool is_marked_adjacency_list(std::string_view text);
/// Whether a text is numbers in brackets, as NumPy, MATLAB or Mathematica show an array.
bool is_array_literal(std::string_view text);

}  // namespace fewlines
