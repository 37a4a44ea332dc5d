#include "cli/figure_folder.hpp"

#include "cli/figure_request.hpp"
#include "cli/files.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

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

}  // namespace

Usage recorded_usage() {
  return is_generated(index_path) ? usage_in_index(read_input(std::string(index_path))) : Usage();
}

void write_index(const Usage& usage) {
  std::error_code ignored;
  if (!fs::is_directory(figure_folder, ignored) || (fs::exists(index_path, ignored) && !is_generated(index_path)))
    return;
  write_outputs({{index_path, index_text(keys_in_folder(), usage)}}, {});
}

void prune(const Usage& usage) {
  for (const std::string& key : keys_in_folder()) {
    if (users_of(key, usage).empty() && is_generated(figure_path(key))) fs::remove(figure_path(key));
  }
}

}  // namespace fewlines::cli
