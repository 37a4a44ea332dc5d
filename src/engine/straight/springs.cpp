#include "engine/straight/springs.hpp"

#include <algorithm>
#include <cmath>

#include "base/id.hpp"
#include "base/separations.hpp"

namespace fewlines {
namespace {

constexpr double stiffness_of_limits = 12;
constexpr double momentum = 0.93;
constexpr int rounds_between_prices = 12;
constexpr int steps_of_descent = 4'000'000;
constexpr int fewest_rounds = 60;
constexpr int most_rounds = 1500;

/// Half way between pushing all to the right and pushing all to the left.
std::optional<std::vector<double>> within_limits(std::vector<Springs::Limit> limits, std::vector<double> at) {
  std::vector<Separation> orders;
  orders.reserve(limits.size());
  for (const Springs::Limit& limit : limits) orders.push_back({limit.low, limit.high});
  const std::optional<std::vector<int>> ranks = lowest_positions(std::vector<int>(at.size()), orders);
  if (!ranks) return std::nullopt;
  std::ranges::stable_sort(limits, {}, [&](const Springs::Limit& limit) { return (*ranks)[limit.low]; });
  std::vector<double> left = at;
  for (const auto& [low, high, distance] : limits) at[high] = std::max(at[high], at[low] + distance);
  std::ranges::reverse(limits);
  for (const auto& [low, high, distance] : limits) left[low] = std::min(left[low], left[high] - distance);
  for (int i = 0; i < size_of(at); ++i) at[i] = (at[i] + left[i]) / 2;
  return at;
}

/// By Gershgorin's bound, no step of these lengths overshoots.
std::vector<double> strides_for(const Springs& springs, int count) {
  std::vector<double> strides(count, 1);
  for (const Springs::Term& term : springs.terms) {
    const double all = std::abs(term.factors[0]) + std::abs(term.factors[1]) + std::abs(term.factors[2]);
    for (int i = 0; i < 3; ++i) strides[term.of[i]] += term.weight * std::abs(term.factors[i]) * all;
  }
  for (const Springs::Limit& limit : springs.limits) {
    for (const int end : {limit.low, limit.high}) strides[end] += 2 * stiffness_of_limits;
  }
  for (double& stride : strides) stride = 1 / stride;
  return strides;
}

}  // namespace

std::optional<std::vector<double>> relaxed(const Springs& springs, std::vector<double> start) {
  const std::vector<double> strides = strides_for(springs, size_of(start));
  std::vector<double> at = start;
  std::vector<double> ahead = std::move(start);
  std::vector<double> prices(springs.limits.size());
  std::vector<double> forces(at.size());
  const int rounds =
      std::clamp(steps_of_descent / (1 + size_of(springs.terms) + size_of(springs.limits)), fewest_rounds, most_rounds);
  for (int round = 1; round <= rounds; ++round) {
    for (const auto& [of, factors, weight, rest] : springs.terms) {
      const double strain =
          weight * (factors[0] * ahead[of[0]] + factors[1] * ahead[of[1]] + factors[2] * ahead[of[2]] - rest);
      for (int i = 0; i < 3; ++i) forces[of[i]] -= strain * factors[i];
    }
    for (int i = 0; i < size_of(prices); ++i) {
      const auto [low, high, distance] = springs.limits[i];
      const double push = std::max(0.0, prices[i] + stiffness_of_limits * (ahead[low] + distance - ahead[high]));
      forces[low] -= push;
      forces[high] += push;
      if (round % rounds_between_prices == 0) prices[i] = push;
    }
    for (int i = 0; i < size_of(at); ++i) {
      const double next = ahead[i] + strides[i] * std::exchange(forces[i], 0);
      ahead[i] = next + momentum * (next - at[i]);
      at[i] = next;
    }
  }
  return within_limits(springs.limits, std::move(at));
}

}  // namespace fewlines
