// Errors and warnings as data. `render` in source.hpp turns them into text.
#pragma once

#include <exception>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace fewlines {

/// Byte offsets into the decoded text of a source. The default span is no place at all.
struct Span {
  int begin = -1;
  int end = -1;

  bool known() const { return begin >= 0; }
  bool operator==(const Span&) const = default;
};

struct Note {
  Span span;
  std::string message;
};

struct Diagnostic {
  Span span;
  std::string message;
  std::string hint = {};
  std::vector<Note> notes = {};
  bool is_remark = false;  ///< among warnings: nothing is wrong, and it is shown as a note
};

using Warnings = std::vector<Diagnostic>;

/// Thrown for bad input, never for a fault of the program.
class InputError : public std::exception {
 public:
  explicit InputError(std::vector<Diagnostic> errors) : errors_(std::move(errors)) {}
  InputError(Span span, std::string message, std::string hint = {})
      : errors_{{span, std::move(message), std::move(hint)}} {}

  const std::vector<Diagnostic>& errors() const { return errors_; }
  const char* what() const noexcept override { return errors_.front().message.c_str(); }

 private:
  std::vector<Diagnostic> errors_;
};

/// A value, or why the input has none. For a caller that has another way to go on.
template <class Value>
using Outcome = std::variant<Value, InputError>;

template <class Value>
Value value_or_throw(Outcome<Value> outcome) {
  if (const auto* error = std::get_if<InputError>(&outcome)) throw InputError(error->errors());
  return std::get<Value>(std::move(outcome));
}

}  // namespace fewlines
