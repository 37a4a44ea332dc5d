#pragma once

#include <memory>

namespace fewlines {

/// A value that takes no room until it is edited, which for most elements of a large graph is never.
template <class Value>
class Defaulted {
 public:
  Defaulted() = default;
  Defaulted(Value value) : value_(std::make_unique<Value>(std::move(value))) {}
  Defaulted(const Defaulted& other) : value_(other.value_ ? std::make_unique<Value>(*other.value_) : nullptr) {}
  Defaulted(Defaulted&&) noexcept = default;
  Defaulted& operator=(Defaulted other) noexcept {
    value_ = std::move(other.value_);
    return *this;
  }
  ~Defaulted() = default;

  const Value& operator*() const {
    static const Value untouched;
    return value_ ? *value_ : untouched;
  }
  const Value* operator->() const { return &**this; }
  operator const Value&() const { return **this; }

  Value& edit() {
    if (!value_) value_ = std::make_unique<Value>();
    return *value_;
  }

 private:
  std::unique_ptr<Value> value_;
};

}  // namespace fewlines
