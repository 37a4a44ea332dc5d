#pragma once

#include <memory>
#include <optional>

namespace fewlines {

/// An optional value that takes little room where it is unset, as it is for most elements of a large graph.
template <class Value>
class HeapOptional {
 public:
  HeapOptional() = default;
  HeapOptional(Value value) : value_(std::make_shared<const Value>(std::move(value))) {}
  HeapOptional(std::optional<Value> value) : HeapOptional(value ? HeapOptional(std::move(*value)) : HeapOptional()) {}

  explicit operator bool() const { return bool(value_); }
  const Value& operator*() const { return *value_; }
  const Value* operator->() const { return value_.get(); }
  std::optional<Value> get() const { return value_ ? std::optional(*value_) : std::nullopt; }

 private:
  std::shared_ptr<const Value> value_;
};

}  // namespace fewlines
