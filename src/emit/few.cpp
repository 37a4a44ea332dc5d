#include "emit/few.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "text/tex_text.hpp"

namespace fewlines {
namespace {

/// A name cannot hold a line end, nor end in a backslash, so both get a space.
std::string quoted(std::string_view text) {
  return fmt::format("\"{}{}\"", replaced(replaced(text, "\n", " "), "\"", "\\\""), text.ends_with('\\') ? " " : "");
}

std::string word(std::string_view text) {
  const auto is_plain = [](char32_t character) {
    return is_letter_or_digit(character) || character == U'_' || character == U'\'';
  };
  return !text.empty() && std::ranges::all_of(characters_of(text), is_plain) ? std::string(text) : quoted(text);
}

std::string written(const Text& text) {
  if (text.kind == Text::Kind::plain) {
    // Only TeX can break a line, or end in a backslash.
    MissingCharacters ignored;
    return text.content.find('\n') == std::string::npos && !text.content.ends_with('\\')
               ? quoted(text.content)
               : "{" + to_tex(text, ignored) + "}";
  }
  const bool one_line = text.content.find_first_of("\n%") == std::string::npos;
  if (text.kind == Text::Kind::math) return one_line ? "$" + text.content + "$" : "{$" + text.content + "$}";
  return "{" + text.content + "}";
}

std::string written(const Color& color) {
  return color.tex_name.empty() ? "\"#" + hex_code(color) + "\"" : "{" + color.tex_name + "}";
}

std::string bracketed(const std::vector<std::string>& attributes) {
  return attributes.empty() ? "" : " [" + joined(attributes, ", ") + "]";
}

class Writer {
 public:
  Writer(const Figure& figure, FewForm form)
      : figure_(figure),
        graph_(graph_of(figure)),
        form_(std::move(form)),
        tree_edges_(form_.is_tree_block ? figure.expression_edges : 0) {
    name_vertices();
    name_edges();
  }

  std::string write() {
    std::vector<std::string> options;
    for (const Setting& setting : figure_.settings) {
      const bool plain =
          std::ranges::all_of(setting.value, [](char c) { return is_alphanumeric(c) || c == '.' || c == '-'; });
      options.push_back(setting.name +
                        (setting.value.empty() ? "" : "=" + (plain ? setting.value : quoted(setting.value))));
    }
    const auto sets_layout = [](const Setting& setting) { return lower_case(setting.name) == "layout"; };
    if (form_.layout && std::ranges::none_of(figure_.settings, sets_layout))
      options.push_back(fmt::format("layout={}", split(layout_words, '|')[static_cast<int>(*form_.layout)]));
    text_ = fmt::format("{}{}{} {{\n", form_.is_tree_block ? "tree" : "graph",
                        figure_.name.empty() ? "" : " " + word(figure_.name), bracketed(options));
    if (form_.is_tree_block) line(subtree(VertexId(0)));
    for (const StyleClass& style : figure_.classes)
      line("class " + word(style.name) + " [" + joined(attributes(style.appearance), ", ") + "]");
    for (const auto& [kind, defaults] :
         {std::pair("vertex", &figure_.every_vertex), std::pair("edge", &figure_.every_edge)}) {
      if (const std::string list = bracketed(attributes(*defaults)); !list.empty())
        line(fmt::format("every {}{}", kind, list));
    }
    write_vertices();
    for (int edge = tree_edges_; edge < graph_.edge_count(); ++edge) write_edge(EdgeId(edge));
    for (const StyledWish& wish : form_.wishes) write_wish(wish);
    if (figure_.source && !(form_.is_tree_block && figure_.source->vertex == VertexId(0) && !figure_.sink))
      line(figure_.sink ? "terminals: " + names_[figure_.source->vertex] + ", " + names_[figure_.sink->vertex]
                        : "root: " + names_[figure_.source->vertex]);
    for (const std::string& code : figure_.tikz) line("tikz: {" + code + "}");
    return text_ + "}\n";
  }

 private:
  void line(const std::string& statement) { text_.append("  ").append(statement).append("\n"); }

  void name_vertices() {
    for (const Vertex& vertex : figure_.vertices) {
      std::string name = vertex.name;
      while (!taken_.insert(word(name)).second) name += '\'';
      names_.add(word(name));
    }
  }

  /// A wish needs names for loops and parallel edges. An edge of the expression is the one without.
  void name_edges() {
    std::map<std::pair<VertexId, VertexId>, int> multiplicity;
    for (const DartId dart : graph_.darts()) ++multiplicity[{graph_.origin(dart), graph_.target(dart)}];
    for (const Edge& edge : figure_.edges) {
      const bool free = !edge.name.empty() && taken_.insert(word(edge.name)).second;
      edge_names_.add(free ? word(edge.name) : "");
    }
    int counter = 0;
    for (const StyledWish& wish : form_.wishes) {
      for (const DartId dart : wish.darts) {
        if (edge_of(dart).index < tree_edges_) continue;
        while (edge_names_[edge_of(dart)].empty() && multiplicity[{graph_.origin(dart), graph_.target(dart)}] > 1) {
          if (const std::string name = fmt::format("e{}", ++counter); taken_.insert(name).second)
            edge_names_[edge_of(dart)] = name;
        }
      }
    }
  }

  std::vector<std::string> attributes(const Appearance& look) const {
    std::vector<std::string> list;
    const auto add_word = [&](std::string_view key, const auto& value, std::string_view words) {
      if (value) list.push_back(fmt::format("{}={}", key, split(words, '|')[static_cast<int>(*value)]));
    };
    const auto add_written = [&](std::string_view key, const auto& value) {
      if (value) list.push_back(fmt::format("{}={}", key, written(*value)));
    };
    add_written("label", look.label);
    add_word("side", look.label_side, label_side_words);
    add_word("shape", look.outline, outline_words);
    add_word("stroke", look.stroke, stroke_words);
    add_written("color", look.color);
    add_written("fill", look.fill);
    add_written("text-color", look.text_color);
    if (look.text_width)
      list.push_back("text-width=" + (*look.text_width == no_wrapping ? "none" : decimal(*look.text_width, 9) + "pt"));
    add_word("align", look.align, text_align_words);
    add_word("advance", look.advance, advance_words);
    for (const int index : look.classes) list.push_back("class=" + word(figure_.classes[index].name));
    if (!look.style.empty()) list.push_back("style={" + look.style + "}");
    return list;
  }

  /// The limit on nesting, which the tree was read within, bounds the recursion.
  std::string subtree(VertexId vertex) const {
    std::vector<std::string> places;
    for (const DartId dart : graph_.darts(vertex)) {
      if (!is_forward(dart) || edge_of(dart).index >= tree_edges_) continue;
      const EmptyPlaces empty = figure_.vertices[graph_.target(dart)].places;
      places.insert(places.end(), empty.before, "");
      places.push_back(subtree(graph_.target(dart)));
      places.insert(places.end(), empty.after, "");
    }
    return names_[vertex] + (places.empty() ? "" : "(" + joined(places, ", ") + ")");
  }

  /// Vertices are listed first only if the edges would not bring them in the same order, which the drawing depends on.
  void write_vertices() {
    int next = 0;
    bool in_order = true;
    for (const DartId dart : graph_.darts()) {
      in_order = in_order && graph_.origin(dart).index <= next;
      next = std::max(next, graph_.origin(dart).index + 1);
    }
    std::vector<std::string> statements;
    for (const VertexId id : graph_.vertices()) {
      const Vertex& vertex = figure_.vertices[id];
      std::vector<std::string> list = attributes(vertex.appearance);
      if (vertex.anonymous && !vertex.appearance.label) list.emplace_back("label=\"\", shape=dot");
      if (vertex.at) list.push_back(fmt::format("at=({}, {})", decimal(vertex.at->x, 9), decimal(vertex.at->y, 9)));
      if (vertex.initial) list.emplace_back("initial");
      in_order = in_order && list.empty() && graph_.degree(id) > 0;
      if (id.index > tree_edges_ || !form_.is_tree_block || !list.empty())
        statements.push_back(names_[id] + bracketed(list));
    }
    if (!in_order) std::ranges::for_each(statements, [&](const std::string& statement) { line(statement); });
  }

  void write_edge(EdgeId id) {
    const Edge& edge = figure_.edges[id];
    Appearance look = edge.appearance;
    look.outline.reset();
    look.fill.reset();
    std::vector<std::string> list = attributes(look);
    if (!edge_names_[id].empty()) list.push_back("name=" + edge_names_[id]);
    const std::string_view link =
        edge.arrows.at_source ? (edge.arrows.at_target ? "<->" : "<-") : (edge.arrows.at_target ? "->" : "--");
    line(fmt::format("{} {} {}{}", names_[edge.source], link, names_[edge.target], bracketed(list)));
  }

  void write_wish(const StyledWish& wish) {
    if (wish.darts.empty()) return;
    const std::string& start = names_[graph_.origin(wish.darts[0])];
    std::vector<std::string> entries;
    for (const DartId dart : wish.darts) {
      const std::string& edge_name = edge_names_[edge_of(dart)];
      entries.push_back(edge_name.empty() ? names_[graph_.target(dart)] : edge_name);
      if (!edge_name.empty() && wish.kind != Wish::Kind::around) entries.push_back(names_[graph_.target(dart)]);
    }
    if (wish.kind == Wish::Kind::around) return line(fmt::format("around {}: {}", start, joined(entries, ", ")));
    if (wish.kind == Wish::Kind::face) entries.pop_back();
    const std::string_view keyword = wish.kind == Wish::Kind::outer  ? "outer"
                                     : wish.kind == Wish::Kind::face ? "face"
                                                                     : "line";
    line(fmt::format("{}: {}, {}{}", keyword, start, joined(entries, ", "),
                     wish.color ? " [color=" + written(*wish.color) + "]" : ""));
  }

  const Figure& figure_;
  Graph graph_;
  FewForm form_;
  int tree_edges_;  ///< the first edges, which the expression declares
  std::set<std::string> taken_;
  IdVector<VertexId, std::string> names_;
  IdVector<EdgeId, std::string> edge_names_;
  std::string text_;
};

}  // namespace

std::string to_few(const Figure& figure, FewForm form) { return Writer(figure, std::move(form)).write(); }

}  // namespace fewlines
