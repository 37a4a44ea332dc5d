#include "engine/layout/conflict.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace fewlines {
namespace {

constexpr int most_notes = 8;

std::string_view subject_of(const Wish& wish) {
  switch (wish.kind) {
    case Wish::Kind::around: return "this order of edges";
    case Wish::Kind::outer: return "this outer face";
    case Wish::Kind::face: return "this face";
    default: return "this line";
  }
}

}  // namespace

std::vector<Wish> conflict_among(std::vector<Wish> wishes, const CanHold& can_hold, int most_tests) {
  std::vector<Wish> conflict = wishes;
  // Drops what it can in blocks of falling size, which takes O(k log n) tests for a conflict of k.
  for (int block = std::max(1, size_of(conflict) / 2); block > 0; block /= 2) {
    for (int begin = 0; begin < size_of(conflict) && most_tests > 0; --most_tests) {
      std::vector<Wish> fewer = conflict;
      fewer.erase(fewer.begin() + begin, fewer.begin() + std::min(begin + block, size_of(fewer)));
      if (fewer.empty() || can_hold(fewer)) {
        begin += block;
      } else {
        conflict = std::move(fewer);
      }
    }
  }
  for (int size = 1; size < size_of(conflict); ++size) {
    std::vector<bool> taken(wishes.size());
    std::fill_n(taken.begin(), size, true);
    do {
      if (--most_tests < 0) return conflict;
      std::vector<Wish> subset;
      for (int i = 0; i < size_of(wishes); ++i) {
        if (taken[i]) subset.push_back(wishes[i]);
      }
      if (!can_hold(subset)) return subset;
    } while (std::prev_permutation(taken.begin(), taken.end()));
  }
  return conflict;
}

InputError conflict_error(std::vector<Wish> conflict, std::string_view where) {
  std::ranges::stable_sort(conflict, {}, [](const Wish& wish) { return wish.span.begin; });
  const int others = size_of(conflict) - 1;
  const std::string company = others == 0   ? ""
                              : others == 1 ? " together with the wish below"
                                            : fmt::format(" together with {} other wishes", others);
  const bool only_lines = std::ranges::count(conflict, Wish::Kind::line, &Wish::kind) == size_of(conflict);
  Diagnostic error{conflict.back().span,
                   fmt::format("{} cannot be drawn{} {}", subject_of(conflict.back()), company, where),
                   others == 0 ? "change or remove it" : "change or remove one of them"};
  error.hint += only_lines ? "; lines share a vertex only at right angles, and a cycle turns four times"
                           : "; around and face list clockwise";
  for (int i = 0; i < std::min(others, most_notes); ++i)
    error.notes.push_back({conflict[i].span, fmt::format("it conflicts with {}", subject_of(conflict[i]))});
  return InputError({error});
}

}  // namespace fewlines
