// The remedies for a picture that is too large. Structure has chosen the drawing, so sizes change it only here.
#pragma once

#include <limits>
#include <vector>

#include "paper/views/fit.hpp"

namespace fewlines {

inline constexpr double no_bound = std::numeric_limits<double>::infinity();
/// For rounding, ours and TeX's.
inline constexpr double fit_margin = 0.5;

/// At most 1.
double scale_to_fit(const Scene& scene, Spot room);

/// A drawing at its smallest unit, with its labels wrapped as far as that helps.
struct Attempt {
  Goal goal;
  std::vector<LaidOut> layouts;
  Options options;
  Scene tightest = {};
  double scale = 0;  ///< that it still needs

  const LaidOut& main() const { return layouts[layouts.size() / 2]; }
  /// A smaller gain is one that no reader would notice, and not worth leaving the usual drawing.
  bool beats(const Attempt& other) const { return other.scale < 1 && (scale == 1 || scale > 1.05 * other.scale); }
};

class Fitter {
 public:
  Fitter(const ViewDrawer& drawer, Options options, TextMetrics& metrics, Spot room)
      : drawer_(drawer), options_(std::move(options)), metrics_(metrics), room_(room) {}

  Attempt attempt(const Goal& goal, std::vector<LaidOut> layouts) const;

  /// The first that fits, or else the one that comes nearest: the components in rows, a narrower drawing, lists and
  /// strips if `fold` allows them, and all that again after a quarter turn, if nothing gives the figure a direction.
  Attempt best_drawing(Attempt natural);

  /// Only what `fold` allows.
  Attempt best_folded(const Attempt& unfolded);

  /// The scene with the largest unit up to `unit` that fits, or else the tightest one.
  Scene roomiest(const Attempt& drawing, double unit) const;

 private:
  bool is_done() const { return best_.scale == 1; }
  Attempt attempt(const Goal& goal) const { return attempt(goal, drawer_.layouts_for(goal)); }
  void consider(Attempt other);
  void try_all(const Attempt& first);
  enum class Change { rows, stagger, strips };
  void try_refits(const Attempt& first, Change change);
  void try_narrower(const Attempt& first);
  void try_folds(const Attempt& first);
  /// With the labels of the vertices wrapped.
  void try_fewer_strips(const Attempt& first);

  const ViewDrawer& drawer_;
  Options options_;
  TextMetrics& metrics_;
  Spot room_;
  std::optional<double> inner_line_ = options_.inner_line;
  Attempt best_;
};

}  // namespace fewlines
