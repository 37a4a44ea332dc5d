#include "engine/arrange/first_places.hpp"

#include <algorithm>

namespace fewlines {
namespace {

/// A vertex or a group, as wide as it is packed. Its vertices have their places within it.
struct Parcel {
  std::vector<VertexId> vertices;
  int width = 1;
};

class Packer {
 public:
  Packer(const PlacingRules& rules, const Places& model)
      : nesting_(rules.needs.nesting),
        model_(model),
        down_(rules.needs.flow.value_or(Heading::south)),
        right_(turned_right(down_, -1)),
        across_(model.size()) {
    int top = depth_along(down_, *model.begin());
    for (const Point place : model) top = std::min(top, depth_along(down_, place));
    IdVector<VertexId, int> wanted;
    for (const Point place : model) wanted.add(depth_along(down_, place) - top);
    depth_ = depths_along(rules, down_, wanted).value();
  }

  Places run() {
    std::vector<std::vector<Parcel>> parcels(nesting_.parent.size() + 1);  // the figure's come first
    for (const VertexId vertex : model_.ids()) parcels[nesting_.group_of[vertex].index + 1].push_back({{vertex}});
    for (GroupId group(nesting_.parent.size() - 1); group; --group.index)
      parcels[nesting_.parent[group].index + 1].push_back(packed(std::move(parcels[group.index + 1])));
    packed(std::move(parcels[0]));
    Places places;
    for (const VertexId vertex : model_.ids())
      places.add(step(down_) * depth_[vertex] + step(right_) * across_[vertex]);
    return places;
  }

 private:
  /// Side by side in the order of the model, each as far to the left as its rows allow.
  Parcel packed(std::vector<Parcel> parts) {
    std::ranges::stable_sort(parts, {}, [&](const Parcel& part) {
      double sum = 0;
      for (const VertexId vertex : part.vertices) sum += depth_along(right_, model_[vertex]);
      return sum / size_of(part.vertices);
    });
    std::vector<int> taken(*std::max_element(depth_.begin(), depth_.end()) + 1);
    Parcel whole;
    for (const Parcel& part : parts) {
      const auto [top, bottom] =
          std::ranges::minmax(part.vertices, {}, [&](VertexId vertex) { return depth_[vertex]; });
      const auto rows = std::span(taken).subspan(depth_[top], depth_[bottom] - depth_[top] + 1);
      const int left = std::ranges::max(rows);
      std::ranges::fill(rows, left + part.width);
      whole.width = std::max(whole.width, left + part.width);
      for (const VertexId vertex : part.vertices) across_[whole.vertices.emplace_back(vertex)] += left;
    }
    return whole;
  }

  const Nesting& nesting_;
  const Places& model_;
  Heading down_;
  Heading right_;
  IdVector<VertexId, int> depth_;
  IdVector<VertexId, int> across_;
};

}  // namespace

Places first_places(const PlacingRules& rules, const Places& model) { return Packer(rules, model).run(); }

}  // namespace fewlines
