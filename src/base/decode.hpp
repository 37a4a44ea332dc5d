#pragma once

#include <string>
#include <string_view>

#include "base/diagnostic.hpp"

namespace fewlines {

/// The text of a file however it was saved, as composed UTF-8 with line feeds and no byte-order mark.
/// Reads UTF-8, UTF-16 and UTF-32. Anything else is taken for Windows-1252, with a warning unless the file says so.
/// Throws InputError for binary data and for a mixture of encodings.
std::string decode(std::string_view bytes, Warnings& warnings);

}  // namespace fewlines
