#include "engine/spqr/seats.hpp"

#include <algorithm>

namespace fewlines::spqr {
namespace {

SmallVector<Fan, 2> fans_at(const RigidView& view, DartId dart) {
  SmallVector<Fan, 2> fans;
  for (const Row& row : view.table_at(dart)) {
    const Fan fan = row.guise.fan(is_forward(dart));
    if (std::ranges::count(fans, fan) == 0) fans.push_back(fan);
  }
  return fans;
}

}  // namespace

std::vector<Seating> seatings_at(const RigidView& view, VertexId vertex) {
  const Hinge& hinge = view.hinge(vertex);
  const DartId first = view.is_pole(vertex) ? view.plane.next(DartId(vertex.index)) : view.plane.first(vertex);
  std::vector<Seating> seatings;
  for (const Fan fan : fans_at(view, first)) seatings.push_back({{{first, 0, false, fan}}, fan});
  for (DartId dart = view.plane.next(first); dart != first && view.has_child(dart); dart = view.plane.next(dart)) {
    std::vector<Seating> longer;
    for (const Fan fan : fans_at(view, dart)) {
      for (int angle = hinge.least_angle(); angle <= hinge.widest_angle(); ++angle) {
        for (Seating& seating : seatings) {
          const std::optional<Fan> both = hinge.joined(seating.fan, angle, fan);
          if (!both) continue;
          // A box has one seating, which may be too long to copy.
          longer.push_back({hinge.is_box ? std::move(seating.seats) : seating.seats, *both});
          longer.back().seats.push_back({dart, angle, false, fan});
        }
      }
    }
    seatings = std::move(longer);
  }
  for (Seating& seating : seatings) seating.seats.front().angle = point_degree - seating.fan.span;
  return seatings;
}

// A point has at most one spare angle or one child with two edges, so its seatings differ in one thing alone, and
// merging them adds no other.
std::optional<Seats> open_seats(const RigidView& view, VertexId vertex, DartId outside) {
  const Hinge& hinge = view.hinge(vertex);
  Seats seats;
  DartId dart = view.plane.first(vertex);
  const bool is_plain = hinge.is_box || (hinge.labelled.empty() && !outside);
  for (int i = 0; i < view.plane.degree(vertex); ++i, dart = view.plane.next(dart))
    seats.push_back({dart, hinge.least_angle(), is_plain && (hinge.is_box || hinge.degree < point_degree)});
  if (is_plain) return seats;
  int merged = 0;
  for (const Seating& seating : seatings_at(view, vertex)) {
    const auto shuts_out = [&](const Seat& seat) {
      return seat.dart == outside && hinge.outside_price(seat.angle, seat.fan.value_or(Fan())) >= impossible;
    };
    if (std::ranges::any_of(seating.seats, shuts_out)) continue;
    for (int i = 0; i < size_of(seats); ++i) {
      seats[i].may_widen = seats[i].may_widen || seating.seats[i].angle > seats[i].angle;
      seats[i].fan = merged == 0 || seats[i].fan == seating.seats[i].fan ? seating.seats[i].fan : std::nullopt;
    }
    ++merged;
  }
  return merged > 0 ? std::optional(seats) : std::nullopt;
}

}  // namespace fewlines::spqr
