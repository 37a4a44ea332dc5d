// Prints the tables of docs/benchmarks.md, or with a family, all that is measured of that.
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <map>

#include "benchmark/comparisons.hpp"
#include "benchmark/stopwatch.hpp"
#include "benchmark/trial.hpp"

namespace fewlines::testing {
namespace {

constexpr int runs_for_a_time = 5;
constexpr int seconds_for_others = 20;
constexpr int smallest = 10;
/// Up to this size the search does more with each vertex, on purpose.
constexpr int largest_figure = 100;
constexpr int largest = 100'000;
constexpr int largest_compared = 1'000;

void print_details(const Family& family, int most_vertices) {
  fmt::print("| vertices | segments | at least | bends | crossings | area | ms | MB | ms by stage |\n");
  fmt::print("| ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | --- |\n");
  for (int vertices = smallest; vertices <= std::min(most_vertices, family.most_vertices); vertices *= 10) {
    const Trial trial = trial_of(family, vertices);
    const auto [segments, bends, crossings, area] = trial.quality;
    fmt::print("| {} | {} | {} | {} | {} | {} | {:.1f} | {:.0f} | {} |\n", vertices, segments, trial.fewest_segments,
               bends, crossings, area, trial.milliseconds, trial.megabytes, trial.stages.data());
  }
}

/// For each size, the fastest run. The sizes take turns, so that a slow spell of the machine hits them all.
std::map<int, Trial> best_trials(const Family& family, int most_vertices) {
  std::map<int, Trial> best;
  for (int run = 0; run < runs_for_a_time; ++run) {
    for (int vertices = smallest; vertices <= std::min(most_vertices, family.most_vertices); vertices *= 10) {
      const Trial trial = trial_of(family, vertices);
      if (run == 0 || trial.milliseconds < best[vertices].milliseconds) best[vertices] = trial;
    }
  }
  return best;
}

void print_growth(int most_vertices) {
  fmt::print("| ms | 10 | 100 | 1,000 | 10,000 | 100,000 | MB | growth of time | of memory |\n");
  fmt::print("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |\n");
  for (const Family& family : families()) {
    const std::map<int, Trial> trials = best_trials(family, most_vertices);
    fmt::print("| {} |", family.name);
    for (int vertices = smallest; vertices <= largest; vertices *= 10)
      fmt::print("{} |", trials.contains(vertices) ? fmt::format(" {:.1f}", trials.at(vertices).milliseconds) : "");
    double time_growth = 0;
    double memory_growth = 0;
    double megabytes = 0;
    for (const auto& [vertices, trial] : trials) {
      megabytes = trial.megabytes;
      if (vertices <= largest_figure) continue;
      time_growth = std::max(time_growth, trial.milliseconds / trials.at(vertices / 10).milliseconds);
      memory_growth = std::max(memory_growth, trial.megabytes / trials.at(vertices / 10).megabytes);
    }
    fmt::print(" {:.0f} | {:.1f} | {:.1f} |\n", megabytes, time_growth, memory_growth);
  }
}

void print_groups(int most_vertices) {
  fmt::print("\n| ms | vertices | plain | local groups | one scattered group | share of the limit | MB |\n");
  fmt::print("| --- | ---: | ---: | ---: | ---: | ---: | ---: |\n");
  for (const std::string_view name : {"mesh", "series-parallel", "dag", "control-flow", "directed-tree"}) {
    const Family& family = *std::ranges::find(families(), name, &Family::name);
    for (const int vertices : {20, 50, 100, 200, 1'000, 4'900}) {
      if (vertices > most_vertices) continue;
      const auto fastest = [&](std::string (*statements)(const Pairs&)) {
        const Trial first = trial_of(family, vertices, statements);
        const Trial second = trial_of(family, vertices, statements);
        return first.milliseconds < second.milliseconds ? first : second;
      };
      const double plain = fastest(nullptr).milliseconds;
      const Trial local = fastest(local_groups);
      const Trial scattered = fastest(scattered_group);
      fmt::print("| {} | {} | {:.0f} | {:.0f} | {:.0f} | {:.2f} | {:.0f} |\n", name, vertices, plain,
                 local.milliseconds, scattered.milliseconds,
                 std::max(local.milliseconds, scattered.milliseconds) / (3 * plain + 300),
                 std::max(local.megabytes, scattered.megabytes));
    }
  }
}

void print_schemas(int most_tables) {
  fmt::print("\n| tables | keys | options | crossings | ms |\n| ---: | ---: | --- | ---: | ---: |\n");
  for (int tables = smallest; tables <= std::min(most_tables, largest_compared); tables *= 10) {
    for (const std::string options : {"layout=segments", "layout=directed, source=left"}) {
      const Trial trial = trial_of([&] { return schema_of(tables, options); }, true);
      fmt::print("| {} | {} | `{}` | {} | {:.0f} |\n", tables, 3 * tables / 2, options, trial.quality.crossings,
                 trial.milliseconds);
    }
  }
}

std::string cell(const std::optional<Quality>& quality, double milliseconds) {
  if (!quality) return "no result";
  return fmt::format("{}, {}, {} in {:.0f} ms", quality->segments, quality->bends, quality->crossings, milliseconds);
}

std::string cell_for_dot(const Family& family, const Pairs& edges) {
  Stopwatch watch;
  if (family.kind == Family::Kind::directed) {
    const std::optional<int> crossings = crossings_by_dot(edges, seconds_for_others);
    return crossings ? fmt::format("–, –, {} in {:.0f} ms", *crossings, watch.lap()) : "no result";
  }
  const std::optional<Quality> quality = drawn_by_dot(edges, seconds_for_others);
  return cell(quality, watch.lap());
}

std::string cell_for_elk(const Pairs& edges) {
  Stopwatch watch;
  const std::optional<Quality> quality = drawn_by_elk(edges, seconds_for_others);
  return cell(quality, watch.lap());
}

/// To the page, since only that has the curves.
void print_straight(int vertices) {
  fmt::print("\n| {} vertices | crossings | ms | dot's crossings | dot's ms |\n| --- | ---: | ---: | ---: | ---: |\n",
             vertices);
  for (const Family& family : families()) {
    if (family.kind != Family::Kind::directed) continue;
    Sample sample = sample_of(family, vertices);
    sample.text += "\nevery edge [route=straight]\n";
    Trial ours;
    std::optional<int> crossings;
    double by_dot = 0;
    for (int run = 0; run < runs_for_a_time; ++run) {
      const Trial trial = trial_of([&] { return sample; }, true);
      if (run == 0 || trial.milliseconds < ours.milliseconds) ours = trial;
      Stopwatch watch;
      crossings = crossings_by_dot(sample.edges, seconds_for_others);
      by_dot = run == 0 ? watch.lap() : std::min(by_dot, watch.lap());
    }
    fmt::print("| {} | {} | {:.0f} | {} | {:.0f} |\n", family.name, ours.quality.crossings, ours.milliseconds,
               crossings ? std::to_string(*crossings) : "no result", by_dot);
  }
}

void print_comparison(int vertices) {
  const bool with_elk = has_elk();
  fmt::print("\n| {} vertices | fewlines | dot | ELK |\n| --- | --- | --- | --- |\n", vertices);
  for (const Family& family : families()) {
    if (family.kind != Family::Kind::plain && family.kind != Family::Kind::directed) continue;
    const Trial ours = trial_of(family, vertices);
    const Pairs edges = sample_of(family, vertices).edges;
    fmt::print("| {} | {} | {} | {} |\n", family.name, cell(ours.quality, ours.milliseconds),
               cell_for_dot(family, edges), with_elk ? cell_for_elk(edges) : "not installed");
  }
}

void print_tables(int most_vertices, std::string_view only) {
  if (only == "groups") return print_groups(most_vertices);
  if (only == "schemas") return print_schemas(most_vertices);
  if (only == "straight") return print_straight(std::min(most_vertices, largest_compared));
  if (!only.empty()) {
    const auto family = std::ranges::find(families(), only, &Family::name);
    if (family == families().end()) throw std::runtime_error(fmt::format("there is no family {}", only));
    return print_details(*family, most_vertices);
  }
  print_growth(most_vertices);
  print_groups(most_vertices);
  print_schemas(most_vertices);
  print_comparison(std::min(most_vertices, largest_compared));
  print_straight(std::min(most_vertices, largest_compared));
  compare_flow_solvers(most_vertices);
}

}  // namespace
}  // namespace fewlines::testing

int main(int count, char** arguments) try {
  using namespace fewlines::testing;
  print_tables(count > 1 ? std::stoi(arguments[1]) : largest, count > 2 ? arguments[2] : "");
} catch (const std::exception& error) {
  std::fprintf(stderr, "fewlines_benchmark [MOST_VERTICES [FAMILY]]: %s\n", error.what());
  return 1;
}
