// Adjacency lists: a vertex and its neighbours on one row, or on several as NetworkX and LGL write them.
#include <fmt/core.h>

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/listed.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"
#include "import/tables/heading.hpp"
#include "import/tables/python.hpp"

namespace fewlines {
namespace {

/// What follows the three comments of NetworkX: its command, the time, and the name of the graph.
std::optional<std::string_view> after_networkx_header(std::string_view text) {
  const bool has_header =
      take_line(text).starts_with('#') && take_line(text).starts_with("# GMT ") && take_line(text).starts_with('#');
  return has_header ? std::optional(text) : std::nullopt;
}

/// The last word of a line, which a delimiter of any kind may set off, and what stands before that.
std::pair<std::string_view, std::string_view> name_and_count(std::string_view line) {
  const std::size_t digits = line.find_last_not_of("0123456789") + 1;
  if (digits < 2 || !contains(" \t,;|", line.substr(digits - 1, 1))) return {line, ""};
  return {trimmed(line.substr(0, digits - 1)), line.substr(digits)};
}

/// A line with a vertex and its degree, and then a line with a dictionary for each neighbour.
bool is_multiline(std::string_view text) {
  bool has_neighbour = false;
  int heads = 0;
  for (std::string_view line; !(line = take_line(text)).empty(); ++heads) {
    if (line.starts_with("# ") || line == "#") continue;
    long long degree = whole_number(name_and_count(line).second).value_or(-1);
    if (degree < 0) return false;
    for (; degree > 0; --degree, has_neighbour = true) {
      if (!take_line(text).ends_with('}')) return has_neighbour;
    }
  }
  return has_neighbour || heads > 0;
}

/// `# a`, and then a line for each neighbour, perhaps with a weight.
bool is_lgl(std::string_view text) {
  std::set<std::string_view> heads;
  std::set<std::string_view> neighbours;
  std::string_view head;
  bool has_lone_name = false;
  for (std::string_view line; !(line = take_line(text)).empty();) {
    const std::string_view first = take_word(line);
    const std::string_view second = take_word(line);
    if (!take_word(line).empty() || size_of(heads) + size_of(neighbours) > 2 * limits::vertices) return false;
    if (first == "#" ? second.empty() : head.empty() || (!second.empty() && !parse_number(second))) return false;
    if (first == "#") heads.insert(head = second);
    if (first != "#" && first != head) neighbours.insert(first);
    has_lone_name |= second.empty() && first.find_first_of(",;|") == std::string_view::npos;
    if (second.empty() && !has_lone_name) return false;
  }
  // A list of edges may have comments of one word, but those are no names of its vertices.
  const auto is_like_heads = [&](std::string_view name) {
    return heads.contains(name) || (!parse_number(name) && style_of_name(name) == style_of_name(head));
  };
  return !neighbours.empty() && std::ranges::any_of(neighbours, [&](std::string_view name) {
    return is_like_heads(name) || (has_lone_name && parse_number(head));
  });
}

/// The vertex of a row `a: b, c` or `a -> b, c`. Empty if it is neither.
std::string_view head_of(std::string_view line, std::string_view mark) {
  const std::size_t end = line.find(mark, std::max(quoted_length(line), bracketed_length(line)));
  const std::string_view head = trimmed(line.substr(0, end == std::string_view::npos ? 0 : end));
  // Else it is several cells of a table.
  std::string_view rest = head.substr(std::min(std::max(quoted_length(head), bracketed_length(head)), head.size()));
  const bool is_one_name =
      rest.find_first_of(",;|\t{") == std::string_view::npos && !(parse_number(take_word(rest)) && !rest.empty());
  return head.substr(0, is_one_name ? head.size() : 0);
}

bool all_rows_have(std::string_view mark, std::string_view text) {
  for (std::string_view line; !(line = take_line(text)).empty();) {
    if (!line.starts_with('#') && !line.starts_with('%') && head_of(line, mark).empty()) return false;
  }
  return true;
}

class AdjacencyReader {
 public:
  AdjacencyReader(std::string_view text, Reading& reading) : text_(text), reading_(reading) {}

  void read() {
    reading_.builder.begin_figure("", span_of(trimmed(text_).substr(0, 1), text_));
    ReadOptions options = reading_.options;
    const std::optional<std::string_view> body = after_networkx_header(text_);
    if (is_multiline(body.value_or(text_)) && (body || contains(text_, "}"))) {
      read_multiline(body.value_or(text_));
    } else if (body) {
      read_networkx(*body);
    } else if (is_lgl(text_)) {
      read_lgl();
    } else if (all_rows_have(":", text_)) {
      read_marked(":");
    } else if (all_rows_have("->", text_)) {
      read_marked("->");
      options.arrows = options.arrows.value_or(true);
    } else {
      read_rows();
    }
    // NetworkX lists an edge at one end only, so a mirror image is a second arrow.
    const auto is_loop = [](const Entry& entry) { return entry.from == entry.to; };
    if (body && is_symmetric(entries_) && !std::ranges::all_of(entries_, is_loop))
      options.arrows = options.arrows.value_or(true);
    add_edges(arrows_of_entries(entries_, OneWay::edges, options));
  }

 private:
  VertexId vertex(std::string_view name) { return reading_.builder.vertex(tidied(name), span_of(name, text_)); }

  void add(VertexId from, std::string_view name, std::string_view data = {}) {
    add_entry(entries_, {from, vertex(name), span_of(name, text_), data});
  }

  void add_edges(const std::vector<std::optional<Arrows>>& arrows) {
    for (int i = 0; i < size_of(entries_); ++i) {
      const auto& [from, to, span, data] = entries_[i];
      if (!arrows[i]) continue;
      const EdgeId edge = reading_.builder.add_edge(from, to, span, *arrows[i]);
      if (!data.starts_with('{')) {
        reading_.add_datum(edge, "weight", data, span);
        continue;
      }
      for (const auto& [key, value] : data_of(data)) {
        if (key == "label" && reading_.options.edge_label.empty())
          reading_.figure().edges[edge].appearance.label = reading_.label(value, span);
        reading_.add_datum(edge, key, value, span);
      }
    }
  }

  void read_multiline(std::string_view rest) {
    for (std::string_view line; !(line = take_line(rest)).empty();) {
      if (line.starts_with("# ") || line == "#") continue;
      const auto [name, count] = name_and_count(line);
      if (count.empty()) throw InputError(span_of(line, text_), "expected a vertex and its number of neighbours");
      const char delimiter = count.data()[-1];
      const VertexId from = vertex(name);
      for (int left = count_of("edges", limits::edges, count, text_); left > 0; --left) {
        const std::string_view row = take_line(rest);
        std::string_view neighbour = without_attribute_dictionary(row);
        if (neighbour == row || neighbour.empty())
          throw InputError(span_of(line, text_), "this vertex has fewer neighbours than it says",
                           "is the file cut off?");
        const std::string_view data = trimmed(row.substr(neighbour.size()));
        if (neighbour.size() > 1 && neighbour.ends_with(delimiter)) neighbour.remove_suffix(1);
        add(from, neighbour, data);
      }
    }
  }

  static std::string_view take_name(std::string_view& line, char delimiter) {
    line = trimmed(line);
    const std::string_view name = line.substr(0, line.find(delimiter, bracketed_length(line)));
    line.remove_prefix(std::min(name.size() + 1, line.size()));
    return trimmed(name);
  }

  /// Every vertex starts one row. That tells the delimiter, and whether a name holds it.
  static bool is_closed(std::string_view rest, char delimiter) {
    std::set<std::string_view> heads;
    std::set<std::string_view> neighbours;
    for (std::string_view line; !(line = take_line(rest)).empty();) {
      if (!heads.insert(take_name(line, delimiter)).second || size_of(heads) > limits::vertices) return false;
      while (!line.empty() && size_of(neighbours) <= limits::vertices) neighbours.insert(take_name(line, delimiter));
    }
    return std::ranges::includes(heads, neighbours) && (!neighbours.empty() || delimiter == ' ');
  }

  void read_networkx(std::string_view rest) {
    for (const char delimiter : {'\t', ',', ';', '|', ' '}) {
      if (!is_closed(rest, delimiter)) continue;
      for (std::string_view line; !(line = take_line(rest)).empty();) {
        const VertexId from = vertex(take_name(line, delimiter));
        while (!line.empty()) add(from, take_name(line, delimiter));
      }
      return;
    }
    throw InputError(span_of(take_line(rest), text_),
                     "in this list of NetworkX, not every vertex starts exactly one row",
                     "a name with a space is lost in this form: write the list with delimiter=',', or as GraphML");
  }

  void read_lgl() {
    VertexId from;
    for (std::string_view rest = text_, line; !(line = take_line(rest)).empty();) {
      const std::string_view first = take_word(line);
      if (first == "#") from = vertex(take_word(line));
      if (first != "#") add(from, first, take_word(line));
    }
  }

  VertexId item_vertex(std::string_view item) {
    const bool is_quoted = !item.empty() && quoted_length(item) == item.size();
    return reading_.builder.vertex(tidied(is_quoted ? std::string(inside_quotation(item)) : python_value(item)),
                                   span_of(item, text_));
  }

  /// Commas part the neighbours if any row has one, and else spaces do.
  void read_marked(std::string_view mark) {
    const char delimiter = contains(text_, ",") ? ',' : ' ';
    for (std::string_view rest = text_, line; !(line = take_line(rest)).empty();) {
      if (line.starts_with('#') || line.starts_with('%')) continue;
      const std::string_view head = head_of(line, mark);
      const VertexId from = item_vertex(head);
      line = trimmed(trimmed(line.substr(head.size())).substr(mark.size()));
      if (line.ends_with(',') || line.ends_with(';')) line.remove_suffix(1);
      if ((line.starts_with('[') && line.ends_with(']')) || (line.starts_with('{') && line.ends_with('}')))
        line = line.substr(1, line.size() - 2);
      while (!(line = trimmed(line)).empty()) {
        const std::size_t end = line.find(delimiter, std::max(quoted_length(line), bracketed_length(line)));
        const std::string_view item = trimmed(line.substr(0, end));
        line.remove_prefix(std::min(end, line.size() - 1) + 1);
        if (!item.empty()) add_entry(entries_, {from, item_vertex(item), span_of(item, text_)});
      }
    }
  }

  void read_rows() {
    const Table table = read_table(text_, reading_);
    for (const Row& row : Rows(table.rows).subspan(reading_.options.header == true && !table.rows.empty() ? 1 : 0)) {
      if (row[0].empty()) throw InputError(row.span, "this row does not start with a vertex");
      const VertexId from = reading_.builder.vertex(row[0], row.cells[0].span);
      for (int column = row.has_links ? 2 : 1; column < size_of(row.cells); column += row.has_links ? 2 : 1) {
        const Cell& cell = row.cells[column];
        if (!cell.text.empty()) add_entry(entries_, {from, reading_.builder.vertex(cell.text, cell.span), cell.span});
      }
    }
  }

  std::string_view text_;
  Reading& reading_;
  std::vector<Entry> entries_;  ///< a weight may be a whole dictionary
};

}  // namespace

bool is_marked_adjacency_list(std::string_view text) {
  if (after_networkx_header(text) || (contains(text, "}") && is_multiline(text)) || is_lgl(text)) return true;
  int rows = 0;
  for (std::string_view line; !(line = take_line(text)).empty();) {
    if (line.starts_with('#') || line.starts_with('%')) continue;
    const std::string_view head = head_of(line, ":");
    const std::string_view after = line.substr(std::min(line.find(':', head.size()), line.size() - 1) + 1);
    // A statement of .few has a colon too, and so have names such as GO:0008150.
    const bool is_statement =
        nearest(lower_case(head.substr(0, head.find(' '))),
                {"around", "outer", "face", "line", "root", "terminals", "row", "column", "tikz"}) &&
        head.size() > 2;
    if (head.empty() || is_statement || (!after.empty() && blank_length(after) == 0) || contains(after, ": "))
      return false;
    ++rows;
  }
  return rows > 1;
}

void read_adjacency_list(std::string_view text, Reading& reading) {
  if (!trimmed(text).empty()) AdjacencyReader(text, reading).read();
}

}  // namespace fewlines
