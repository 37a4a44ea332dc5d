#include "engine/directed/attachment.hpp"

#include <algorithm>
#include <cstdlib>
#include <limits>

#include "engine/problem/taste.hpp"

namespace fewlines {
namespace {

constexpr Price broken_wish{.broken = 1};
constexpr Price turns(int price) { return {.turns = price}; }
constexpr Price flaws(int price) { return {.flaws = price}; }

/// Below a fan with more slots, only those that balance the two sides are tried, and the cheapest one.
constexpr int most_slots_tried = 11;

constexpr int on_left(int slot) { return slot / 2; }
constexpr int on_right(int slot, int count) { return count - (slot + 1) / 2; }

constexpr Price price_of_tip(int edges, int branches) {
  return turns(branches > 1 ? taste::shared_tip : edges > 1 ? taste::crowded_tip : 0);
}

}  // namespace

Price Attacher::price_at(const Ordering& ordering, const Fan& fan, int place, Port port) const {
  const DartId dart = fan.darts[place];
  const Course::Edge& edge = course_.edges[edge_of(dart)];
  const VertexId vertex = digraph_.graph.origin(dart);
  const Digraph::EdgeNeeds& needs = digraph_.edges[edge_of(dart)];
  Price price = turns(port == Port::middle ? 0 : needs.is_hidden ? taste::hidden_bend : taste::bend);
  if (port != Port::middle && !edge.returns && digraph_.vertices[digraph_.graph.target(dart)].is_bus &&
      (needs.is_trunk || !digraph_.vertices[vertex].is_decision))
    price = price + turns(needs.is_trunk ? taste::trunk_at_a_side : taste::leg_at_a_side);
  if (port != Port::middle && edge.path != Course::Path::none &&
      (!course_.is_twin(dart) || edge.path == Course::Path::line)) {
    price = price + (edge.path == Course::Path::line   ? broken_wish
                     : edge.path == Course::Path::main ? turns(taste::bent_main_path)
                                                       : flaws(taste::flaw::bent_branch));
  }
  const int outer = port == Port::left ? place - 1 : place + 1;
  const bool is_outermost = outer < 0 || outer == size_of(fan.darts);
  if (const DartId rightward = ordering.orders().rightward[edge_of(dart)]) {
    const DartId last = port == Port::left ? ordering.darts(vertex).front() : ordering.darts(vertex).back();
    if (port != (rightward == dart ? Port::right : Port::left) || !is_outermost ||
        ordering.gap(dart) != ordering.gap(last))
      price = price + (edge.rightward ? broken_wish : turns(2 * taste::bend));
  }
  if (!edge.returns) return price;
  if (edge.stays_above && ordering.row(vertex) > ordering.row(edge.stays_above))
    price = price + turns(taste::encircling_return);
  if (port == Port::middle) return price + turns(taste::straight_return);
  if (!is_outermost && !course_.edges[edge_of(fan.darts[outer])].returns) price = price + turns(taste::enclosed_return);
  const int passers = port == Port::left ? ordering.gap(dart) : ordering.passing(vertex) - ordering.gap(dart);
  if (passers > 0) price = price + flaws(taste::flaw::passed_return);
  return port == Port::right ? price + flaws(taste::flaw::return_on_the_right) : price;
}

void Attacher::price_slots(const Ordering& ordering, Fan& fan) const {
  const int count = size_of(fan.darts);
  fan.slots.assign(2 * count + 1, {});
  // Each slot differs from the one before in a single edge. The first has them all on the right.
  Fan::Slot first;
  for (int place = 0; place < count; ++place) {
    const Price right = price_at(ordering, fan, place, Port::right);
    const int branch = digraph_.edges[edge_of(fan.darts[place])].arrow == fan.darts[place] ? 1 : 0;
    const int twin = course_.twin_weight[fan.darts[place]];
    first = {first.price + right, 0, first.right_branches + branch, first.tilt + twin};
    const Fan::Slot& before = fan.slots[2 * place];
    fan.slots[2 * place + 1] = {before.price - right + price_at(ordering, fan, place, Port::middle),
                                before.left_branches, before.right_branches - branch, before.tilt - twin};
    fan.slots[2 * place + 2] = {before.price - right + price_at(ordering, fan, place, Port::left),
                                before.left_branches + branch, before.right_branches - branch, before.tilt - 2 * twin};
  }
  for (Fan::Slot& slot : fan.slots) {
    slot = {slot.price + first.price + turns(taste::lopsided_twins * std::abs(slot.tilt + first.tilt)),
            slot.left_branches, slot.right_branches + first.right_branches};
  }
}

Price Attacher::price_of_sides(VertexId vertex, int upper_slot, int lower_slot) const {
  const Fan::Slot& upper = upper_.slots[upper_slot];
  const Fan::Slot& lower = lower_.slots[lower_slot];
  const int left = on_left(upper_slot) + on_left(lower_slot);
  const int right = on_right(upper_slot, size_of(upper_.darts)) + on_right(lower_slot, size_of(lower_.darts));
  // An edge that faces no other ends a segment, and a segment has two ends.
  const int ends = std::abs(left - right) + (upper_slot + lower_slot) % 2;
  Price price = upper.price + lower.price + Price{.turns = ends * taste::segment_end};
  const Digraph::VertexNeeds& needs = digraph_.vertices[vertex];
  if (needs.has_loop && left > 0 && right > 0) price = price + turns(taste::no_side_left);
  if (needs.is_initial && upper_slot % 2 == 1) price = price + turns(taste::no_side_left);
  if (!needs.is_decision) return price;
  return price + price_of_tip(left, upper.left_branches + lower.left_branches) +
         price_of_tip(right, upper.right_branches + lower.right_branches);
}

Price Attacher::price_of_order(const Ordering& ordering, VertexId vertex) const {
  Price price;
  for (const Fan* fan : {&upper_, &lower_}) {
    DartId previous;
    for (const DartId dart : fan->darts) {
      const EdgeId edge = edge_of(dart);
      if (!course_.edges[edge].down && fan == &upper_ && digraph_.edges[edge].written == dart &&
          !ordering.orders().rightward[edge])
        price = price + flaws(taste::flaw::against_written_way);
      if (course_.edges[edge].returns || (digraph_.is_written_as_tree && !digraph_.edges[edge].leads_to_child))
        continue;
      if (previous && (digraph_.order_of(dart) < digraph_.order_of(previous)) != digraph_.right_to_left)
        price = price + (digraph_.order_of(dart).first != digraph_.order_of(previous).first ? Price{.crossings = 1}
                         : digraph_.is_written_as_tree ? turns(taste::children_out_of_order)
                         : course_.is_twin(dart) || digraph_.vertices[vertex].is_bus
                             ? turns(taste::twins_out_of_order)
                             : flaws(taste::flaw::out_of_written_order));
      previous = dart;
    }
  }
  if (!digraph_.constraints.oriented) return price;
  const std::vector<DartId> clockwise = ordering.clockwise(vertex);
  for (int i = 0; i < size_of(clockwise); ++i) {
    const DartId follower = digraph_.constraints.follower[clockwise[i]];
    if (follower && follower != clockwise[(i + 1) % clockwise.size()]) price = price + broken_wish;
  }
  return price;
}

void Attacher::try_gap(const Ordering& ordering, VertexId vertex, int gap, Attachment& best) const {
  Price crossings;
  for (const DartId dart : ordering.darts(vertex)) crossings.crossings += std::abs(ordering.gap(dart) - gap);
  const auto slots_in_gap = [&](const Fan& fan) {
    const auto in_gap = std::equal_range(fan.darts.begin(), fan.darts.end(), DartId(), [&](DartId a, DartId b) {
      return (a ? ordering.gap(a) : gap) < (b ? ordering.gap(b) : gap);
    });
    return std::pair(2 * static_cast<int>(in_gap.first - fan.darts.begin()),
                     2 * static_cast<int>(in_gap.second - fan.darts.begin()));
  };
  const auto [first_upper, last_upper] = slots_in_gap(upper_);
  const auto [first_lower, last_lower] = slots_in_gap(lower_);
  int cheapest_lower = first_lower;
  for (int slot = first_lower; slot <= last_lower; ++slot) {
    if (lower_.slots[slot].price < lower_.slots[cheapest_lower].price) cheapest_lower = slot;
  }
  for (int upper = first_upper; upper <= last_upper; ++upper) {
    const auto consider = [&](int lower) {
      const Price price = crossings + price_of_sides(vertex, upper, lower);
      if (price < best.price) best = {gap, upper, lower, price};
    };
    const bool is_wide = last_lower - first_lower >= most_slots_tried;
    const int balanced = std::clamp(digraph_.graph.degree(vertex) - upper, first_lower, last_lower);
    const int last = is_wide ? std::min(last_lower, balanced + 1) : last_lower;
    for (int lower = is_wide ? std::max(first_lower, balanced - 1) : first_lower; lower <= last; ++lower)
      consider(lower);
    if (is_wide) consider(cheapest_lower);
  }
}

Attachment Attacher::attach(const Ordering& ordering, VertexId vertex) {
  const std::span<const DartId> darts = ordering.darts(vertex);
  if (darts.empty()) return {};
  upper_.darts.clear();
  lower_.darts.clear();
  std::pair medians(darts[(darts.size() - 1) / 2], darts[darts.size() / 2]);
  for (const DartId dart : darts) {
    (ordering.runs_down(dart) ? lower_ : upper_).darts.push_back(dart);
    if (course_.edges[edge_of(dart)].path == Course::Path::line) medians = {dart, dart};
  }
  price_slots(ordering, upper_);
  price_slots(ordering, lower_);
  Attachment best{.price = {.broken = std::numeric_limits<long long>::max()}};
  try_gap(ordering, vertex, ordering.gap(medians.first), best);
  if (ordering.gap(medians.second) != best.gap) try_gap(ordering, vertex, ordering.gap(medians.second), best);
  best.price = best.price + price_of_order(ordering, vertex);
  return best;
}

}  // namespace fewlines
