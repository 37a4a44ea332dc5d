// Which figures are drawn, and with which options.
#pragma once

#include <initializer_list>
#include <string_view>
#include <vector>

#include "api/job.hpp"

namespace fewlines {

/// Keeps the figures of that name or, failing that, at that position in their input. An empty name keeps all.
/// Throws InputError if none is left.
void select(std::string_view name, std::vector<Job>& jobs);

/// Each option once, with its last value.
std::vector<Setting> merged_settings(std::initializer_list<std::vector<Setting>> layers);

}  // namespace fewlines
