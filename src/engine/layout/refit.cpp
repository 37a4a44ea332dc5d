#include "engine/layout/refit.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>
#include <utility>

#include "base/limits.hpp"
#include "base/separations.hpp"
#include "engine/analyse/prepared.hpp"
#include "engine/analyse/trees.hpp"
#include "engine/layout/fold.hpp"
#include "engine/layout/way.hpp"
#include "engine/route/intersections.hpp"
#include "engine/route/wish_checks.hpp"

namespace fewlines {
namespace {

/// More would run beside the strips as a cable that no reader can follow.
constexpr int most_cut_arrows = 4;
/// To cut one edge less is worth so much unevenness, as a share of the room.
constexpr double cut_share = 0.3;

Box hull_of(const Subproblem& part, const IdVector<VertexId, Box>& rooms) {
  Box hull = rooms[*part.vertices.begin()];
  for (const VertexId vertex : part.vertices) hull = united(hull, rooms[vertex]);
  return hull;
}

int length_along(Heading way, Point size) { return is_horizontal(way) ? size.x : size.y; }

/// The fewest runs that are no longer than `limit`, and of those the most even, by their starts. `cuts` has the number
/// of edges before each item, or -1 where no run may start. O(n) for each item of a run.
std::vector<int> even_breaks(const std::vector<Shadow>& items, const std::vector<int>& cuts, int limit) {
  using Cost = std::tuple<long long, int, double>;  // the excess, the runs, and their unevenness
  const int count = size_of(items);
  std::vector<std::optional<std::pair<Cost, int>>> best(count + 1);  // each with the start of its last run
  best[0] = {{}, 0};
  for (int start = 0; start < count; ++start) {
    Shadow run{};
    for (int end = start + 1; end <= count && best[start]; ++end) {
      if (items[end - 1].low <= items[end - 1].high)
        run = {0, std::min(run.low, items[end - 1].low), std::max(run.high, items[end - 1].high)};
      if (run.low > run.high || (end < count && cuts[end] < 0)) continue;
      const int length = run.high - run.low;
      const auto [excess, runs, unevenness] = best[start]->first;
      const double share = 1.0 * length / limit;
      const std::pair way(Cost(excess + std::max(0, length - limit), runs + 1,
                               unevenness + share * share + (end < count ? cut_share * cuts[end] : 0)),
                          start);
      best[end] = std::min(way, best[end].value_or(way));
      if (length > 2LL * limit) break;
    }
  }
  std::vector<int> starts;
  for (int end = count; end > 0 && best[end];) starts.insert(starts.begin(), end = best[end]->second);
  return starts;
}

/// A vertex, or a group that lies directly in another or in the figure.
struct Sibling {
  std::vector<VertexId> members;
  Box room;
};

std::vector<Relation> staggering(const Subproblem& part, const Drawing& cells, const Goal& goal) {
  const Refit& refit = *goal.refit;
  const Heading down = goal.flow().value_or(Heading::south);
  const Heading across = turned_right(down, -1);
  const auto depth = [&](VertexId vertex) { return depth_along(down, cells.vertices[vertex].low); };
  const Nesting nesting = nesting_of(part.graph.vertex_count(), part.problem.placings);
  std::map<std::pair<GroupId, int>, std::vector<Sibling>> levels;
  const auto add = [&](GroupId around, const std::vector<VertexId>& members) {
    Box room = refit.vertices[part.vertices[members.front()]];
    for (const VertexId vertex : members) room = united(room, refit.vertices[part.vertices[vertex]]);
    levels[{around, depth(std::ranges::min(members, {}, depth))}].push_back({members, room});
  };
  for (const VertexId vertex : part.graph.vertices()) {
    if (!part.problem.vertices[vertex].is_frame_end && (part.graph.degree(vertex) > 0 || !nesting.group_of[vertex]))
      add(nesting.group_of[vertex], {vertex});
  }
  for (const GroupId group : nesting.parent.ids()) {
    if (!nesting.is_lane[group]) add(nesting.parent[group], part.problem.placings[group.index].vertices);
  }

  std::vector<Relation> relations;
  for (auto& [level, siblings] : levels) {
    std::ranges::stable_sort(siblings, {}, [&](const Sibling& one) { return depth_along(across, one.room.low); });
    int length = 0;
    for (const Sibling& one : siblings) length += length_along(across, one.room.high - one.room.low) + 2 * refit.gap;
    const int tiers = 1 + length / std::max(1, length_along(across, refit.room));
    for (int i = 0; i < size_of(siblings); ++i) {
      for (const VertexId vertex : i % tiers == 0 ? std::vector<VertexId>() : siblings[i].members)
        relations.push_back(
            {Relation::Kind::beyond, std::ranges::max(siblings[i - 1].members, {}, depth), vertex, down});
    }
  }
  return relations;
}

/// Nothing if all its implied rows fit.
std::optional<Subproblem> with_rows_wrapped(Subproblem part, const Refit& refit) {
  const Nesting nesting = nesting_of(part.graph.vertex_count(), part.problem.placings);
  const std::vector<Placing> before = std::exchange(part.problem.placings, {});
  for (const Placing& row : before) {
    int most = std::numeric_limits<int>::max();
    if (row.is_implied) {
      int longest = 0;
      for (const VertexId vertex : row.vertices) {
        const Box room = refit.vertices[part.vertices[vertex]];
        longest = std::max(longest, length_along(row.way(), room.high - room.low));
      }
      int room = length_along(row.way(), refit.room) + refit.gap;
      for (GroupId group = nesting.group_of[row.vertices.front()]; group; group = nesting.parent[group])
        room -= 2 * refit.gap;
      most = std::max(1, room / (longest + refit.gap));
    }
    std::ranges::move(wrapped(row, most), std::back_inserter(part.problem.placings));
  }
  return part.problem.placings == before ? std::nullopt : std::optional(std::move(part));
}

/// Where each column comes to lie within its strip. All strips but the last are stretched to one length if they are to
/// share their ends.
std::vector<int> column_positions(const std::vector<Shadow>& columns, const std::vector<int>& starts, Strips shared) {
  std::vector<int> positions;
  std::optional<int> middle_before;
  for (const Shadow& column : columns) {
    const bool is_measured = shared != Strips::columns && column.low <= column.high;
    const int middle = is_measured ? (column.low + column.high) / 2 : 0;
    const int stride = is_measured ? std::max(1, middle - std::exchange(middle_before, middle).value_or(middle)) : 1;
    positions.push_back((positions.empty() ? 0 : positions.back()) + stride);
  }
  const auto length = [&](int strip) { return positions[starts[strip + 1] - 1] - positions[starts[strip]]; };
  long long longest = 0;
  for (int strip = 0; strip + 1 < size_of(starts); ++strip) longest = std::max<long long>(longest, length(strip));
  for (int strip = 0; strip + 1 < size_of(starts) && shared != Strips::nothing; ++strip) {
    const int first = positions[starts[strip]];
    for (int column = starts[strip] + 1, own = length(strip); column < starts[strip + 1]; ++column)
      positions[column] = first + static_cast<int>((positions[column] - first) * longest / own);
  }
  return positions;
}

/// Nothing if it is short enough, or cannot be cut.
std::optional<TrackedDrawing> wound(const Subproblem& part, const TrackedDrawing& drawing, const Goal& goal) {
  const Refit& refit = *goal.refit;
  const bool is_joined_tree = part.graph.edge_count() < part.graph.vertex_count() &&
                              !collisions_in(part.graph, spread_out(drawing), Overlaps::none).empty();
  const Box hull = hull_of(part, refit.surroundings);
  const Heading way = goal.flow().value_or(hull.width() > refit.room.x ? Heading::east : Heading::south);
  const int limit = length_along(way, refit.room);
  // Every second strip is turned, which would reverse its fields and the flows of its groups.
  const auto has_own_flow = [](const Problem::EdgeFacts& edge) { return edge.flow.has_value(); };
  if (part.problem.has(Placing::Kind::field) || std::ranges::any_of(part.problem.edges, has_own_flow))
    return std::nullopt;
  if (is_joined_tree || length_along(way, hull.high - hull.low) <= limit) return std::nullopt;

  // Seen with `way` to the right, and later strips below. Those come to lie below or on the right.
  const bool mirrors = way == Heading::south || way == Heading::west;
  const int turns = way == Heading::south ? 1 : way == Heading::north ? 3 : 0;
  TrackedDrawing seen = placed(drawing, mirrors, turns);
  std::vector<int> cuts = cuts_between_columns(part.problem, seen.cells);
  for (int& edges : cuts) edges = goal.flow() && edges > most_cut_arrows ? -1 : edges;
  std::vector<Shadow> columns(cuts.size());
  for (const VertexId vertex : part.vertices.ids()) {
    const Box room = refit.vertices[part.vertices[vertex]];
    for (const Point corner : {room.low, room.high})
      columns[seen.cells.vertices[vertex].low.x].include(transformed(corner, mirrors, turns).x);
  }
  const std::vector<int> starts = even_breaks(columns, cuts, limit);
  if (starts.size() < 2) return std::nullopt;
  seen =
      placed(placed(folded(std::move(seen), starts, column_positions(columns, starts, *refit.strips)), false, -turns),
             mirrors, 0);
  return meets(part.problem.placings, seen) ? std::optional(std::move(seen)) : std::nullopt;
}

}  // namespace

std::vector<int> row_starts(const Draft& draft, const Goal& goal) {
  const Refit& refit = *goal.refit;
  const Heading across = has_source(goal) ? turned_right(goal.downstream(), 1) : Heading::east;
  const int limit = length_along(across, refit.room);
  std::vector<Shadow> items;
  for (const Subproblem& part : draft.parts) {
    const Box hull = hull_of(part, refit.surroundings);
    const int low = items.empty() ? 0 : items.back().high + refit.gap;
    items.push_back({0, low, low + std::min(limit, length_along(across, hull.high - hull.low))});
  }
  return even_breaks(items, std::vector<int>(items.size()), limit);
}

void stagger_wide_parts(Draft& draft, const Goal& goal) {
  for (int i = 0; i < size_of(draft.parts) && goal.layout != Layout::upward; ++i) {
    const std::optional<Subproblem> with_rows = with_rows_wrapped(draft.parts[i], *goal.refit);
    const Subproblem& part = with_rows ? *with_rows : draft.parts[i];
    if (goal.flow() ? size_of(trees_in(part.problem, part.graph, goal).order) == part.graph.vertex_count() &&
                          part.groups.empty()
                    : part.problem.placings.empty())
      continue;
    const Drawing& cells = draft.drawings[i].drawing.cells;
    const std::vector<Relation> relations = staggering(part, cells, goal);
    if (std::optional<TrackedDrawing> narrower =
            relations.empty() && !with_rows ? std::nullopt : rearranged(part, goal, draft.drawings[i], relations))
      draft.drawings[i] = plain_proposal(part.problem, part.graph, std::move(*narrower));
  }
}

bool fold_long_parts(Draft& draft, const Goal& goal) {
  bool has_folded = false;
  for (int i = 0; i < size_of(draft.parts) && goal.layout != Layout::upward; ++i) {
    auto& [drawing, straight, fewest, reduced] = draft.drawings[i];
    std::optional<TrackedDrawing> strips = wound(draft.parts[i], drawing, goal);
    if (!strips) continue;
    drawing = std::move(*strips);
    std::erase_if(straight, [&cells = drawing.cells](EdgeId edge) { return cells.edges[edge].size() > 2; });
    has_folded = true;
  }
  return has_folded;
}

}  // namespace fewlines
