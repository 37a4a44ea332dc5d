#include "paper/beelines/tip_room.hpp"

#include <algorithm>
#include <map>

#include "paper/page/wires.hpp"
#include "paper/scene/tips.hpp"

namespace fewlines {
namespace {

constexpr int rounds_of_parting = 20;
/// Of the way from the centre to the outline.
constexpr double farthest_aim = 0.75;
/// Ends that point farther apart than this are no neighbours.
constexpr double least_cosine = 0.7;

struct Arrival {
  Beeline::End* end;
  Spot way;  ///< outwards
  Spot rim;  ///< where it leaves the outline
  double half_width;
  bool has_tip;
  double most_shift;
  double shift = 0;  ///< to the left
};

void part(std::vector<Arrival>& arrivals) {
  // Counter-clockwise.
  std::ranges::stable_sort(
      arrivals, {}, [](const Arrival& arrival) { return arrival.way.y >= 0 ? -arrival.way.x : 2 + arrival.way.x; });
  for (int round = 0; round < rounds_of_parting; ++round) {
    std::vector<double> pushes(arrivals.size());
    for (int i = 0; i < size_of(arrivals); ++i) {
      const int next = (i + 1) % size_of(arrivals);
      const Arrival& right = arrivals[i];
      const Arrival& left = arrivals[next];
      if (!(right.has_tip || left.has_tip) || dot_product(right.way, left.way) < least_cosine ||
          cross_product(right.way, left.way) <= 0)
        continue;
      const double gap =
          cross_product(direction({}, right.way + left.way), left.rim - right.rim) + left.shift - right.shift;
      const double lack = std::max(0.0, 0.8 * (right.half_width + left.half_width) - gap);
      pushes[i] -= lack / 2;
      pushes[next] += lack / 2;
    }
    for (int i = 0; i < size_of(arrivals); ++i)
      arrivals[i].shift = std::clamp(arrivals[i].shift + pushes[i], -arrivals[i].most_shift, arrivals[i].most_shift);
  }
}

}  // namespace

void make_room_for_tips(const Page& page, std::vector<Beeline>& beelines) {
  const Sizes sizes(page.options.font_size);
  std::map<std::pair<VertexId, VertexId>, int> parallels;
  const auto ends_of = [](const Beeline& beeline) {
    return std::minmax({beeline.ends[0].vertex, beeline.ends[1].vertex});
  };
  for (const Beeline& beeline : beelines) ++parallels[ends_of(beeline)];
  std::map<VertexId, std::vector<Arrival>> arrivals;
  for (Beeline& beeline : beelines) {
    for (const int i : {0, 1}) {
      Beeline::End& end = beeline.ends[i];
      if (!end.vertex || end.way != Spot() || beeline.is_hidden || beeline.ends[0].at == beeline.ends[1].at ||
          page.marks.of[end.vertex].outline == Outline::dot)
        continue;
      const Mark& mark = page.marks.of[end.vertex];
      const Silhouette outline{mark.contour, page.outline(end.vertex).size(), mark.radius};
      const Spot way = direction(end.at, beeline.ends[1 - i].at);
      const Tips tips = tip_of(page.figure, i == 0 ? forward(beeline.edge) : backward(beeline.edge));
      const LineId line = page.colors.of_piece[beeline.edge][0];
      const bool stays = parallels[ends_of(beeline)] > 1 || (line && page.colors.lines[line].vertices.size() > 2) ||
                         way.x == 0 || way.y == 0;
      const double room =
          std::min(length_of(outline.exit({}, to_the_left(way))), length_of(outline.exit({}, to_the_left(way) * -1)));
      arrivals[end.vertex].push_back(
          {&end, way, outline.exit({}, way),
           tip_size(tips, line_width(page, beeline.edge, sizes), sizes).y / 2 + sizes.outline / 2, tips != Tip::none,
           stays ? 0 : farthest_aim * room});
    }
  }
  for (auto& [vertex, around] : arrivals) {
    part(around);
    for (const Arrival& arrival : around) arrival.end->at = arrival.end->at + to_the_left(arrival.way) * arrival.shift;
  }
}

}  // namespace fewlines
