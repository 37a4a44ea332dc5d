// What stands at the end of an edge.
#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace fewlines {

enum class Tip : std::uint8_t { none, arrow, hollow, diamond, hollow_diamond, bar, dot, crow, hook, hollow_dot };
inline constexpr std::string_view tip_words = "none|arrow|hollow|diamond|hollow-diamond|bar|dot|crow|hook|hollow-dot";

/// Up to limits::tips of them, the one at the vertex first. Any that is more than a plain arrow compares greater.
class Tips {
 public:
  constexpr Tips(Tip only = Tip::none) : code_(static_cast<unsigned>(only)) {}

  /// Further from the vertex than the others.
  void add(Tip tip) { code_ |= static_cast<unsigned>(tip) << bits * list().size(); }
  std::vector<Tip> list() const {
    std::vector<Tip> tips;
    for (unsigned rest = code_; rest != 0; rest >>= bits) tips.push_back(static_cast<Tip>(rest % (1U << bits)));
    return tips;
  }
  friend constexpr auto operator<=>(Tips, Tips) = default;

 private:
  static constexpr unsigned bits = 4;
  unsigned code_;
};

}  // namespace fewlines
