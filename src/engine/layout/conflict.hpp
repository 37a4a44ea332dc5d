#pragma once

#include <functional>
#include <string_view>

#include "engine/problem/problem.hpp"

namespace fewlines {

using CanHold = std::function<bool(const std::vector<Wish>&)>;

/// Of wishes that cannot all hold, a set that cannot hold either and has none to spare; the smallest such set if that
/// takes few tests. Asks `can_hold` at most about `most_tests` times, so on a large graph some may be to spare.
std::vector<Wish> conflict_among(std::vector<Wish> wishes, const CanHold& can_hold, int most_tests);

/// An error at the last of the wishes, with a note at each other one. `where` ends the sentence.
InputError conflict_error(std::vector<Wish> conflict, std::string_view where);

}  // namespace fewlines
