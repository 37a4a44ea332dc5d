#include "api/messages.hpp"

#include <fmt/core.h>

#include "base/id.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

namespace fewlines {
namespace {

Result::Message message_at(Span span, std::string_view severity, std::string_view text, std::string_view hint,
                           const Source& source) {
  const LineAndColumn begin = span.known() ? line_and_column(span.begin, source) : LineAndColumn();
  const LineAndColumn end = span.known() && span.end > span.begin ? line_and_column(span.end, source) : begin;
  return {std::string(severity), printable(text), printable(hint), source.name, begin.line,
          begin.column,          end.line,        end.column};
}

}  // namespace

bool Messages::is_full() const { return errors_ >= limits::errors; }

void Messages::add_as_data(const Diagnostic& diagnostic, std::string_view severity, const Source& source) {
  diagnostics_.push_back(message_at(diagnostic.span, severity, diagnostic.message, diagnostic.hint, source));
  for (const Note& note : diagnostic.notes)
    diagnostics_.push_back(message_at(note.span, "note", note.message, "", source));
}

void Messages::record(const Warnings& warnings, const std::vector<Diagnostic>& errors, const Source& source) {
  for (const Diagnostic& warning : warnings) {
    const std::string_view severity = warning.is_remark ? "note" : "warning";
    if (size_of(shown_warnings_) == limits::warnings) {
      ++hidden_warnings_;
    } else if (const auto [shown, is_new] = shown_warnings_.insert(render(warning, severity, source)); is_new) {
      text_ += *shown;
      add_as_data(warning, severity, source);
    }
  }
  for (const Diagnostic& error : errors) {
    if (is_full()) return;
    text_ += render(error, "error", source);
    add_as_data(error, "error", source);
    ++errors_;
  }
}

Result Messages::result() const {
  Result result{.ok = !has_errors(), .messages = text_, .diagnostics = diagnostics_};
  if (hidden_warnings_ == 0) return result;
  const std::string rest = counted(hidden_warnings_, "more warning") + " not shown";
  result.messages += fmt::format("fewlines: {}\n", rest);
  result.diagnostics.push_back(message_at({}, "note", rest, "", {"fewlines"}));
  return result;
}

}  // namespace fewlines
