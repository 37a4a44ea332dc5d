#include "syntax/written_ends.hpp"

#include <fmt/format.h>
#include <algorithm>

#include "base/text.hpp"
#include "syntax/values.hpp"

namespace fewlines {
namespace {

Reference reference_to(Syntax name) { return {content_of(name), name.span()}; }

/// The nearest one, and then the list.
std::string known_ones(std::string_view word, std::vector<std::string_view> known) {
  constexpr int most_listed = 20;
  std::vector<std::string> names;
  for (int i = 0; i < std::min(most_listed, size_of(known)); ++i) names.push_back(in_quotes(known[i]));
  if (size_of(known) > most_listed) names.push_back(fmt::format("{} more", size_of(known) - most_listed));
  return fmt::format("{}hoose from {}", nearest(word, known) ? suggestion(word, known) + " C" : "c",
                     joined(names, ", "));
}

}  // namespace

std::vector<WrittenEnd> ends_in(Syntax ends, const std::set<std::string>& groups) {
  std::vector<WrittenEnd> written;
  for (const Syntax end : ends.is(Construct::set) ? ends.children() : std::vector{ends}) {
    if (end.is_name()) {
      written.push_back({reference_to(end)});
      continue;
    }
    const std::vector<Syntax> names = end.children();
    const Reference first = reference_to(names[0]);
    const Reference second = reference_to(names[1]);
    if (end.is(Construct::field_end)) {
      if (second.name.empty()) throw InputError(second.span, "an empty field needs a name", "write \"\" [name=next]");
      written.push_back({first, second});
    } else if (ends.is(Construct::set) && !groups.contains(second.name)) {
      written.insert(written.end(), {{first}, {.name = second, .is_no_group = true}});
    } else {
      written.push_back({.name = second, .is_frame = true});
    }
  }
  return written;
}

std::set<std::string> group_names_in(std::vector<Syntax> statements) {
  std::set<std::string> names;
  const auto is_simple = [](Syntax part) {
    return !part.is(Construct::group_block) && !part.is(Construct::step_block);
  };
  std::erase_if(statements, is_simple);
  while (!statements.empty()) {
    const std::vector<Syntax> parts = statements.back().children();
    if (statements.back().is(Construct::group_block)) names.insert(content_of(parts[0].children()[0]));
    statements.pop_back();
    std::ranges::remove_copy_if(parts, std::back_inserter(statements), is_simple);
  }
  return names;
}

GroupId existing_group(const Reference& name, const Figure& figure) {
  std::vector<std::string_view> known;
  for (const GroupId group : figure.groups.ids()) {
    if (known.emplace_back(figure.groups[group].name) == name.name) return group;
  }
  throw InputError(
      name.span, "no group is called " + in_quotes(name.name),
      known.empty() ? "this figure has none; write one as in group front { a; b }" : known_ones(name.name, known));
}

void EndResolver::resolve(DartId dart, const WrittenEnd& end) {
  Figure& figure = builder_.figure();
  Edge& edge = figure.edges[edge_of(dart)];
  if (!end.is_frame) {
    edge.edit_end(dart).field = field_of(end);
    return;
  }
  const GroupId group = existing_group(end.name, figure);
  if (edge.end(reversed(dart)).is_frame && edge.end(reversed(dart)).name == end.name.name)
    throw InputError(edge.span, "an edge cannot join a frame to itself", "let it start or end at a member");
  builder_.end_on_frame(dart, group, end.name.span);
}

FieldId EndResolver::field_of(const WrittenEnd& end) {
  const Vertex& vertex = builder_.figure().vertices[end.vertex];
  const std::string owner = in_quotes(vertex.name);
  if (!vertex.fields) {
    throw InputError({end.name.span.begin, end.field.span.end}, owner + " has no fields",
                     "give it some, as in a [fields=<key | next>], or put a name with a dot in \"quotes\"");
  }
  const auto [entry, is_new] = sites_.try_emplace(end.vertex);
  std::vector<FieldSite>& sites = entry->second;
  if (is_new) sites = sites_of(*vertex.fields);
  const auto found = std::ranges::find(sites, end.field.name, &FieldSite::name);
  if (found != sites.end() && !found->is_ambiguous) return FieldId(static_cast<int>(found - sites.begin()));

  const std::string give_name = "name the field, as in <\"\" [name=next]>";
  if (found != sites.end())
    throw InputError(end.field.span,
                     fmt::format("several fields of {} are called {}", owner, in_quotes(end.field.name)),
                     "give each a name of its own, as in <0 [name=low] | 0 [name=high]>");
  std::vector<std::string_view> known;
  for (const FieldSite& site : sites) {
    if (!site.name.empty()) known.push_back(site.name);
  }
  throw InputError(end.field.span, fmt::format("{} has no field called {}", owner, in_quotes(end.field.name)),
                   known.empty() ? give_name : known_ones(end.field.name, known));
}

}  // namespace fewlines
