#include "import/detect.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <string>

#include "base/text.hpp"
#include "import/import.hpp"
#include "import/readers.hpp"
#include "import/typography.hpp"

namespace fewlines {
namespace {

constexpr std::size_t sample_bytes = 1 << 16;

/// The first lines that are neither empty nor comments.
std::vector<std::string_view> first_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (const std::string_view line : split(text.substr(0, text.find('\n', sample_bytes)), '\n')) {
    const std::string_view content = trimmed(line);
    if (!content.empty() && content[0] != '#' && content[0] != '%') lines.push_back(content);
  }
  return lines;
}

/// In lower case, without space and quoted text: `Node [label="x"]` becomes `node[label=]`.
std::string skeleton(const std::vector<std::string_view>& lines) {
  std::string result;
  for (std::string_view line : lines) {
    while (!line.empty()) {
      const std::size_t skipped = std::max(blank_length(line), quoted_length(line));
      if (skipped == 0) result += line.front();
      line.remove_prefix(std::max<std::size_t>(skipped, 1));
    }
  }
  return lower_case(result);
}

/// Attribute statements such as `rankdir=LR` stand outside all brackets, which they never do in .few.
bool has_bare_assignment(std::string_view bones) {
  int depth = 0;
  for (const char c : bones) {
    depth += c == '[' ? 1 : c == ']' ? -1 : 0;
    if (c == '=' && depth == 0) return true;
  }
  return false;
}

bool is_dot(std::string_view bones) {
  const bool commented = bones.starts_with("/*") || bones.starts_with("//");
  if (!contains(bones, "{") || !contains(bones, "graph")) return false;
  if (commented || bones.starts_with("digraph") || bones.starts_with("strict")) return true;
  if (!bones.starts_with("graph") || contains(bones, "every") || contains(bones, "tikz:")) return false;
  const std::string_view body = bones.substr(bones.find('{'));
  if (contains(bones.substr(0, bones.find('{')), "[")) return false;
  return contains(body, "node[") || contains(body, "edge[") || contains(body, "subgraph") || contains(body, "/*") ||
         contains(body, "//") || body.starts_with("{graph[") || has_bare_assignment(body);
}

bool is_gml(std::string_view bones) {
  return contains(bones, "graph[") && contains(bones, "node[") && !contains(bones, "{");
}

/// No line uses the punctuation of .few, and most have two fields or more.
bool is_edge_list(const std::vector<std::string_view>& lines) {
  int pairs = 0;
  int colons = 0;  // a title may have one
  for (std::string_view line : lines) {
    line = without_attribute_dictionary(line);
    if (line.find_first_of("{}[]\\") != std::string_view::npos || contains(line, " - ")) return false;
    // More likely a wish with a slip, an adjacency list or a wrong arrow than a name with a space.
    const std::string first_word = lower_case(line.substr(0, line.find(' ')));
    const bool is_wish =
        first_word == "around" || first_word == "face" || first_word == "line" || first_word == "outer";
    if ((is_wish && contains(line, ", ")) || (first_word.ends_with(':') && 2 * ++colons > size_of(lines)) ||
        contains(line, " => "))
      return false;
    if (first_word == "around" && contains(line, ":")) return false;
    bool separated = false;
    for (; !line.empty(); line.remove_prefix(std::max<std::size_t>(quoted_length(line), 1))) {
      if (link_at(line)) return false;
      separated = separated || blank_length(line) > 0 || contains(",;|", line.substr(0, 1));
    }
    pairs += separated ? 1 : 0;
  }
  return 2 * pairs > size_of(lines);
}

}  // namespace

InputFormat format_named(std::string_view word) {
  using enum InputFormat;
  constexpr std::array formats{few, dot, graphml, gml, graph6, graph6, planar_code, edges, edges};
  return formats[choice_among(input_format_words, replaced(word, "-", "_"))];
}

std::optional<InputFormat> format_by_extension(std::string_view file_name) {
  using enum InputFormat;
  static const std::map<std::string_view, InputFormat> formats{
      {".few", few},         {".dot", dot},         {".gv", dot},
      {".graphml", graphml}, {".gml", gml},         {".g6", graph6},
      {".s6", graph6},       {".d6", graph6},       {".graph6", graph6},
      {".sparse6", graph6},  {".csv", edges},       {".tsv", edges},
      {".edges", edges},     {".edgelist", edges},  {".el", edges},
      {".pc", planar_code},  {".plc", planar_code}, {".planar_code", planar_code}};
  const auto found = formats.find(lower_case(file_name.substr(std::min(file_name.rfind('.'), file_name.size()))));
  return found == formats.end() ? std::nullopt : std::optional(found->second);
}

InputFormat format_by_content(std::string_view text) {
  const std::vector<std::string_view> lines = first_lines(text);
  if (lines.empty()) return InputFormat::few;
  if (lines.front().starts_with('<')) return InputFormat::graphml;
  if (lines.front().starts_with(">>") || std::ranges::all_of(lines, is_graph6)) return InputFormat::graph6;
  const std::string bones = skeleton(lines);
  if (is_dot(bones)) return InputFormat::dot;
  if (is_gml(bones)) return InputFormat::gml;
  return is_edge_list(lines) ? InputFormat::edges : InputFormat::few;
}

void refuse_archive(std::string_view bytes) {
  if (bytes.starts_with("\x1F\x8B")) {
    throw InputError({}, "this file is compressed", "unpack it first: gunzip -c FILE | fewlines");
  }
  if (bytes.starts_with("PK\x03\x04")) {
    throw InputError({}, "this is a zip archive, or a spreadsheet or document saved as one",
                     "unpack an archive; save a spreadsheet as CSV and a document as plain text");
  }
}

}  // namespace fewlines
