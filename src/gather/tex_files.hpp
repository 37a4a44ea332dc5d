#pragma once

#include <filesystem>
#include <fstream>
#include <iterator>
#include <regex>
#include <stdexcept>
#include <string>
#include <vector>

namespace fewlines::gather {

/// The files of a TeX installation, found by name in the folders given.
struct TexFiles {
  std::vector<std::filesystem::path> folders;

  /// Throws if there is none.
  std::string read(const std::string& name) const {
    for (const std::filesystem::path& folder : folders) {
      if (std::ifstream file(folder / name, std::ios::binary); file) return {std::istreambuf_iterator<char>(file), {}};
    }
    throw std::runtime_error("TeX has no file " + name);
  }

  /// The groups of each match in a file of TeX or PostScript, outside its comments.
  std::vector<std::vector<std::string>> matches(const std::string& name, const std::regex& pattern) const {
    const std::string text = std::regex_replace(read(name), std::regex("%.*"), "");
    std::vector<std::vector<std::string>> found;
    for (std::sregex_iterator match(text.begin(), text.end(), pattern); match != std::sregex_iterator(); ++match)
      found.emplace_back(match->begin() + 1, match->end());
    return found;
  }
};

}  // namespace fewlines::gather
