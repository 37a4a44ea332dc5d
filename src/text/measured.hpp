// Sizes that TeX measured. A picture lists its labels as specimens, TeX reports their sizes, and the figure is drawn
// again if any of them does not fit the room that it was given.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "text/metrics.hpp"

namespace fewlines {

struct Specimen {
  std::string key;  ///< twelve hexadecimal digits, which depend on the label alone
  LabelSpec label;
  Extent assumed;  ///< the room that it has, which may reach a little into its margin
};

/// The unit in which TeX is told sizes and reports them.
inline constexpr double tenths_per_point = 10;
long long in_tenths(double length);

/// Whether a label of its true size looks right in the room assumed for it. fewlines.sty applies the same rule.
bool suits(const Extent& assumed, const Extent& measured);

/// Keeps each estimate that suits, so that ordinary labels need no second run of TeX.
class MeasuredMetrics : public TextMetrics {
 public:
  /// A report is a list of KEY,WIDTH,HEIGHT,DEPTH in tenths of a point, each followed by a colon. Of several sizes for
  /// a key the largest counts. An entry that cannot be read is passed over.
  explicit MeasuredMetrics(std::string_view report, const TextMetrics& estimates = {});

  Extent extent_of(const LabelSpec& label) override;

  /// The labels asked for so far, within the limit; those that are TeX come first.
  std::vector<Specimen> specimens() const;

 private:
  struct Asked {
    Specimen specimen;
    Extent answer;
  };
  std::map<std::string, Extent, std::less<>> measured_;
  std::map<std::string, Asked> asked_;
};

}  // namespace fewlines
