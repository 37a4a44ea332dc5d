// Figures with their drawings, made without the search, so that tests of the look do not change with it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/random.hpp"
#include "paper/views/compose.hpp"

namespace fewlines::testing {

struct Drawn {
  Figure figure;
  Options options;
  LaidOut laid_out;

  Scene scene(Warnings& warnings) const;
  Scene scene(TextMetrics& metrics) const;
  Scene scene() const;
  std::string tikz() const;
};

/// Neither kind is fitted to a page.
/// Each vertex stands where its `at` says, or if none has one, in a row. An edge is straight, unless its `name` lists
/// its whole route, as in "0 0, 0 1, 2 1". A vertex spans the ends of its edges. The cover is the horizontal segments.
Drawn drawn_as_written(std::string_view text);

/// Text, mathematics or TeX, from one letter to a long formula.
Text random_label(Random& random);

/// The text of a random graph of up to 12 vertices, some of high degree, with random options for the look.
std::string random_graph(Random& random);

/// Laid out by the engine, at its lowest effort.
Drawn laid_out(std::string_view text);

}  // namespace fewlines::testing
