// The generated figures beside a document, and their index. All of these throw Failure.
#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <string_view>

namespace fewlines::cli {

inline constexpr std::string_view figure_folder = "fewlines-figures";
/// Of every generated file.
inline constexpr std::string_view first_words = "% Written by fewlines";

std::filesystem::path figure_path(std::string_view key);

/// The keys that each document is known to use, by its name.
using Usage = std::map<std::string, std::set<std::string>>;

/// As the index has it.
Usage recorded_usage();
/// Names each figure of the folder in a literal \input, which is what arXiv looks for, with the documents that use it.
void write_index(const Usage& usage);
/// Deletes the generated figures that no document uses.
void prune(const Usage& usage);

}  // namespace fewlines::cli
