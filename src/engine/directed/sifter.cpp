#include "engine/directed/sifter.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <map>

#include "engine/problem/taste.hpp"

namespace fewlines {
namespace {

/// How far one move looks on either side: at so many rows, or among so many columns at those that it meets.
constexpr int row_reach = 100;
constexpr int column_reach = 1000;
constexpr int most_columns_met = 300;
/// It stops where it has gained this many crossings.
constexpr int last_gain = 32;
/// A place with this many crossings more than the best one is never drawn.
constexpr int hopeless_gain = 8;

/// In steps, which cost about as much as a look at one column.
constexpr int steps_per_move = 12;
constexpr int skips_per_step = 10;
constexpr int steps_per_swap = 2;
constexpr int steps_per_priced_dart = 10;

/// The search may trade these, though the best ordering is chosen in their strict order.
constexpr int turns_per_crossing = 5 * taste::segment;
constexpr int turns_per_wish = 20 * taste::segment;

long long in_turns(const Price& price) {
  return price.broken * turns_per_wish + price.crossings * turns_per_crossing + price.turns + price.flaws;
}

bool keeps_written_order(const Digraph& digraph, DartId dart) {
  const DartId arrow = digraph.edges[edge_of(dart)].arrow;
  const LevelWishes wishes = digraph.vertices[digraph.graph.origin(dart)].wishes;
  return arrow && (arrow == dart ? wishes.orders_leaving : wishes.orders_entering);
}

/// Whether a dart has its place among those that run the same way from its vertex.
bool has_order(const Digraph& digraph, DartId dart) {
  const auto is_elsewhere = [&](DartId other) {
    const DartId arrow = digraph.edges[edge_of(other)].arrow;
    return (arrow == other) == (digraph.edges[edge_of(dart)].arrow == dart) &&
           digraph.field_order[other] != digraph.field_order[dart];
  };
  return keeps_written_order(digraph, dart) ||
         (!digraph.field_order.empty() && digraph.edges[edge_of(dart)].arrow &&
          std::ranges::any_of(digraph.graph.darts(digraph.graph.origin(dart)), is_elsewhere));
}

/// The arrows of a vertex that keeps their order trade their columns until they have it.
Orders in_written_order(const Digraph& digraph, const Course& course, Orders orders) {
  std::map<std::pair<VertexId, bool>, std::vector<int>> fans;
  for (int column = 0; column < size_of(orders.columns) && digraph.lines.empty(); ++column) {
    const EdgeId edge = orders.columns[column];
    const DartId dart = has_order(digraph, forward(edge)) ? forward(edge) : backward(edge);
    if (has_order(digraph, dart)) fans[{digraph.graph.origin(dart), course.runs_down(dart)}].push_back(column);
  }
  for (const auto& [fan, columns] : fans) {
    std::vector<EdgeId> edges;
    for (const int column : columns) edges.push_back(orders.columns[column]);
    std::ranges::sort(edges, {}, [&, vertex = fan.first](EdgeId edge) {
      return digraph.order_of(digraph.graph.origin(forward(edge)) == vertex ? forward(edge) : backward(edge));
    });
    if (digraph.right_to_left) std::ranges::reverse(edges);
    for (int i = 0; i < size_of(edges); ++i) orders.columns[columns[i]] = edges[i];
  }
  return orders;
}

}  // namespace

Sifter::Sifter(const Digraph& digraph, const Course& course, Orders orders, Random& random)
    : digraph_(digraph),
      course_(course),
      random_(random),
      ordering_(digraph.graph, in_written_order(digraph, course, std::move(orders))),
      attacher_(digraph, course),
      price_of_(digraph.graph.vertex_count()),
      priced_at_(digraph.graph.vertex_count(), -1) {
  for (const DartId dart : digraph.graph.darts()) has_written_orders_ |= keeps_written_order(digraph, dart);
  has_written_orders_ |= !digraph.field_order.empty();
}

bool Sifter::splits_line(int left, int right) const {
  const std::vector<EdgeId>& columns = ordering_.orders().columns;
  if (digraph_.lines.empty() || left < 0 || right >= size_of(columns)) return false;
  return course_.edges[columns[left]].line >= 0 &&
         course_.edges[columns[left]].line == course_.edges[columns[right]].line;
}

bool Sifter::is_kept(DartId dart) const { return keeps_orders_ && digraph_.constraints.follower[dart]; }

bool Sifter::swaps_kept_order(EdgeId edge, EdgeId other) const {
  for (const DartId own : {forward(edge), backward(edge)}) {
    for (const DartId dart : {forward(other), backward(other)}) {
      const bool fields_are_in_order =
          digraph_.order_of(own).first != digraph_.order_of(dart).first &&
          (digraph_.order_of(own) < digraph_.order_of(dart)) ==
              ((ordering_.column(edge) < ordering_.column(other)) != digraph_.right_to_left);
      if ((is_kept(own) || is_kept(dart) || fields_are_in_order ||
           (keeps_written_order(digraph_, own) && keeps_written_order(digraph_, dart))) &&
          digraph_.graph.origin(own) == digraph_.graph.origin(dart) &&
          ordering_.runs_down(own) == ordering_.runs_down(dart))
        return true;
    }
  }
  return false;
}

int Sifter::draw_lot(double odds) {
  std::array<double, hopeless_gain> odds_of{1};
  for (int gain = 1; gain < hopeless_gain; ++gain) odds_of[gain] = odds_of[gain - 1] * odds;
  const int least = std::ranges::min(places_, {}, &std::pair<int, int>::second).second;
  odds_so_far_.clear();
  double total = 0;
  for (const auto& [place, gain] : places_)
    odds_so_far_.push_back(total += gain - least < hopeless_gain ? odds_of[gain - least] : 0);
  constexpr int lots = 1 << 30;
  const double lot = total * random_.below(lots) / lots;
  return places_[std::ranges::upper_bound(odds_so_far_, lot) - odds_so_far_.begin()].first;
}

Sifter::Move Sifter::propose(EdgeId edge, double odds) {
  const Graph& graph = digraph_.graph;
  const int start = ordering_.column(edge);
  if (course_.edges[edge].path == Course::Path::line) return {edge, {}, start, start};
  const std::array ends{graph.origin(forward(edge)), graph.target(forward(edge))};
  places_.assign(1, {start, 0});
  for (const int way : {-1, 1}) {
    std::array own_places{ordering_.place(forward(edge)), ordering_.place(backward(edge))};
    const int last = std::clamp(start + way * column_reach, 0, graph.edge_count() - 1);
    int gain = 0;
    int column = start;
    int met = 0;
    while (column != last && met < most_columns_met && gain < last_gain) {
      column += way;
      if (!ordering_.meet(start, column) && digraph_.lines.empty()) continue;
      ++met;
      const EdgeId other = ordering_.orders().columns[column];
      if ((keeps_orders_ || has_written_orders_) && swaps_kept_order(edge, other)) break;
      for (const DartId dart : {forward(other), backward(other)}) {
        const VertexId vertex = graph.origin(dart);
        if (ordering_.passes(edge, vertex)) gain += way * crossing_gain(ordering_.place(dart), graph.degree(vertex));
        for (const int end : {0, 1}) own_places[end] += vertex == ends[end] ? way : 0;
      }
      for (const int end : {0, 1}) {
        if (ordering_.passes(other, ends[end])) gain -= way * crossing_gain(own_places[end], graph.degree(ends[end]));
      }
      if (!splits_line(std::min(column, column + way), std::max(column, column + way)))
        places_.emplace_back(column, gain);
    }
    steps_ += met + std::abs(column - start) / skips_per_step;
  }
  return {edge, {}, start, draw_lot(odds)};
}

Sifter::Move Sifter::propose(VertexId vertex, double odds) {
  const Graph& graph = digraph_.graph;
  const int start = ordering_.row(vertex);
  int top = std::max(start - row_reach, 0);
  int bottom = std::min(start + row_reach, graph.vertex_count() - 1);
  for (const DartId dart : graph.darts(vertex)) {
    if (!course_.edges[edge_of(dart)].down && !is_kept(dart) && !is_kept(reversed(dart))) continue;
    const int row = ordering_.row(graph.target(dart));
    if (row > start) bottom = std::min(bottom, row - 1);
    if (row < start) top = std::max(top, row + 1);
  }
  places_.assign(1, {start, 0});
  for (const int last : {top, bottom}) {
    int gain = 0;
    for (int row = start; row != last && gain < last_gain;) {
      row += last < start ? -1 : 1;
      const VertexId other = ordering_.orders().rows[row];
      gain += last < start ? ordering_.swap_gain(other, vertex, other) : ordering_.swap_gain(vertex, other, other);
      places_.emplace_back(row, gain);
      steps_ += graph.degree(vertex) + graph.degree(other);
    }
  }
  return {{}, vertex, start, draw_lot(odds)};
}

Sifter::Move Sifter::propose(double odds) {
  const Graph& graph = digraph_.graph;
  steps_ += steps_per_move;
  const int lot = random_.below(graph.edge_count() + graph.vertex_count());
  return lot < graph.edge_count() ? propose(EdgeId(lot), odds) : propose(VertexId(lot - graph.edge_count()), odds);
}

void Sifter::make(const Move& move, int place) {
  steps_ += steps_per_swap * std::abs(move.to - move.from) * (move.edge ? 1LL : digraph_.graph.degree(move.vertex));
  move.edge ? ordering_.move(move.edge, place) : ordering_.move(move.vertex, place);
  ordering_.take_changed(changed_);
}

void Sifter::untangle(double odds) {
  const Move move = propose(odds);
  make(move, move.to);
  is_priced_ = false;
}

void Sifter::update_prices() {
  const long long now = ++steps_;
  old_prices_.clear();
  for (const VertexId vertex : changed_) {
    if (std::exchange(priced_at_[vertex], now) == now) continue;
    old_prices_.emplace_back(vertex, price_of_[vertex]);
    price_of_[vertex] = attacher_.attach(ordering_, vertex).price;
    price_ = price_ + price_of_[vertex] - old_prices_.back().second;
    steps_ += steps_per_priced_dart * digraph_.graph.degree(vertex);
  }
}

Price Sifter::price() {
  if (std::exchange(is_priced_, true)) return price_;
  changed_ = ordering_.orders().rows;
  update_prices();
  return price_;
}

bool Sifter::refine(Heat heat) {
  const Price before = price();
  const Move move = propose(heat.odds);
  make(move, move.to);
  update_prices();
  const bool is_affordable = in_turns(price_ - before) <= 1LL * heat.turns * std::countl_zero(random_.next());
  if (is_affordable && (before.broken > 0 || price_.broken == 0)) return !old_prices_.empty();
  make(move, move.from);
  for (const auto& [vertex, old_price] : old_prices_) price_of_[vertex] = old_price;
  price_ = before;
  return false;
}

bool Sifter::toggle_level(EdgeId edge) {
  if (course_.edges[edge].down || course_.edges[edge].rightward) return false;
  price();
  const DartId way = random_.one_in(2) ? forward(edge) : backward(edge);
  ordering_.set_rightward(edge, ordering_.orders().rightward[edge] ? DartId() : way);
  ordering_.take_changed(changed_);
  update_prices();
  return true;
}

}  // namespace fewlines
