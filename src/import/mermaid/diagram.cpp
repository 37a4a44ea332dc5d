#include "import/mermaid/diagram.hpp"

#include <fmt/core.h>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/words.hpp"
#include "import/mermaid/texts.hpp"

namespace fewlines::mermaid {
namespace {

PageSide source_of(std::string_view way) {
  const std::string word = lower_case(way);
  if (is_among(word, "lr >")) return PageSide::left;
  if (is_among(word, "rl <")) return PageSide::right;
  return is_among(word, "bt ^") ? PageSide::bottom : PageSide::top;
}

}  // namespace

Span Diagram::span(std::string_view part) const { return span_of(part, text_); }

std::string Diagram::html(std::string_view written) const { return html_of(written, span(written), reading); }

std::string Diagram::markdown(std::string_view written) const {
  return html_of_markdown(unquoted(unquoted(written)), span(written), reading);
}

NodeId Diagram::find(std::string_view name) const {
  const auto found = named_.find(name);
  return found == named_.end() ? NodeId() : found->second;
}

NodeId Diagram::node(std::string_view name, std::string_view at) {
  if (const NodeId known = find(name)) return known;
  check_length(name, span(at));
  reading.builder.expect_room(nodes.size() + 1, 0, span(at));
  return named_[std::string(name)] = nodes.add({std::string(name), span(at), usual_shape_});
}

NodeId Diagram::new_node(std::string name, std::string_view at) {
  while (find(name)) name += '\'';
  return node(name, at);
}

void Diagram::add(Link link) {
  reading.builder.expect_room(0, links.size() + 1, link.span);
  reading.builder.charge_text(size_of(link.label), link.span);
  links.add(std::move(link));
}

void Diagram::put_in(NodeId member, NodeId group) {
  for (NodeId outer = group; outer && nodes[member].is_group; outer = nodes[outer].parent) {
    if (outer == member) return;
  }
  nodes[member].parent = group;
}

void Diagram::make_group(NodeId group, std::string_view at) {
  if (!std::exchange(nodes[group].is_group, true) && ++groups_ > limits::groups)
    throw LimitError(span(at), "groups in one figure", limits::groups);
  nodes[group].span = span(at);
}

void Diagram::open(NodeId group, std::string_view at) {
  if (size_of(open_) == limits::group_nesting)
    throw LimitError(span(at), "groups within each other", limits::group_nesting);
  make_group(group, at);
  open_.push_back(group);
}

NodeId Diagram::close(std::string_view at) {
  if (open_.empty()) {
    throw InputError(span(at), fmt::format("this {} closes nothing", in_quotes(at)),
                     at == "end" ? "as the name of a node, write End" : "");
  }
  const NodeId group = open_.back();
  open_.pop_back();
  return group;
}

void Diagram::add_class(NodeId styled, std::string_view style_class) {
  class_uses_.push_back({.classes = {style_class}, .node = styled});
}

bool Diagram::read_common(const Statement& statement) {
  const auto style = [&] { return style_of(*statement.first(Part::css), span(statement.text), reading); };
  switch (statement.part) {
    case Part::directive: leave_out(statement.text, "the configuration"); break;
    case Part::interaction: leave_out(statement.text, "what a click does"); break;
    case Part::description: descriptions.push_back(trimmed(*statement.first(Part::text))); break;
    case Part::direction:
      (open_.empty() ? source : nodes[open_.back()].source) = source_of(*statement.first(Part::way));
      break;
    case Part::style: own_styles_.push_back({statement.all(Part::name), {}, style()}); break;
    case Part::class_use: class_uses_.push_back({statement.all(Part::name), statement.all(Part::style_class)}); break;
    case Part::class_definition: {
      const Style defined = style();
      for (const std::string_view name : statement.all(Part::style_class)) classes_[name].add(defined);
      break;
    }
    case Part::no_effect: break;
    default: return false;
  }
  return true;
}

/// Of the YAML, only the keys at the outermost level matter.
void Diagram::read_front_matter(std::string_view yaml) {
  std::size_t outermost = std::string_view::npos;
  for (const std::string_view line : split(yaml, '\n')) {
    const std::size_t indent = line.find_first_not_of(" \t");
    if (indent == std::string_view::npos || line[indent] == '#' || indent > outermost) continue;
    outermost = indent;
    const std::string_view key = trimmed(line.substr(0, line.find(':')));
    const std::string_view value = yaml_value(line.substr(std::min(line.find(':'), line.size() - 1) + 1));
    if (key == "title" && !is_among(value, "| > |- >-")) {
      title = html(value);
    } else {
      leave_out(key, key == "config" ? "the configuration" : in_quotes(key) + " of the front matter");
    }
  }
}

void Diagram::read_heading(const Statement& heading) {
  for (const Token& token : heading.tokens) {
    if (token.part == Part::text) read_front_matter(token.text);
    if (token.part == Part::directive) read_common({token, {}});
    if (token.part == Part::way) source = source_of(token.text);
  }
}

void Diagram::apply(const Styling& styling) {
  Style style = styling.own;
  for (const std::string_view name : styling.classes) {
    const auto found = classes_.find(name);
    if (found != classes_.end()) style.add(found->second);
    if (found == classes_.end() && name != "default") leave_out(name, "the undefined class " + in_quotes(name));
  }
  if (styling.node) nodes[styling.node].style.add(style);
  for (const std::string_view name : styling.names) {
    if (const auto link = named_links.find(name); link != named_links.end()) {
      links[link->second].style.add(style);
    } else if (const NodeId styled = find(unquoted(name))) {
      nodes[styled].style.add(style);
    } else {
      leave_out(name, in_quotes(name) + " (no statement draws it)");
    }
  }
}

void Diagram::finish(std::string_view closing_word) {
  if (!open_.empty())
    throw InputError(nodes[open_.back()].span, "this is never closed", fmt::format("add the missing {}", closing_word));
  if (const auto usual = classes_.find("default"); usual != classes_.end()) {
    for (Node& styled : nodes) {
      if (!styled.is_group) styled.style.add(usual->second);
    }
  }
  for (const Styling& styling : class_uses_) apply(styling);
  for (const Styling& styling : own_styles_) apply(styling);
}

}  // namespace fewlines::mermaid
