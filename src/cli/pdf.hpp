#pragma once

#include <string>
#include <string_view>

namespace fewlines::cli {

struct Typesetting {
  std::string pdf;
  std::string label_sizes;  ///< as for TexReport, of the labels that do not suit the room assumed for them
};

/// Runs the user's TeX engine on a document, without shell escape and in a folder that is then removed.
/// Throws Failure with TeX's own error if it fails, and if it takes longer than `timeout` seconds.
Typesetting make_pdf(std::string_view document, const std::string& engine, double timeout);

}  // namespace fewlines::cli
