// planar_code, as plantri and CaGe write it: the number of vertices, then each vertex's neighbours clockwise and a 0.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "figure/builder.hpp"
#include "import/foreign/readers.hpp"

namespace fewlines {
namespace {

/// For finding out which ends of parallel edges belong together, over the whole file.
constexpr long long steps_to_pair_up = 100'000'000;

/// The entries of all lists in a row. An entry is one end of an edge.
struct Rotations {
  std::vector<int> first{0};  ///< the entry at which each vertex's list starts, and the end of the last
  std::vector<int> owner;
  std::vector<int> neighbor;

  int after(int entry) const { return entry + 1 == first[owner[entry] + 1] ? first[owner[entry]] : entry + 1; }
};

/// The entries of the edges between two vertices.
struct Bundle {
  std::vector<int> at_low;
  std::vector<int> at_high;

  /// Parallel edges meet their two ends in opposite orders. The format does not say from which edge on.
  void pair_up(int shift, std::vector<int>& twin) const {
    const int count = size_of(at_low);
    for (int i = 0; i < count; ++i) {
      twin[at_low[i]] = at_high[(shift + count - i) % count];
      twin[twin[at_low[i]]] = at_low[i];
    }
  }
};

int face_count(const Rotations& rotations, const std::vector<int>& twin) {
  std::vector<bool> seen(twin.size());
  int faces = 0;
  for (int start = 0; start < size_of(twin); ++start) {
    faces += seen[start] ? 0 : 1;
    for (int entry = start; !seen[entry]; entry = rotations.after(twin[entry])) seen[entry] = true;
  }
  return faces;
}

class PlanarCodeReader {
 public:
  PlanarCodeReader(std::string_view bytes, bool big_endian) : rest_(bytes), big_endian_(big_endian) {}

  std::vector<Figure> read() {
    for (; !rest_.empty(); ++number_) add_figure(take_graph());
    return builder_.finish();
  }

 private:
  InputError error(std::string_view what) const { return {{}, fmt::format("planar_code graph {} {}", number_, what)}; }

  int take(int width) {
    if (size_of(rest_) < width) throw error("is cut off");
    int value = 0;
    for (int i = 0; i < width; ++i)
      value = 256 * value + static_cast<unsigned char>(rest_[big_endian_ ? i : width - 1 - i]);
    rest_.remove_prefix(width);
    return value;
  }

  Rotations take_graph() {
    int order = take(1);
    const int width = order == 0 ? 2 : 1;
    if (order == 0) order = take(width);
    Rotations rotations;
    for (int vertex = 0; vertex < order; ++vertex) {
      for (int neighbor = take(width); neighbor != 0; neighbor = take(width)) {
        if (neighbor > order) throw error(fmt::format("has order {}, but names vertex {}", order, neighbor));
        builder_.expect_room(order, size_of(rotations.owner) / 2, {});
        rotations.owner.push_back(vertex);
        rotations.neighbor.push_back(neighbor - 1);
      }
      rotations.first.push_back(size_of(rotations.owner));
    }
    return rotations;
  }

  /// The other end of each entry's edge.
  std::vector<int> twins(const Rotations& rotations) {
    std::map<std::pair<int, int>, Bundle> bundles;
    for (int entry = 0; entry < size_of(rotations.owner); ++entry) {
      const int from = rotations.owner[entry];
      const int to = rotations.neighbor[entry];
      Bundle& bundle = bundles[std::minmax(from, to)];
      (from < to || (from == to && bundle.at_low.empty()) ? bundle.at_low : bundle.at_high).push_back(entry);
    }
    std::vector<int> twin(rotations.owner.size());
    for (const auto& [ends, bundle] : bundles) {
      if (bundle.at_low.size() != bundle.at_high.size()) {
        throw error(ends.first == ends.second
                        ? fmt::format("does not tell which ends of loops belong together at vertex {}", ends.first + 1)
                        : fmt::format("lists an edge {} -- {} at only one end", ends.first + 1, ends.second + 1));
      }
      bundle.pair_up(0, twin);
    }
    // A plane embedding has the most faces. If none is reached here, the embedding stage says so.
    for (bool improved = true; improved;) {
      improved = false;
      for (const auto& [ends, bundle] : bundles) improved = improve(bundle, rotations, twin) || improved;
    }
    return twin;
  }

  bool improve(const Bundle& bundle, const Rotations& rotations, std::vector<int>& twin) {
    if (bundle.at_low.size() < 2 || steps_left_ < 0) return false;
    const int faces = face_count(rotations, twin);
    std::vector<int> trial = twin;
    for (int shift = 0; shift < size_of(bundle.at_low) && (steps_left_ -= size_of(twin)) >= 0; ++shift) {
      bundle.pair_up(shift, trial);
      if (face_count(rotations, trial) <= faces) continue;
      twin = std::move(trial);
      return true;
    }
    return false;
  }

  void add_figure(const Rotations& rotations) {
    const std::vector<int> twin = twins(rotations);
    const int order = size_of(rotations.first) - 1;
    builder_.begin_figure("", {});
    for (int vertex = 0; vertex < order; ++vertex) builder_.vertex(std::to_string(vertex + 1), {});
    std::vector<DartId> darts(twin.size());
    for (int entry = 0; entry < size_of(twin); ++entry) {
      if (twin[entry] < entry) continue;
      const EdgeId edge = builder_.add_edge(VertexId(rotations.owner[entry]), VertexId(rotations.neighbor[entry]), {});
      darts[entry] = forward(edge);
      darts[twin[entry]] = backward(edge);
    }
    for (int vertex = 0; vertex < order; ++vertex) {
      std::vector<DartId> around(darts.begin() + rotations.first[vertex], darts.begin() + rotations.first[vertex + 1]);
      if (!around.empty()) builder_.figure().wishes.push_back({{Wish::Kind::around, std::move(around), {}}});
    }
  }

  std::string_view rest_;
  bool big_endian_;
  int number_ = 1;
  long long steps_left_ = steps_to_pair_up;
  FigureBuilder builder_;
};

}  // namespace

std::vector<Figure> read_planar_code(std::string_view bytes) {
  for (const std::string_view header : {">>planar_code le<<", ">>planar_code be<<"}) {
    if (bytes.starts_with(header))
      return PlanarCodeReader(bytes.substr(header.size()), header.ends_with("be<<")).read();
  }
  constexpr std::string_view header = ">>planar_code<<";
  if (bytes.starts_with(header)) bytes.remove_prefix(header.size());
  // Programs differ on the byte order of large graphs where the header names none. Only one order makes sense of it.
  try {
    return PlanarCodeReader(bytes, true).read();
  } catch (const InputError& error) {
    try {
      return PlanarCodeReader(bytes, false).read();
    } catch (const InputError&) {
      throw InputError(error.errors());
    }
  }
}

}  // namespace fewlines
