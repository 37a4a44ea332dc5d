#include "engine/spqr/sectors.hpp"

#include <algorithm>

namespace fewlines::spqr {
namespace {

SmallVector<Fan, 2> fans_at(const RigidView& view, DartId dart) {
  SmallVector<Fan, 2> fans;
  for (const Row& row : view.table_at(dart)) {
    const Fan fan = row.boundary.fan(is_forward(dart));
    if (std::ranges::count(fans, fan) == 0) fans.push_back(fan);
  }
  return fans;
}

}  // namespace

std::vector<AngleChoice> angle_choices_at(const RigidView& view, VertexId vertex) {
  const Hinge& hinge = view.hinge(vertex);
  const DartId first = view.is_pole(vertex) ? view.plane.next(DartId(vertex.index)) : view.plane.first(vertex);
  std::vector<AngleChoice> choices;
  for (const Fan fan : fans_at(view, first)) choices.push_back({{{first, 0, false, fan}}, fan});
  for (DartId dart = view.plane.next(first); dart != first && view.has_child(dart); dart = view.plane.next(dart)) {
    std::vector<AngleChoice> longer;
    for (const Fan fan : fans_at(view, dart)) {
      for (int angle = hinge.least_angle(); angle <= hinge.widest_angle(); ++angle) {
        for (AngleChoice& choice : choices) {
          const std::optional<Fan> both = hinge.joined(choice.fan, angle, fan);
          if (!both) continue;
          // A box has one choice, which may be too long to copy.
          longer.push_back({hinge.is_box ? std::move(choice.sectors) : choice.sectors, *both});
          longer.back().sectors.push_back({dart, angle, false, fan});
        }
      }
    }
    choices = std::move(longer);
  }
  for (AngleChoice& choice : choices) choice.sectors.front().angle = point_degree - choice.fan.span;
  return choices;
}

// A point has at most one spare angle or one child with two edges, so its choices differ in one thing alone, and
// merging them adds no other.
std::optional<Sectors> least_sectors(const RigidView& view, VertexId vertex, DartId outside) {
  const Hinge& hinge = view.hinge(vertex);
  Sectors sectors;
  DartId dart = view.plane.first(vertex);
  const bool is_plain = hinge.is_box || (hinge.labelled.empty() && !outside);
  for (int i = 0; i < view.plane.degree(vertex); ++i, dart = view.plane.next(dart))
    sectors.push_back({dart, hinge.least_angle(), is_plain && (hinge.is_box || hinge.degree < point_degree)});
  if (is_plain) return sectors;
  int merged = 0;
  for (const AngleChoice& choice : angle_choices_at(view, vertex)) {
    const auto shuts_out = [&](const Sector& sector) {
      return sector.dart == outside && hinge.outside_price(sector.angle, sector.fan.value_or(Fan())) >= impossible;
    };
    if (std::ranges::any_of(choice.sectors, shuts_out)) continue;
    for (int i = 0; i < size_of(sectors); ++i) {
      sectors[i].may_widen = sectors[i].may_widen || choice.sectors[i].angle > sectors[i].angle;
      sectors[i].fan = merged == 0 || sectors[i].fan == choice.sectors[i].fan ? choice.sectors[i].fan : std::nullopt;
    }
    ++merged;
  }
  return merged > 0 ? std::optional(sectors) : std::nullopt;
}

}  // namespace fewlines::spqr
