#include "support/graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <set>
#include <stdexcept>

#include "api/fewlines.hpp"
#include "base/disjoint_sets.hpp"
#include "base/text.hpp"
#include "support/validator.hpp"
#include "syntax/read.hpp"

namespace fewlines::testing {

std::string text_of(const Pairs& edges) {
  std::string text;
  for (const auto& [source, target] : edges) text += fmt::format("{} -- {}\n", source, target);
  return text;
}

Pairs path(int vertices) { return grid(1, vertices); }

Pairs cycle(int vertices) {
  Pairs edges = path(vertices);
  edges.emplace_back(vertices - 1, 0);
  return edges;
}

Pairs fan(int vertices) {
  Pairs edges = path(vertices);
  for (int vertex = 2; vertex < vertices; ++vertex) edges.emplace_back(0, vertex);
  return edges;
}

Pairs complete(int vertices) {
  Pairs edges;
  for (int later = 1; later < vertices; ++later) {
    for (int earlier = 0; earlier < later; ++earlier) edges.emplace_back(earlier, later);
  }
  return edges;
}

Pairs grid(int rows, int columns) {
  Pairs edges;
  for (int i = 0; i < rows * columns; ++i) {
    if (i % columns > 0) edges.emplace_back(i - 1, i);
    if (i >= columns) edges.emplace_back(i - columns, i);
  }
  return edges;
}

Pairs binary_tree(int vertices) {
  Pairs edges;
  for (int i = 1; i < vertices; ++i) edges.emplace_back((i - 1) / 2, i);
  return edges;
}

Pairs nested_triangles(int triangles) {
  Pairs edges = grid(triangles, 3);
  for (int i = 0; i < triangles; ++i) edges.emplace_back(3 * i + 2, 3 * i);
  return edges;
}

Pairs generalized_petersen(int n, int k) {
  Pairs edges = cycle(n);
  for (int i = 0; i < n; ++i) edges.insert(edges.end(), {{i, n + i}, {n + i, n + (i + k) % n}});
  return edges;
}

Pairs octahedron() {
  Pairs edges = complete(6);
  std::erase_if(edges, [](const auto& edge) { return edge.first + edge.second == 5; });
  return edges;
}

Pairs tutte_graph() {
  // Three of Tutte's fragments, each joined to the centre by its 0 and to the next fragment by its 4.
  const Pairs fragment{{0, 1},  {0, 7},   {1, 2},  {2, 3},  {3, 4},   {4, 5},   {5, 6},
                       {6, 8},  {8, 9},   {9, 7},  {7, 10}, {10, 1},  {10, 11}, {11, 12},
                       {12, 2}, {12, 13}, {13, 3}, {13, 5}, {11, 14}, {14, 9},  {14, 6}};
  Pairs edges;
  for (const int first : {1, 16, 31}) {
    for (const auto& [a, b] : fragment) edges.emplace_back(first + a, first + b);
    edges.insert(edges.end(), {{0, first}, {first + 4, (first + 15) % 45 + 8}});
  }
  return edges;
}

Pairs nested_diamonds(int depth) {
  Pairs edges = grid(depth + 1, 2);
  edges.erase(edges.begin());
  return edges;
}

Pairs random_mesh(int vertices, Random& random) {
  const int side = std::max(2, static_cast<int>(std::lround(std::sqrt(vertices))));
  Pairs candidates = grid(side, side);
  random.shuffle(candidates);
  DisjointSets parts(side * side);
  std::vector<int> degree(side * side);
  Pairs edges;
  const auto add = [&](int a, int b) {
    edges.emplace_back(a, b);
    ++degree[a];
    ++degree[b];
  };
  for (const auto& [a, b] : candidates) {
    if (parts.unite(a, b) || random.one_in(2)) add(a, b);
  }
  for (int cell = 0; cell < side * (side - 1); ++cell) {
    const int slant = random.below(2);
    const int a = cell + slant;
    const int b = cell + side + 1 - slant;
    if (cell % side < side - 1 && degree[a] < 4 && degree[b] < 4 && !random.one_in(3)) add(a, b);
  }
  return edges;
}

Pairs random_connected(int vertices, int extra, int most, bool multi, Random& random) {
  Pairs edges;
  std::set<std::pair<int, int>> present;
  std::vector<int> degree(vertices);
  const auto add = [&](int a, int b) {
    if (degree[a] + (a == b ? 1 : 0) >= most || degree[b] >= most) return false;
    if (!multi && (a == b || !present.insert(std::minmax(a, b)).second)) return false;
    edges.emplace_back(a, b);
    ++degree[a];
    ++degree[b];
    return true;
  };
  for (int vertex = 1; vertex < vertices;) vertex += add(random.below(vertex), vertex) ? 1 : 0;
  for (int tries = 4 * extra; tries > 0 && extra > 0; --tries) {
    const int a = random.below(vertices);
    extra -= add(a, random.below(vertices)) ? 1 : 0;
  }
  return edges;
}

std::string arrows_of(const Pairs& edges) { return replaced(text_of(edges), "--", "->"); }

Pairs shuffled(Pairs edges, Random& random) {
  std::vector<int> names;
  return shuffled(std::move(edges), random, names);
}

Pairs shuffled(Pairs edges, Random& random, std::vector<int>& names) {
  int last = 0;
  for (const auto& [source, target] : edges) last = std::max({last, source, target});
  names.resize(last + 1);
  std::iota(names.begin(), names.end(), 0);
  random.shuffle(names);
  for (auto& edge : edges) edge = {names[edge.first], names[edge.second]};
  random.shuffle(edges);
  return edges;
}

Pairs random_tree(int vertices, Random& random) {
  Pairs edges;
  for (int vertex = 1; vertex < vertices; ++vertex) edges.emplace_back(random.below(vertex), vertex);
  return edges;
}

Pairs random_dag(int vertices, int reach, Random& random) {
  std::set<std::pair<int, int>> edges;
  const auto enter = [&](int vertex) { edges.emplace(vertex - 1 - random.below(std::min(vertex, reach)), vertex); };
  for (int vertex = 1; vertex < vertices; ++vertex) enter(vertex);
  while (10 * size_of(edges) < 13 * vertices) enter(1 + random.below(vertices - 1));
  return {edges.begin(), edges.end()};
}

Pairs random_control_flow(int vertices, Random& random) {
  struct Statement {
    int vertices;
    int exit;
    Pairs open;    ///< edges that may take further statements
    Pairs closed;  ///< those that skip a branch or close a loop
  };
  static const std::array<Statement, 4> statements{{{1, 0, {}, {}},
                                                    {3, 2, {{0, 1}, {1, 2}}, {{0, 2}}},
                                                    {4, 3, {{0, 1}, {0, 2}, {1, 3}, {2, 3}}, {}},
                                                    {2, 0, {{0, 1}}, {{1, 0}}}}};
  Pairs open{{0, 1}};
  Pairs closed;
  for (int count = 2; count < vertices;) {
    const Statement& statement = random.pick(statements);
    const int after = std::exchange(open[random.below(size_of(open))].second, count);
    open.emplace_back(count + statement.exit, after);
    for (const auto& [source, target] : statement.open) open.emplace_back(count + source, count + target);
    for (const auto& [source, target] : statement.closed) closed.emplace_back(count + source, count + target);
    count += statement.vertices;
  }
  open.insert(open.end(), closed.begin(), closed.end());
  return open;
}

Checked::Checked(std::string_view text, std::string_view overrides) : figure(read_few(text).at(0)) {
  Options options;
  for (const Setting& setting : figure.settings) apply_setting(setting, options);
  for (const Setting& setting : read_settings(overrides)) apply_setting(setting, options);
  laid_out = lay_out(problem_of(figure), goal_of(options));
  const std::string fault = fault_of(figure, laid_out, options.rotate);
  if (!fault.empty()) throw std::logic_error(fmt::format("{} with [{}] in\n{}", fault, overrides, text));
}

Point Checked::at(std::string_view name) const {
  for (const VertexId vertex : figure.vertices.ids()) {
    if (figure.vertices[vertex].name == name) return laid_out.drawing.vertices[vertex].low;
  }
  throw std::logic_error("no such vertex");
}

std::string messages_for(std::string_view text) {
  return draw({.inputs = {{.content = std::string(text), .name = "g.few"}}, .format = Format::json}).messages;
}

}  // namespace fewlines::testing
