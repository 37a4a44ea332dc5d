#pragma once

#include "import/detect.hpp"

namespace fewlines {

/// The figures of a text in a known format. Throws InputError.
std::vector<Figure> read_as(const InputFormat& format, std::string_view text, const ReadOptions& options,
                            Warnings& warnings);

}  // namespace fewlines
