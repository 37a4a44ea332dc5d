// Each gives C++ that defines its part of fonts/font_data.hpp, and throws if a file is missing or unreadable.
#pragma once

#include <string>

#include "gather/tex_files.hpp"

namespace fewlines::gather {

std::string font_tables(const TexFiles& files);
std::string symbol_table(const TexFiles& files);

}  // namespace fewlines::gather
