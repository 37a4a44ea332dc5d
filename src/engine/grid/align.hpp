#pragma once

#include "engine/grid/drawing.hpp"
#include "engine/grid/lattice.hpp"

namespace fewlines {

/// Adds unseen links between the most pairs of vertices that can line up across each face, so that compaction keeps
/// each pair on one grid line with nothing between. Returns the number of pairs.
/// This is the augmentation problem of Alam, Dillencourt and Goodrich. The time is that of `most_chords` for each face.
int align(Lattice& lattice);

/// The most compact drawing found that keeps those pairs.
Drawing aligned_drawing(const Graph& graph, const Shape& shape);

}  // namespace fewlines
