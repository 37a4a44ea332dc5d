#include "engine/search/enumerate.hpp"

#include <limits>

#include "engine/embed/explore.hpp"
#include "engine/shape/realize.hpp"

namespace fewlines {
namespace {

constexpr int sample_size = 32;

class Enumerator {
 public:
  Enumerator(const Task& task, Budget budget, Random& random)
      : task_(task), problem_{task.graph, task.wishes, task.objective}, budget_(budget), random_(random) {}

  Enumeration run(const PlaneGraph& start, FlowCost floor) {
    // The outer face that `start` came with is tried whatever the budget.
    consider(start, faces_of(start));
    const bool single = is_rigid(problem_, start) || start.crossing_count() > 0;
    const bool may_go_on = budget_.left() || !task_.wishes.outer.empty() || !start.outer;
    const bool saw_all =
        may_go_on &&
        explore_embeddings(start, task_.wishes.oriented, budget_, [&](const PlaneGraph& plane, const Faces& faces) {
          if (allows(task_.graph, task_.wishes, plane)) try_outer_faces(plane, faces);
          at_start_ = false;
          return !single && saw_all_faces_ && (least_ > floor || found_ < sample_size);
        });
    Enumeration result{.cost = least_, .floor = floor};
    for (auto& [plane, angles] : sample_)
      result.best.push_back(candidate_for(task_, std::move(plane), std::move(angles)));
    if (start.crossing_count() == 0 && may_go_on && (saw_all || single) && saw_all_faces_) result.floor = least_;
    result.turns = turns_;
    return result;
  }

 private:
  void try_outer_faces(PlaneGraph plane, const Faces& faces) {
    const FaceId tried = at_start_ && plane.outer ? faces.left_of[plane.outer] : FaceId();
    if (faces.count() == 0 || (tried && !task_.wishes.outer.empty())) return;
    saw_all_faces_ = saw_all_faces_ && budget_.left();
    if (!budget_.left()) return;
    budget_.spend(plane.dart_count());
    for (const auto& [bound, face] : ranked_outer_faces(problem_, plane, faces)) {
      if (bound > least_ || (bound == least_ && (found_ >= 4 * sample_size || !budget_.left()))) break;
      saw_all_faces_ = saw_all_faces_ && budget_.left();
      if (!budget_.left()) break;
      plane.outer = faces.first[face];
      if (face != tried) consider(plane, faces);
    }
  }

  void consider(const PlaneGraph& plane, const Faces& faces) {
    budget_.spend(plane.dart_count());
    std::optional<AngleSolution> solution = best_angles(problem_, plane, faces);
    if (!solution || solution->cost > least_) return;
    if (solution->cost < least_) {
      least_ = solution->cost;
      turns_ = solution->turns;
      sample_.clear();
      found_ = 0;
    }
    const int slot = ++found_ <= sample_size ? found_ - 1 : random_.below(found_);
    if (slot == size_of(sample_) && slot < sample_size) sample_.emplace_back();
    if (slot < sample_size) sample_[slot] = {plane, std::move(solution->angles)};
  }

  const Task& task_;
  ShapeProblem problem_;
  Budget budget_;
  Random& random_;
  FlowCost least_ = std::numeric_limits<FlowCost>::max();
  Tally turns_;
  std::vector<std::pair<PlaneGraph, Angles>> sample_;
  int found_ = 0;
  bool at_start_ = true;
  bool saw_all_faces_ = true;
};

}  // namespace

Enumeration enumerate(const Task& task, const PlaneGraph& start, Budget budget, Random& random, FlowCost floor) {
  return Enumerator(task, budget, random).run(start, floor);
}

}  // namespace fewlines
