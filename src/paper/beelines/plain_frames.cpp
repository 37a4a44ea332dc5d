#include "paper/beelines/plain_frames.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "paper/beelines/free_places.hpp"
#include "paper/page/annotations.hpp"

namespace fewlines {
namespace {

/// In ems.
constexpr double frame_padding = 0.65;
constexpr double title_inset = 0.5;
constexpr double between_frames = 1.3;
constexpr int most_steps_outwards = 12;

class FrameMaker {
 public:
  FrameMaker(const std::vector<Annotation>& annotations, const Page& page)
      : page_(page),
        sizes_(page.options.font_size),
        nesting_(nesting_of(page.figure.vertices.size(), page.laid_out.placings)),
        contents_(nesting_.parent.size()) {
    const auto group_of = [&](EdgeId edge) {
      return nesting_.around(page.figure.edges[edge].source, page.figure.edges[edge].target);
    };
    for (const VertexId vertex : page.marks.of.ids())
      include(nesting_.group_of[vertex], page.outline(vertex), contents_);
    for (const EdgeId edge : page.at.routes.ids()) include(group_of(edge), hull_of(page.at.routes[edge]), contents_);
    for (const Annotation& annotation : page.annotations) {
      if (annotation.edge || annotation.vertex)
        include(annotation.edge ? group_of(annotation.edge) : nesting_.group_of[annotation.vertex], annotation.room(),
                contents_);
    }
    for (const Annotation& annotation : annotations) {
      if (annotation.role.kind == Role::Kind::title) titles_.try_emplace(GroupId(annotation.role.owner), annotation);
    }
  }

  IdVector<GroupId, Rect> frames(const std::vector<Spot>& least) {
    Contents contents = contents_;
    IdVector<GroupId, Rect> frames(contents.size());
    for (GroupId group(contents.size() - 1); group; --group.index) {
      Rect frame = grown(*contents[group], frame_padding * sizes_.em);
      const Spot size = least.empty() ? Spot() : least[group.index];
      frames[group] =
          titles_.contains(group) ? with_title(group, frame, size) : united(frame, centered(size) + frame.center());
      for (const Placing& layers : nesting_.lanes) {
        if (std::ranges::min(layers.groups) == group) even_out(layers, frames);
      }
      include(nesting_.parent[group], frames[group], contents);
    }
    for (auto& [group, title] : titles_) {
      const FreePlace place = title_place(frames[group], title.place.way * -1, title.label->extent, sizes_);
      title.site = place.site;
    }
    return frames;
  }

  const std::map<GroupId, Annotation>& titles() const { return titles_; }

  int clashes(const IdVector<GroupId, Rect>& frames) const {
    int count = 0;
    for (const GroupId group : frames.ids()) {
      for (const VertexId vertex : page_.marks.of.ids())
        count +=
            !nesting_.holds(group, vertex) && gap_between(frames[group], page_.outline(vertex)) < sizes_.stub ? 1 : 0;
      for (GroupId other(0); other < group; ++other.index)
        count += nesting_.parent[other] == nesting_.parent[group] &&
                         gap_between(frames[group], frames[other]) < between_frames * sizes_.em
                     ? 1
                     : 0;
    }
    return count;
  }

 private:
  using Contents = IdVector<GroupId, std::optional<Rect>>;

  static void include(GroupId group, Rect rect, Contents& contents) {
    if (group) contents[group] = united(contents[group].value_or(rect), rect);
  }

  void even_out(const Placing& layers, IdVector<GroupId, Rect>& frames) const {
    const Coordinate axis = across(page_.way_of(layers));
    Rect all = frames[layers.groups.front()];
    for (const GroupId group : layers.groups) all = united(all, frames[group]);
    for (const GroupId group : layers.groups) {
      frames[group].low.*axis = all.low.*axis;
      frames[group].high.*axis = all.high.*axis;
    }
  }

  bool is_crossed(Rect room) const {
    return std::ranges::any_of(page_.at.routes, [&](const Polyline& line) {
      const auto comes_near = [&](Spot from, Spot to) {
        return overlap(rect_between(from, to), grown(room, sizes_.em)) &&
               distance_of(Leg{from, to}, room) < sizes_.clearance;
      };
      return std::ranges::adjacent_find(line, comes_near) != line.end();
    });
  }

  /// Of the corners that it may take, the title takes that for which the frame grows least.
  Rect with_title(GroupId group, Rect bare, Spot least) {
    Annotation& title = titles_.at(group);
    const Spot size = rect_of(title.label->extent, Anchor::center).size();
    const std::optional<Point> wished = title_side_of(page_.figure, group);
    const std::vector<Point> sides = wished ? std::vector{*wished} : std::vector<Point>{{-1, 1}, {1, 1}, {-1, -1}};
    for (int steps = 0;; ++steps) {
      for (const Point side : sides) {
        // A title below is the last resort.
        const bool gives_up = steps > 2 * most_steps_outwards;
        const int outwards = gives_up ? 0 : steps - (side.y < 0 && !wished ? most_steps_outwards : 0);
        if (outwards < 0) continue;
        const Spot strip = side.y != 0 ? Spot{0, side.y * (std::max(size.y, 0.9 * sizes_.em) + title_inset * sizes_.em)}
                                       : Spot{side.x * (size.x + title_inset * sizes_.em), 0};
        Rect frame = united(bare, bare + strip);
        frame = united(frame, centered(size + Spot{2, 2} * (title_inset * sizes_.em)) + frame.center());
        frame = united(frame, centered(least) + frame.center());
        // Across the flow, since that is where edges are not.
        const bool rises = side.y != 0 && page_.laid_out.flow && is_horizontal(*page_.laid_out.flow);
        frame =
            united(frame, frame + (rises ? Spot{0, 1.0 * side.y} : Spot{1.0 * side.x, 0}) * (outwards * sizes_.stub));
        const FreePlace place = title_place(frame, side, title.label->extent, sizes_);
        if (!gives_up && is_crossed(place.room())) continue;
        title.place = place.place;
        return frame;
      }
    }
  }

  const Page& page_;
  Sizes sizes_;
  Nesting nesting_;
  Contents contents_;
  std::map<GroupId, Annotation> titles_;
};

}  // namespace

Flaws add_frames(const std::vector<Annotation>& annotations, Page& page) {
  FrameMaker maker(annotations, page);
  std::vector<Spot> sizes;
  std::vector<Appearance> looks;
  for (const Rect frame : page.at.frames = maker.frames({})) sizes.push_back(frame.size());
  for (const Group& group : page.figure.groups) looks.push_back(resolved(group.appearance, {}, page.figure));
  if (const std::vector<Spot> least = least_sizes(sizes, looks, page.options.font_size); least != sizes)
    page.at.frames = maker.frames(least);
  for (const auto& [group, title] : maker.titles()) page.annotations.push_back(title);
  return {maker.clashes(page.at.frames)};
}

}  // namespace fewlines
