#include "engine/straight/bows.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "base/rect_tree.hpp"
#include "engine/straight/bow_shapes.hpp"

namespace fewlines {
namespace {

/// In ems.
constexpr double clear_of_vertices = 0.25;
constexpr double clear_of_lines = 0.7;
constexpr double clear_of_a_loop = 1.3;
constexpr double on_a_line = 0.15;
constexpr double off_the_middle_of_a_pair = 0.33;
constexpr double between_bows = 1.5;

/// In crossings.
constexpr double price_of_blocking = 1000;
constexpr double price_of_nearness = 2;
constexpr double price_of_a_detour = 3;  ///< that doubles the length

constexpr int most_compared_edges = 400;

/// As a share of the straight way.
double detour_of(const Polyline& line) {
  double length = 0;
  for (int i = 1; i < size_of(line); ++i) length += length_of(line[i] - line[i - 1]);
  return line.front() == line.back() ? 0 : length / length_of(line.back() - line.front()) - 1;
}

class BowFinder {
 public:
  BowFinder(const std::vector<Beeline>& beelines, const Terrain& terrain)
      : beelines_(beelines),
        terrain_(terrain),
        em_(terrain.em),
        tree_(entries_of(terrain)),
        lines_(terrain.routes),
        curves_(beelines.size()) {
    for (const Blob& vertex : terrain.vertices)
      middle_ = middle_ + vertex.core.center() * (1.0 / terrain.vertices.size());
    for (const Polyline& line : lines_) hulls_.add(line.empty() ? Rect() : hull_of(line));
  }

  std::vector<BeelineCurve> run() {
    const std::vector<double> ranks = ranks_among_parallels();
    std::vector<int> bowed;
    for (int i = 0; i < size_of(beelines_); ++i) {
      if (!lay_straight(i, ranks[i])) bowed.push_back(i);
    }
    // Short bows lie within long ones, and loops take what room is left.
    std::ranges::stable_sort(bowed, {}, [&](int i) {
      return std::pair(is_loop(beelines_[i]), length_of(beelines_[i].ends[1].at - beelines_[i].ends[0].at));
    });
    for (const int i : bowed) {
      const Beeline& beeline = beelines_[i];
      if (beeline.passes.empty()) continue;
      lay(i, Spline::through(spots_of(beeline)));
    }
    for (const int i : bowed) lay_bowed(i, ranks[i]);
    return std::move(curves_);
  }

 private:
  static std::vector<RectTree::Entry> entries_of(const Terrain& terrain) {
    std::vector<RectTree::Entry> entries;
    for (const VertexId vertex : terrain.vertices.ids())
      entries.push_back({grown(terrain.vertices[vertex].hull(), clear_of_vertices * terrain.em), vertex.index});
    return entries;
  }

  static bool is_loop(const Beeline& beeline) { return beeline.ends[0].at == beeline.ends[1].at && !beeline.must_pass; }

  /// How far to the left of the middle of its bundle each one lies. A pair of arrows gets a quarter either way.
  std::vector<double> ranks_among_parallels() const {
    using Key = std::array<double, 2>;
    const auto key_of = [&](int i, int end) { return Key{beelines_[i].ends[end].at.x, beelines_[i].ends[end].at.y}; };
    std::map<std::pair<Key, Key>, std::vector<int>> bundles;
    for (int i = 0; i < size_of(beelines_); ++i) {
      const Beeline& beeline = beelines_[i];
      if (!beeline.is_hidden && !beeline.must_pass && (is_loop(beeline) || may_be_straight(beeline)))
        bundles[std::minmax({key_of(i, 0), key_of(i, 1)})].push_back(i);
    }
    std::vector<double> ranks(beelines_.size());
    for (const auto& [ends, members] : bundles) {
      const auto has_room = [&](const Beeline::End& end) {
        return !end.vertex || terrain_.vertices[end.vertex].girth() > 1.8 * off_the_middle_of_a_pair * em_;
      };
      const bool is_pair = members.size() == 2 && std::ranges::all_of(members, [&](int i) {
                             return beelines_[i].tip_width > 0 && std::ranges::all_of(beelines_[i].ends, has_room);
                           });
      for (int k = 0; k < size_of(members); ++k) {
        const double rank = ((size_of(members) - 1) / 2.0 - k) * (is_pair ? 0.5 : 1);
        ranks[members[k]] = ends.first == ends.second                        ? k
                            : key_of(members[k], 0) == key_of(members[0], 0) ? rank
                                                                             : -rank;
      }
    }
    return ranks;
  }

  /// How deep a line runs into the room of vertices, if at all.
  double blocking(const Beeline& beeline, const Polyline& line) const {
    double depth = 0;
    for (const int index : tree_.items_meeting(hull_of(line))) {
      const VertexId vertex(index);
      const Blob& blob = terrain_.vertices[vertex];
      const bool is_own = vertex == beeline.ends[0].vertex || vertex == beeline.ends[1].vertex;
      const auto is_inside = [&](Spot spot) {
        return gap_between({spot, spot}, blob.core) < 0 || distance_of(Rect{spot, spot}, blob) < 0;
      };
      if (is_own) {
        // It may only begin and end in there.
        auto first = vertex == beeline.ends[0].vertex ? std::find_if_not(line.begin() + 1, line.end() - 1, is_inside)
                                                      : line.begin() + 1;
        auto last = line.end() - 1;
        while (vertex == beeline.ends[1].vertex && last != first && is_inside(last[-1])) --last;
        depth += std::any_of(first, last, is_inside) ? 1 : 0;
        continue;
      }
      const Rect room = grown(blob.hull(), clear_of_vertices * em_);
      double least = clear_of_vertices * em_;
      for (int i = 1; i < size_of(line); ++i) {
        const Leg leg{line[i - 1], line[i]};
        if (overlap(leg.hull(), room)) least = std::min(least, distance_of(leg, blob));
      }
      if (least < clear_of_vertices * em_) depth += (least > 0 ? 0.1 : 1) + clear_of_vertices - least / em_;
    }
    return depth;
  }

  template <class Visit>
  void for_legs_near(Rect hull, EdgeId own, Visit visit) const {
    for (const EdgeId edge : IdRange<EdgeId>{lines_.size() > most_compared_edges ? 0 : lines_.size()}) {
      for (int i = 1; edge != own && i < size_of(lines_[edge]) && overlap(hull, hulls_[edge]); ++i)
        visit(edge, Leg{lines_[edge][i - 1], lines_[edge][i]});
    }
  }

  /// Crossings, and stretches where it runs near another line.
  double traffic(const Beeline& beeline, const Spline& spline, const Polyline& line) const {
    const double near = (is_loop(beeline) ? clear_of_a_loop : clear_of_lines * terrain_.roominess) * em_;
    const std::array samples{spline.at(0.25), spline.at(0.5), spline.at(0.75)};
    std::array gaps{near, near, near};
    double price = 0;
    for_legs_near(grown(hull_of(line), near), beeline.edge, [&](EdgeId, Leg other) {
      for (int i = 0; i < size_of(samples); ++i) gaps[i] = std::min(gaps[i], distance_of(other, samples[i]));
      for (int i = 1; i < size_of(line); ++i) {
        const std::optional<double> share = crossing_share({line[i - 1], line[i]}, other);
        if (!share) continue;
        const Spot at = part_way(line[i - 1], line[i], *share);
        price += std::min(length_of(at - line.front()), length_of(at - line.back())) > em_ / 2 ? 1 : 0;
      }
    });
    // One near spot may be no more than a crossing.
    std::ranges::sort(gaps);
    return price + price_of_nearness * (2 - (gaps[is_loop(beeline) ? 0 : 2] + gaps[1]) / near);
  }

  bool runs_along_a_route(const Beeline& beeline, Leg chord) const {
    bool does = false;
    for_legs_near(grown(chord.hull(), em_), beeline.edge, [&](EdgeId edge, Leg other) {
      const Spot first = part_way(chord.from, chord.to, chord.share_at(other.from));
      const Spot last = part_way(chord.from, chord.to, chord.share_at(other.to));
      does = does || (!terrain_.routes[edge].empty() && length_of(last - first) > em_ &&
                      std::max(distance_of(other, first), distance_of(other, last)) < 2 * on_a_line * em_);
    });
    return does;
  }

  void lay(int index, Spline spline) {
    const Beeline& beeline = beelines_[index];
    if (!beeline.is_hidden) hulls_[beeline.edge] = hull_of(lines_[beeline.edge] = spline.flattened());
    curves_[index].spline = std::move(spline);
  }

  /// Less than the usual, where the pair would meet another edge outside one of its vertices.
  double half_gap_of_pair(const Beeline& pair) const {
    constexpr double least_share = 0.55;
    constexpr double share_of_a_tip = 0.5;
    const double usual = off_the_middle_of_a_pair * em_;
    double half = usual;
    for (const Beeline& other : beelines_) {
      for (const auto& [own, its] : {std::pair(0, 0), {0, 1}, {1, 0}, {1, 1}}) {
        const Beeline::End& end = pair.ends[own];
        if (!end.vertex || end.at != other.ends[its].at || pair.ends[1 - own].at == other.ends[1 - its].at) continue;
        const Spot opening = direction(end.at, pair.ends[1 - own].at) - direction(end.at, other.ends[1 - its].at);
        half = std::min(half, 0.33 * length_of(opening) * terrain_.vertices[end.vertex].girth());
      }
    }
    return std::max({half, least_share * usual, share_of_a_tip * pair.tip_width});
  }

  bool lay_straight(int index, double rank) {
    const Beeline& beeline = beelines_[index];
    const auto& [source, target] = beeline.ends;
    const Spot shift = to_the_left(direction(source.at, target.at)) *
                       (std::abs(rank) == 0.25 ? 4 * rank * half_gap_of_pair(beeline) : 0);
    const Leg chord{source.at + shift, target.at + shift};
    if (!beeline.is_hidden) {
      if (is_loop(beeline) || beeline.must_pass || std::abs(rank) >= 0.5 || !may_be_straight(beeline) ||
          runs_along_a_route(beeline, chord))
        return false;
      curves_[index].gives_way = blocking(beeline, {chord.from, chord.to}) > 0;
      if (curves_[index].gives_way) return false;
    }
    lay(index, Spline::straight(chord.from, chord.to));
    return true;
  }

  void lay_bowed(int index, double rank) {
    const Beeline& beeline = beelines_[index];
    const Beeline::End& source = beeline.ends[0];
    std::vector<BowShape> shapes =
        is_loop(beeline)
            ? loop_shapes(beeline, source.vertex ? terrain_.vertices[source.vertex] : Blob{{source.at, source.at}},
                          rank, middle_, em_)
            : bow_shapes(beeline, rank * between_bows * em_ * terrain_.roominess, middle_, em_, terrain_.roominess);
    std::ranges::stable_sort(shapes, {}, &BowShape::price);
    double least = std::numeric_limits<double>::infinity();
    BowShape* best = &shapes.front();
    for (BowShape& shape : shapes) {
      if (shape.price >= least) break;
      const Polyline line = shape.spline.flattened();
      const double depth = blocking(beeline, line);
      double price =
          shape.price + price_of_blocking * depth + (is_loop(beeline) ? 0 : price_of_a_detour * detour_of(line));
      if (price < least) price += traffic(beeline, shape.spline, line);
      if (price >= least) continue;
      least = price;
      best = &shape;
      curves_[index].is_blocked = depth > 0;
    }
    lay(index, std::move(best->spline));
  }

  const std::vector<Beeline>& beelines_;
  const Terrain& terrain_;
  double em_;
  RectTree tree_;
  IdVector<EdgeId, Polyline> lines_;
  IdVector<EdgeId, Rect> hulls_;
  Spot middle_;
  std::vector<BeelineCurve> curves_;
};

}  // namespace

std::vector<BeelineCurve> curves_for(const std::vector<Beeline>& beelines, const Terrain& terrain) {
  return BowFinder(beelines, terrain).run();
}

Spot spot_on_frame(Rect frame, Rect other, Spot side) {
  const Spot margin = frame.size() * 0.1;
  const Spot aim = Rect{nearest_spot(frame, other.low), nearest_spot(frame, other.high)}.center();
  const Spot inner = nearest_spot({frame.low + margin, frame.high - margin}, aim);
  Spot best;
  std::pair least(true, std::numeric_limits<double>::infinity());
  for (const Heading heading : all_headings) {
    const Spot spot = nearest_spot(borders_of(frame)[index_of(heading)], inner);
    const std::pair own(side != unit_vector(heading), length_of(spot - other.center()));
    if (own < least) best = spot;
    least = std::min(least, own);
  }
  return best;
}

}  // namespace fewlines
