#pragma once

#include <string_view>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

/// The figures in decoded `.few` text. Throws InputError with all the errors found.
std::vector<Figure> read_few(std::string_view text, Warnings& warnings);
std::vector<Figure> read_few(std::string_view text);

/// A list of options as it stands between [ and ]. Throws InputError, with no place.
std::vector<Setting> read_settings(std::string_view text);

}  // namespace fewlines
