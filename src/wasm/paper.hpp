#pragma once

#include <map>
#include <string>

#include "api/fewlines.hpp"

namespace fewlines::wasm {

/// A small paper with each figure of this .few file, by the names of its files. With fewlines.sty beside them, it
/// builds without the program. The name of the file must be safe in TeX.
/// Throws std::runtime_error if it cannot be drawn.
std::map<std::string, std::string> paper_files(const Input& file, const std::string& preamble);

}  // namespace fewlines::wasm
