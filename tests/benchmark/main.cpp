// fewlines_benchmark [MOST_VERTICES [FAMILY]] prints the tables of docs/benchmarks.md.
#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <map>

#include "api/fewlines.hpp"
#include "benchmark/comparisons.hpp"
#include "benchmark/stopwatch.hpp"

namespace fewlines::testing {
namespace {

constexpr int seconds_for_dot = 20;
constexpr std::string_view directed = "layout=directed";

struct Family {
  std::string_view name;
  std::string_view options;
  int most_vertices;
  Pairs (*edges)(int vertices, Random& random);
};

constexpr std::array<Family, 13> families{{
    {"mesh", "", 100'000, random_mesh},
    {"path", "", 100'000, [](int n, Random&) { return path(n); }},
    {"ladder", "", 100'000, [](int n, Random&) { return grid(2, n / 2); }},
    {"tree", "", 100'000, [](int n, Random&) { return binary_tree(n); }},
    {"triangles", "", 100'000, [](int n, Random&) { return nested_triangles(n / 3); }},
    {"fan", "", 100'000, [](int n, Random& random) { return shuffled(fan(n), random); }},
    {"sparse", "", 1'000, [](int n, Random& random) { return random_connected(n, n / 2, 6, false, random); }},
    {"upward-tree", "layout=upward", 100'000, [](int n, Random&) { return binary_tree(n); }},
    {"upward-nest", "layout=upward", 100'000, [](int n, Random&) { return nested_diamonds(n / 2 - 1); }},
    {"dag", directed, 10'000, [](int n, Random& random) { return shuffled(random_dag(n, 30, random), random); }},
    {"wide-dag", directed, 1'000, [](int n, Random& random) { return shuffled(random_dag(n, n, random), random); }},
    {"control-flow", directed, 10'000,
     [](int n, Random& random) { return shuffled(random_control_flow(n, random), random); }},
    {"directed-tree", directed, 100'000,
     [](int n, Random& random) { return shuffled(random_tree(n, random), random); }},
}};

std::string cells(const Quality& quality, double milliseconds) {
  return fmt::format("{} | {} | {} | {} | {:.0f}", quality.segments, quality.bends, quality.crossings, quality.area,
                     milliseconds);
}

void print_ours(const Family& family, const Pairs& edges) {
  std::string stages;
  std::string stage = "read";
  double total = 0;
  Request request{.inputs = {{.content = family.options == directed ? arrows_of(edges) : text_of(edges)}},
                  .format = Format::json,
                  .overrides = std::string(family.options)};
  Stopwatch watch;
  request.progress = [&](int, int, std::string_view next) {
    const double lap = watch.lap();
    total += lap;
    stages += fmt::format("{}{} {:.0f}", stages.empty() ? "" : ", ", std::exchange(stage, next), lap);
  };
  const Result result = draw(request);
  request.progress(0, 0, "");
  std::map<std::string, int> count;
  for (const Count& entry : result.figures.at(0).counts) count[entry.name] = entry.value;
  const Quality quality{count["segments"], count["bends"], count["crossings"],
                        (count["width"] + 1LL) * (count["height"] + 1)};
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  fmt::print("| {} | {} | fewlines | {} | {} | {} |\n", family.name, count["vertices"], cells(quality, total),
             usage.ru_maxrss / 1024, stages);
}

/// Returns whether dot is worth trying on the next size.
bool print_rows(const Family& family, int vertices, bool with_dot) {
  Random random(1);
  const Pairs edges = family.edges(vertices, random);
  print_ours(family, edges);
  if (!with_dot) return false;
  Stopwatch watch;
  if (family.options == directed) {
    const std::optional<int> crossings = crossings_by_dot(edges, seconds_for_dot);
    fmt::print("| | | dot | | | {} | | |\n",
               crossings ? fmt::format("{} | | {:.0f}", *crossings, watch.lap()) : "| | no result");
    return crossings.has_value();
  }
  const std::optional<Quality> quality = drawn_by_dot(edges, seconds_for_dot);
  fmt::print("| | | dot | {} | | |\n", quality ? cells(*quality, watch.lap()) : "| | | | no result");
  return quality.has_value();
}

void print_table(int most_vertices, std::string_view only) {
  fmt::print("| family | vertices | program | segments | bends | crossings | area | ms | MB | ms by stage |\n");
  fmt::print("| --- | ---: | --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |\n");
  for (const Family& family : families) {
    if (!only.empty() && only != family.name) continue;
    bool with_dot = family.options == directed || (family.options.empty() && only.empty());
    for (int vertices = 10; vertices <= std::min(most_vertices, family.most_vertices); vertices *= 10) {
      // Each size has a process of its own, and so its own peak of memory.
      std::fflush(stdout);
      if (fork() == 0) std::exit(print_rows(family, vertices, with_dot) ? 0 : 1);
      int status = 0;
      wait(&status);
      with_dot = status == 0;
    }
  }
}

}  // namespace
}  // namespace fewlines::testing

int main(int count, char** arguments) try {
  const int most_vertices = count > 1 ? std::stoi(arguments[1]) : 100'000;
  fewlines::testing::print_table(most_vertices, count > 2 ? arguments[2] : "");
  if (count <= 2) fewlines::testing::compare_flow_solvers(most_vertices);
} catch (const std::exception& error) {
  std::fprintf(stderr, "fewlines_benchmark [MOST_VERTICES [FAMILY]]: %s\n", error.what());
  return 1;
}
