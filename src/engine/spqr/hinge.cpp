#include "engine/spqr/hinge.hpp"

#include <algorithm>

namespace fewlines::spqr {
namespace {

constexpr int label_bits = 3;

constexpr unsigned first_ports(unsigned labels, int ports) { return labels & ((1U << label_bits * ports) - 1); }

}  // namespace

std::vector<Compass> compasses_for(const Graph& graph, const Constraints& constraints, std::span<const DartId> darts) {
  const bool is_whole = size_of(darts) == graph.degree(graph.origin(darts[0]));
  Compass compass;
  std::ranges::copy(darts, compass.begin());
  std::sort(compass.begin() + 1, compass.end());
  std::vector<Compass> compasses;
  do {
    if (!is_whole || allows_ports(constraints, compass)) compasses.push_back(compass);
  } while (std::next_permutation(compass.begin() + 1, compass.end()));
  return compasses;
}

void Hinge::label(std::vector<DartId> darts, const std::vector<Compass>& compasses) {
  labelled = std::move(darts);
  for (const Compass& compass : compasses) {
    for (int start = 0; start < point_degree; ++start) {
      unsigned labels = 0;
      for (int port = 0; port < point_degree; ++port)
        labels |= unsigned{fan_of(compass[(start + port) % point_degree]).labels} << label_bits * port;
      allowed.push_back(static_cast<std::uint16_t>(labels));
    }
  }
}

Fan Hinge::fan_of(DartId dart) const {
  const auto found = std::ranges::find(labelled, dart);
  return {.labels = static_cast<std::uint16_t>(found == labelled.end() ? 0 : found - labelled.begin() + 1)};
}

std::optional<Fan> Hinge::joined(Fan first, int angle, Fan second) const {
  if (is_box) return Fan();
  const int edges = first.edges + second.edges;
  const int span = first.span + angle + second.span;
  const int angles_left = degree - edges + 1;
  if (span + angles_left > point_degree || (must_turn && angle == 2)) return std::nullopt;
  const unsigned labels = first.labels | unsigned{second.labels} << label_bits * (first.span + angle);
  const auto starts_so = [&](unsigned all) { return first_ports(all, span + 1) == labels; };
  if (!labelled.empty() && std::ranges::none_of(allowed, starts_so)) return std::nullopt;
  return Fan{static_cast<std::uint8_t>(edges), static_cast<std::uint8_t>(span), static_cast<std::uint16_t>(labels)};
}

Cost Hinge::outside_price(int angle, Fan next) const {
  if (outer && first_ports(next.labels, 1) == fan_of(outer).labels) return 0;
  return is_box || angle > 1 ? guest_price : impossible;
}

}  // namespace fewlines::spqr
