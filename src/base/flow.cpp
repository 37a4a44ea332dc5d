#include "base/flow.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

namespace fewlines {
namespace {

class ShortestPathSolver {
 public:
  explicit ShortestPathSolver(const Network& network)
      : network_(network),
        nodes_(network.supply.size() + 1),
        residuals_(2 * network.arcs.size()),
        residual_of_(network.arcs.size()) {
    for (const Network::Arc& arc : network.arcs) {
      ++nodes_[arc.from].first;
      ++nodes_[arc.to].first;
    }
    for (int node = 0; node < size_of(network.supply); ++node) {
      nodes_[node].excess = network.supply[node];
      nodes_[node + 1].first += nodes_[node].first;
    }
    // With the arcs back apart from those ahead, a processor guesses well which have room.
    for (int i = 0; network.is_crowded && i < size_of(network.arcs); ++i)
      residual_of_[i] = --nodes_[network.arcs[i].to].first;
    for (int i = size_of(network.arcs) - 1; i >= 0; --i) {
      const Network::Arc& arc = network.arcs[i];
      const int ahead = --nodes_[arc.from].first;
      const int back = network.is_crowded ? residual_of_[i] : --nodes_[arc.to].first;
      residual_of_[i] = ahead;
      residuals_[ahead] = {arc.to, back, arc.capacity, arc.cost};
      residuals_[back] = {arc.from, ahead, 0, -arc.cost};
      if (arc.cost < 0) push(ahead, arc.capacity);
    }
    settled_.reserve(nodes_.size());
    heap_.reserve(nodes_.size());
  }

  std::optional<Flow> solve() {
    if (network_.is_crowded) move_all_at_once(long_path);
    // A scattered order leaves the demand that remains spread out, and so keeps the late searches short.
    const int count = size_of(network_.supply);
    int stride = count * 5 / 8 + 1;
    while (count > 0 && std::gcd(stride, count) != 1) ++stride;
    for (int i = 0, start = 0; i < count; ++i, start = (start + stride) % count) {
      for (sources_.assign(1, start); !sources_.empty();) {
        const int source = sources_.back();
        if (nodes_[source].excess <= 0) {
          sources_.pop_back();
          continue;
        }
        if (hub_work_ > hub_scans_per_round * static_cast<long long>(residuals_.size())) {
          move_all_at_once(count);
          continue;
        }
        settled_.assign(1, source);
        const int sink = nearest_demand();
        if (sink < 0) return std::nullopt;
        augment(source, sink);
      }
    }
    Flow flow{std::vector<int>(network_.arcs.size()), std::vector<FlowCost>(count)};
    for (int node = 0; node < count; ++node) {
      if (nodes_[node].excess != 0) return std::nullopt;
      flow.potential[node] = nodes_[node].potential;
    }
    for (int i = 0; i < size_of(network_.arcs); ++i) {
      flow.amount[i] = network_.arcs[i].capacity - residuals_[residual_of_[i]].room;
      flow.cost += flow.amount[i] * network_.arcs[i].cost;
    }
    return flow;
  }

 private:
  struct Node {
    int first = 0;  ///< of its residual arcs
    int excess = 0;
    int entered_by = -1;
    int search = 0;  ///< the last search that set `distance`
    FlowCost distance = 0;
    FlowCost potential = 0;
  };
  struct Residual {
    int to;
    int reverse;
    int room;
    FlowCost cost;
  };

  int tail(int residual) const { return residuals_[residuals_[residual].reverse].to; }

  void push(int residual, int amount) {
    residuals_[residual].room -= amount;
    residuals_[residuals_[residual].reverse].room += amount;
    nodes_[tail(residual)].excess -= amount;
    nodes_[residuals_[residual].to].excess += amount;
  }

  /// Dijkstra's algorithm from the nodes in `settled_`. Most reduced costs are zero, so nodes at the current distance
  /// skip the heap.
  int nearest_demand() {
    ++search_;
    heap_.clear();
    for (const int source : settled_) {
      nodes_[source].search = search_;
      nodes_[source].distance = 0;
    }
    for (int next = 0; next < size_of(settled_) || settle_nearest(); ++next) {
      const int node = settled_[next];
      if (nodes_[node].excess < 0) return node;
      const int demand = scan(node);
      if (demand >= 0) return demand;
    }
    return -1;
  }

  bool settle_nearest() {
    while (!heap_.empty()) {
      std::ranges::pop_heap(heap_, std::greater());
      const auto [distance, node] = heap_.back();
      heap_.pop_back();
      if (distance == nodes_[node].distance) {
        settled_.push_back(node);
        return true;
      }
    }
    return false;
  }

  /// Relaxes the arcs of a node, and returns a node in demand if one lies at no further cost.
  int scan(int node) {
    const Node from = nodes_[node];
    if (const int degree = nodes_[node + 1].first - from.first; degree > hub_degree) hub_work_ += degree;
    for (int i = from.first, end = nodes_[node + 1].first; i < end; ++i) {
      const Residual& residual = residuals_[i];
      if (residual.room == 0) continue;
      Node& to = nodes_[residual.to];
      const FlowCost distance = from.distance + residual.cost + from.potential - to.potential;
      if (to.search == search_ && to.distance <= distance) continue;
      to.search = search_;
      to.distance = distance;
      to.entered_by = i;
      if (distance > from.distance) {
        heap_.emplace_back(distance, residual.to);
        std::ranges::push_heap(heap_, std::greater());
      } else if (to.excess < 0) {
        return residual.to;
      } else {
        settled_.push_back(residual.to);
      }
    }
    return -1;
  }

  /// Makes the paths of the last search cost nothing.
  void shift_potentials(int sink) {
    const FlowCost reach = nodes_[sink].distance;
    if (reach == 0) return;
    for (const int node : settled_) nodes_[node].potential += nodes_[node].distance - reach;
  }

  void augment(int source, int sink) {
    shift_potentials(sink);
    path_.clear();
    for (int node = sink; node != source; node = tail(path_.back())) path_.push_back(nodes_[node].entered_by);
    if (size_of(path_) > long_path) return sweep_path();
    push_along_path(source, sink);
  }

  void push_along_path(int source, int sink) {
    int amount = std::min(nodes_[source].excess, -nodes_[sink].excess);
    for (const int residual : path_) amount = std::min(amount, residuals_[residual].room);
    for (const int residual : path_) push(residual, amount);
  }

  /// Takes along all the excess on the way. In a nested drawing each unit would otherwise walk the same long path.
  void sweep_path() {
    for (; !path_.empty(); path_.pop_back()) {
      const int from = tail(path_.back());
      push(path_.back(), std::min(nodes_[from].excess, residuals_[path_.back()].room));
      if (nodes_[from].excess > 0) sources_.push_back(from);
      if (path_.size() == 1) sources_.push_back(residuals_[path_.back()].to);
    }
  }

  bool is_free(int residual, int from) const {
    const Residual& arc = residuals_[residual];
    return arc.room > 0 && arc.cost + nodes_[from].potential == nodes_[arc.to].potential;
  }

  /// Rounds of the primal-dual method, for as long as they pay. Where many units pass a hub, one search for each would
  /// scan all its arcs again.
  void move_all_at_once(int longest_path) {
    constexpr int most_poor_rounds = 4;
    for (int poor_rounds = 0; poor_rounds < most_poor_rounds;) {
      std::vector<int> sources;
      for (int node = 0; node < size_of(network_.supply); ++node) {
        if (nodes_[node].excess > 0) sources.push_back(node);
      }
      settled_ = sources;
      const int sink = nearest_demand();
      if (sink < 0) break;
      shift_potentials(sink);
      poor_rounds += push_blocking_flow(sources, longest_path) < hub_degree ? 1 : 0;
    }
    hub_work_ = 0;
  }

  /// Dinic's step on the arcs that cost nothing. Returns the number of paths.
  int push_blocking_flow(const std::vector<int>& sources, int longest_path) {
    std::vector<int> level(nodes_.size(), -1);
    std::vector<int> next_arc(nodes_.size());
    std::vector<int> queue = sources;
    for (const int source : sources) level[source] = 0;
    for (int i = 0; i < size_of(queue); ++i) {
      const int node = queue[i];
      next_arc[node] = nodes_[level[node] < longest_path ? node : node + 1].first;
      for (int arc = next_arc[node]; arc < nodes_[node + 1].first; ++arc) {
        if (level[residuals_[arc].to] >= 0 || !is_free(arc, node)) continue;
        level[residuals_[arc].to] = level[node] + 1;
        queue.push_back(residuals_[arc].to);
      }
    }
    int paths = 0;
    for (const int source : sources) {
      path_.clear();
      for (int node = source; nodes_[source].excess > 0;) {
        int& arc = next_arc[node];
        if (nodes_[node].excess < 0) {
          push_along_path(source, node);
          ++paths;
          path_.clear();
          node = source;
        } else if (arc == nodes_[node + 1].first) {
          if (path_.empty()) break;
          node = tail(path_.back());
          path_.pop_back();
          ++next_arc[node];
        } else if (level[residuals_[arc].to] == level[node] + 1 && is_free(arc, node)) {
          path_.push_back(arc);
          node = residuals_[arc].to;
        } else {
          ++arc;
        }
      }
    }
    return paths;
  }

  static constexpr int long_path = 24;
  static constexpr int hub_degree = 256;
  static constexpr int hub_scans_per_round = 2;

  const Network& network_;
  std::vector<Node> nodes_;
  std::vector<Residual> residuals_;
  std::vector<int> residual_of_;
  std::vector<int> sources_;  ///< may have excess left
  std::vector<int> path_;     ///< from the sink back
  std::vector<int> settled_;
  std::vector<std::pair<FlowCost, int>> heap_;
  int search_ = 0;
  long long hub_work_ = 0;  ///< arcs of hubs scanned
};

}  // namespace

std::optional<Flow> cheapest_flow(const Network& network) { return ShortestPathSolver(network).solve(); }

}  // namespace fewlines
