#pragma once

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

/// An edge that a step writes is one from before that step, if there is one left that is written the same way.
class EarlierEdges {
 public:
  /// A vertex and perhaps its field, or else a group.
  using End = std::pair<VertexId, std::string>;
  using Key = std::tuple<End, End, int>;
  /// The same for a -- b and b -- a, and for a -> b and b <- a.
  static Key key_of(const Edge& edge);

  void begin_step(const Figure& figure);
  /// The edge of that name, or else the first that this step has not taken yet. Unset if the edge is new.
  EdgeId take(const Edge& written, const std::string& name);

 private:
  struct Bundle {
    std::vector<EdgeId> edges;
    int taken = 0;
  };
  std::map<Key, Bundle> bundles_;
  std::map<std::pair<Key, std::string>, EdgeId> named_;
  int known_ = 0;
};

}  // namespace fewlines
