// Which open ports of one face can line up across it.
// A port's level is the sum of the turns made along the face before it. A chord joins level a to a later level a + 2,
// and two chords may cross only where their four ends stand at a, a + 1, a + 2 and a + 3.
#pragma once

#include <vector>

namespace fewlines {

/// Positions among the ports. `to` follows `from`, and counts on past the last port into a second lap.
struct Chord {
  int from;
  int to;
};

struct FacePorts {
  std::vector<int> levels;
  int rotation;  ///< 4 for an inner face, and -4 for the outer one

  int level(int position) const;
  bool compatible(Chord a, Chord b) const;
};

struct Chords {
  std::vector<Chord> chosen;
  bool proven_most = true;
};

/// The most chords that can be drawn together. Each direction alone is an interval dynamic program, O(k^3) for k ports;
/// their sum bounds a branch and bound over clashes between the two. A long face is done in stretches.
Chords most_chords(const FacePorts& face, int most_branches);

}  // namespace fewlines
