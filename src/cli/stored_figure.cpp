#include "cli/stored_figure.hpp"

#include <fmt/core.h>
#include <md5.h>

#include <array>

#include "base/id.hpp"
#include "base/text.hpp"

namespace fewlines::cli {
namespace {

/// Version control changes line ends, which must not make a figure stale.
std::string digests(std::string_view bytes) {
  const std::string with_line_feeds = replaced(bytes, "\r\n", "\n");
  const std::set<std::string> forms{digest(bytes), digest(with_line_feeds),
                                    digest(replaced(with_line_feeds, "\n", "\r\n"))};
  return joined({forms.begin(), forms.end()}, " ");
}

}  // namespace

std::string figure_path(std::string_view key) { return fmt::format("{}/{}.tikz", figure_folder, key); }

std::string digest(std::string_view bytes) {
  std::array<char, MD5_DIGEST_STRING_LENGTH> digits{};
  return MD5Data(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), digits.data());
}

std::string figure_heading(const Input* file, const DrawnFigure& figure) {
  std::vector<std::string> counts;
  for (const Count& count : figure.counts) counts.push_back(fmt::format("{}={}", count.name, count.value));
  return fmt::format("{} from {}. Keep it with the document, and do not edit it.\n%{}\n%{}\n", first_words,
                     file == nullptr ? "an environment" : in_quotes(file->name),
                     file == nullptr ? "" : digests(file->content), joined(counts, ","));
}

std::string index_text(const std::set<std::string>& keys, const Usage& usage) {
  std::string index =
      fmt::format("{}, so that arXiv sees that the figures are used. It sets nothing.\n\\iffalse\n", first_words);
  for (const std::string& key : keys) {
    const std::vector<std::string> users = users_of(key, usage);
    index += fmt::format("\\input{{{}}}{}{}\n", figure_path(key), users.empty() ? "" : " % in /", joined(users, "/"));
  }
  return index + "\\fi\n";
}

Usage usage_in_index(std::string_view text) {
  Usage usage;
  for (const std::string_view line : split(text, '\n')) {
    // No name of a file has a slash, so slashes part the documents.
    const std::vector<std::string_view> parts = split(trimmed(line), '/');
    for (int i = 2; i < size_of(parts) && line.starts_with("\\input"); ++i)
      usage[std::string(parts[i])].emplace(parts[1].substr(0, parts[1].find('.')));
  }
  return usage;
}

std::vector<std::string> users_of(const std::string& key, const Usage& usage) {
  std::vector<std::string> users;
  for (const auto& [document, keys] : usage) {
    if (keys.contains(key)) users.push_back(document);
  }
  return users;
}

}  // namespace fewlines::cli
