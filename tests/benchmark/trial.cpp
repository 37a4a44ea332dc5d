#include "benchmark/trial.hpp"

#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <map>
#include <stdexcept>

#include "api/fewlines.hpp"
#include "benchmark/stopwatch.hpp"

namespace fewlines::testing {
namespace {

Trial timed(Sample sample, bool with_page) {
  Trial trial;
  std::string stages;
  std::string stage = "read";
  Request request{.inputs = {{.content = std::move(sample.text)}}, .format = Format::json, .overrides = sample.options};
  request.page = with_page;
  Stopwatch watch;
  request.progress = [&](int, int, std::string_view next) {
    const double lap = watch.lap();
    trial.milliseconds += lap;
    stages += fmt::format("{}{} {:.0f}", stages.empty() ? "" : ", ", std::exchange(stage, next), lap);
  };
  const Result result = draw(request);
  request.progress(0, 0, "");
  if (!result.ok) throw std::runtime_error(result.messages);
  stages.copy(trial.stages.data(), trial.stages.size() - 1);
  std::map<std::string, Count> counts;
  for (const Count& count : result.figures.at(0).counts) counts[count.name] = count;
  trial.quality = {counts["segments"].value, counts["bends"].value, counts["crossings"].value,
                   (counts["width"].value + 1LL) * (counts["height"].value + 1)};
  trial.fewest_segments = counts["segments"].lower_bound.value_or(0);
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  trial.megabytes = static_cast<double>(usage.ru_maxrss) / 1024;
  return trial;
}

}  // namespace

Trial trial_of(const Family& family, int vertices, std::string (*statements)(const Pairs&)) {
  const auto sample = [&] {
    Sample own = sample_of(family, vertices);
    if (statements != nullptr) own.text += statements(own.edges);
    return own;
  };
  return trial_of(sample, false);
}

Trial trial_of(const std::function<Sample()>& sample, bool with_page) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("no pipe");
  std::fflush(stdout);
  Trial trial;
  if (fork() == 0) {
    trial = timed(sample(), with_page);
    _exit(write(ends[1], &trial, sizeof trial) < 0 ? 1 : 0);
  }
  close(ends[1]);
  const bool is_whole = read(ends[0], &trial, sizeof trial) == sizeof trial;
  close(ends[0]);
  wait(nullptr);
  if (!is_whole) throw std::runtime_error("a trial has failed");
  return trial;
}

}  // namespace fewlines::testing
