#include "engine/route/traffic.hpp"

#include <algorithm>

namespace fewlines {

void Traffic::add(std::span<const Point> route, int amount) {
  const auto raise = [&](std::int16_t& count) { count = static_cast<std::int16_t>(count + amount); };
  for (int i = 1; i < size_of(route); ++i) {
    if (i > 1 && holds(window_, route[i - 1])) raise((*this)[route[i - 1]].bends);
    const Box piece = spanning(route[i - 1], route[i]);
    if (!meet(piece, window_)) continue;
    const int axis = piece.height() == 0 ? 0 : 1;
    const Point first{std::max(piece.low.x, window_.low.x), std::max(piece.low.y, window_.low.y)};
    const int count = axis == 0 ? std::min(piece.high.x, window_.high.x + 1) - first.x
                                : std::min(piece.high.y, window_.high.y + 1) - first.y;
    const int stride = axis == 0 ? 1 : window_.width() + 1;
    for (int done = 0, at = position(first); done < count; ++done, at += stride) {
      raise(sites_[at].onward[axis]);
      if (done > 0 || first != piece.low) raise(sites_[at].through[axis]);
    }
  }
}

}  // namespace fewlines
