#pragma once

#include <set>
#include <string>

#include "api/fewlines.hpp"
#include "base/source.hpp"

namespace fewlines {

/// The errors and warnings of one request, without repeats and never a flood.
class Messages {
 public:
  /// Runs `step(warnings)`, and records its warnings and any InputError. Does nothing after too many errors.
  template <class Step>
  void attempt(const Source& source, Step step) {
    if (is_full()) return;
    Warnings warnings;
    std::vector<Diagnostic> errors;
    try {
      step(warnings);
    } catch (const InputError& error) {
      errors = error.errors();
    }
    record(warnings, errors, source);
  }

  bool has_errors() const { return errors_ > 0; }
  /// Nothing but the messages.
  Result result() const;

 private:
  bool is_full() const;
  void record(const Warnings& warnings, const std::vector<Diagnostic>& errors, const Source& source);
  void add_as_data(const Diagnostic& diagnostic, std::string_view severity, const Source& source);

  std::string text_;
  std::vector<Result::Message> diagnostics_;
  std::set<std::string> shown_warnings_;
  int hidden_warnings_ = 0;
  int errors_ = 0;
};

}  // namespace fewlines
