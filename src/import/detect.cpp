#include "import/detect.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "base/text.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"
#include "import/import.hpp"
#include "import/sample.hpp"

namespace fewlines {
namespace {

/// Attribute statements such as `rankdir=LR` stand outside all brackets, which they never do in .few.
bool has_bare_assignment(std::string_view bones) {
  int depth = 0;
  for (const char c : bones) {
    depth += c == '[' ? 1 : c == ']' ? -1 : 0;
    if (c == '=' && depth == 0) return true;
  }
  return false;
}

bool is_dot(std::string_view text) {
  const std::string bones = skeleton(first_lines(text));
  const bool commented = bones.starts_with("/*") || bones.starts_with("//");
  if (!contains(bones, "{") || !contains(bones, "graph")) return false;
  if (commented || bones.starts_with("digraph") || bones.starts_with("strict")) return true;
  if (!bones.starts_with("graph") || contains(bones, "every") || contains(bones, "tikz:")) return false;
  const std::string_view body = std::string_view(bones).substr(bones.find('{'));
  if (contains(bones.substr(0, bones.find('{')), "[")) return false;
  return contains(body, "node[") || contains(body, "edge[") || contains(body, "subgraph") || contains(body, "/*") ||
         contains(body, "//") || body.starts_with("{graph[") || has_bare_assignment(body);
}

bool is_gml(std::string_view text) {
  const std::string bones = skeleton(first_lines(text));
  return contains(bones, "graph[") && contains(bones, "node[") && !contains(bones, "{") && !bones.starts_with('<');
}

/// In lower case. Empty unless the text is XML.
std::string xml_root(std::string_view text) {
  text = trimmed(text);
  while (text.starts_with("<?") || text.starts_with("<!")) {
    const std::string_view end = text.starts_with("<!--") ? "-->" : ">";
    text = trimmed(text.substr(std::min(text.find(end), text.size() - end.size()) + end.size()));
  }
  if (!text.starts_with('<')) return {};
  const std::string_view name = text.substr(1, text.find_first_of(" \t\n/>") - 1);
  return lower_case(name.substr(name.rfind(':') + 1));
}

bool is_gexf(std::string_view text) { return xml_root(text) == "gexf"; }
/// Its reader says what other XML is.
bool is_graphml(std::string_view text) {
  return xml_root(text) == "graphml" ||
         (!is_gexf(text) && trimmed(text).starts_with('<') &&
          (contains(text, "</") || contains(text, "/>") || trimmed(text).starts_with("<?xml")));
}

bool is_graph6_file(std::string_view text) {
  const std::vector<std::string_view> lines = first_lines(text);
  const auto is_code = [&](std::string_view start) {
    const std::string_view rest = text.substr(start.data() - text.data());
    return is_graph6(trimmed(rest.substr(0, rest.find('\n'))));
  };
  return !lines.empty() && (lines.front().starts_with(">>") || std::ranges::all_of(lines, is_code));
}

bool is_pajek(std::string_view text) {
  const std::vector<std::string_view> lines = first_lines(text);
  constexpr int most_title_lines = 10;
  for (int i = 0; i < std::min(size_of(lines), most_title_lines + 1); ++i) {
    std::string_view line = lines[i];
    const std::string keyword = lower_case(take_word(line));
    if (is_among(keyword, "*vertices *network") && (i == 0 || whole_number(take_word(line)))) return true;
  }
  return false;
}

bool is_dimacs(std::string_view text) {
  for (std::string_view line : first_lines(text)) {
    const std::string kind = lower_case(take_word(line));
    if (kind == "c") continue;
    return kind == "p" &&
           is_among(lower_case(take_word(line)),
                    "edge edges col clq sp max min asn mat tw td cep ds vc tww ocr graph cnf wcnf") &&
           whole_number(take_word(line)) && whole_number(take_word(line));
  }
  return false;
}

// No two marks may hold for one text: if they do, the author is asked. So the order of the rows decides nothing.
constexpr InputFormat formats[]{{"few", ".few", nullptr, nullptr},
                                {"dot", ".dot .gv", is_dot, read_dot},
                                {"graphml", ".graphml", is_graphml, read_graphml},
                                {"mermaid", ".mmd .mermaid", nullptr, read_mermaid},
                                {"gexf", ".gexf", is_gexf, read_gexf},
                                {"gml", ".gml", is_gml, read_gml},
                                {"graph6 sparse6", ".g6 .s6 .d6 .graph6 .sparse6", is_graph6_file, read_graph6},
                                {"planar_code", ".pc .plc .planar_code", nullptr, nullptr},
                                {"csv", ".csv .tsv", is_array_literal, read_any_table},
                                {"csv", ".edges .edgelist .el", nullptr, read_likely_edge_list},
                                {"edges", ".ncol", nullptr, read_edge_list},
                                {"matrix", "", nullptr, read_matrix},
                                {"adjacency", ".adjlist .lgl", is_marked_adjacency_list, read_adjacency_list},
                                {"metis", ".metis", is_metis, read_metis},
                                {"tgf", ".tgf", is_tgf, read_tgf},
                                {"sif", ".sif", nullptr, read_sif},
                                {"pajek", ".paj .pajek", is_pajek, read_pajek},
                                {"dimacs", ".dimacs .col .clq", is_dimacs, read_dimacs},
                                {"mtx", ".mtx", is_matrix_market, read_matrix_market}};

/// More likely a wish with a slip or a wrong arrow than a name with a space.
bool is_slip(std::string_view line) {
  const std::string first_word = lower_case(line.substr(0, line.find(' ')));
  return (is_among(first_word, "around face line outer") && contains(line, ", ")) ||
         (first_word == "around" && contains(line, ":")) || contains(line, " => ") || contains(line, " - ");
}

bool has_signs_of_few(std::string_view line) {
  for (; !line.empty(); line.remove_prefix(std::max<std::size_t>(quoted_length(line), 1))) {
    if (link_at(line) || contains("{}[]", line.substr(0, 1))) return true;
  }
  return false;
}

bool has_two_cells(std::string_view line) {
  for (; !line.empty(); line.remove_prefix(std::max<std::size_t>(quoted_length(line), 1))) {
    if (blank_length(line) > 0 || contains(",;|", line.substr(0, 1))) return true;
  }
  return false;
}

/// Most lines have two cells or more, and none has the punctuation of .few, unless a header, R or NetworkX vouches for
/// it.
bool is_table(const std::vector<std::string_view>& lines) {
  if (lines.empty()) return false;
  const std::string first = lower_case(lines[0]);
  if (first.starts_with(',') || first.starts_with("\"\",") || first.starts_with("source,target") ||
      first.starts_with("[,1]"))
    return true;
  int pairs = 0;
  int colons = 0;  // a title may have one
  for (const std::string_view line : lines) {
    const bool has_colon = line.substr(0, line.find(' ')).ends_with(':') && 2 * ++colons > size_of(lines);
    const bool is_vouched =
        without_attribute_dictionary(line) != line && !contains(line, " -- ") && !line.starts_with("graph ");
    if (!is_vouched && (is_slip(line) || has_colon || (has_signs_of_few(line) && !contains(line, ",] ")))) return false;
    pairs += has_two_cells(line) ? 1 : 0;
  }
  return 2 * pairs > size_of(lines);
}

}  // namespace

bool InputFormat::is(std::string_view word) const { return is_among(word, words); }

const InputFormat& format_named(std::string_view word) {
  const std::string_view known =
      split(input_format_words, '|')[choice_among(input_format_words, replaced(word, "-", "_"))];
  return *std::ranges::find_if(formats, [&](const InputFormat& format) { return format.is(known); });
}

const InputFormat* format_by_extension(std::string_view file_name) {
  const std::string extension = lower_case(file_name.substr(std::min(file_name.rfind('.'), file_name.size())));
  const auto* found =
      std::ranges::find_if(formats, [&](const InputFormat& format) { return is_among(extension, format.extensions); });
  return found == std::end(formats) ? nullptr : found;
}

const InputFormat* format_by_mark(std::string_view text) {
  // Its first line decides, since its statements may bear the marks of several others.
  if (is_mermaid(text)) return &format_named("mermaid");
  const InputFormat* marked = nullptr;
  for (const InputFormat& format : formats) {
    if (format.is_marked == nullptr || !format.is_marked(text)) continue;
    if (marked != nullptr) {
      const std::string one(split(marked->words, ' ').front());
      const std::string other(split(format.words, ' ').front());
      throw ambiguity({0, 0}, one, "--from " + one, other, "--from " + other);
    }
    marked = &format;
  }
  return marked;
}

const InputFormat* format_by_shape(std::string_view text) {
  return is_table(first_lines(text)) ? &format_named("csv") : nullptr;
}

bool may_be_table(std::string_view text) {
  const std::vector<std::string_view> lines = first_lines(text);
  const auto is_of_few = [](std::string_view line) {
    return (is_slip(line) && !contains(line, " - ")) || (contains(line, " -- ") && !is_digit(line.back())) ||
           contains(line, "=") || line.ends_with('{') || !has_two_cells(line);
  };
  return std::ranges::none_of(lines, is_of_few);
}

}  // namespace fewlines
