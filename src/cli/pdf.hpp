#pragma once

#include <string>
#include <string_view>

namespace fewlines::cli {

/// Runs the user's TeX engine on a document, without shell escape and in a folder that is then removed.
/// Throws Failure with TeX's own error if it fails, and if it takes longer than `timeout` seconds.
std::string typeset(std::string_view document, const std::string& engine, double timeout);

}  // namespace fewlines::cli
