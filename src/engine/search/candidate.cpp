#include "engine/search/candidate.hpp"

#include "engine/shape/corners.hpp"

namespace fewlines {
namespace {

Candidate unsettled(const Task& task, PlaneGraph plane, Angles angles, Selection lines) {
  Candidate candidate{std::move(plane), std::move(angles), TieBreaks(task.graph.vertex_count()), std::move(lines)};
  adopt_lines(task, candidate);
  candidate.faces = faces_of(candidate.plane);
  return candidate;
}

}  // namespace

std::optional<Candidate> candidate_for(const Task& task, PlaneGraph plane, Selection lines) {
  Angles open(plane.dart_count());
  Candidate candidate = unsettled(task, std::move(plane), std::move(open), std::move(lines));
  return settle(task, candidate) ? std::optional(std::move(candidate)) : std::nullopt;
}

Candidate candidate_for(const Task& task, PlaneGraph plane, Angles angles) {
  spread_corners({task.graph, task.wishes, task.objective}, plane, task.room, angles);
  Candidate candidate = unsettled(task, std::move(plane), std::move(angles), {});
  reshape(task, candidate);
  return candidate;
}

void adopt_lines(const Task& task, Candidate& candidate) {
  if (candidate.lines.empty()) {
    candidate.constraints = {std::shared_ptr<void>(), &task.wishes};  // not owned: the task outlives its candidates
    return;
  }
  candidate.constraints =
      std::make_shared<Constraints>(with_lines(task.graph, task.wishes, candidate.lines, candidate.lines));
  candidate.rank.lines = line_count(task.graph, candidate.lines);
}

bool settle(const Task& task, Candidate& candidate, Random* nudge) {
  std::optional<AngleSolution> solution =
      best_angles(candidate.problem(task), candidate.plane, candidate.faces, {&candidate.angles, nudge});
  if (!solution) return false;
  candidate.angles = std::move(solution->angles);
  reshape(task, candidate);
  return true;
}

void reshape(const Task& task, Candidate& candidate) {
  candidate.shape = shape_of(candidate.problem(task), task.forest, candidate.plane, candidate.faces, candidate.angles,
                             candidate.tie_breaks);
  candidate.rank.crossings = candidate.plane.crossing_count();
  candidate.rank.score = task.objective.score(candidate.shape.tally);
}

}  // namespace fewlines
