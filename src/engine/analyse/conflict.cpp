#include "engine/analyse/conflict.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace fewlines {
namespace {

constexpr int most_notes = 8;

}  // namespace

std::vector<int> least_conflict(int count, const std::function<bool(const std::vector<int>&)>& can_hold,
                                int most_tests) {
  std::vector<int> conflict(count);
  std::iota(conflict.begin(), conflict.end(), 0);
  // Drops what it can in blocks of falling size, which takes O(k log n) tests for a conflict of k.
  for (int block = std::max(1, size_of(conflict) / 2); block > 0; block /= 2) {
    for (int begin = 0; begin < size_of(conflict) && most_tests > 0; --most_tests) {
      std::vector<int> fewer = conflict;
      fewer.erase(fewer.begin() + begin, fewer.begin() + std::min(begin + block, size_of(fewer)));
      if (fewer.empty() || can_hold(fewer)) {
        begin += block;
      } else {
        conflict = std::move(fewer);
      }
    }
  }
  for (int size = 1; size < size_of(conflict); ++size) {
    std::vector<bool> taken(count);
    std::fill_n(taken.begin(), size, true);
    do {
      if (--most_tests < 0) return conflict;
      std::vector<int> subset;
      for (int i = 0; i < count; ++i) {
        if (taken[i]) subset.push_back(i);
      }
      if (!can_hold(subset)) return subset;
    } while (std::prev_permutation(taken.begin(), taken.end()));
  }
  return conflict;
}

Note subject_of(const Wish& wish) {
  constexpr std::array names{"this order of edges", "this outer face", "this face", "this line"};
  return {wish.span, names[static_cast<int>(wish.kind)]};
}

Note subject_of(const Placing& placing) {
  constexpr std::array names{"this group",  "the field of this edge", "",          "this row",
                             "this column", "the side of this edge",  "this arrow"};
  const Placing::Kind lineup = is_horizontal(placing.way()) ? Placing::Kind::row : Placing::Kind::column;
  return {placing.span, names[static_cast<int>(placing.kind == Placing::Kind::lanes ? lineup : placing.kind)]};
}

InputError conflict_error(std::vector<Note> subjects, std::string_view where, std::string_view advice) {
  std::ranges::stable_sort(subjects, {}, [](const Note& subject) { return subject.span.begin; });
  const int others = size_of(subjects) - 1;
  const std::string company = others == 0   ? ""
                              : others == 1 ? " together with the wish below"
                                            : fmt::format(" together with {} other wishes", others);
  Diagnostic error{
      subjects.back().span,
      fmt::format("{} cannot be drawn{}{}{}", subjects.back().message, company, where.empty() ? "" : " ", where),
      fmt::format("change or remove {}{}", others == 0 ? "it" : "one of them", advice)};
  for (int i = 0; i < std::min(others, most_notes); ++i)
    error.notes.push_back({subjects[i].span, "it conflicts with " + subjects[i].message});
  return InputError({error});
}

InputError conflict_error(const std::vector<Wish>& conflict, std::string_view where) {
  std::vector<Note> subjects;
  subjects.reserve(conflict.size());
  for (const Wish& wish : conflict) subjects.push_back(subject_of(wish));
  const bool only_lines = are_all_lines(conflict);
  return conflict_error(std::move(subjects), where,
                        only_lines ? "; lines share a vertex only at right angles, and a cycle turns four times"
                                   : "; around and face list clockwise");
}

}  // namespace fewlines
