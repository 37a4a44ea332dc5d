// One reader a format. All but planar_code take decoded text, and all throw InputError.
#pragma once

#include <string_view>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

std::vector<Figure> read_dot(std::string_view text, Warnings& warnings);
std::vector<Figure> read_graphml(std::string_view text, Warnings& warnings);
std::vector<Figure> read_gml(std::string_view text, Warnings& warnings);
std::vector<Figure> read_edge_list(std::string_view text, Warnings& warnings);
/// graph6, sparse6 and digraph6, one graph a line.
std::vector<Figure> read_graph6(std::string_view text);
std::vector<Figure> read_planar_code(std::string_view bytes);

/// Whether a line has the characters and the length of a graph in one of the formats of `read_graph6`.
bool is_graph6(std::string_view line);

}  // namespace fewlines
