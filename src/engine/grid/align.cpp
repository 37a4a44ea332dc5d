#include "engine/grid/align.hpp"

#include <algorithm>
#include <map>

#include "engine/grid/chords.hpp"
#include "engine/grid/compact.hpp"

namespace fewlines {
namespace {

/// The branch and bound of one face may branch this often, and less in a large drawing.
constexpr int most_branches_in_a_face = 200;
constexpr int branches_times_nodes = 20'000;

/// Links the chords of one face, with a node wherever two cross.
void add_chords(Lattice& lattice, const std::vector<Stride>& ports, const std::vector<Chord>& chords) {
  const int lap = size_of(ports);
  std::vector<int> chord_at(lap, -1);
  for (int i = 0; i < size_of(chords); ++i) chord_at[chords[i].from] = chord_at[chords[i].to % lap] = i;
  std::map<std::pair<int, int>, NodeId> crossings;
  for (int i = 0; i < size_of(chords); ++i) {
    const Chord chord = chords[i];
    const auto within = [&](int position) { return (position + lap - chord.from) % lap < chord.to - chord.from; };
    auto [node, heading] = ports[chord.from];
    // The chords that cross this one are met in the order of their ends beside it.
    for (int position = chord.from + 1; position < chord.to; ++position) {
      const int other = chord_at[position % lap];
      if (other < 0 || within(chords[other].from) == within(chords[other].to)) continue;
      NodeId& crossing = crossings[std::minmax(i, other)];
      if (!crossing) crossing = lattice.nodes.add({});
      lattice.link(std::exchange(node, crossing), heading, crossing);
    }
    lattice.link(node, heading, ports[chord.to % lap].from);
  }
}

}  // namespace

int align(Lattice& lattice) {
  const int most_branches = std::clamp(branches_times_nodes / lattice.nodes.size(), 1, most_branches_in_a_face);
  int pairs = 0;
  for (const Stride start : faces_of(lattice)) {
    FacePorts face{{}, 0};
    std::vector<Stride> ports;
    Stride stride = start;
    do {
      const Heading heading = stride.heading;
      const int turn = advance(lattice, stride);
      for (int passed = 0; passed >= turn && lattice.nodes[stride.from].is_point_vertex; --passed) {
        face.levels.push_back(face.rotation + passed);
        ports.push_back({stride.from, turned_right(heading, -1 - passed)});
      }
      face.rotation += turn;
    } while (stride != start);
    const std::vector<Chord> chords = most_chords(face, most_branches).chosen;
    add_chords(lattice, ports, chords);
    pairs += size_of(chords);
  }
  return pairs;
}

Drawing aligned_drawing(const Graph& graph, const Shape& shape) {
  MappedLattice mapped = lattice_of(graph, shape);
  align(mapped.lattice);
  return most_compact(mapped);
}

}  // namespace fewlines
