// Text whose format neither an option nor the name of its file gives.
#pragma once

#include "import/detect.hpp"

namespace fewlines {

/// Valid .few text is .few, unless it makes sense only as something else. Throws InputError.
std::vector<Figure> read_unknown_format(std::string_view text, const ReadOptions& options, Warnings& warnings);

}  // namespace fewlines
