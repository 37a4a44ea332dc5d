#include "text/wrap.hpp"

#include <algorithm>
#include <limits>

#include "base/id.hpp"

namespace fewlines {
namespace {

/// A word that is wider than the line stands alone. Any way round that is better.
constexpr double overflow_demerits = 1e8;
constexpr double line_demerits = 100;
/// Bounds the time for words that take no room.
constexpr int most_words_in_line = 500;
/// TeX's badness is still 0 when it takes this share of what the spaces of a line can give.
constexpr double unfelt_shrink = 0.17;
constexpr double width_precision = 0.05;
/// In points. Lines that would be the same in so much more width are safe from small errors.
constexpr double safe_margin = 4;

struct Breaking {
  LineEnds ends;
  double demerits;
};

Breaking best_breaking(const std::vector<tex::Word>& words, double width) {
  const int count = size_of(words);
  std::vector<double> demerits(count + 1, std::numeric_limits<double>::max());
  std::vector<int> start_of_line(count + 1);
  demerits[0] = 0;
  for (int start = 0; start < count; ++start) {
    double length = 0;
    for (int last = start; last < std::min(count, start + most_words_in_line); ++last) {
      const tex::Word& word = words[last];
      length += word.box.width;
      if (length > width && last > start) break;
      const double penalty = word.ends_line || last + 1 == count ? 0 : static_cast<int>(word.penalty);
      const double total =
          demerits[start] + line_demerits + penalty * penalty + (length > width ? overflow_demerits : 0);
      if (total <= demerits[last + 1]) {
        demerits[last + 1] = total;
        start_of_line[last + 1] = start;
      }
      if (word.ends_line) break;
      length += word.gap - unfelt_shrink * word.shrink;
    }
  }
  Breaking best{{}, demerits[count]};
  for (int end = count; end > 0; end = start_of_line[end]) best.ends.push_back(end);
  std::ranges::reverse(best.ends);
  return best;
}

/// The last width on the way from `good` to `bad` at which a condition holds.
template <class Condition>
double last_where(double good, double bad, Condition holds) {
  while (std::abs(good - bad) > width_precision) {
    const double middle = (good + bad) / 2;
    (holds(middle) ? good : bad) = middle;
  }
  return good;
}

}  // namespace

LineEnds line_ends(const std::vector<tex::Word>& words, double width) { return best_breaking(words, width).ends; }

double even_width(const std::vector<tex::Word>& words, double width) {
  const double demerits = best_breaking(words, width).demerits;
  const double least =
      last_where(width, 0, [&](double trial) { return best_breaking(words, trial).demerits <= demerits; });
  const LineEnds ends = line_ends(words, least);
  if (ends == line_ends(words, width + safe_margin)) return width;
  const double greatest =
      last_where(least, width + safe_margin, [&](double trial) { return line_ends(words, trial) == ends; });
  return std::min(width, (least + greatest) / 2);
}

}  // namespace fewlines
