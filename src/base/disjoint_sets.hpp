#pragma once

#include <numeric>
#include <vector>

namespace fewlines {

/// Union-find over 0..count-1 with path halving. A set is named by its smallest member.
class DisjointSets {
 public:
  explicit DisjointSets(int count) : parent_(count) { std::iota(parent_.begin(), parent_.end(), 0); }

  int find(int item) {
    while (parent_[item] != item) item = parent_[item] = parent_[parent_[item]];
    return item;
  }
  /// False if the two were in one set already.
  bool unite(int a, int b) {
    a = find(a);
    b = find(b);
    parent_[a < b ? b : a] = a < b ? a : b;
    return a != b;
  }

  struct Numbering {
    std::vector<int> set_of;
    int count = 0;
  };
  /// Numbers the sets from 0, in the order of their smallest members.
  Numbering numbered() {
    Numbering result{std::vector<int>(parent_.size())};
    for (int item = 0; item < static_cast<int>(parent_.size()); ++item) {
      const int root = find(item);
      result.set_of[item] = root == item ? result.count++ : result.set_of[root];
    }
    return result;
  }

 private:
  std::vector<int> parent_;
};

}  // namespace fewlines
