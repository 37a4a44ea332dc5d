#include "engine/spqr/combine.hpp"

#include <algorithm>

namespace fewlines::spqr {
namespace {

/// Which of two new angles has the outside.
enum class Outside { neither, first, second };

/// A way to put together the last two fans of a vertex. The first angle lies on the left of a walk through it.
struct Joint {
  int left_angle;
  int right_angle;
  Outside outside;
  Cost cost;

  int left_turns() const { return 2 - left_angle + (outside == Outside::first ? outside_turns : 0); }
  std::vector<Gap> gaps(End arriving, End leaving) const {
    return {{arriving, leaving, left_angle, outside == Outside::first},
            {leaving, arriving, right_angle, outside == Outside::second}};
  }
};

/// Calls `visit` with the price of each place for the outside in two angles, and with none.
template <class Visit>
void for_each_outside(Cost in_first, Cost in_second, bool is_placed, Visit visit) {
  visit(Outside::neither, 0);
  if (!is_placed && in_first < impossible) visit(Outside::first, in_first);
  if (!is_placed && in_second < impossible) visit(Outside::second, in_second);
}

/// `plain_price` is that of having one of the two faces outside, without the hinge's help.
SmallVector<Joint, 9> joints_at(const Hinge& hinge, Fan arriving, Fan leaving, bool is_placed, Cost plain_price) {
  SmallVector<Joint, 9> joints;
  const int both = point_degree - arriving.span - leaving.span;
  for (int left = hinge.least_angle(); left <= both - hinge.least_angle(); ++left) {
    if (!hinge.joined(arriving, left, leaving)) continue;
    for_each_outside(std::min(plain_price, hinge.outside_price(left, leaving)),
                     std::min(plain_price, hinge.outside_price(both - left, arriving)), is_placed,
                     [&](Outside outside, Cost price) {
                       joints.push_back({left, both - left, outside, price + (left == 2 ? 0 : hinge.corner_price)});
                     });
  }
  return joints;
}

/// Calls `visit` with two rows that fit, and their joints.
template <class Visit>
void for_each_series(const Child& first, const Child& second, const Hinge& between, Visit visit) {
  for (const Row& a : first.table) {
    for (const Row& b : second.table) {
      if (a.boundary.has_outside && b.boundary.has_outside) continue;
      const auto joints = joints_at(between, a.boundary.target, b.boundary.source,
                                    a.boundary.has_outside || b.boundary.has_outside, impossible);
      if (!joints.empty()) visit(a, b, joints);
    }
  }
}

Boundary series_boundary(const Row& a, const Row& b, const Joint& joint) {
  return {a.boundary.source, b.boundary.target,
          a.boundary.has_outside || b.boundary.has_outside || joint.outside != Outside::neither};
}

/// A way to close the face between two parallel parts. The first angle is that at the source.
struct Seam {
  Boundary boundary;
  int source_angle;
  int target_angle;
  Outside outside;
  Cost cost;
  int shift;  ///< the left turns of the right part, less those of the left one
};

template <class Visit>
void for_each_seam(const Boundary& left, const Boundary& right, const Poles& poles, Visit visit) {
  if (left.has_outside && right.has_outside) return;
  const bool is_placed = left.has_outside || right.has_outside;
  for (int near = poles.source.least_angle(); near <= poles.source.widest_angle(); ++near) {
    const std::optional<Fan> source = poles.source.joined(left.source, near, right.source);
    for (int far = poles.target.least_angle(); source && far <= poles.target.widest_angle(); ++far) {
      const std::optional<Fan> target = poles.target.joined(right.target, far, left.target);
      if (!target) continue;
      for_each_outside(
          std::min(poles.any_face_outside ? 0 : impossible, poles.source.outside_price(near, right.source)),
          poles.target.outside_price(far, left.target), is_placed, [&](Outside outside, Cost price) {
            const bool is_here = outside != Outside::neither;
            visit(Seam{{*source, *target, is_placed || is_here},
                       near,
                       far,
                       outside,
                       price,
                       near + far - (is_here ? outside_turns : 0) - left.total()});
          });
    }
  }
}

/// Calls `visit` with the left child and its row, the right child and its row, and a seam.
template <class Visit>
void for_each_parallel(const Child& one, const Child& other, const Poles& poles, Visit visit) {
  for (const Row& a : one.table) {
    for (const Row& b : other.table) {
      for_each_seam(a.boundary, b.boundary, poles, [&](const Seam& seam) { visit(one, a, other, b, seam); });
      for_each_seam(b.boundary, a.boundary, poles, [&](const Seam& seam) { visit(other, b, one, a, seam); });
    }
  }
}

std::pair<NodeId, Pose> posed(const Child& child, const Row& row, int left_turns) {
  const Pose pose{row.boundary, left_turns};
  return {child.start.node, child.start.at_source ? pose : pose.turned_round()};
}

}  // namespace

Table in_series(const Child& first, const Child& second, const Hinge& between) {
  Table table;
  for_each_series(first, second, between, [&](const Row& a, const Row& b, const auto& joints) {
    const Curve both = convolved(a.cost, b.cost);
    for (const Joint& joint : joints)
      lower(curve_for(table, series_boundary(a, b, joint)), both, joint.left_turns(), joint.cost);
  });
  return table;
}

Assembly in_series(const Child& first, const Child& second, const Hinge& between, const Pose& pose) {
  Assembly best{.at_source = {first.start, first.start}, .at_target = {second.start.other(), second.start.other()}};
  Cost least = impossible;
  for_each_series(first, second, between, [&](const Row& a, const Row& b, const auto& joints) {
    for (const Joint& joint : joints) {
      if (series_boundary(a, b, joint) != pose.boundary) continue;
      const int turns = pose.left_turns - joint.left_turns();
      const int share = best_share(a.cost, b.cost, turns);
      const Cost cost = plus(plus(a.cost.at(share), b.cost.at(turns - share)), joint.cost);
      if (cost >= least) continue;
      least = cost;
      best.children = {posed(first, a, share), posed(second, b, turns - share)};
      best.gaps = joint.gaps(first.start.other(), second.start);
    }
  });
  return best;
}

Table in_parallel(const Child& one, const Child& other, const Poles& poles) {
  Table table;
  for_each_parallel(one, other, poles, [&](const Child&, const Row& a, const Child&, const Row& b, const Seam& seam) {
    lower(curve_for(table, seam.boundary), sum(a.cost, b.cost, seam.shift), 0, seam.cost);
  });
  return table;
}

Assembly in_parallel(const Child& one, const Child& other, const Poles& poles, const Pose& pose) {
  Assembly best;
  Cost least = impossible;
  const int turns = pose.left_turns;
  for_each_parallel(
      one, other, poles, [&](const Child& left, const Row& a, const Child& right, const Row& b, const Seam& seam) {
        if (seam.boundary != pose.boundary) return;
        const Cost cost = plus(plus(a.cost.at(turns), b.cost.at(turns + seam.shift)), seam.cost);
        if (cost >= least) return;
        least = cost;
        best = {{posed(left, a, turns), posed(right, b, turns + seam.shift)},
                {{left.start, right.start, seam.source_angle, seam.outside == Outside::first},
                 {right.start.other(), left.start.other(), seam.target_angle, seam.outside == Outside::second}},
                {left.start, right.start},
                {right.start.other(), left.start.other()}};
      });
  return best;
}

WholeBlock as_ring(const Child& whole, const Hinge& hinge, bool any_face_outside) {
  WholeBlock best;
  for (const Row& row : whole.table) {
    const Boundary& boundary = row.boundary;
    for (const Joint& joint :
         joints_at(hinge, boundary.target, boundary.source, boundary.has_outside, any_face_outside ? 0 : impossible)) {
      if (!boundary.has_outside && joint.outside == Outside::neither) continue;
      const int turns = face_turns - joint.left_turns();
      if (const Cost cost = plus(row.cost.at(turns), joint.cost); cost < best.cost)
        best = {cost, {{posed(whole, row, turns)}, joint.gaps(whole.start.other(), whole.start)}};
    }
  }
  return best;
}

}  // namespace fewlines::spqr
