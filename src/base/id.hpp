// Typed indices, and vectors that only their own kind of index can address.
#pragma once

#include <compare>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace fewlines {

/// The size of a container as an int. The limits keep every size far below INT_MAX.
template <class Container>
constexpr int size_of(const Container& container) {
  return static_cast<int>(std::size(container));
}

/// An index of one kind of thing. A default id refers to nothing and converts to false.
template <class Tag>
struct Id {
  int index = -1;

  constexpr Id() = default;
  constexpr explicit Id(int position) : index(position) {}
  constexpr explicit operator bool() const { return index >= 0; }
  constexpr auto operator<=>(const Id&) const = default;
};

/// The first `count` ids, for a range-based loop.
template <class Key>
struct IdRange {
  struct Iterator {
    int index;
    Key operator*() const { return Key(index); }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };
  int count;

  Iterator begin() const { return {0}; }
  Iterator end() const { return {count}; }
};

template <class Key, class Value>
class IdVector {
 public:
  IdVector() = default;
  explicit IdVector(int count, const Value& value = Value()) : values_(count, value) {}

  decltype(auto) operator[](Key key) { return values_[key.index]; }
  decltype(auto) operator[](Key key) const { return values_[key.index]; }
  Key add(Value value) {
    values_.push_back(std::move(value));
    return Key(size() - 1);
  }
  void resize(int count, const Value& value = Value()) { values_.resize(count, value); }
  void reserve(int count) { values_.reserve(count); }
  int size() const { return size_of(values_); }
  bool empty() const { return values_.empty(); }
  IdRange<Key> ids() const { return {size()}; }
  auto begin() { return values_.begin(); }
  auto end() { return values_.end(); }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }
  bool operator==(const IdVector&) const = default;

 private:
  std::vector<Value> values_;
};

using VertexId = Id<struct VertexTag>;
using EdgeId = Id<struct EdgeTag>;
using GroupId = Id<struct GroupTag>;
/// One end of an edge, pointing away from the vertex at that end.
using DartId = Id<struct DartTag>;

/// The dart that leaves the source of an edge.
constexpr DartId forward(EdgeId edge) { return DartId(2 * edge.index); }
/// The one that leaves its target.
constexpr DartId backward(EdgeId edge) { return DartId(2 * edge.index + 1); }
constexpr DartId reversed(DartId dart) { return DartId(dart.index ^ 1); }
constexpr EdgeId edge_of(DartId dart) { return EdgeId(dart.index / 2); }
constexpr bool is_forward(DartId dart) { return dart.index % 2 == 0; }
/// The dart of `edge` that is at its source or its target, as `dart` is in its own edge.
constexpr DartId same_end(DartId dart, EdgeId edge) { return DartId(forward(edge).index + dart.index % 2); }

}  // namespace fewlines
