#include "engine/embed/explore.hpp"

#include <algorithm>
#include <set>

#include "engine/embed/moves.hpp"

namespace fewlines {
namespace {

/// k parts make some 2^(k/2) embeddings or more, so with more than these there is no hope of seeing them all.
constexpr int most_parts = 64;
/// A move copies and encodes the plane graph.
constexpr int steps_per_move = 4;
constexpr int copied_darts_per_step = 8;

/// The followers of the darts at vertices of degree 3 or more, which tell embeddings apart.
using Code = std::vector<DartId>;

class Explorer {
 public:
  Explorer(const PlaneGraph& start, bool both_mirrors) : plane_(start), both_mirrors_(both_mirrors) {
    for (const DartId dart : start.darts()) {
      if (start.has(dart) && start.degree(start.origin(dart)) > 2) branch_darts_.push_back(dart);
    }
    add(start);
  }

  bool run(Budget& budget, const std::function<bool(const PlaneGraph&, const Faces&)>& visit) {
    bool complete = true;
    for (int i = 0; i < size_of(queue_); ++i) {
      if (i > 0 && !budget.left()) return false;
      if (i > 0) load(*queue_[i]);
      const Faces faces = faces_of(plane_);
      if (!visit(plane_, faces)) return false;
      const Parts parts = parts_of(plane_, faces);
      complete = complete && parts.complete;
      if (size_of(parts.all) > most_parts) return false;
      for (const Part& part : parts.all) {
        if (!budget.left()) return false;
        budget.spend(add_neighbours(part) * (plane_.dart_count() / copied_darts_per_step + steps_per_move));
      }
      if (both_mirrors_) try_move([](PlaneGraph& plane) { plane.mirror_all(); });
    }
    return complete;
  }

 private:
  void add(const PlaneGraph& plane) {
    Code code(branch_darts_.size());
    std::ranges::transform(branch_darts_, code.begin(), [&](DartId dart) { return plane.next(dart); });
    const bool take_mirror = !both_mirrors_ && !code.empty() && plane.previous(branch_darts_[0]) < code[0];
    if (take_mirror)
      std::ranges::transform(branch_darts_, code.begin(), [&](DartId dart) { return plane.previous(dart); });
    const auto [entry, is_new] = seen_.insert(std::move(code));
    if (is_new) queue_.push_back(&*entry);
  }

  void load(const Code& code) {
    for (int i = 0; i < size_of(code); ++i) plane_.set_next(branch_darts_[i], code[i]);
  }

  template <class Move>
  void try_move(Move move) {
    scratch_ = plane_;
    move(scratch_);
    add(scratch_);
  }

  /// Returns how many moves it made.
  long long add_neighbours(const Part& part) {
    try_move([&](PlaneGraph& plane) { flip(plane, part); });
    if (!part.at_cut_vertex()) return 1;
    const std::vector<DartId> others = darts_of(plane_, {plane_.next(part.near.end), part.near.first});
    for (const DartId successor : others) try_move([&](PlaneGraph& plane) { move_wedge(plane, part.near, successor); });
    return 1 + size_of(others);
  }

  PlaneGraph plane_;
  PlaneGraph scratch_;
  bool both_mirrors_;
  std::vector<DartId> branch_darts_;
  std::set<Code> seen_;
  std::vector<const Code*> queue_;
};

}  // namespace

bool explore_embeddings(const PlaneGraph& start, bool both_mirrors, Budget& budget,
                        const std::function<bool(const PlaneGraph&, const Faces&)>& visit) {
  return Explorer(start, both_mirrors).run(budget, visit);
}

}  // namespace fewlines
