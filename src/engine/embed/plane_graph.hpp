#pragma once

#include <span>
#include <vector>

#include "base/graph.hpp"

namespace fewlines {

/// A rotation system for some of the darts of a graph. Vertices and darts keep the graph's ids; a crossing is an
/// extra vertex with four extra darts, so the twin of a dart is the next one met along its edge.
class PlaneGraph {
 public:
  PlaneGraph() = default;
  /// With no dart placed yet.
  explicit PlaneGraph(const Graph& graph);

  DartId outer;  ///< has the outer face on its left

  IdRange<DartId> darts() const { return darts_.ids(); }
  IdRange<VertexId> vertices() const { return vertices_.ids(); }
  int dart_count() const { return darts_.size(); }
  int vertex_count() const { return vertices_.size(); }
  int crossing_count() const { return vertices_.size() - real_vertices_ - size_of(spare_crossings_); }

  bool has(DartId dart) const { return static_cast<bool>(darts_[dart].next); }
  VertexId origin(DartId dart) const { return darts_[dart].origin; }
  VertexId target(DartId dart) const { return origin(twin(dart)); }
  DartId twin(DartId dart) const { return darts_[dart].twin; }
  DartId next(DartId dart) const { return darts_[dart].next; }  ///< clockwise
  DartId previous(DartId dart) const { return darts_[dart].previous; }
  DartId next_in_face(DartId dart) const { return next(twin(dart)); }
  DartId first(VertexId vertex) const { return vertices_[vertex].first; }
  int degree(VertexId vertex) const { return vertices_[vertex].degree; }  ///< counts placed darts
  std::vector<DartId> rotation(VertexId vertex) const;

  bool is_crossing(VertexId vertex) const { return vertex.index >= real_vertices_; }
  /// The dart of a crossing that continues the same edge.
  DartId across(DartId dart) const { return DartId(real_darts_ + ((dart.index - real_darts_) ^ 2)); }

  /// Puts a dart just before `successor`, or anywhere if there is none.
  void place(DartId dart, DartId successor = {});
  void remove(DartId dart);
  void set_rotation(VertexId vertex, std::span<const DartId> clockwise);
  /// For reordering a vertex dart by dart; the rotation is whole again once all have their new follower.
  void set_next(DartId dart, DartId follower);
  void mirror(VertexId vertex);
  void mirror_all();
  void join(DartId a, DartId b);
  /// Puts a crossing on the edge of `dart`, and returns the new dart that points into the face on its left.
  /// The caller joins that dart and the one across.
  DartId cross(DartId dart);
  /// Undoes `cross` for the edge of `dart`, a dart of a crossing: the other edge becomes whole again.
  void uncross(DartId dart);

 private:
  struct Dart {
    VertexId origin;
    DartId twin;
    DartId next = {};
    DartId previous = {};
  };
  struct Vertex {
    DartId first;
    int degree = 0;
  };
  IdVector<DartId, Dart> darts_;
  IdVector<VertexId, Vertex> vertices_;
  std::vector<VertexId> spare_crossings_;
  int real_vertices_ = 0;
  int real_darts_ = 0;
};

using FaceId = Id<struct FaceTag>;

struct Faces {
  IdVector<DartId, FaceId> left_of;
  IdVector<FaceId, DartId> first;
  IdVector<FaceId, int> length;

  int count() const { return first.size(); }
};

Faces faces_of(const PlaneGraph& plane);

/// Euler's formula, for placed darts that are connected.
bool is_plane(const PlaneGraph& plane);

}  // namespace fewlines
