#pragma once

#include <map>
#include <string>

namespace fewlines::wasm {

/// A small paper with each figure of this .few text, by the names of its files. With fewlines.sty beside them, it
/// builds without the program. Throws std::runtime_error if the text cannot be drawn.
std::map<std::string, std::string> paper_files(const std::string& source);

}  // namespace fewlines::wasm
