#include "paper/page/ports.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/disjoint_sets.hpp"
#include "paper/page/even_sizes.hpp"
#include "paper/scene/tips.hpp"

namespace fewlines {
namespace {

/// A box with more tracks is centred on them all, since an edge through its centre would cost it too much room.
constexpr int most_lopsided_tracks = 3;

/// In ems. A track that lies farther out meets a circle that is large already.
constexpr double most_room_against_grazing = 1.15;
/// In ems, between the edges on a wide side.
constexpr double widest_spread = 1.2;
/// In points. For less, an edge rather misses the middle of its field.
constexpr double least_jog = 3;

/// In a tree with many leaves, vertices stand below one another only by chance.
std::optional<Heading> levels_of_bushy_tree(const Graph& graph, const LaidOut& laid_out) {
  constexpr int many_leaves = 5;
  if (!laid_out.trees || !laid_out.trees->is_plain || std::ranges::count(laid_out.trees->is_list, true) > 0)
    return std::nullopt;
  int leaves = 0;
  for (const VertexId vertex : graph.vertices()) leaves += graph.degree(vertex) == 1 ? 1 : 0;
  return leaves >= many_leaves ? std::optional(laid_out.trees->levels_follow) : std::nullopt;
}

class PortPlacer {
 public:
  PortPlacer(const Figure& figure, const Graph& graph, const LaidOut& laid_out, const Options& options,
             const LooseMembers& loose_members, const EndLabels& end_labels, Marks& marks)
      : figure_(figure),
        loose_members_(loose_members),
        end_labels_(end_labels),
        options_(options),
        graph_(graph),
        drawing_(laid_out.drawing),
        grid_(laid_out.grid()),
        has_flow_(laid_out.flow.has_value()),
        has_lineups_(laid_out.has_lineups()),
        by_chance_(levels_of_bushy_tree(graph, laid_out)),
        sizes_(options.font_size),
        marks_(marks),
        ports_(graph.dart_count()) {}

  Ports run() {
    bool is_automaton = false;
    for (const Edge& edge : figure_.edges) is_automaton = is_automaton || edge.is_loop();
    for (const Vertex& vertex : figure_.vertices) is_automaton = is_automaton || vertex.initial;
    space_all_tracks();
    if (is_automaton || options_.has_even_sizes()) {
      share_largest_diameter(largest_shared_circle(), marks_);
      if (options_.has_even_sizes())
        even_sizes(figure_, grid_, loose_members_, by_chance_, !options_.saves_room, sizes_, marks_);
      space_all_tracks();
    }
    give_least_sizes(figure_, sizes_, marks_);
    for (const EdgeId edge : graph_.edges()) {
      const VertexId vertex = figure_.edges[edge].source;
      if (vertex == figure_.edges[edge].target && drawing_.vertices[vertex].is_point())
        move_loop_to_corner(edge, marks_.of[vertex]);
    }
    return std::move(ports_);
  }

 private:
  double largest_shared_circle() const {
    if (!options_.shows_structure()) return largest_tex_picture;
    // A hub would only grow further with the leaves of its stubs.
    for (const DartId dart : graph_.darts()) {
      if (has_tracks(graph_.origin(dart)) && passer_of(dart)) return 0;
    }
    return largest_shared_diameter(graph_.vertex_count(), sizes_);
  }

  bool has_tracks(VertexId vertex) const {
    return !drawing_.vertices[vertex].is_point() && grid_.vertices[vertex].is_point() && !is_joined_at(vertex);
  }
  int track_count(VertexId vertex, Heading way) const {
    return 1 + (is_horizontal(way) ? drawing_.vertices[vertex].height() : drawing_.vertices[vertex].width());
  }
  int track_of(DartId dart) const {
    const Point port = port_of(drawing_, dart) - drawing_.vertices[graph_.origin(dart)].low;
    return is_horizontal(heading_of(grid_, dart)) ? port.y : port.x;
  }
  /// From the lowest track up.
  std::vector<DartId> darts_on(VertexId vertex, Heading side) const {
    std::vector<DartId> darts;
    std::ranges::copy_if(graph_.darts(vertex), std::back_inserter(darts),
                         [&](DartId dart) { return heading_of(grid_, dart) == side; });
    std::ranges::stable_sort(darts, {}, [&](DartId dart) { return track_of(dart); });
    return darts;
  }
  /// The number of the gap before the first track. One more follows each track.
  int first_gap(VertexId vertex, Heading way) const {
    return first_gaps_[vertex] + (is_horizontal(way) ? track_count(vertex, Heading::north) + 1 : 0);
  }
  int gap_before(DartId dart) const { return first_gap(graph_.origin(dart), heading_of(grid_, dart)) + track_of(dart); }

  int tracks_per_edge() const { return has_flow_ && options_.shows_structure() ? 2 : 1; }

  /// A vertex that is wide for its label has room to spread its edges.
  double spare_at(VertexId vertex, Heading way) const {
    const Mark& mark = marks_.of[vertex];
    if (mark.contour != Contour::rectangle && mark.contour != Contour::cylinder) return 0;
    return std::min((mark.size.*across(way) - 2 * mark.radius) / (track_count(vertex, way) + 2),
                    widest_spread * sizes_.em / tracks_per_edge());
  }

  void measure_gaps(VertexId vertex, Heading way) {
    const int count = track_count(vertex, way);
    double spare = spare_at(vertex, way);
    gaps_.resize(gaps_.size() + count + 1);
    const auto widen = [&](int gap, double length) { gaps_[gap] = std::max(gaps_[gap], length); };
    for (const Heading side : {way, opposite(way)}) {
      const std::vector<DartId> darts = darts_on(vertex, side);
      DartId last_straight;
      for (int i = 0; i < size_of(darts); ++i) {
        const int gap = gap_before(darts[i]);
        const bool is_by_itself = !options_.shows_structure() || graph_.target(darts[i]) == vertex;
        for (const int near : {gap, gap + 1}) widen(near, is_by_itself ? pitch_for(darts[i]) : sizes_.track / 2);
        if (const DartId passer = passer_of(darts[i]))
          widen(gap_before(passer) < gap ? gap : gap + 1,
                marks_.of[graph_.target(darts[i])].outer_size().*across(way) / 2 + sizes_.clearance);
        if (!options_.shows_structure()) continue;
        if (grid_.edges[edge_of(darts[i])].size() == 2) {
          const DartId other = std::exchange(last_straight, darts[i]);
          if (other && graph_.target(other) == graph_.target(darts[i])) side_by_side_.emplace_back(other, darts[i]);
        }
        if (i == 0) continue;
        // Between two other edges, a label has no outer hand to go to.
        const double label = end_labels_.empty() ? 0 : end_labels_[darts[i]].*across(way);
        if (label > 0 && gap_before(darts.front()) < gap && gap < gap_before(darts.back()))
          widen(gap + 1, label + 2 * sizes_.clearance);
        const int before = gap_before(darts[i - 1]);
        for (int between = before + 1; between <= gap; ++between)
          widen(between, std::max(pitch_for(darts[i - 1]), pitch_for(darts[i])) / (gap - before));
        if (graph_.target(darts[i - 1]) == graph_.target(darts[i]) && graph_.target(darts[i]) != vertex) spare = 0;
      }
    }
    for (int gap = size_of(gaps_) - count - 1; gap < size_of(gaps_); ++gap) widen(gap, spare);
  }

  /// Straight edges side by side are equally far apart at both ends.
  void match_gaps() {
    DisjointSets sets(size_of(gaps_));
    for (const auto& [low, high] : side_by_side_) {
      for (int gap = 1; gap <= track_of(high) - track_of(low) && has_tracks(graph_.target(low)); ++gap)
        sets.unite(gap_before(low) + gap, gap_before(reversed(low)) + gap);
    }
    for (int gap = 0; gap < size_of(gaps_); ++gap) gaps_[sets.find(gap)] = std::max(gaps_[sets.find(gap)], gaps_[gap]);
    for (int gap = 0; gap < size_of(gaps_); ++gap) gaps_[gap] = gaps_[sets.find(gap)];
  }

  void space_all_tracks() {
    gaps_.clear();
    side_by_side_.clear();
    for (const VertexId vertex : graph_.vertices()) {
      first_gaps_[vertex] = size_of(gaps_);
      if (!has_tracks(vertex)) continue;
      for (const Heading way : {Heading::north, Heading::east}) measure_gaps(vertex, way);
    }
    match_gaps();
    for (const VertexId vertex : graph_.vertices()) {
      if (!has_tracks(vertex)) continue;
      const Spot tracks{space_tracks(vertex, Heading::north), space_tracks(vertex, Heading::east)};
      make_room_for_tracks(marks_.of[vertex], tracks, sizes_);
      if (const double room = room_against_grazing(vertex); room > 0)
        make_room_for_tracks(marks_.of[vertex], {room, 0}, sizes_);
    }
  }

  /// All edges of a junction run to its centre, unless a loop needs two tracks.
  bool is_joined_at(VertexId vertex) const {
    return marks_.of[vertex].is_junction &&
           std::ranges::none_of(graph_.darts(vertex), [&](DartId dart) { return graph_.target(dart) == vertex; });
  }

  /// For a stub, an edge of its side that runs on past its leaf.
  DartId passer_of(DartId dart) const {
    if (grid_.edges[edge_of(dart)].size() > 2 || graph_.degree(graph_.target(dart)) > 1) return {};
    for (const DartId other : graph_.darts(graph_.origin(dart))) {
      if (other != dart && heading_of(grid_, other) == heading_of(grid_, dart) &&
          first_length(grid_, other) >= first_length(grid_, dart))
        return other;
    }
    return {};
  }

  double pitch_for(DartId dart) const {
    return fewlines::pitch_for(figure_, dart, marks_.of[graph_.origin(dart)], sizes_);
  }

  /// Only in a figure that keeps the finish of version 2. Otherwise the layout joins edges, as `forks` says.
  bool is_plain_arrival(DartId dart) const {
    const Edge& edge = figure_.edges[edge_of(dart)];
    const Appearance look = resolved(edge.appearance, figure_.every_edge, figure_);
    return !options_.shows_structure() && is_branch(figure_, reversed(dart)) && grid_.edges[edge_of(dart)].size() > 2 &&
           !look.stroke && !look.color && look.style.empty() && tip_of(figure_, dart) == Tip::arrow;
  }

  /// On one side of a decision, a single branch takes the tip. Without one, plain arrows join before they reach it.
  void move_to_tip(std::vector<DartId> darts, Heading side) {
    std::erase_if(darts, [&](DartId dart) { return heading_of(grid_, dart) != side; });
    const auto leaves = [&](DartId dart) { return is_branch(figure_, dart); };
    const auto is_with_first = [&](DartId dart) { return track_of(dart) == track_of(darts.front()); };
    if (std::ranges::all_of(darts, is_with_first) ||
        std::ranges::all_of(darts, [&](DartId dart) { return is_plain_arrival(dart); })) {
      for (const DartId dart : darts) ports_[dart] = {};
    } else if (std::ranges::count_if(darts, leaves) == 1) {
      const Spot tip = ports_[*std::ranges::find_if(darts, leaves)];
      for (const DartId dart : darts) ports_[dart] = ports_[dart] - tip;
    }
  }

  /// Two edges on one track near the rim of a circle would read as one that passes behind it.
  double room_against_grazing(VertexId vertex) const {
    if (!options_.shows_structure() || marks_.of[vertex].contour != Contour::circle) return 0;
    std::map<int, Heading> sides;
    double room = 0;
    for (const DartId dart : graph_.darts(vertex)) {
      const Heading side = heading_of(grid_, dart);
      const bool is_plain = tip_of(figure_, dart) == Tip::none && graph_.target(dart) != vertex;
      const double off = length_of(ports_[dart]);
      if (is_plain && sides.try_emplace(gap_before(dart), side).first->second != side)
        room =
            std::max(room, std::min(off + std::min(off / 2, 0.3 * sizes_.em), most_room_against_grazing * sizes_.em));
    }
    return room;
  }

  /// For the edges that leave one way or the opposite one. Returns the farthest that a track lies from the centre.
  double space_tracks(VertexId vertex, Heading way) {
    const int count = track_count(vertex, way);
    const Mark& mark = marks_.of[vertex];
    std::vector<DartId> darts = darts_on(vertex, way);
    std::ranges::copy(darts_on(vertex, opposite(way)), std::back_inserter(darts));
    std::set<int> straight;
    for (const DartId dart : darts) {
      if (grid_.edges[edge_of(dart)].size() == 2) straight.insert(track_of(dart));
    }
    std::vector<double> at(count);
    for (int track = 1; track < count; ++track) at[track] = at[track - 1] + gaps_[first_gap(vertex, way) + track];
    double centre = at.back() / 2;
    const bool has_main_line = straight.size() == 1 && count <= most_lopsided_tracks * tracks_per_edge();
    if ((has_lineups_ && straight.size() == 1) ||
        (has_main_line && std::abs(at[*straight.begin()] - centre) <=
                              std::max(sizes_.arrow_track, spare_at(vertex, way) * tracks_per_edge()) / 2 + 0.01))
      centre = at[*straight.begin()];
    for (const DartId dart : darts) ports_[dart].*across(way) = at[track_of(dart)] - centre;
    if (!has_flow_ || mark.outline != Outline::diamond) return std::max(centre, at.back() - centre);
    for (const Heading side : {way, opposite(way)}) move_to_tip(darts, side);
    double farthest = 0;
    for (const DartId dart : darts) farthest = std::max(farthest, std::abs(ports_[dart].*across(way)));
    return farthest;
  }

  void move_loop_to_corner(EdgeId loop, const Mark& mark) {
    if (drawing_.edges[loop].size() != 5 || mark.outline == Outline::dot) return;
    for (const DartId dart : {forward(loop), backward(loop)}) {
      const Heading towards = heading_of(drawing_, reversed(dart));
      const double half = mark.size.*along(towards) / 2;
      const double straight = mark.contour == Contour::rectangle ? half - std::max(mark.radius, 0.5 * sizes_.em) : 0;
      ports_[dart] = unit_vector(towards) * std::max(straight, (mark.contour == Contour::triangle ? 0 : 0.3) * half);
    }
  }

  const Figure& figure_;
  const LooseMembers& loose_members_;
  const EndLabels& end_labels_;
  const Options& options_;
  const Graph& graph_;
  const Drawing& drawing_;
  const Drawing& grid_;
  bool has_flow_;
  bool has_lineups_;
  std::optional<Heading> by_chance_;
  Sizes sizes_;
  Marks& marks_;
  Ports ports_;
  std::vector<double> gaps_;
  IdVector<VertexId, int> first_gaps_{graph_.vertex_count()};
  std::vector<std::pair<DartId, DartId>> side_by_side_;
};

/// Straight edges of one direction form trees, along which a shift is handed on.
void shift_vertices(const Graph& graph, const Drawing& drawing, const Ports& ports, const std::set<EdgeId>& may_slant,
                    Heading way, IdVector<VertexId, Spot>& shifts) {
  const Coordinate sideways = across(way);
  IdVector<VertexId, bool> done(graph.vertex_count());
  std::vector<VertexId> tree;
  for (const VertexId start : graph.vertices()) {
    if (done[start]) continue;
    done[start] = true;
    tree.assign(1, start);
    for (int i = 0; i < size_of(tree); ++i) {
      for (const DartId dart : graph.darts(tree[i])) {
        const VertexId next = graph.target(dart);
        if (done[next] || may_slant.contains(edge_of(dart)) || drawing.edges[edge_of(dart)].size() > 2 ||
            across(heading_of(drawing, dart)) != sideways)
          continue;
        shifts[next].*sideways = shifts[tree[i]].*sideways + ports[dart].*sideways - ports[reversed(dart)].*sideways;
        done[tree.emplace_back(next)] = true;
      }
    }
    // The middle one stays on the grid line, and with it most of the others.
    std::ranges::sort(tree, {}, [&](VertexId vertex) { return shifts[vertex].*sideways; });
    const double middle = shifts[tree[tree.size() / 2]].*sideways;
    for (const VertexId vertex : tree) shifts[vertex].*sideways -= middle;
  }
}

}  // namespace

bool is_branch(const Figure& figure, DartId dart) {
  const Edge& edge = figure.edges[edge_of(dart)];
  return !edge.is_loop() && edge.arrows.is_one_way() && edge.arrows.at_target == is_forward(dart);
}

double pitch_for(const Figure& figure, DartId dart, const Mark& mark, const Sizes& sizes) {
  const Tips tips = tip_of(figure, dart);
  const bool tipped = tips != Tip::none;
  if (tips > Tip::arrow) return std::max(sizes.arrow_track, tip_size(tips, sizes.line, sizes).y + sizes.outline);
  if (mark.outline == Outline::dot) return tipped ? sizes.track : sizes.dot_track;
  return tipped || figure.edges[edge_of(dart)].is_loop() ? sizes.arrow_track : sizes.track;
}

Ports place_ports(const Figure& figure, const Graph& graph, const LaidOut& laid_out, const Options& options,
                  const LooseMembers& loose_members, const EndLabels& end_labels, Marks& marks) {
  return PortPlacer(figure, graph, laid_out, options, loose_members, end_labels, marks).run();
}

Positions shifts_for(const Graph& graph, const Drawing& drawing, const Ports& ports,
                     const std::set<EdgeId>& may_slant) {
  Positions shifts{IdVector<VertexId, Spot>(graph.vertex_count()), {}};
  for (const Heading way : {Heading::north, Heading::east})
    shift_vertices(graph, drawing, ports, may_slant, way, shifts.vertices);
  for (const EdgeId edge : graph.edges()) {
    std::vector<Spot> route(drawing.edges[edge].size());
    for (const DartId dart : {forward(edge), backward(edge)}) {
      const int end = is_forward(dart) ? 0 : size_of(route) - 1;
      const Coordinate sideways = across(heading_of(drawing, dart));
      route[end] = shifts.vertices[graph.origin(dart)] + ports[dart];
      if (route.size() > 2) route[is_forward(dart) ? 1 : end - 1].*sideways = route[end].*sideways;
    }
    const Coordinate sideways = across(heading_of(drawing, forward(edge)));
    if (route.size() == 2 && (!may_slant.contains(edge) || std::abs((route[1] - route[0]).*sideways) < least_jog))
      route[0].*sideways = route[1].*sideways;
    shifts.routes.add(std::move(route));
  }
  return shifts;
}

}  // namespace fewlines
