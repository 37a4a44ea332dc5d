#include "engine/embed/meetings.hpp"

#include <algorithm>
#include <map>

namespace fewlines {
namespace {

using FacePair = std::pair<FaceId, FaceId>;

struct HubVisit {
  int place;     ///< of `dart` round the hub
  int position;  ///< along the face
  DartId dart;
};
/// For one face, each hub with its visits in clockwise order.
using HubVisits = std::map<VertexId, std::vector<HubVisit>>;

IdVector<FaceId, HubVisits> hub_visits_of(const PlaneGraph& plane, const Faces& faces) {
  IdVector<DartId, int> position(plane.dart_count());
  for (const FaceId face : faces.first.ids()) {
    DartId dart = faces.first[face];
    for (int step = 0; step < faces.length[face]; ++step, dart = plane.next_in_face(dart)) position[dart] = step;
  }
  IdVector<FaceId, HubVisits> visits(faces.count());
  for (const VertexId hub : plane.vertices()) {
    if (!is_hub(plane, hub)) continue;
    int place = 0;
    for (const DartId dart : plane.rotation(hub))
      visits[faces.left_of[dart]][hub].push_back({place++, position[dart], dart});
  }
  return visits;
}

void add_pairs_between_hubs(const PlaneGraph& plane, const Faces& faces, const IdVector<FaceId, HubVisits>& visits,
                            std::vector<FacePair>& pairs) {
  struct Shared {
    VertexId with;
    FaceId face;
  };
  IdVector<VertexId, Shared> last(plane.vertex_count());
  for (const VertexId hub : plane.vertices()) {
    if (!is_hub(plane, hub)) continue;
    DartId dart = plane.first(hub);
    // The second lap closes the circle.
    for (int step = 0; step < 2 * plane.degree(hub); ++step, dart = plane.next(dart)) {
      const FaceId face = faces.left_of[dart];
      for (auto other = visits[face].upper_bound(hub); other != visits[face].end(); ++other) {
        const Shared before = std::exchange(last[other->first], {hub, face});
        const FacePair pair = std::minmax(before.face, face);
        if (before.with == hub && before.face != face && (pairs.empty() || pairs.back() != pair)) pairs.push_back(pair);
      }
    }
  }
}

/// Each visit of the face with fewer meets the nearest one of the other on either side.
void add_nearest(FacePair pair, const std::vector<HubVisit>& of_first, const std::vector<HubVisit>& of_second,
                 std::vector<Meeting>& meetings) {
  const bool first_has_fewer = of_first.size() <= of_second.size();
  const std::vector<HubVisit>& more = first_has_fewer ? of_second : of_first;
  for (const HubVisit& visit : first_has_fewer ? of_first : of_second) {
    const std::size_t after = std::ranges::lower_bound(more, visit.place, {}, &HubVisit::place) - more.begin();
    for (const HubVisit& near : {more[after % more.size()], more[(after + more.size() - 1) % more.size()]}) {
      const HubVisit& own = first_has_fewer ? visit : near;
      meetings.push_back({pair.first, pair.second, own.position, own.dart, (first_has_fewer ? near : visit).dart});
    }
  }
}

}  // namespace

void add_meetings_at_hubs(const PlaneGraph& plane, const Faces& faces, std::vector<Meeting>& meetings) {
  const IdVector<FaceId, HubVisits> visits = hub_visits_of(plane, faces);
  std::vector<FacePair> pairs;
  pairs.reserve(meetings.size());
  for (const Meeting& meeting : meetings) pairs.emplace_back(meeting.face, meeting.other_face);
  add_pairs_between_hubs(plane, faces, visits, pairs);
  std::ranges::sort(pairs);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  for (const FacePair& pair : pairs) {
    const HubVisits& first = visits[pair.first];
    const HubVisits& second = visits[pair.second];
    for (const auto& entry : first.size() <= second.size() ? first : second) {
      const VertexId hub = entry.first;
      if (first.contains(hub) && second.contains(hub)) add_nearest(pair, first.at(hub), second.at(hub), meetings);
    }
  }
}

}  // namespace fewlines
