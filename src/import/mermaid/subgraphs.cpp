#include "import/mermaid/subgraphs.hpp"

#include <fmt/core.h>

#include "base/text.hpp"

namespace fewlines::mermaid {

bool Subgraphs::read(const Statement& statement) {
  if (statement.part == Part::subgraph) open(statement);
  if (statement.part == Part::close) close(statement.text);
  return statement.part == Part::subgraph || statement.part == Part::close;
}

NodeId Subgraphs::mention(std::string_view written) {
  const NodeId node = diagram_.node(unquoted(written), written);
  if (!mentions_.empty()) mentions_.back().push_back(node);
  return node;
}

void Subgraphs::open(const Statement& statement) {
  const std::string_view written = statement.first(Part::name).value_or(statement.text.substr(0, 0));
  const std::string_view name = unquoted(unquoted(written));
  const std::optional<std::string_view> title = statement.first(Part::text);
  // Several words are a title, by which nothing can refer to it.
  const bool is_named = !name.empty() && (title || name.find_first_of(" \t\n") == std::string_view::npos);
  const NodeId group =
      is_named ? diagram_.node(name, written) : diagram_.new_node(fmt::format("subGraph{}", opened_), statement.text);
  ++opened_;
  if (title || name != written || !is_named) diagram_.nodes[group].label = diagram_.html(title.value_or(written));
  diagram_.open(group, statement.text);
  mentions_.emplace_back();
}

void Subgraphs::close(std::string_view at) {
  const NodeId group = diagram_.close(at);
  for (const NodeId member : mentions_.back()) {
    if (!diagram_.nodes[member].parent) diagram_.put_in(member, group);
  }
  mentions_.pop_back();
  if (!mentions_.empty()) mentions_.back().push_back(group);
}

}  // namespace fewlines::mermaid
