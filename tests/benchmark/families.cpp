#include "benchmark/families.hpp"

#include <fmt/core.h>

#include <array>

#include "base/graph.hpp"
#include "base/text.hpp"
#include "support/nested_graphs.hpp"

namespace fewlines::testing {
namespace {

using Kind = Family::Kind;

Pairs nest(int vertices, Random& /*unused*/) { return nested_diamonds(vertices / 2 - 1); }
Pairs full_tree(int vertices, Random& /*unused*/) { return binary_tree(vertices); }

constexpr std::array<Family, 24> all_families{{
    {"mesh", Kind::plain, 100'000, random_mesh},
    {"path", Kind::plain, 100'000, [](int n, Random&) { return path(n); }},
    {"ladder", Kind::plain, 100'000, [](int n, Random&) { return grid(2, n / 2); }},
    {"tree", Kind::plain, 100'000, full_tree},
    {"triangles", Kind::plain, 100'000, [](int n, Random&) { return nested_triangles(n / 3); }},
    {"nest", Kind::plain, 100'000, nest},
    {"outerplanar", Kind::plain, 100'000, random_outerplanar},
    {"series-parallel", Kind::plain, 100'000, random_series_parallel},
    {"spliced", Kind::plain, 100'000, random_spliced},
    {"cactus", Kind::plain, 100'000, random_cactus},
    {"fan", Kind::plain, 100'000, [](int n, Random&) { return fan(n); }},
    {"wheel", Kind::plain, 100'000, [](int n, Random&) { return wheel(n); }},
    {"cycles", Kind::plain, 100'000, [](int n, Random&) { return star_of_cycles(n); }},
    {"paths", Kind::plain, 100'000, [](int n, Random&) { return parallel_paths(n); }},
    {"sparse", Kind::plain, 1'000, [](int n, Random& random) { return random_connected(n, n / 2, 6, false, random); }},
    {"around-mesh", Kind::partly_ordered, 100'000, random_mesh},
    {"around-nest", Kind::partly_ordered, 100'000, nest},
    {"around-fan", Kind::partly_ordered, 100'000, [](int n, Random&) { return fan(n); }},
    {"upward-tree", Kind::rooted, 100'000, full_tree},
    {"upward-nest", Kind::with_terminals, 100'000, nest},
    {"dag", Kind::directed, 10'000, [](int n, Random& random) { return random_dag(n, 30, random); }},
    {"wide-dag", Kind::directed, 1'000, [](int n, Random& random) { return random_dag(n, n, random); }},
    {"control-flow", Kind::directed, 10'000, random_control_flow},
    {"directed-tree", Kind::directed, 100'000, random_tree},
}};

}  // namespace

std::span<const Family> families() { return all_families; }

Sample sample_of(const Family& family, int vertices) {
  constexpr int vertices_per_order = 4;
  Random random(1);
  std::vector<int> names;
  const Pairs edges = shuffled(family.edges(vertices, random), random, names);
  switch (family.kind) {
    case Kind::partly_ordered: return {edges, text_of(edges) + some_orders(edges, vertices_per_order, random), ""};
    case Kind::rooted: return {edges, text_of(edges) + fmt::format("root: {}", names[0]), "layout=upward"};
    case Kind::with_terminals:
      return {edges, text_of(edges) + fmt::format("terminals: {}, {}", names[0], names[1]), "layout=upward"};
    case Kind::directed: return {edges, arrows_of(edges), "layout=directed"};
    default: return {edges, text_of(edges), ""};
  }
}

Sample schema_of(int tables, std::string options) {
  Random random(tables);
  std::vector<std::string> rows(tables);
  std::vector<std::string> lines;
  for (int key = 1; key <= 3 * tables / 2; ++key) {
    const int from = key < tables ? key : 1 + random.below(tables - 1);
    const int to = random.below(from);
    rows[from] += fmt::format("; key{}", key);
    lines.push_back(fmt::format("t{}.key{} -> t{}.id [tail=crow, head=bar]", from, key, to));
  }
  for (int table = 0; table < tables; ++table)
    lines.push_back(fmt::format("t{0} [fields=<table{0}; id; name; created{1}>]", table, rows[table]));
  random.shuffle(lines);
  return {{}, joined(lines, "\n"), std::move(options)};
}

std::string local_groups(const Pairs& edges) {
  EdgeList list;
  int count = 0;
  for (const auto& [from, to] : edges) {
    list.emplace_back(from, to);
    count = std::max({count, from + 1, to + 1});
  }
  const Graph graph(count, list);
  const int size = std::min(20, count / 4);
  IdVector<VertexId, int> is_taken(count);
  std::string text;
  for (const VertexId first : graph.vertices()) {
    if (std::exchange(is_taken[first], 1) == 1) continue;
    std::vector members{first};
    for (int next = 0; next < size_of(members); ++next) {
      for (const DartId dart : graph.darts(members[next])) {
        if (size_of(members) < size && std::exchange(is_taken[graph.target(dart)], 1) == 0)
          members.push_back(graph.target(dart));
      }
    }
    if (2 * size_of(members) < size) continue;
    text += fmt::format("group g{} {{", first.index);
    for (const VertexId member : members) text += fmt::format(" {};", member.index);
    text += " }\n";
  }
  return text;
}

std::string scattered_group(const Pairs& edges) {
  return fmt::format("group g {{ {}; {}; {} }}\n", edges[0].first, edges[1].first, edges[2].first);
}

}  // namespace fewlines::testing
