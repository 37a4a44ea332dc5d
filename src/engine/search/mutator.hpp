#pragma once

#include "base/random.hpp"
#include "engine/embed/reroute.hpp"
#include "engine/search/candidate.hpp"

namespace fewlines {

/// Makes random neighbours of a candidate.
class Mutator {
 public:
  /// With `among_equals`, it also makes the changes that cannot alter the rank.
  Mutator(const Task& task, const Candidate& start, bool among_equals, Random& random);

  bool has_moves() const { return !moves_.empty(); }
  /// Changes a copy of the current candidate. False if the result is no drawing; it is then to be dropped.
  bool mutate(Candidate& candidate);
  /// To be called when the last mutation becomes the current candidate.
  void accept() { parts_are_stale_ = parts_are_stale_ || changed_embedding_; }

 private:
  using Move = bool (Mutator::*)(Candidate&);

  bool change_embedding(Candidate& candidate);
  bool change_outer_face(Candidate& candidate);
  bool slide_vertex(Candidate& candidate);
  bool reroute_edges(Candidate& candidate);
  bool move_box_corner(Candidate& candidate);
  bool reopen_boxes(Candidate& candidate);
  bool reroute_lines(Candidate& candidate);
  bool nudge_angles(Candidate& candidate);
  bool change_tie_break(Candidate& candidate);
  bool change_compaction(Candidate& candidate);

  bool resettle(Candidate& candidate, const PlaneGraph& before);
  bool choose_outer_face(Candidate& candidate, bool anew);
  void open_box(Candidate& candidate, VertexId box) const;

  const Task& task_;
  Random& random_;
  std::vector<Move> moves_;  ///< each as often as it should be tried
  std::vector<VertexId> boxes_;
  std::vector<VertexId> forks_;
  std::vector<Part> parts_;
  std::optional<Rerouter> rerouter_;
  bool parts_are_stale_ = false;
  bool changed_embedding_ = false;
};

}  // namespace fewlines
