#include "import/unread_formats.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/source.hpp"
#include "base/text.hpp"
#include "import/foreign/words.hpp"
#include "import/sample.hpp"

namespace fewlines {
namespace {

struct Unread {
  std::string_view name;
  std::string_view starts;  ///< of its skeleton, with spaces between them
};
constexpr Unread unread_formats[]{{"a graph of LEDA", "leda.graph"},
                                  {"GDF", "nodedef>"},
                                  {"VNA", "*nodedata"},
                                  {"UCINET's DL", "dln= dl,n="},
                                  {"a graph of Tulip", "(tlp"},
                                  {"a picture in text", "╙── ╟──"},
                                  {"SteinLib's STP", "33d32945stp sectiongraph"},
                                  {"a tree in NEXUS", "begintaxa; begintrees;"},
                                  {"PlantUML", "@startuml @startmindmap @startwbs @startchen @startdot"},
                                  {"a diagram of draw.io", "<mxfile <mxgraphmodel"}};

[[noreturn]] void refuse(std::string_view name, std::string_view line, std::string_view text, std::string hint = {}) {
  throw InputError(span_of(line, text), fmt::format("this looks like {}, which fewlines does not read", name),
                   hint.empty() ? "export the graph as GraphML, GML or DOT" : std::move(hint));
}

/// A pair in parentheses on each of several lines is a list of edges instead.
bool is_newick(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with("[&")) text = trimmed(text.substr(text.find(']') + 1));
  if (!text.starts_with('(') || !text.ends_with(';')) return false;
  const std::string_view tree = trimmed(text.substr(0, text.find(';')));
  const bool is_alone = text.find(';') + 1 == text.size();
  int depth = 0;
  for (const char c : tree.substr(0, tree.rfind(')'))) {
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (depth == 0) return false;
  }
  return depth == 1 && contains(tree, ",") && (is_alone || contains(tree, ":") || std::ranges::count(tree, '(') > 1);
}

/// A first line such as "Dag {k} 3" is an edge instead.
bool is_dagitty(std::string_view start, std::string_view first_line) {
  return contains(start, "{") && is_among(start.substr(0, start.find('{')), "dag pdag mag pag") &&
         (!contains(first_line, "}") || contains(first_line, "->") || contains(first_line, "<-"));
}

bool is_json(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('[')) text = trimmed(text.substr(1));
  if (!text.starts_with('{')) return false;
  text = trimmed(text.substr(1));
  return quoted_length(text) > 0 && trimmed(text.substr(quoted_length(text))).starts_with(':');
}

/// A key of D2 with its colon, a container, or a label after an arrow.
bool is_line_of_d2(std::string_view line) {
  const std::string key = lower_case(trimmed(line.substr(0, line.find(':'))));
  if (key.size() == line.size() || key == "tikz" || key.find_first_of("[\"%#;") != std::string::npos) return false;
  const bool is_reserved = is_among(key.substr(key.rfind('.') + 1), "direction shape style label icon near") ||
                           contains("." + key, ".style.");
  return is_reserved || line.ends_with('{') || contains(key, "->") || contains(key, "<-") || contains(key, " -- ");
}

}  // namespace

void refuse_unread(std::string_view text) {
  std::vector<std::string_view> lines = first_lines(text);
  if (lines.empty()) return;
  if (is_newick(text)) refuse("a tree in Newick", lines[0], text, "write it as a tree block: tree { r(a(b, c), d) }");
  lines.resize(std::min(2, size_of(lines)));
  std::string start = skeleton(lines);
  if (start.starts_with("<?xml")) start.erase(0, start.find('>') + 1);
  if (is_dagitty(start, lines[0])) refuse("a graph of dagitty", lines[0], text);
  for (const auto& [name, starts] : unread_formats) {
    if (std::ranges::any_of(split(starts, ' '), [&](std::string_view mark) { return start.starts_with(mark); }))
      refuse(name, lines[0], text);
  }
}

void refuse_json(std::string_view text) {
  if (is_json(text)) refuse("JSON", first_lines(text).at(0), text);
}

void refuse_lookalikes(std::string_view text) {
  const std::vector<std::string_view> lines = first_lines(text);
  if (lines.empty()) return;
  std::string_view heading = lines[0];
  if (is_among(lower_case(take_word(heading)), "graph tree spq digraph strict")) return;
  if (const auto line = std::ranges::find_if(lines, is_line_of_d2); line != lines.end()) {
    refuse("D2", *line, text,
           "write a -> b [label=\"text\"]; for nothing but rows such as a -> b: text, say --from edges");
  }
}

void refuse_archive(std::string_view bytes) {
  if (bytes.starts_with("\x1F\x8B")) {
    throw InputError({}, "this file is compressed", "unpack it first: gunzip -c FILE | fewlines");
  }
  if (bytes.starts_with("PK\x03\x04")) {
    throw InputError({}, "this is a zip archive, or a spreadsheet or document saved as one",
                     "unpack an archive; save a spreadsheet as CSV and a document as plain text");
  }
  // The marks of a pickle, and of NumPy's own files.
  if (bytes.starts_with("\x93NUMPY") || (bytes.size() > 2 && bytes[0] == '\x80' && bytes[1] >= 2 && bytes[1] <= 5)) {
    throw InputError({}, "this is binary data of Python, which fewlines does not read",
                     "write a graph with write_graphml, and an array with savetxt");
  }
}

}  // namespace fewlines
