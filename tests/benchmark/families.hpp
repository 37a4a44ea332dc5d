// The inputs of the benchmark.
#pragma once

#include <span>

#include "support/graphs.hpp"

namespace fewlines::testing {

struct Family {
  /// What is said beside the edges.
  enum class Kind { plain, partly_ordered, rooted, with_terminals, directed };

  std::string_view name;
  Kind kind;
  int most_vertices;
  Pairs (*edges)(int vertices, Random& random);
};

std::span<const Family> families();

struct Sample {
  Pairs edges;
  std::string text;
  std::string options;
};

/// With shuffled names and edges, and the same in every run.
Sample sample_of(const Family& family, int vertices);

/// Tables with a foreign key each to an earlier one, and half as many keys again. Shuffled.
Sample schema_of(int tables, std::string options);

/// Statements that put the vertices of a sample into groups of about twenty, each of vertices that lie near each other.
std::string local_groups(const Pairs& edges);

/// Likewise one group of three, whose members lie anywhere.
std::string scattered_group(const Pairs& edges);

}  // namespace fewlines::testing
