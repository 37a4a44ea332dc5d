// GML (Himsolt, "GML: a portable graph file format"): nested lists of keys and values.
#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign_places.hpp"
#include "import/readers.hpp"
#include "import/typography.hpp"

namespace fewlines {
namespace {

/// All pairs of a file in written order. Those inside a list follow it, up to `end`. Pair 0 is the file.
class Pairs {
 public:
  explicit Pairs(std::string_view text) : text_(text), rest_(text) {
    std::vector<int> open{0};
    for (std::string_view key = take(); !key.empty(); key = take()) {
      if (key == "]" && open.size() > 1) {
        pairs_[open.back()].end = size_of(pairs_);
        open.pop_back();
        continue;
      }
      if (!is_letter(key[0]) && key[0] != '_') {
        throw InputError(span_of(key, text), "expected a key, not " + in_quotes(key),
                         "GML is pairs of a key and a value; text with spaces needs \"quotes\"");
      }
      const std::string_view value = take();
      if (value.empty() || value == "]") throw InputError(span_of(key, text), in_quotes(key) + " has no value");
      if (value == "[") open.push_back(size_of(pairs_));
      if (size_of(open) > limits::nesting) throw LimitError(span_of(key, text), "nested lists", limits::nesting);
      pairs_.push_back({span_of(key, text), span_of(value, text), size_of(pairs_) + 1});
    }
    if (open.size() > 1) throw InputError(place(open.back()), "this list is never closed", "is a ] missing?");
    pairs_[0].end = size_of(pairs_);
  }

  std::vector<int> all(int list, std::string_view key) const {
    std::vector<int> found;
    for (int i = list + 1; list >= 0 && i < pairs_[list].end; i = pairs_[i].end) {
      if (lower_case(at(pairs_[i].key)) == key) found.push_back(i);
    }
    return found;
  }
  /// -1, which stands for an empty list, if there is none.
  int first(int list, std::string_view key) const {
    const std::vector<int> found = all(list, key);
    return found.empty() ? -1 : found.front();
  }
  std::string value(int list, std::string_view key) const {
    const int pair = first(list, key);
    const std::string_view written = pair < 0 ? "" : at(pairs_[pair].value);
    if (written.empty() || written == "[") return {};
    check_length(written, place(pair));
    return tidied(quotation_mark_length(written) > 0 ? without_entities(inside_quotation(written)) : written);
  }
  Span place(int pair) const { return pairs_[pair].key; }

 private:
  struct Pair {
    Span key;
    Span value;
    int end;
  };

  std::string_view at(Span span) const { return text_.substr(span.begin, span.end - span.begin); }

  /// The next word, string or bracket, and nothing at the end.
  std::string_view take() {
    while (blank_length(rest_) > 0 || rest_.starts_with('#')) {
      rest_.remove_prefix(rest_[0] == '#' ? std::min(rest_.find('\n'), rest_.size()) : blank_length(rest_));
    }
    const auto is_bracket = [](char c) { return c == '[' || c == ']'; };
    std::size_t length = std::min<std::size_t>(rest_.size(), 1);
    if (quotation_mark_length(rest_) > 0) {
      length = quoted_length(rest_);
      if (length == 0) throw InputError(span_of(rest_.substr(0, 1), text_), "this string is never closed");
    } else if (length > 0 && !is_bracket(rest_[0])) {
      while (length < rest_.size() && !is_bracket(rest_[length]) && rest_[length] != '"' &&
             blank_length(rest_.substr(length)) == 0) {
        ++length;
      }
    }
    const std::string_view token = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return token;
  }

  std::string_view text_;
  std::string_view rest_;
  std::vector<Pair> pairs_{1};
};

class GmlReader {
 public:
  GmlReader(std::string_view text, Warnings& warnings) : pairs_(text), simplified_(warnings) {}

  std::vector<Figure> read() {
    for (const int graph : pairs_.all(0, "graph")) {
      builder_.begin_figure(pairs_.value(graph, "name"), pairs_.place(graph));
      read_nodes(pairs_.all(graph, "node"));
      const std::string directed = lower_case(pairs_.value(graph, "directed"));
      for (const int edge : pairs_.all(graph, "edge")) read_edge(edge, directed == "1" || directed == "true");
    }
    for (const std::string_view key : {"node", "edge"}) {
      if (const int stray = pairs_.first(0, key); stray >= 0) {
        throw InputError(pairs_.place(stray), "this stands outside every graph", "is there a ] too many before it?");
      }
    }
    return builder_.finish();
  }

 private:
  std::string label_of(int element) const {
    std::string label = pairs_.value(element, "label");
    if (label.empty()) label = pairs_.value(pairs_.first(element, "labelgraphics"), "text");
    return label.empty() ? pairs_.value(element, "name") : label;
  }

  /// Ids are mere numbers, so the labels serve as names where they can, as NetworkX intends.
  void read_nodes(const std::vector<int>& nodes) {
    std::set<std::string> labels;
    for (const int node : nodes) labels.insert(label_of(node));
    const bool labels_are_names = labels.size() == nodes.size() && !labels.contains("");
    vertex_with_id_.clear();
    for (const int node : nodes) {
      const Span span = pairs_.place(node);
      const std::string id = pairs_.value(node, "id");
      if (id.empty()) throw InputError(span, "this node has no id");
      if (vertex_with_id_.contains(id)) throw InputError(span, "two nodes have the id " + in_quotes(id));
      if (pairs_.value(node, "isgroup") == "1") simplified_.note(span, "groups are drawn as ordinary vertices");
      const std::string label = label_of(node);
      const VertexId vertex = vertex_with_id_[id] = builder_.vertex(labels_are_names ? label : id, span);
      Appearance& look = builder_.figure().vertices[vertex].appearance;
      if (!labels_are_names && !label.empty()) look.label = plain_label(label, span, builder_);
      const int graphics = pairs_.first(node, "graphics");
      look.fill = foreign_color(pairs_.value(graphics, "fill"));
      look.color = line_color(graphics, "outline");
      look.outline = foreign_outline(pairs_.value(graphics, "type"));
      builder_.figure().vertices[vertex].foreign_at = position_of(node, graphics);
    }
  }

  /// In the graphics of an editor, y runs down.
  std::optional<SketchPosition> position_of(int node, int graphics) const {
    const auto read = [&](int element) {
      return foreign_position(parse_number(pairs_.value(element, "x")), parse_number(pairs_.value(element, "y")),
                              pairs_.place(node));
    };
    std::optional<SketchPosition> position = read(graphics);
    if (position) position->y = -position->y;
    return position ? position : read(node);
  }

  /// Black is every editor's default, not a choice.
  std::optional<Color> line_color(int graphics, std::string_view key) const {
    const std::optional<Color> color = foreign_color(pairs_.value(graphics, key));
    return color == rgb(0) ? std::nullopt : color;
  }

  VertexId end_of(int edge, const std::string& side) const {
    const std::string id = pairs_.value(edge, side);
    if (id.empty()) throw InputError(pairs_.place(edge), "this edge has no " + side);
    const auto found = vertex_with_id_.find(id);
    if (found != vertex_with_id_.end()) return found->second;
    throw InputError(pairs_.place(pairs_.first(edge, side)), "no node has the id " + in_quotes(id));
  }

  void read_edge(int edge, bool directed) {
    const int graphics = pairs_.first(edge, "graphics");
    Arrows arrows{false, directed};
    if (const std::string ends = lower_case(pairs_.value(graphics, "arrow")); !ends.empty()) {
      arrows = {ends == "first" || ends == "both", ends == "last" || ends == "both"};
    }
    if (const std::string head = pairs_.value(graphics, "sourcearrow"); !head.empty())
      arrows.at_source = head != "none";
    if (const std::string head = pairs_.value(graphics, "targetarrow"); !head.empty())
      arrows.at_target = head != "none";
    const VertexId source = end_of(edge, "source");
    const EdgeId added = builder_.add_edge(source, end_of(edge, "target"), pairs_.place(edge), arrows);
    Appearance& look = builder_.figure().edges[added].appearance;
    if (const std::string label = label_of(edge); !label.empty()) {
      look.label = plain_label(label, pairs_.place(edge), builder_);
    }
    look.color = line_color(graphics, "fill");
    look.stroke = foreign_stroke(pairs_.value(graphics, "style"));
  }

  Pairs pairs_;
  Simplifications simplified_;
  FigureBuilder builder_;
  std::map<std::string, VertexId> vertex_with_id_;
};

}  // namespace

std::vector<Figure> read_gml(std::string_view text, Warnings& warnings) { return GmlReader(text, warnings).read(); }

}  // namespace fewlines
