#include "api/select.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"

namespace fewlines {

void select(std::string_view name, std::vector<Task>& tasks) {
  if (tasks.empty()) throw InputError({}, "there is no input");
  if (name.empty()) return;
  const bool is_known = std::ranges::any_of(tasks, [&](const Task& task) { return task.figure.name == name; });
  std::vector<Task> kept;
  std::vector<std::string_view> names;
  for (int i = 0, position = 0; i < size_of(tasks); ++i) {
    position = i > 0 && tasks[i].input == tasks[i - 1].input ? position + 1 : 1;
    if (name == (is_known ? tasks[i].figure.name : std::to_string(position))) {
      kept.push_back({tasks[i].input, std::move(tasks[i].figure)});
    } else if (!tasks[i].figure.name.empty()) {
      names.push_back(tasks[i].figure.name);
    }
  }
  if (kept.empty()) {
    const bool can_list = nearest(name, names) || (!names.empty() && names.size() <= 10);
    throw InputError({}, "there is no figure " + in_quotes(name),
                     can_list ? suggestion(name, names) : fmt::format("give a position from 1 to {}", tasks.size()));
  }
  tasks = std::move(kept);
}

std::vector<Setting> merged_settings(std::initializer_list<std::vector<Setting>> layers) {
  std::vector<Setting> merged;
  for (const std::vector<Setting>& layer : layers) {
    for (const Setting& setting : layer) {
      std::erase_if(merged, [&](const Setting& old) { return option_name(old.name) == option_name(setting.name); });
      merged.push_back(setting);
    }
  }
  return merged;
}

}  // namespace fewlines
