#include "text/measured.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "base/limits.hpp"
#include "base/text.hpp"

namespace fewlines {
namespace {

/// TeX's largest length.
constexpr double most_tenths = 163'840;

/// FNV-1a, cut to 48 bits.
std::string key_of(const LabelSpec& label) {
  std::string all = fmt::format("{} {} {} {} {} {}", decimal(label.font_size), decimal(label.wrap.width.value_or(0)),
                                label.wrap.align ? static_cast<int>(*label.wrap.align) : -1, label.in_vertex,
                                label.longest_line_only, label.keys);
  if (label.wrap.inset) all += " " + decimal(*label.wrap.inset);
  for (const Text& part : label.text) all += fmt::format("\n{} {}", static_cast<int>(part.kind), part.content);
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char c : all) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  return fmt::format("{:012x}", (hash ^ hash >> 48U) & 0xffffffffffffU);
}

/// A specimen is the argument of a macro, where verbatim text cannot stand.
bool can_be_measured(const LabelSpec& label) {
  return std::ranges::none_of(label.text, [](const Text& part) {
    return part.kind != Text::Kind::plain &&
           (contains(lower_case(part.content), "\\verb") || contains(part.content, "inline"));
  });
}

/// What a label in another font may take of its margin, which is about a third of an em on each side.
Extent with_allowance(const Extent& extent, double em) {
  return {extent.width + 0.15 * em, extent.height + 0.08 * em, extent.depth + 0.05 * em};
}

}  // namespace

long long in_tenths(double length) { return std::llround(length * tenths_per_point); }

bool suits(const Extent& assumed, const Extent& measured) {
  // In whole tenths of a point, so that TeX comes to the same answer.
  constexpr long long unseen_excess = 3;
  const auto tenths = [](const Extent& extent) {
    return std::array{in_tenths(extent.width), in_tenths(extent.height), in_tenths(extent.depth)};
  };
  const auto [width, height, depth] = tenths(assumed);
  const auto [true_width, true_height, true_depth] = tenths(measured);
  return std::max({true_width - width, true_height - height, true_depth - depth}) <= unseen_excess &&
         4 * width <= 5 * true_width + 200 && 2 * (height + depth) <= 3 * (true_height + true_depth) + 120;
}

MeasuredMetrics::MeasuredMetrics(std::string_view report, const TextMetrics& estimates) : TextMetrics(estimates) {
  for (const std::string_view entry : split(report, ':')) {
    const std::vector<std::string_view> fields = split(trimmed(entry), ',');
    const auto is_number = [](std::string_view field) { return parse_number(field).has_value(); };
    if (fields.size() != 4 || !std::all_of(fields.begin() + 1, fields.end(), is_number)) continue;
    const auto length = [&](int field) {
      return std::clamp(parse_number(fields[field]).value_or(0), 0.0, most_tenths) / tenths_per_point;
    };
    Extent& extent = measured_[std::string(fields[0])];
    extent = united(extent, {length(1), length(2), length(3)});
  }
}

Extent MeasuredMetrics::extent_of(const LabelSpec& label) {
  const std::string key = key_of(label);
  const auto [entry, is_new] = asked_.try_emplace(key);
  if (is_new) {
    const Extent own = estimate(label);
    const Extent room = label.longest_line_only ? own : with_allowance(own, label.font_size);
    const auto measured = measured_.find(key);
    const bool holds = measured == measured_.end() || suits(room, measured->second);
    entry->second = {{key, label, holds ? room : measured->second}, holds ? own : measured->second};
  }
  return entry->second.answer;
}

std::vector<Specimen> MeasuredMetrics::specimens() const {
  std::vector<Specimen> specimens;
  for (const auto& [key, entry] : asked_) {
    const Specimen& specimen = entry.specimen;
    if (can_be_measured(specimen.label) && !specimen.label.text.empty()) specimens.push_back(specimen);
  }
  std::ranges::stable_sort(specimens, {},
                           [](const Specimen& specimen) { return specimen.label.text[0].kind == Text::Kind::plain; });
  specimens.resize(std::min(size_of(specimens), limits::measured_labels));
  return specimens;
}

}  // namespace fewlines
