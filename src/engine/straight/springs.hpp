// Positions on one axis with the least sum of squares.
#pragma once

#include <array>
#include <optional>
#include <vector>

namespace fewlines {

struct Springs {
  /// Pulls the sum of three positions, each times its factor, towards `rest`.
  struct Term {
    std::array<int, 3> of;
    std::array<double, 3> factors;
    double weight;
    double rest = 0;
  };
  struct Limit {
    int low;
    int high;
    double distance;
  };
  std::vector<Term> terms = {};
  std::vector<Limit> limits = {};

  void join(int from, int to, double weight, double length = 0) {
    terms.push_back({{from, to, to}, {-1, 1, 0}, weight, length});
  }
  /// Puts `middle` at a share of the way between two others.
  void centre(int first, int middle, int last, double weight, double share = 0.5) {
    terms.push_back({{first, middle, last}, {1 - share, -1, share}, weight});
  }
};

/// Nesterov's descent on an augmented Lagrangian, for a bounded number of steps. All move at once, so a symmetric start
/// stays symmetric however early it ends. The limits hold exactly; nothing if they close a cycle.
std::optional<std::vector<double>> relaxed(const Springs& springs, std::vector<double> start);

}  // namespace fewlines
