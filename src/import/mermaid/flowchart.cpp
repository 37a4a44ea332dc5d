// Flowcharts.
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "import/foreign/words.hpp"
#include "import/mermaid/shapes.hpp"
#include "import/mermaid/subgraphs.hpp"

namespace fewlines::mermaid {
namespace {

class FlowchartReader {
 public:
  explicit FlowchartReader(Diagram& diagram) : diagram_(diagram), subgraphs_(diagram) {}

  void read(const Statement& statement) {
    if (statement.part == Part::style) {
      for (const std::string_view name : statement.all(Part::name)) {
        if (!diagram_.named_links.contains(name)) diagram_.node(unquoted(name), name);
      }
    }
    if (diagram_.read_common(statement) || subgraphs_.read(statement)) return;
    if (statement.part == Part::link_style) return read_link_style(statement);
    if (statement.first(Part::key) && diagram_.named_links.contains(statement.tokens[0].text)) {
      for (const std::string_view key : statement.all(Part::key)) diagram_.leave_out(key, key);
      return;
    }
    Chain chain;
    for (const Token& token : statement.tokens) read_token(token, chain);
    join(chain);
  }

  void finish() {
    for (Link& link : diagram_.links) link.style.add(every_link_);
    for (const auto& [number, style] : link_styles_) {
      const long long position = whole_number(number).value_or(diagram_.links.size());
      if (position >= diagram_.links.size()) {
        throw InputError(diagram_.span(number), "there is no link with this number",
                         fmt::format("the diagram has {}, and the first is 0", counted(diagram_.links.size(), "link")));
      }
      diagram_.links[EdgeId(static_cast<int>(position))].style.add(style);
    }
    diagram_.finish("end");
  }

 private:
  /// Where the reading of a statement stands.
  struct Chain {
    std::vector<NodeId> before;
    std::vector<NodeId> after;
    Link link;  ///< between them
    std::string_view link_name;
    std::string_view link_start;
    bool is_in_link = false;

    std::string_view shape_start;
    std::string_view key;
  };

  void read_token(const Token& token, Chain& chain) {
    const bool is_of_link =
        token.part == Part::link_name || token.part == Part::link_start || token.part == Part::link_end;
    if (is_of_link && !std::exchange(chain.is_in_link, true)) {
      join(chain);
      chain = {.before = std::move(chain.after), .is_in_link = true};
    }
    const auto node = [&]() -> Node& { return diagram_.nodes[chain.after.back()]; };
    switch (token.part) {
      case Part::name:
        chain.after.push_back(subgraphs_.mention(token.text));

        chain.is_in_link = false;
        break;
      case Part::text:
        (chain.is_in_link ? chain.link.label : node().label.emplace()) = diagram_.html(token.text);
        break;
      case Part::shape_start: chain.shape_start = token.text; break;
      case Part::shape_end: node().shape = shape_between(chain.shape_start, token.text, diagram_); break;
      case Part::style_class: diagram_.add_class(chain.after.back(), token.text); break;
      case Part::key: chain.key = token.text; break;
      case Part::value: read_datum(chain.key, yaml_value(token.text), node()); break;
      case Part::link_name: chain.link_name = token.text; break;
      case Part::link_start: chain.link_start = token.text; break;
      default: read_link(chain.link_start, token.text, chain.link);
    }
  }

  void read_datum(std::string_view key, std::string_view value, Node& node) {
    if (key == "label") {
      node.label = diagram_.html(value);
    } else if (key == "shape") {
      node.shape = shape_named(unquoted(value), value, diagram_);
    } else {
      diagram_.leave_out(key, key);
    }
  }

  Tips tip_at(std::string_view sign) {
    if (sign == "x") diagram_.leave_out(sign, "crosses (bars stand for them)");
    return sign == "x" ? Tip::bar : sign == "o" ? Tip::dot : sign == "<" || sign == ">" ? Tip::arrow : Tip::none;
  }

  /// `start` is empty unless a text stands within the link.
  void read_link(std::string_view start, std::string_view end, Link& link) {
    link.span = diagram_.span(end);
    link.tail = tip_at((start.empty() ? end : start).substr(0, 1));
    link.head = tip_at(end.substr(end.size() - 1));
    const auto count = [&](char sign) { return std::ranges::count(end, sign); };
    if (count('.') > 0) link.style.pattern = Stroke::dashed;
    if (count('~') > 0) link.style.pattern = Stroke::invisible;
    if (count('=') > 0) link.style.is_thick = true;
    const bool is_long = count('.') > 1 || count('-') + count('=') + count('~') > (link.head == Tip::none ? 3 : 2);
    if (is_long) diagram_.leave_out(end, "the lengths of links");
  }

  void join(Chain& chain) {
    const long long added = static_cast<long long>(size_of(chain.before)) * size_of(chain.after);
    diagram_.reading.builder.expect_room(0, diagram_.links.size() + added, chain.link.span);
    for (const NodeId from : chain.before) {
      // As in Mermaid, the name goes to the link between the two nodes that stand next to it.
      if (!chain.link_name.empty()) diagram_.named_links[chain.link_name] = EdgeId(diagram_.links.size());
      for (const NodeId to : chain.after) {
        chain.link.from = from;
        chain.link.to = to;
        diagram_.add(chain.link);
      }
    }
  }

  void read_link_style(const Statement& statement) {
    if (statement.first(Part::key)) diagram_.leave_out(statement.text, "the curves of links");
    Style style = style_of(statement.first(Part::css).value_or(""), diagram_.span(statement.text), diagram_.reading);
    for (const std::string_view number : statement.all(Part::name)) {
      if (is_digit(number[0])) link_styles_.emplace_back(number, style);
      if (!is_digit(number[0])) every_link_.add(style);
    }
  }

  Diagram& diagram_;
  Subgraphs subgraphs_;
  Style every_link_;
  std::vector<std::pair<std::string_view, Style>> link_styles_;
};

}  // namespace

void read_flowchart(std::string_view text, std::size_t start, Diagram& diagram) {
  FlowchartReader reader(diagram);
  for_each_statement(Kind::flowchart, text, start, [&](const Statement& statement) { reader.read(statement); });
  reader.finish();
}

}  // namespace fewlines::mermaid
