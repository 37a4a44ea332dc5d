#include "engine/directed/tidy_tree.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace fewlines {
namespace {

using Hand = TidyTree::Hand;

constexpr double rounding_error = 1e-4;

double room_before(const TidyTree::Node& node) { return node.places.before * (node.left + node.right); }
double room_after(const TidyTree::Node& node) { return node.places.after * (node.left + node.right); }

std::vector<VertexId> in_level_order(const TidyTree& tree) {
  std::vector<VertexId> order;
  for (const std::vector<VertexId>& roots : tree.forests) order.insert(order.end(), roots.begin(), roots.end());
  for (int i = 0; i < size_of(order); ++i) {
    const std::vector<VertexId>& children = tree.nodes[order[i]].children;
    order.insert(order.end(), children.begin(), children.end());
  }
  return order;
}

/// What a subtree takes of each of its rows.
class Profile {
 public:
  struct Row {
    double left;
    double right;
  };

  int height() const { return size_of(rows_); }
  Row at(int depth) const {
    const Row row = rows_[height() - 1 - depth];
    return {row.left + shift_, row.right + shift_};
  }
  void shift(double by) { shift_ += by; }
  void add_top(Row row) { rows_.push_back({row.left - shift_, row.right - shift_}); }

  void square_off() {
    const Row widest{std::ranges::min(rows_, {}, &Row::left).left, std::ranges::max(rows_, {}, &Row::right).right};
    std::ranges::fill(rows_, widest);
  }

  /// Takes time linear in the height of the lower one.
  void absorb(Profile other) {
    if (other.height() > height()) std::swap(*this, other);
    for (int depth = 0; depth < other.height(); ++depth) {
      Row& row = rows_[height() - 1 - depth];
      row = {std::min(row.left, other.at(depth).left - shift_), std::max(row.right, other.at(depth).right - shift_)};
    }
  }

 private:
  std::vector<Row> rows_;  ///< from the deepest
  double shift_ = 0;
};

class TreePacker {
 public:
  explicit TreePacker(const TidyTree& tree) : tree_(tree), profiles_(tree.nodes.size()), x_(tree.nodes.size()) {}

  IdVector<VertexId, double> run() {
    const std::vector<VertexId> order = in_level_order(tree_);
    for (auto vertex = order.rbegin(); vertex != order.rend(); ++vertex) pack_subtree(*vertex);
    for (const std::vector<VertexId>& roots : tree_.forests) pack_forest(roots);
    for (const VertexId vertex : order) {
      for (const VertexId child : tree_.nodes[vertex].children) x_[child] += x_[vertex];
    }
    return std::move(x_);
  }

 private:
  /// How the extra shift of the siblings changes at one of them.
  struct Push {
    double jump = 0;
    double slope = 0;
  };

  double mean(double a, double b) const { return tree_.is_on_grid ? std::floor((a + b) / 2) : (a + b) / 2; }

  /// Each as near to those on its left as it can be or, if `way` is -1, to those on its right. When one is pushed on by
  /// a distant sibling, those between them follow in equal steps.
  std::vector<double> packed(const std::vector<VertexId>& siblings, int way) const {
    const int count = size_of(siblings);
    std::vector<double> x(count);
    std::vector<Push> pushes(count);
    std::vector<int> seen;  // those that show from the side, the deepest first
    for (int i = way > 0 ? 0 : count - 1; i >= 0 && i < count; i += way) {
      const Profile& profile = profiles_[siblings[i]];
      double ahead = seen.empty() ? 0 : std::numeric_limits<double>::lowest();
      for (int depth = 0; depth < profile.height() && !seen.empty(); ++depth) {
        const Profile& other = profiles_[siblings[seen.back()]];
        double distance =
            way > 0 ? other.at(depth).right - profile.at(depth).left : profile.at(depth).right - other.at(depth).left;
        if (depth == 0) distance += room_before(tree_.nodes[siblings[std::max(i, i - way)]]);
        const double needed = way * x[seen.back()] + distance;
        if (depth > 0 && needed > ahead) {
          const double share = (needed - ahead) / std::abs(i - seen.back());
          pushes[seen.back()].slope += share;
          pushes[i] = {pushes[i].jump + ahead - needed, pushes[i].slope - share};
        }
        ahead = std::max(ahead, needed);
        if (other.height() == depth + 1) seen.pop_back();
      }
      x[i] = way * ahead;
      seen.push_back(i);
    }
    double shift = 0;
    double slope = 0;
    for (int i = way > 0 ? 0 : count - 1; i >= 0 && i < count; i += way) {
      shift += slope + pushes[i].jump;
      slope += pushes[i].slope;
      x[i] += way * (tree_.is_on_grid ? std::floor(shift + rounding_error) : shift);
    }
    return x;
  }

  /// Returns the parent's position. Children move only outwards.
  double centre_over(const TidyTree::Node& parent, std::vector<double>& x) const {
    const auto child = [&](int i) -> const TidyTree::Node& { return tree_.nodes[parent.children[i]]; };
    const int last = size_of(x) - 1;
    for (int i = 1; i <= last; ++i) {
      const int apart =
          child(i - 1).hand == Hand::any ? 0 : static_cast<int>(child(i).hand) - static_cast<int>(child(i - 1).hand);
      const double lack = x[i - 1] + apart * parent.aside - x[i];
      for (int later = i; later <= last && apart > 0 && lack > 0; ++later) x[later] += lack;
    }
    const double before = room_before(child(0));
    const double after = room_after(child(last));
    double centre = mean(x[0] - before, x[last] + after);
    // Of two grid lines that are equally near the middle, one with a child saves two bends.
    if (tree_.is_on_grid && 2 * centre < x[0] - before + x[last] + after && std::ranges::binary_search(x, centre + 1))
      ++centre;
    for (int i = 0; i <= last; ++i) {
      if (child(i).hand == Hand::left) centre = std::max(centre, x[i] + parent.aside);
      if (child(i).hand == Hand::right) centre = std::min(centre, x[i] - parent.aside);
      if (child(i).hand == Hand::middle) centre = x[i];
      if (child(i).is_pinned) return x[i];
    }
    const double excess = (centre - x[0] + before) - (x[last] + after - centre);
    // The children on the short hand are spread evenly.
    const auto on_short_hand = [&](double at) { return (at - centre) * excess > 0; };
    const auto count = static_cast<double>(std::ranges::count_if(x, on_short_hand));
    double rank = 0;
    for (int i = excess > 0 ? 0 : last; i >= 0 && i <= last; i += excess > 0 ? 1 : -1) {
      if (on_short_hand(x[i])) x[i] += tree_.is_on_grid ? std::trunc(++rank * excess / count) : ++rank * excess / count;
    }
    return centre;
  }

  void pack_forest(const std::vector<VertexId>& roots) {
    const std::vector<double> x = packed(roots, 1);
    double left = 0;
    for (int i = 0; i < size_of(roots); ++i) {
      const Profile& profile = profiles_[roots[i]];
      for (int depth = 0; depth < profile.height(); ++depth) left = std::min(left, x[i] + profile.at(depth).left);
    }
    for (int i = 0; i < size_of(roots); ++i) x_[roots[i]] = x[i] - left;
  }

  void pack_subtree(VertexId vertex) {
    const TidyTree::Node& node = tree_.nodes[vertex];
    Profile::Row row{-node.left, node.right};
    Profile& profile = profiles_[vertex];
    for (auto child = node.children.rbegin(); child != node.children.rend() && node.is_list; ++child) {
      const double indent = x_[*child] = tree_.nodes[*child].indent;
      for (int depth = profiles_[*child].height() - 1; depth >= 0; --depth)
        profile.add_top({-node.aside, profiles_[*child].at(depth).right + indent});
    }
    if (node.children.empty() || node.is_list) return profile.add_top(row);
    std::vector<double> x = packed(node.children, 1);
    if (x.size() > 2)
      std::ranges::transform(x, packed(node.children, -1), x.begin(), [&](double a, double b) { return mean(a, b); });
    const double centre = centre_over(node, x);
    for (int i = 0; i < size_of(x); ++i) {
      const VertexId child = node.children[i];
      profiles_[child].shift(x_[child] = x[i] - centre);
      profile.absorb(std::move(profiles_[child]));
    }
    if (tree_.beyond_children) {
      row = {std::min(row.left, x.front() - centre - *tree_.beyond_children),
             std::max(row.right, x.back() - centre + *tree_.beyond_children)};
    }
    profile.add_top(row);
    if (tree_.keeps_subtrees_apart) profile.square_off();
  }

  const TidyTree& tree_;
  IdVector<VertexId, Profile> profiles_;
  IdVector<VertexId, double> x_;  ///< from the parent, until the end
};

}  // namespace

IdVector<VertexId, int> tidy_levels(const TidyTree& tree) {
  const std::vector<VertexId> order = in_level_order(tree);
  IdVector<VertexId, int> size(tree.nodes.size(), 1);
  for (auto vertex = order.rbegin(); vertex != order.rend(); ++vertex) {
    for (const VertexId child : tree.nodes[*vertex].children) size[*vertex] += size[child];
  }
  IdVector<VertexId, int> level(tree.nodes.size());
  for (const VertexId vertex : order) {
    int next = level[vertex] + 1;
    for (const VertexId child : tree.nodes[vertex].children) {
      level[child] = next;
      if (tree.nodes[vertex].is_list) next += size[child];
    }
  }
  return level;
}

IdVector<VertexId, double> tidy_positions(const TidyTree& tree) { return TreePacker(tree).run(); }

}  // namespace fewlines
