#include "cli/figure_folder.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/id.hpp"
#include "base/text.hpp"
#include "cli/files.hpp"
#include "cli/order.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

fs::path index_path() { return fs::path(figure_folder) / "index.tex"; }

bool is_generated(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored) && read_file(path, first_words.size()) == first_words;
}

std::set<std::string> keys_in_folder() {
  std::set<std::string> keys;
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(figure_folder, ignored)) {
    if (entry.path().extension() == ".tikz" && is_key(entry.path().stem().string())) keys.insert(entry.path().stem());
  }
  return keys;
}

std::vector<std::string> users_of(const std::string& key, const Usage& usage) {
  std::vector<std::string> users;
  for (const auto& [document, keys] : usage) {
    if (keys.contains(key)) users.push_back(document);
  }
  return users;
}

}  // namespace

fs::path figure_path(std::string_view key) { return fs::path(figure_folder) / fmt::format("{}.tikz", key); }

Usage recorded_usage() {
  Usage usage;
  const std::string index = is_generated(index_path()) ? read_input(index_path()) : "";
  for (const std::string_view line : split(index, '\n')) {
    // No name of a file has a slash, so slashes part the documents.
    const std::vector<std::string_view> parts = split(trimmed(line), '/');
    for (int i = 2; i < size_of(parts) && line.starts_with("\\input"); ++i)
      usage[std::string(parts[i])].emplace(parts[1].substr(0, parts[1].find('.')));
  }
  return usage;
}

void write_index(const Usage& usage) {
  std::error_code ignored;
  if (!fs::is_directory(figure_folder, ignored) || (fs::exists(index_path(), ignored) && !is_generated(index_path())))
    return;
  std::string index =
      fmt::format("{}, so that arXiv sees that the figures are used. It sets nothing.\n\\iffalse\n", first_words);
  for (const std::string& key : keys_in_folder()) {
    const std::vector<std::string> users = users_of(key, usage);
    index += fmt::format("\\input{{{}}}{}{}\n", figure_path(key).string(), users.empty() ? "" : " % in /",
                         joined(users, "/"));
  }
  write_outputs({{index_path(), index + "\\fi\n"}}, {});
}

void prune(const Usage& usage) {
  for (const std::string& key : keys_in_folder()) {
    if (users_of(key, usage).empty() && is_generated(figure_path(key))) fs::remove(figure_path(key));
  }
}

}  // namespace fewlines::cli
