#include "paper/page/frame_rules.hpp"

#include <algorithm>
#include <map>

#include "figure/ends.hpp"
#include "paper/page/loose_members.hpp"
#include "paper/scene/house_style.hpp"

namespace fewlines {
namespace {

constexpr int frame_weight = 1;
/// For each of two corners. One is worth less than a wider frame, and both more than a wider figure that has the room.
constexpr int off_the_middle_price = 6;

/// The side of its frame where a dart starts.
Heading side_at(const Page& page, DartId dart) {
  const Heading way = heading_of(page.laid_out.drawing, dart);
  return runs_inwards(page.figure, dart) ? opposite(way) : way;
}

std::vector<DartId> darts_on_frames(const Axis& axis) {
  std::vector<DartId> darts;
  for (VertexId end(shown_vertex_count(axis.page.figure)); end.index < axis.graph.vertex_count(); ++end.index)
    darts.push_back(axis.graph.darts(end).front());
  return darts;
}

int inwards_along(const Axis& axis, const Annotation& title) { return depth_along(axis.way, title.place.way); }

/// The spot that lies `offset` beyond a handle had best be so far along a frame.
void seek_share(Axis& axis, GroupId group, int handle, double offset, double share) {
  if (!axis.is_pressed) return;
  const int price = axis.page.options.saves_room ? off_the_middle_price / 2 : off_the_middle_price;
  const int low = axis.numbers.low_corner(group);
  const double length = axis.position(low + 1) - axis.position(low);
  axis.align(low, handle, share * length - offset, price);
  axis.align(handle, low + 1, (1 - share) * length + offset, price);
}

void hold_ends(Axis& axis) {
  const Page& page = axis.page;
  const double padding = Sizes(page.options.font_size).padding;
  std::map<std::pair<GroupId, Heading>, std::map<int, int>> outer_ends;
  for (const DartId dart : darts_on_frames(axis)) {
    if (axis.is_along(side_at(page, dart))) continue;
    const int end = axis.graph.origin(dart).index;
    const GroupId group = page.frame_at(dart);
    const int low = axis.numbers.low_corner(group);
    axis.add_limit(low, end, axis.position(end) - axis.position(low) - padding);
    axis.add_limit(end, low + 1, axis.position(low + 1) - axis.position(end) - padding);
    if (!runs_inwards(page.figure, dart)) outer_ends[{group, side_at(page, dart)}][axis.line_of(end)] = end;
  }
  for (const auto& [side, ends] : outer_ends) {
    for (double place = 0.5; const auto& [line, end] : ends)
      seek_share(axis, side.first, end, 0, place++ / size_of(ends));
  }
}

/// They stand as close as they may, and a column of them at the top of its frame.
void draw_loose_members_together(Axis& axis) {
  const auto pull = [&](int low, int high) {
    const auto [first, second, length] = axis.span_between(low, high);
    axis.add_limit(low, high, length);
    axis.spacing.springs.push_back({first, second, length, frame_weight});
  };
  for (const auto& [group, members] : axis.page.loose_members) {
    for (const auto& [line, row] : lines_of(members, axis.page.laid_out.grid(), axis.way)) {
      for (int i = 1; i < size_of(row); ++i) pull(row[i - 1].index, row[i].index);
      if (!is_horizontal(axis.way)) pull(row.back().index, axis.numbers.low_corner(group) + 1);
    }
  }
}

/// Whether a member of a lane has an edge to something outside, and may so have to stand anywhere along the axis.
bool is_tied_along(const Axis& axis, GroupId group) {
  const Figure& figure = axis.page.figure;
  const auto is_in = [&](VertexId vertex) { return lies_in(figure, figure.vertices[vertex].group, group); };
  const auto runs_along_axis = [&](const Placing& lanes) {
    return !axis.is_along(axis.page.way_of(lanes)) && std::ranges::count(lanes.groups, group) > 0;
  };
  return std::ranges::any_of(axis.page.laid_out.placings, runs_along_axis) &&
         std::ranges::any_of(figure.edges, [&](const Edge& edge) {
           return is_in(edge.source) != is_in(edge.target) &&
                  !figure.vertices[is_in(edge.source) ? edge.source : edge.target].is_frame_end;
         });
}

void centre_in_frame(Axis& axis, GroupId group, int title, const std::vector<Solid>& solids) {
  const int corner = axis.numbers.low_corner(group);
  Rect frame = axis.page.at.frames[group];
  if (title >= 0) {
    // One beside the members takes its strip from the frame.
    const Annotation& own = axis.page.annotations[title - axis.numbers.first_annotation];
    if (own.place.way == step(Heading::east)) frame.low.x = own.room().high.x;
    if (own.place.way == step(Heading::west)) frame.high.x = own.room().low.x;
  }
  const Solid* first = nullptr;
  const Solid* last = nullptr;
  for (const Solid& solid : solids) {
    const auto [low, high] = solid.rect;
    if (solid.handle == title || low.x <= frame.low.x || high.x >= frame.high.x || low.y <= frame.low.y ||
        high.y >= frame.high.y)
      continue;
    if (first == nullptr || low.x < first->rect.low.x) first = &solid;
    if (last == nullptr || high.x > last->rect.high.x) last = &solid;
  }
  if (first != nullptr)
    axis.spacing.equals.push_back(
        {{axis.bar_of(corner), axis.bar_of(first->handle), first->rect.low.x - frame.low.x},
         {axis.bar_of(last->handle), axis.bar_of(corner + 1), frame.high.x - last->rect.high.x}});
}

}  // namespace

void tie_to_frames(const Axis& axis, DisjointSets& ties) {
  const Page& page = axis.page;
  for (const DartId dart : darts_on_frames(axis)) {
    if (const Heading side = side_at(page, dart); axis.is_along(side))
      ties.unite(axis.graph.origin(dart).index,
                 axis.numbers.low_corner(page.frame_at(dart)) + (side == axis.way ? 1 : 0));
  }
  for (const Placing& lanes : page.laid_out.placings) {
    for (const GroupId group : lanes.groups) {
      for (int corner = 0; corner < 2 && group && !axis.is_along(page.way_of(lanes)); ++corner)
        ties.unite(axis.numbers.low_corner(std::ranges::max(lanes.groups)) + corner,
                   axis.numbers.low_corner(group) + corner);
    }
  }
  for (const auto& [group, members] : page.loose_members) {
    for (const auto& [line, row] : lines_of(members, page.laid_out.grid(), turned_right(axis.way, 1))) {
      for (const VertexId member : row) ties.unite(row.front().index, member.index);
    }
  }
}

void hold_frames(Axis& axis) {
  const Page& page = axis.page;
  for (const GroupId group : page.at.frames.ids()) {
    const int low = axis.numbers.low_corner(group);
    const auto [first, second, length] = axis.span_between(low, low + 1);
    axis.add_limit(low, low + 1, length);
    axis.spacing.springs.push_back({first, second, length, frame_weight});
  }
  hold_ends(axis);
  draw_loose_members_together(axis);
  for (int i = 0; i < size_of(page.annotations); ++i) {
    const Annotation& title = page.annotations[i];
    if (title.role.kind != Role::Kind::title || inwards_along(axis, title) != 0) continue;
    seek_share(axis, GroupId(title.role.owner), axis.numbers.first_annotation + i,
               title.place.body.reach.center().*along(axis.way), 0.5);
  }
  for (const Placing& lanes : page.laid_out.placings) {
    for (int i = 0; i < size_of(lanes.groups) && !axis.is_along(page.way_of(lanes)) && !page.laid_out.given; ++i) {
      if (lanes.groups[i]) continue;
      const int low = axis.numbers.low_corner(std::ranges::max(lanes.groups));
      axis.spacing.equals.push_back(
          {axis.span_between(low, lanes.vertices[i].index), axis.span_between(lanes.vertices[i].index, low + 1)});
    }
  }
}

void centre_in_frames(Axis& axis, const std::vector<Solid>& solids) {
  const Page& page = axis.page;
  std::map<GroupId, int> titles;
  for (const Placing& lanes : page.laid_out.placings) {
    for (const GroupId group : lanes.groups) titles[group] = -1;
  }
  for (int i = 0; i < size_of(page.annotations); ++i) {
    if (const Role role = page.annotations[i].role; role.kind == Role::Kind::title)
      titles[GroupId(role.owner)] = axis.numbers.first_annotation + i;
  }
  for (const auto& [group, title] : titles) {
    if (group && is_horizontal(axis.way) && !is_tied_along(axis, group)) centre_in_frame(axis, group, title, solids);
  }
}

}  // namespace fewlines
