// The way in for every input format.
#pragma once

#include <string_view>
#include <vector>

#include "base/source.hpp"
#include "figure/figure.hpp"

namespace fewlines {

inline constexpr std::string_view input_format_words =
    "few|dot|graphml|gexf|gml|graph6|sparse6|planar_code|csv|edges|matrix|adjacency|metis|tgf|sif|pajek|dimacs|mtx|"
    "mermaid";

/// The figures in a file, of which there is at least one. `format` is one of the words above, or empty to go by the
/// extension of `source.name` and then by the content. Sets `source.text`, to which all spans refer.
/// Throws InputError.
std::vector<Figure> read_figures(std::string_view bytes, std::string_view format, Source& source, Warnings& warnings,
                                 const ReadOptions& options = {});

}  // namespace fewlines
