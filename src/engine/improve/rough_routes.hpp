// Routes with at most two bends, which may overlap. They are quick to find, and tell what real ones would cost.
// Their coordinates are doubled, so that they can run between the rows and columns of the vertices.
#pragma once

#include <tuple>

#include "base/random.hpp"
#include "engine/improve/occupancy.hpp"
#include "engine/route/traffic.hpp"

namespace fewlines {

class RoughRoutes {
 public:
  RoughRoutes(const PlacingRules& rules, const Occupancy& occupancy, Random& random);

  int price() const { return price_; }
  long long steps() const { return steps_; }
  /// Where each dart leaves its vertex.
  Sides sides() const;

  /// After the occupancy's last move, finds new routes for the edges of the vertices that moved, and for `extra` if
  /// that is set. If the price would rise by more than `allowance`, it changes nothing and returns false.
  bool follow(EdgeId extra, int allowance);

 private:
  struct Route {
    std::array<Point, 4> points = {};
    int count = 0;  ///< 0 while the edge is lifted
    Box span = {};
    std::array<Heading, 2> sides = {};  ///< at the source and at the target
    std::array<int, 2> lengths = {};    ///< of the pieces there

    std::span<const Point> used() const { return std::span(points).first(count); }
    bool meets(Box box) const;
  };

  static Route route_between(Point from, Point to, int axis, int line);
  Point at(VertexId vertex) const { return occupancy_.places()[vertex] * 2; }
  bool turns_back(EdgeId edge, const Route& route) const;
  int own_price(EdgeId edge, const Route& route) const;
  int traffic_price(EdgeId edge, const Route& route);
  int stray_price(EdgeId edge, const Route& route, GroupId group, Box span) const;
  int strays_price(EdgeId edge, const Route& route) const;
  int order_price(VertexId vertex);
  int vertex_price(Point place) const;
  void lay(EdgeId edge, const Route& route);
  void lift(EdgeId edge);
  int lay_cheapest(EdgeId edge, const Route& old);
  void mark_vertices(bool at_old_places, bool is_there);
  int lift_all(EdgeId extra);
  int follow_vertices_and_frames();
  int orders_change();

  const PlacingRules& rules_;
  const RouteNeeds& needs_;
  const Occupancy& occupancy_;
  Random& random_;
  Traffic traffic_;
  IdVector<EdgeId, Route> routes_;
  IdVector<VertexId, SideCounts> counts_;
  IdVector<GroupId, Box> frames_;  ///< doubled, as the price knows them
  IdVector<VertexId, int> order_prices_;
  int price_ = 0;
  long long steps_ = 0;

  // Of the present move.
  std::vector<std::pair<EdgeId, Route>> lifted_;
  std::vector<std::pair<VertexId, int>> old_order_prices_;
  std::vector<std::tuple<Heading, int, DartId>> clockwise_;
};

}  // namespace fewlines
