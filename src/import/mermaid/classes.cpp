// Class diagrams.
#include <fmt/core.h>

#include "base/text.hpp"
#include "import/mermaid/diagram.hpp"
#include "import/mermaid/texts.hpp"

namespace fewlines::mermaid {
namespace {

Tips tip_of_mark(std::optional<std::string_view> mark) {
  if (!mark) return Tip::none;
  if (contains(*mark, "|")) return Tip::hollow;
  return mark == "*" ? Tip::diamond : mark == "o" ? Tip::hollow_diamond : mark == "()" ? Tip::hollow_dot : Tip::arrow;
}

class ClassReader {
 public:
  explicit ClassReader(Diagram& diagram) : diagram_(diagram) {}

  void read(const Statement& statement) {
    if (diagram_.read_common(statement)) return;
    if (statement.part == Part::name_space) return open_namespace(statement);
    if (statement.part == Part::note) return read_note(statement);
    if (statement.first(Part::line)) return read_relation(statement);
    if (statement.part == Part::close) return close_namespace(statement.text);
    if (statement.part == Part::links) return diagram_.expect_known(statement.tokens[0].text);
    const NodeId node = mention(*statement.first(Part::name));
    if (!members_.empty()) members_.back().push_back(node);
    for (const Token& token : statement.tokens) {
      if (token.part == Part::generic) classes_[node].generic = with_generics(diagram_.html(token.text));
      if (token.part == Part::style_class) diagram_.add_class(node, token.text);
      if (token.part == Part::type) add_stereotype(token.text, classes_[node]);
      if (token.part == Part::member || (token.part == Part::text && statement.part == Part::member)) {
        add_member(trimmed(token.text), classes_[node]);
      } else if (token.part == Part::text) {
        diagram_.nodes[node].label = diagram_.html(token.text);
      }
    }
  }

  void finish() {
    for (const auto& [name, text] : notes_) {
      const NodeId owner = diagram_.find(unquoted(name));
      if (owner) {
        add_line(diagram_.nodes[owner].note, diagram_.html(text));
      } else {
        add_free_note(text);
      }
    }
    for (auto& [id, parts] : classes_) {
      Node& node = diagram_.nodes[id];
      const std::string name = node.label ? *node.label : html_of(node.name, node.span, diagram_.reading);
      add_line(parts.stereotypes, fmt::format("<b>{}{}</b>", name, parts.generic));
      node.label = std::move(parts.stereotypes);
      if (!parts.attributes.empty()) node.rows.push_back({std::move(parts.attributes)});
      if (!parts.methods.empty()) node.rows.push_back({std::move(parts.methods)});
    }
    diagram_.finish("}");
  }

 private:
  /// In HTML.
  struct Compartments {
    std::string stereotypes;
    std::string generic;
    std::string attributes;
    std::string methods;
  };

  NodeId mention(std::string_view written) {
    const NodeId node = diagram_.node(unquoted(written), written);
    classes_.try_emplace(node);
    return node;
  }

  void add_stereotype(std::string_view word, Compartments& parts) {
    add_line(parts.stereotypes, "«" + diagram_.html(word) + "»");
  }

  /// A $ makes it static and a * abstract, at its end or after its parenthesis.
  void add_member(std::string_view member, Compartments& parts) {
    if (member.empty()) return;
    if (member.starts_with("<<") && member.ends_with(">>"))
      return add_stereotype(member.substr(2, member.size() - 4), parts);
    const std::size_t end = contains(member, "(") ? member.rfind(')') : std::string_view::npos;
    const bool is_method = end != std::string_view::npos;
    std::string_view head = is_method ? member.substr(0, end + 1) : member;
    std::string_view result = trimmed(member.substr(head.size()));
    char classifier = 0;
    if (std::string_view& last = is_method ? result : head; !last.ends_with("$$")) {
      if (last.ends_with('$') || last.ends_with('*')) {
        classifier = last.back();
        last.remove_suffix(1);
      } else if (is_method && !last.empty() && (last[0] == '$' || last[0] == '*')) {
        classifier = last[0];
        last.remove_prefix(1);
      }
    }
    const std::size_t visibility = head.starts_with('~') ? 1 : 0;
    std::string html = std::string(head.substr(0, visibility)) + with_generics(diagram_.html(head.substr(visibility)));
    if (result.starts_with(':')) result.remove_prefix(1);
    if (!trimmed(result).empty()) html += " : " + with_generics(diagram_.html(result));
    if (classifier != 0) html = fmt::format("<{0}>{1}</{0}>", classifier == '$' ? 'u' : 'i', html);
    add_line(is_method ? parts.methods : parts.attributes, html);
  }

  /// A lollipop at one end makes that end an interface of its own, if the other end has no mark.
  NodeId end_of_relation(std::string_view written, Tips own, Tips other) {
    if (own != Tip::hollow_dot || other != Tip::none) return mention(written);
    const NodeId node = diagram_.new_node(fmt::format("interface{}", interfaces_++), written);
    diagram_.nodes[node].label = diagram_.html(unquoted(written));
    diagram_.nodes[node].shape = {Outline::none};
    return node;
  }

  void read_relation(const Statement& statement) {
    Link link{.span = diagram_.span(statement.text),
              .tail = tip_of_mark(statement.first(Part::tail)),
              .head = tip_of_mark(statement.first(Part::head))};
    for (const Token& token : statement.tokens) {
      if (token.part == Part::name && link.from) link.to = end_of_relation(token.text, link.head, link.tail);
      if (token.part == Part::name && !link.from) link.from = end_of_relation(token.text, link.tail, link.head);
      if (const NodeId last = link.to ? link.to : link.from; token.part == Part::generic && classes_.contains(last))
        classes_[last].generic = with_generics(diagram_.html(token.text));
      if (token.part == Part::line && token.text == "..") link.style.pattern = Stroke::dashed;
      if (token.part == Part::text) link.label = diagram_.html(token.text);
      if (token.part == Part::tail_text) link.tail_label = diagram_.html(token.text);
      if (token.part == Part::head_text) link.head_label = diagram_.html(token.text);
    }
    diagram_.add(std::move(link));
  }

  void add_free_note(std::string_view text) {
    const NodeId node = diagram_.new_node(fmt::format("note{}", free_notes_++), text);
    diagram_.nodes[node].label = diagram_.html(text);
    diagram_.nodes[node].style.pattern = Stroke::dotted;
    diagram_.put_in(node, diagram_.open_group());
  }

  void read_note(const Statement& statement) {
    const std::string_view text = *statement.first(Part::text);
    if (const std::optional<std::string_view> owner = statement.first(Part::name))
      return notes_.push_back({*owner, text});
    add_free_note(text);
  }

  /// `namespace a.b` opens b within a. A class may have the name of a namespace, so these are kept apart.
  void open_namespace(const Statement& statement) {
    NodeId group = diagram_.open_group();
    const std::string_view written = *statement.first(Part::name);
    for (const std::string_view name : split(unquoted(written), '.')) {
      NodeId& known = namespaces_[{group, name}];
      if (!known) {
        known = diagram_.nodes.add({group ? diagram_.nodes[group].name + "." + std::string(name) : std::string(name)});
        diagram_.nodes[known].label = diagram_.html(name);
        diagram_.put_in(known, group);
      }
      diagram_.make_group(known, statement.text);
      group = known;
    }
    diagram_.open(group, statement.text);
    members_.emplace_back();
    if (const std::optional<std::string_view> title = statement.first(Part::text))
      diagram_.nodes[group].label = diagram_.html(*title);
  }

  /// A class belongs to the last namespace to close that has declared it.
  void close_namespace(std::string_view at) {
    const NodeId group = diagram_.close(at);
    for (const NodeId member : members_.back()) diagram_.put_in(member, group);
    members_.pop_back();
  }

  Diagram& diagram_;
  std::vector<std::vector<NodeId>> members_;  ///< of each open namespace
  std::map<NodeId, Compartments> classes_;
  std::map<std::pair<NodeId, std::string_view>, NodeId> namespaces_;
  std::vector<std::pair<std::string_view, std::string_view>> notes_;  ///< their classes may be still to come
  int interfaces_ = 0;
  int free_notes_ = 0;
};

}  // namespace

void read_classes(std::string_view text, std::size_t start, Diagram& diagram) {
  ClassReader reader(diagram);
  for_each_statement(Kind::classes, text, start, [&](const Statement& statement) { reader.read(statement); });
  reader.finish();
}

}  // namespace fewlines::mermaid
