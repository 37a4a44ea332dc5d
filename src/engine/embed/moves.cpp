#include "engine/embed/moves.hpp"

#include <algorithm>
#include <span>

#include "engine/embed/meetings.hpp"

namespace fewlines {
namespace {

bool is_bare_path(const PlaneGraph& plane, const Part& part) {
  if (plane.next(part.near.first) != part.near.end || plane.next(part.far.first) != part.far.end) return false;
  DartId arrival = plane.twin(part.near.first);
  while (plane.degree(plane.origin(arrival)) == 2) arrival = plane.twin(plane.next(arrival));
  return arrival == part.far.first;
}

void add_parts_between(const PlaneGraph& plane, std::span<const Meeting> meetings, std::vector<Part>& parts) {
  std::vector<int> starts;  // of the runs of meetings at one vertex
  for (int i = 0; i < size_of(meetings); ++i) {
    if (i == 0 || plane.origin(meetings[i].dart) != plane.origin(meetings[i - 1].dart)) starts.push_back(i);
  }
  const int runs = size_of(starts);
  starts.push_back(size_of(meetings));
  const int before = size_of(parts);
  for (int run = 0; run < runs; ++run) {
    const int next_run = (run + 1) % runs;
    for (int i = starts[run]; i < starts[run + 1]; ++i) {
      for (int j = starts[next_run]; j < starts[next_run + 1]; ++j) {
        const Part part{{meetings[i].dart, meetings[i].other_dart}, {meetings[j].other_dart, meetings[j].dart}};
        if (plane.origin(part.near.first) != plane.origin(part.far.first) && !is_bare_path(plane, part))
          parts.push_back(part);
      }
    }
  }
  // To flip all but one path is to mirror the whole.
  if (meetings.size() == 2 && size_of(parts) == before + 1) parts.pop_back();
}

/// The vertices strictly inside a part.
std::vector<VertexId> inside_of(const PlaneGraph& plane, const Part& part) {
  IdVector<VertexId, bool> seen(plane.vertex_count());
  seen[plane.origin(part.near.first)] = true;
  if (!part.at_cut_vertex()) seen[plane.origin(part.far.first)] = true;
  std::vector<VertexId> inside;
  const auto follow = [&](DartId dart) {
    if (!seen[plane.target(dart)]) inside.push_back(plane.target(dart));
    seen[plane.target(dart)] = true;
  };
  for (const Wedge wedge : {part.near, part.far}) {
    for (DartId dart = wedge.first; dart != wedge.end; dart = plane.next(dart)) follow(dart);
  }
  for (int i = 0; i < size_of(inside); ++i) {
    DartId dart = plane.first(inside[i]);
    for (int left = plane.degree(inside[i]); left > 0; --left, dart = plane.next(dart)) follow(dart);
  }
  return inside;
}

void reverse_wedge(PlaneGraph& plane, Wedge wedge) {
  DartId successor = wedge.end;
  for (const DartId dart : darts_of(plane, wedge)) {
    plane.remove(dart);
    plane.place(dart, successor);
    successor = dart;
  }
}

}  // namespace

Parts parts_of(const PlaneGraph& plane, const Faces& faces, Hubs hubs) {
  Parts parts;
  std::vector<Meeting> meetings;
  IdVector<VertexId, DartId> last_visit(plane.vertex_count());
  for (const FaceId face : faces.first.ids()) {
    DartId dart = faces.first[face];
    // The first lap only notes the last visits, so that the second sees each pair of visits that follow each other.
    for (int step = -faces.length[face]; step < faces.length[face]; ++step, dart = plane.next_in_face(dart)) {
      const VertexId vertex = plane.origin(dart);
      const DartId earlier = std::exchange(last_visit[vertex], dart);
      if (step < 0 || plane.degree(vertex) < 3) continue;
      if (earlier != dart) parts.all.push_back({{earlier, dart}});
      if (is_hub(plane, vertex)) {
        parts.complete = false;
        continue;
      }
      for (DartId other = plane.next(dart); other != dart; other = plane.next(other)) {
        if (face < faces.left_of[other]) meetings.push_back({face, faces.left_of[other], step, dart, other});
      }
    }
  }
  if (hubs == Hubs::included && !parts.complete) add_meetings_at_hubs(plane, faces, meetings);
  std::ranges::sort(meetings);
  meetings.erase(std::unique(meetings.begin(), meetings.end()), meetings.end());
  for (auto begin = meetings.begin(); begin != meetings.end();) {
    const auto end = std::find_if(begin, meetings.end(), [&](const Meeting& meeting) {
      return meeting.face != begin->face || meeting.other_face != begin->other_face;
    });
    if (end - begin > 1) add_parts_between(plane, {begin, end}, parts.all);
    begin = end;
  }
  return parts;
}

std::vector<DartId> darts_of(const PlaneGraph& plane, Wedge wedge) {
  std::vector<DartId> darts;
  for (DartId dart = wedge.first; dart != wedge.end; dart = plane.next(dart)) darts.push_back(dart);
  return darts;
}

void flip(PlaneGraph& plane, const Part& part) {
  for (const VertexId vertex : inside_of(plane, part)) plane.mirror(vertex);
  reverse_wedge(plane, part.near);
  reverse_wedge(plane, part.far);
}

void move_wedge(PlaneGraph& plane, Wedge wedge, DartId successor) {
  for (const DartId dart : darts_of(plane, wedge)) {
    plane.remove(dart);
    plane.place(dart, successor);
  }
}

void slide_past_crossing(PlaneGraph& plane, DartId dart) {
  const DartId back = plane.next(dart);
  const DartId entry = plane.twin(dart);
  const DartId exit = plane.across(entry);
  const DartId behind = plane.twin(back);
  const DartId beyond = plane.twin(exit);
  plane.join(behind, entry);
  plane.join(exit, back);
  plane.join(dart, beyond);
}

}  // namespace fewlines
