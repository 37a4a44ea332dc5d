#include "api/messages.hpp"

#include <fmt/core.h>

#include "base/id.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

namespace fewlines {

bool Messages::is_full() const { return errors_ >= limits::errors; }

void Messages::record(const Warnings& warnings, const std::vector<Diagnostic>& errors, const Source& source) {
  for (const Diagnostic& warning : warnings) {
    if (size_of(shown_warnings_) == limits::warnings) {
      ++hidden_warnings_;
    } else if (const auto [shown, is_new] =
                   shown_warnings_.insert(render(warning, warning.is_remark ? "note" : "warning", source));
               is_new) {
      text_ += *shown;
    }
  }
  for (const Diagnostic& error : errors) {
    if (is_full()) return;
    text_ += render(error, "error", source);
    ++errors_;
  }
}

std::string Messages::text() const {
  if (hidden_warnings_ == 0) return text_;
  return fmt::format("{}fewlines: {} not shown\n", text_, counted(hidden_warnings_, "more warning"));
}

}  // namespace fewlines
