#pragma once

#include <algorithm>
#include <functional>
#include <string_view>

#include <span>
#include "engine/problem/problem.hpp"

namespace fewlines {

/// Of `count` things that cannot all hold, the positions of a set that cannot hold either and has none to spare; the
/// smallest such set if that takes few tests. Asks `can_hold` at most about `most_tests` times, so on a large graph
/// some may be to spare.
std::vector<int> least_conflict(int count, const std::function<bool(const std::vector<int>&)>& can_hold,
                                int most_tests);

inline constexpr int most_exact_tests = 2000;

/// How many tests to allow where each takes time linear in the graph.
inline int affordable_tests(const Graph& graph, int most) {
  constexpr int darts_of_all_tests = 400'000;
  constexpr int fewest = 4;
  return std::clamp(darts_of_all_tests / (graph.dart_count() + 1), fewest, most);
}

/// Likewise for the things themselves.
template <class Thing, class CanHold>
std::vector<Thing> conflict_among(const std::vector<Thing>& things, const CanHold& can_hold, int most_tests) {
  const auto chosen = [&](const std::vector<int>& positions) {
    std::vector<Thing> some;
    some.reserve(positions.size());
    for (const int position : positions) some.push_back(things[position]);
    return some;
  };
  return chosen(least_conflict(
      size_of(things), [&](const std::vector<int>& positions) { return can_hold(chosen(positions)); }, most_tests));
}

/// Appends to `kept` each thing with which `can_hold()` stays true, and returns the others. Tests them in blocks, which
/// it halves. Those for which `most_tests` do not last are left out.
template <class Thing, class CanHold>
std::vector<Thing> add_agreeing(const std::vector<Thing>& things, std::vector<Thing>& kept, const CanHold& can_hold,
                                int most_tests) {
  std::vector<Thing> left_out;
  for (std::vector<std::span<const Thing>> blocks{things}; !blocks.empty();) {
    const std::span<const Thing> block = blocks.back();
    blocks.pop_back();
    kept.insert(kept.end(), block.begin(), block.end());
    if (--most_tests >= 0 && can_hold()) continue;
    kept.erase(kept.end() - size_of(block), kept.end());
    if (block.size() > 1 && most_tests > 0) {
      blocks.insert(blocks.end(), {block.subspan(block.size() / 2), block.first(block.size() / 2)});
    } else {
      left_out.insert(left_out.end(), block.begin(), block.end());
    }
  }
  return left_out;
}

/// Its place, and what a message calls it.
Note subject_of(const Wish& wish);
Note subject_of(const Placing& placing);

/// An error at the last of the subjects, with a note at each other one. `where` ends the sentence.
InputError conflict_error(std::vector<Note> subjects, std::string_view where, std::string_view advice);
InputError conflict_error(const std::vector<Wish>& conflict, std::string_view where);

}  // namespace fewlines
