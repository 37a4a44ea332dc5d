// One figure that a document asks for. The top of latex/fewlines.sty describes the exchange.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <string_view>

#include "api/fewlines.hpp"
#include "cli/failure.hpp"

namespace fewlines::cli {

struct FigureRequest {
  std::string key;
  Request request;  ///< for a file, its content is what TeX read, if the package sent that
  bool is_inline;
  bool measures = false;                  ///< the package is of protocol 2
  std::set<std::string> reports = {};     ///< one for each different place where the figure stands
  std::string source_digest = {};         ///< of the file that TeX found
  std::filesystem::path output_dir = {};  ///< of TeX, if known
};

/// These throw Failure.
FigureRequest read_request(std::string_view request);
/// The least of the places, with the sizes from all of them.
TexReport merged_reports(const FigureRequest& asked);
/// The source file as it is now, where TeX finds it.
std::string source_of(const FigureRequest& asked);

bool is_key(std::string_view text);
Failure unreadable_request();

}  // namespace fewlines::cli
