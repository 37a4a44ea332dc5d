#pragma once

namespace fewlines {

/// Work that a search may still do, in steps of about one dart looked at. Never in seconds, so that results repeat.
struct Budget {
  long long steps;

  bool left() const { return steps > 0; }
  void spend(long long amount) { steps -= amount; }
};

}  // namespace fewlines
