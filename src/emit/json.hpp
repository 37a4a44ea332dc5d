#pragma once

#include <string>
#include <vector>

#include "engine/layout/layout.hpp"
#include "figure/figure.hpp"

namespace fewlines {

/// One entry of the report's `figures`, with a line for each vertex, edge and covering line.
std::string figure_json(const Figure& figure, const LaidOut& laid_out);
std::string json_report(const std::vector<std::string>& figures);

}  // namespace fewlines
