#include "engine/grid/chords.hpp"

#include <algorithm>

#include "base/id.hpp"

namespace fewlines {
namespace {

constexpr int longest_stretch = 96;

/// The most chords of one direction, which may not cross at all, within `span` ports from some start.
std::vector<Chord> most_nested(const FacePorts& face, const std::vector<Chord>& allowed, int parity, int begin,
                               int end) {
  const int lap = size_of(face.levels);
  const int span = end - begin;
  // Only chords of the outer face run past its last port; then every start must be tried.
  const bool wraps = std::ranges::any_of(allowed, [&](Chord chord) { return chord.to >= lap; });
  const int size = wraps ? 2 * span : span;
  std::vector<std::vector<int>> ends(size);
  for (const Chord chord : allowed) {
    if ((face.level(chord.from) & 1) != parity) continue;
    for (int shift = -begin; chord.to + shift < size; shift += lap)
      ends[chord.from + shift].push_back(chord.to + shift);
  }
  std::vector<std::vector<int>> best(size + 1, std::vector<int>(size + 1));
  const auto with_chord = [&](int from, int to, int stop) {
    return to < stop ? 1 + best[from + 1][to] + best[to + 1][stop] : 0;
  };
  int start = 0;
  for (int from = size - 1; from >= 0; --from) {
    for (int stop = from + 1; stop <= std::min(size, from + span); ++stop) {
      best[from][stop] = best[from + 1][stop];
      for (const int to : ends[from]) best[from][stop] = std::max(best[from][stop], with_chord(from, to, stop));
    }
    if (from + span <= size && best[from][from + span] >= best[start][start + span]) start = from;
  }
  std::vector<Chord> chosen;
  for (std::vector<std::pair<int, int>> pending{{start, start + span}}; !pending.empty();) {
    const auto [from, stop] = pending.back();
    pending.pop_back();
    if (best[from][stop] == 0) continue;
    const auto to =
        std::ranges::find_if(ends[from], [&, a = from, b = stop](int e) { return with_chord(a, e, b) == best[a][b]; });
    if (to == ends[from].end()) {
      pending.emplace_back(from + 1, stop);
      continue;
    }
    const int shift = begin - (begin + from >= lap ? lap : 0);
    chosen.push_back({from + shift, *to + shift});
    pending.emplace_back(from + 1, *to);
    pending.emplace_back(*to + 1, stop);
  }
  return chosen;
}

std::vector<Chord> compatible_with(const FacePorts& face, std::vector<Chord> chords, const std::vector<Chord>& fixed) {
  std::erase_if(chords, [&](Chord chord) {
    return std::ranges::any_of(fixed, [&](Chord other) { return !face.compatible(chord, other); });
  });
  return chords;
}

Chords most_in_stretch(const FacePorts& face, int begin, int end, int most_branches) {
  const bool all_round = face.rotation < 0 && end - begin == size_of(face.levels);
  std::vector<std::vector<Chord>> branches(1);
  for (int from = begin; from < end; ++from) {
    for (int to = from + 1; to < (all_round ? from + end : end); ++to) {
      if (face.level(to) == face.level(from) + 2) branches[0].push_back({from, to});
    }
  }
  Chords best;
  for (; !branches.empty() && most_branches > 0; --most_branches) {
    std::vector<Chord> allowed = std::move(branches.back());
    branches.pop_back();
    const std::vector<Chord> even = most_nested(face, allowed, 0, begin, end);
    const std::vector<Chord> odd = most_nested(face, allowed, 1, begin, end);
    for (const int parity : {0, 1}) {
      if (even.size() + odd.size() <= best.chosen.size()) break;
      const std::vector<Chord>& fixed = parity == 0 ? odd : even;
      std::vector<Chord> both = most_nested(face, compatible_with(face, allowed, fixed), parity, begin, end);
      both.insert(both.end(), fixed.begin(), fixed.end());
      if (both.size() > best.chosen.size()) best.chosen = both;
    }
    if (even.size() + odd.size() <= best.chosen.size()) continue;
    const Chord clash = *std::ranges::find_if(
        even, [&](Chord chord) { return compatible_with(face, odd, {chord}).size() < odd.size(); });
    branches.push_back(compatible_with(face, allowed, {clash}));
    branches.back().push_back(clash);
    std::erase_if(allowed, [&](Chord chord) { return chord.from == clash.from && chord.to == clash.to; });
    branches.push_back(std::move(allowed));
  }
  best.proven_most = branches.empty();
  return best;
}

}  // namespace

int FacePorts::level(int position) const {
  return levels[position % size_of(levels)] + position / size_of(levels) * rotation;
}

bool FacePorts::compatible(Chord a, Chord b) const {
  const int lap = size_of(levels);
  const auto after_start = [&](int position) { return a.from + ((position - a.from) % lap + lap) % lap; };
  const int from = after_start(b.from);
  const int to = after_start(b.to);
  if (from == a.from || to == a.from || from == a.to || to == a.to) return false;
  if (from < a.to && to < a.to) return from < to;
  return std::min(from, to) > a.to || level(std::min(from, to)) == level(a.from) + 1;
}

Chords most_chords(const FacePorts& face, int most_branches) {
  const int count = size_of(face.levels);
  Chords all{{}, count <= longest_stretch};
  for (int begin = 0; begin < count; begin += longest_stretch) {
    const Chords found = most_in_stretch(face, begin, std::min(count, begin + longest_stretch), most_branches);
    all.chosen.insert(all.chosen.end(), found.chosen.begin(), found.chosen.end());
    all.proven_most = all.proven_most && found.proven_most;
  }
  return all;
}

}  // namespace fewlines
