#include "paper/labels/make_room.hpp"

#include <array>
#include <optional>

#include "base/rect_tree.hpp"

namespace fewlines {
namespace {

/// The cost of an overlap that no stretching removes.
constexpr double hopeless = 1e9;

/// Spans a body and its range. Bodies whose hulls are apart can never come to overlap.
Rect hull_of(const Body& body, const Ruler& ruler) {
  const Rect reach = united(body.reach, {});
  return {ruler.at_half_steps(body.range.low) + reach.low, ruler.at_half_steps(body.range.high) + reach.high};
}

struct Remedy {
  double cost = hopeless;
  std::optional<Demand> demand;
};

/// The least stretch that parts two bodies.
Remedy remedy_for(const Body& a, const Body& b, double clearance, const Ruler& ruler) {
  if (meet(a.range, b.range)) clearance = 0;
  Remedy best;
  for (const auto& [first, second] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    const Spot length = first->reach.high - second->reach.low + Spot{clearance, clearance};
    for (const Demand& demand : {Demand{true, first->range.high.x, second->range.low.x, length.x},
                                 Demand{false, first->range.high.y, second->range.low.y, length.y}}) {
      if (demand.from > demand.to) continue;
      const double lacking = ruler.shortfall(demand);
      if (lacking <= 0) return {0, std::nullopt};
      // Between places that are half a step apart, a gap must grow by twice the lack.
      const double cost = demand.to - demand.from == 1 ? 2 * lacking : lacking;
      if (demand.from < demand.to && cost < best.cost) best = {cost, demand};
    }
  }
  return best;
}

/// The bodies are numbered: solids, then wires, then labels.
class LabelPlacer {
 public:
  LabelPlacer(const Obstacles& obstacles, double clearance, Ruler& ruler)
      : obstacles_(obstacles),
        clearance_(clearance),
        ruler_(ruler),
        first_label_(size_of(obstacles.solids) + size_of(obstacles.wires)),
        tree_(entries()),
        chosen_(obstacles.labels.size(), nullptr) {}

  /// Greedy; in the second round each label knows where the later ones went.
  void choose_places() {
    std::vector<bool> content(chosen_.size(), false);
    for (int round = 0; round < 2; ++round) {
      for (int label = 0; label < size_of(chosen_); ++label) {
        if (!content[label]) content[label] = choose_place(label) == 0;
      }
    }
  }

  /// Near pairs go first, since parting them often parts the far ones too.
  void stretch() {
    std::vector<std::array<int, 3>> conflicts;
    for (int item = 0; item < first_label_ + size_of(chosen_); ++item) {
      if (item >= size_of(obstacles_.solids) && item < first_label_) continue;
      visit_neighbors(item, *body(item), [&](int other, const Remedy& remedy) {
        if (remedy.demand) conflicts.push_back({remedy.demand->to - remedy.demand->from, item, other});
      });
    }
    std::ranges::sort(conflicts);
    for (const auto& [distance, item, other] : conflicts) {
      const Remedy remedy = remedy_for(*body(item), *body(other), clearance(item, other), ruler_);
      if (remedy.demand) ruler_.meet(*remedy.demand);
    }
    ruler_.settle();
  }

  std::vector<LabelPlace> places() const {
    std::vector<LabelPlace> places;
    places.reserve(chosen_.size());
    for (const LabelPlace* place : chosen_) places.push_back(*place);
    return places;
  }

 private:
  std::vector<RectTree::Entry> entries() const {
    std::vector<RectTree::Entry> entries;
    int item = 0;
    for (const auto* bodies : {&obstacles_.solids, &obstacles_.wires}) {
      for (const Body& fixed : *bodies) entries.push_back({hull_of(fixed, ruler_), item++});
    }
    for (const LabelChoice& label : obstacles_.labels) {
      for (const LabelPlace& place : label.places) {
        const Rect hull = hull_of(place.body, ruler_);
        if (entries.empty() || entries.back().item != item || !overlap(entries.back().rect, hull)) {
          entries.push_back({hull, item});
        }
        entries.back().rect = united(entries.back().rect, hull);
      }
      ++item;
    }
    return entries;
  }

  double clearance(int item, int other) const {
    if (std::max(item, other) < obstacles_.vertices) return std::max(clearance_, obstacles_.between_vertices);
    return std::min(item, other) >= first_label_ ? between_labels * clearance_ : clearance_;
  }

  /// Null for a label that has no place yet.
  const Body* body(int item) const {
    if (item < size_of(obstacles_.solids)) return &obstacles_.solids[item];
    if (item < first_label_) return &obstacles_.wires[item - size_of(obstacles_.solids)];
    const LabelPlace* place = chosen_[item - first_label_];
    return place == nullptr ? nullptr : &place->body;
  }

  template <class Visit>
  void visit_neighbors(int item, const Body& own, Visit visit) const {
    const int owner = item < first_label_ ? -1 : obstacles_.labels[item - first_label_].owner;
    for (const int other : tree_.items_meeting(grown(hull_of(own, ruler_), between_labels * clearance_))) {
      const Body* neighbor = body(other);
      if (neighbor != nullptr && other != item && other != owner) {
        visit(other, remedy_for(own, *neighbor, clearance(item, other), ruler_));
      }
    }
  }

  double choose_place(int label) {
    double least = 0;
    const LabelPlace* best = nullptr;
    for (const LabelPlace& place : obstacles_.labels[label].places) {
      if (best != nullptr && place.penalty >= least) break;
      double cost = place.penalty;
      visit_neighbors(first_label_ + label, place.body, [&](int, const Remedy& remedy) { cost += remedy.cost; });
      if (best == nullptr || cost < least) {
        best = &place;
        least = cost;
      }
    }
    chosen_[label] = best;
    return least;
  }

  const Obstacles& obstacles_;
  double clearance_;
  Ruler& ruler_;
  int first_label_;
  RectTree tree_;
  std::vector<const LabelPlace*> chosen_;
};

}  // namespace

std::vector<LabelPlace> make_room(const Obstacles& obstacles, double clearance, Ruler& ruler) {
  std::vector<Demand> demands = obstacles.demands;
  std::ranges::stable_sort(demands, {}, [](const Demand& demand) { return demand.to - demand.from; });
  for (const Demand& demand : demands) ruler.meet(demand);
  ruler.settle();
  LabelPlacer placer(obstacles, clearance, ruler);
  placer.choose_places();
  placer.stretch();
  return placer.places();
}

}  // namespace fewlines
