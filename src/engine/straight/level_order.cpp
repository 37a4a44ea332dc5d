#include "engine/straight/level_order.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>

#include "base/separations.hpp"
#include "base/two_runs.hpp"

namespace fewlines {
namespace {

using Links = std::vector<LevelGraph::Link> LevelGraph::Item::*;

/// In crossings.
constexpr double price_of_a_missed_wish = 1e6;
constexpr double price_of_passing_beside = 0.6;
constexpr double price_of_an_inversion = 0.001;
/// A symmetric order counts as this share of its crossings.
constexpr double share_if_symmetric = 0.8;
constexpr int idle_sweeps = 4;
constexpr int most_transposing_rounds = 8;

class RowSorter {
 public:
  RowSorter(const LevelGraph& levelled, const std::vector<std::pair<ItemId, ItemId>>& wished, long long steps)
      : levelled_(levelled), items_(levelled.items), wished_(levelled.rows.size()), steps_(steps) {
    for (const auto& [first, second] : wished) {
      wished_[items_[first].level].emplace_back(first, second);
      followers_[first].push_back(second);
    }
  }

  std::pair<double, LevelOrder> best(bool starts_as_written, Random& random) {
    for (int attempt = 0; attempt == 0 || (steps_ > 0 && best_.first >= price_of_passing_beside); ++attempt) {
      const bool is_as_written = starts_as_written && attempt == 0;
      attempt % 3 == 2 ? shake(random) : walk(is_as_written ? nullptr : &random);
      double least = noted();
      const int first = is_as_written ? 0 : random.below(2);
      for (int sweep = first, idle = 0; idle < idle_sweeps && steps_ > 0 && least >= price_of_passing_beside; ++sweep) {
        for (int i = 1; i < size_of(rows_) && (sweep > first || attempt % 3 != 2); ++i)
          sort_by_neighbours(sweep % 2 == 0 ? i : size_of(rows_) - 1 - i,
                             sweep % 2 == 0 ? &LevelGraph::Item::up : &LevelGraph::Item::down);
        transpose(sweep % 4 >= 2);
        const double price = noted();
        idle = price < least - price_of_passing_beside / 2 ? 0 : idle + 1;
        least = std::min(least, price);
      }
    }
    rows_ = best_.second.rows;
    for (std::vector<ItemId>& row : rows_) {
      std::ranges::reverse(row);
      number(row);
    }
    if (best_.first >= price_of_passing_beside || !starts_as_written) noted();
    return std::move(best_);
  }

 private:
  void number(const std::vector<ItemId>& row) {
    for (int i = 0; i < size_of(row); ++i) place_[row[i]] = i;
  }

  /// Depth first, so that a tree has no crossing.
  void walk(Random* random) {
    const Links onwards = random != nullptr && random->one_in(2) ? &LevelGraph::Item::up : &LevelGraph::Item::down;
    const Links back = onwards == &LevelGraph::Item::up ? &LevelGraph::Item::down : &LevelGraph::Item::up;
    std::vector<ItemId> pending;
    for (ItemId item(items_.size() - 1); item; --item.index) {
      if ((items_[item].*back).empty()) pending.push_back(item);
    }
    std::iota(group_rank_.begin(), group_rank_.end(), 0);
    if (random != nullptr) random->shuffle(pending);
    if (random != nullptr) random->shuffle(group_rank_);
    rows_.assign(levelled_.rows.size(), {});
    IdVector<ItemId, bool> is_seen(items_.size());
    while (!pending.empty()) {
      const ItemId item = pending.back();
      pending.pop_back();
      if (is_seen[item]) continue;
      is_seen[rows_[items_[item].level].emplace_back(item)] = true;
      pending.insert(pending.end(), items_[item].beside.rbegin(), items_[item].beside.rend());
      std::vector<LevelGraph::Link> links = items_[item].*onwards;
      if (random != nullptr) random->shuffle(links);
      std::ranges::stable_sort(links, {}, &LevelGraph::Link::own_port);
      for (auto link = links.rbegin(); link != links.rend(); ++link) pending.push_back(link->other);
    }
    for (int level = 0; level < size_of(rows_); ++level) repair(level);
  }

  /// Takes the best order so far, and moves one vertex or one edge with all its passes to an end or the middle.
  void shake(Random& random) {
    rows_ = best_.second.rows;
    const ItemId chosen(random.below(items_.size()));
    const int percent = random.below(101);
    for (const ItemId item : items_[chosen].edge ? levelled_.paths[items_[chosen].edge] : std::vector{chosen}) {
      std::vector<ItemId>& row = rows_[items_[item].level];
      std::erase(row, item);
      row.insert(row.begin() + (percent * size_of(row) + 50) / 100, item);
    }
    for (int level = 0; level < size_of(rows_); ++level) repair(level);
  }

  /// An item without such neighbours keeps its place.
  void sort_by_neighbours(int level, Links links) {
    std::vector<ItemId>& row = rows_[level];
    std::vector<std::pair<double, ItemId>> movers;
    for (const ItemId item : row) {
      double sum = 0;
      double weight = 0;
      for (const LevelGraph::Link& link : items_[item].*links) {
        sum += link.weight * (place_[link.other] + link.other_port);
        weight += link.weight;
      }
      if (weight > 0) movers.emplace_back(sum / weight, item);
    }
    std::ranges::stable_sort(movers, {}, &std::pair<double, ItemId>::first);
    auto next = movers.begin();
    for (ItemId& item : row) {
      if (std::ranges::any_of(items_[item].*links, &LevelGraph::Link::weight)) item = next++->second;
    }
    steps_ -= 4 * size_of(row);
    repair(level);
  }

  void repair(int level) {
    std::vector<ItemId>& row = rows_[level];
    number(row);
    if (!wished_[level].empty()) {
      std::vector<Separation> orders;
      for (const auto& [first, second] : wished_[level]) orders.push_back({place_[first], place_[second]});
      std::vector<int> places(row.size());
      std::iota(places.begin(), places.end(), 0);
      places = topological_order(places, orders);
      std::ranges::transform(places, row.begin(), [before = row](int place) { return before[place]; });
      number(row);
    }
    if (!group_rank_.empty()) gather_groups(row);
  }

  /// Each group goes to the mean place of its items, but groups side by side keep one order on all levels.
  void gather_groups(std::vector<ItemId>& row) {
    const auto& parent = levelled_.nesting.parent;
    std::map<GroupId, std::pair<double, int>> sums;
    for (const ItemId item : row) {
      for (GroupId group = items_[item].group; group; group = parent[group])
        sums[group] = {sums[group].first + place_[item], sums[group].second + 1};
    }
    std::map<GroupId, std::pair<std::vector<GroupId>, std::vector<double>>> siblings;
    for (const auto& [group, sum] : sums) {
      siblings[parent[group]].first.push_back(group);
      siblings[parent[group]].second.push_back(sum.first / sum.second);
    }
    for (auto& [outer, inner] : siblings) {
      std::ranges::sort(inner.first, {}, [&](GroupId group) { return group_rank_[group.index]; });
      std::ranges::sort(inner.second);
      for (int i = 0; i < size_of(inner.first); ++i) sums[inner.first[i]].first = inner.second[i];
    }
    std::vector<std::vector<double>> keys;
    for (const ItemId item : row) {
      std::vector<double>& key = keys.emplace_back(std::vector{1.0 * place_[item], -1.0});
      for (GroupId group = items_[item].group; group; group = parent[group])
        key.insert(key.begin(), {sums[group].first, 1.0 * group_rank_[group.index]});
    }
    std::ranges::stable_sort(row, {}, [&](ItemId item) -> const std::vector<double>& { return keys[place_[item]]; });
    number(row);
    steps_ -= 20 * size_of(row);
  }

  /// What changing two neighbours over would save.
  double gain_of_swap(ItemId left, ItemId right) {
    double gain = 0;
    for (const Links links : {&LevelGraph::Item::up, &LevelGraph::Item::down}) {
      for (const LevelGraph::Link& one : items_[left].*links) {
        for (const LevelGraph::Link& other : items_[right].*links) {
          const double lead = place_[one.other] + one.other_port - place_[other.other] - other.other_port;
          gain += one.weight * other.weight * (lead > 0 ? 1 : lead < 0 ? -1 : 0);
        }
      }
      steps_ -= 1 + size_of(items_[left].*links) * size_of(items_[right].*links);
    }
    for (const auto& [item, partner, sign] : {std::tuple(left, right, 1), std::tuple(right, left, -1)}) {
      for (const ItemId other : items_[item].beside) {
        if (other != partner) gain += price_of_passing_beside * (place_[other] > place_[item] ? sign : -sign);
      }
    }
    return gain;
  }

  void transpose(bool takes_ties) {
    constexpr double tie = 1e-6;
    for (int round = 0, swaps = 1; round < most_transposing_rounds && swaps > 0 && steps_ > 0; ++round) {
      swaps = 0;
      for (std::vector<ItemId>& row : rows_) {
        for (int i = 1; i < size_of(row); ++i) {
          const ItemId left = row[i - 1];
          const ItemId right = row[i];
          if (items_[left].group != items_[right].group || std::ranges::count(followers_[left], right) > 0) continue;
          const double gain = gain_of_swap(left, right);
          if (gain < (takes_ties && round == 0 ? -tie : tie)) continue;
          std::swap(row[i - 1], row[i]);
          std::swap(place_[left], place_[right]);
          ++swaps;
        }
      }
    }
  }

  /// As the inversions of a sort by insertion.
  long long crossings_below(const std::vector<ItemId>& row) {
    struct Ends {
      double upper;
      double lower;
      int weight;
    };
    std::vector<Ends> links;
    for (const ItemId item : row) {
      for (const LevelGraph::Link& link : items_[item].down)
        links.push_back({place_[item] + link.own_port, place_[link.other] + link.other_port, link.weight});
    }
    std::ranges::sort(links, {}, [](const Ends& ends) { return std::pair(ends.upper, ends.lower); });
    long long crossings = 0;
    for (int i = 1; i < size_of(links); ++i) {
      for (int j = i; j > 0 && links[j - 1].lower > links[j].lower; --j, --steps_) {
        crossings += links[j - 1].weight * links[j].weight;
        std::swap(links[j - 1], links[j]);
      }
    }
    steps_ -= 4 * (1 + size_of(links));
    return crossings;
  }

  /// Compares sums of hashes of the links.
  bool is_symmetric() const {
    std::uint64_t difference = 0;
    for (int level = 0; level + 1 < size_of(rows_); ++level) {
      const auto hash = [&](std::uint64_t upper, std::uint64_t lower) {
        return Random(((upper << 20U) + lower) * rows_.size() + level).next();
      };
      for (const ItemId item : rows_[level]) {
        for (const LevelGraph::Link& link : items_[item].down)
          difference +=
              hash(place_[item], place_[link.other]) -
              hash(size_of(rows_[level]) - 1 - place_[item], size_of(rows_[level + 1]) - 1 - place_[link.other]);
      }
    }
    return difference == 0;
  }

  /// Returns the price of the present order, and keeps it if it is the best.
  double noted() {
    long long crossings = 0;
    int missed = 0;
    double price = 0;
    for (int level = 0; level < size_of(rows_); ++level) {
      crossings += crossings_below(rows_[level]);
      for (const auto& [first, second] : wished_[level]) missed += place_[first] > place_[second] ? 1 : 0;
      ItemId before;
      for (const ItemId item : rows_[level]) {
        for (const ItemId other : items_[item].beside)
          price += price_of_passing_beside * std::max(0, place_[other] - place_[item] - 1);
        if (levelled_.is_vertex(item) && std::exchange(before, item) > item)
          price += price_of_an_inversion / items_.size();
      }
    }
    price +=
        price_of_a_missed_wish * missed + static_cast<double>(crossings) * (is_symmetric() ? share_if_symmetric : 1);
    if (price < best_.first) best_ = {price, {rows_, crossings, missed == 0}};
    return price;
  }

  const LevelGraph& levelled_;
  const IdVector<ItemId, LevelGraph::Item>& items_;
  std::vector<std::vector<std::pair<ItemId, ItemId>>> wished_;  ///< by level
  long long steps_;
  IdVector<ItemId, std::vector<ItemId>> followers_{items_.size()};
  IdVector<ItemId, int> place_{items_.size()};
  std::vector<int> group_rank_ = std::vector<int>(levelled_.nesting.parent.size());
  std::vector<std::vector<ItemId>> rows_;
  std::pair<double, LevelOrder> best_{std::numeric_limits<double>::infinity(), {}};
};

}  // namespace

LevelOrder order_levels(const LevelGraph& levelled, const std::vector<std::pair<ItemId, ItemId>>& wished,
                        long long steps) {
  constexpr int steps_of_one_sort = 1000;
  auto [written, other] = in_two_runs(steps / steps_of_one_sort, 1, [&](int run, Random& random) {
    return RowSorter(levelled, wished, steps).best(run == 0, random);
  });
  // With no crossing, the order of the edges counts for more than that of the vertices.
  return std::move(written.first < price_of_passing_beside || written.first <= other.first ? written : other).second;
}

}  // namespace fewlines
