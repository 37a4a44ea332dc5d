// Which way the edges of a compact box may peel (the model of Fößmeier and Kaufmann).
// Clockwise along a side come edges that peel to the left, one spine, and edges that peel to the right. So each angle
// of zero is paid for by a peel of the dart before it or of the dart after it, and no dart pays twice. A flow cannot
// express that last rule, but it holds by itself once every dart leans one way only.
#pragma once

#include <cstdint>
#include <vector>

#include "engine/embed/constraints.hpp"
#include "engine/shape/turns.hpp"

namespace fewlines {

enum class Leaning : std::uint8_t { either, left, right, none };
using Leanings = IdVector<DartId, Leaning>;

constexpr bool may_peel_left(Leaning leaning) { return leaning == Leaning::left || leaning == Leaning::either; }
constexpr bool may_peel_right(Leaning leaning) { return leaning == Leaning::right || leaning == Leaning::either; }

/// Leanings for one box that allow these angles, with the spines where their peels put them, or one place further.
/// False if two straight edges share a side.
bool lean_as_drawn(const std::vector<DartId>& clockwise, const Angles& angles, const Constraints& constraints,
                   Leanings& leanings);

/// Leanings towards the nearest straight edge, which rule out no shape of the straight edges. False if the box has
/// none.
bool lean_on_lines(const std::vector<DartId>& clockwise, const Constraints& constraints, Leanings& leanings);

}  // namespace fewlines
