#include "base/source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/id.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace fewlines {
namespace {

constexpr int context_bytes = 60;

int character_start(std::string_view text, int offset) {
  while (offset > 0 && offset < size_of(text) && is_continuation_byte(text[offset])) --offset;
  return offset;
}

std::string excerpt(std::string_view line, int begin, int end) {
  const int from = character_start(line, std::max(0, begin - context_bytes));
  const int to = character_start(line, std::min(size_of(line), begin + context_bytes));
  end = std::clamp(end, begin, to);
  const std::string before = (from > 0 ? "..." : "") + printable(line.substr(from, begin - from));
  const int marked = std::max(1, display_width(printable(line.substr(begin, end - begin))));
  return fmt::format("  {}{}{}\n  {}^{}\n", before, printable(line.substr(begin, to - begin)),
                     to < size_of(line) ? "..." : "", std::string(display_width(before), ' '),
                     std::string(marked - 1, '~'));
}

std::string located(Span span, std::string_view severity, std::string_view message, const Source& source) {
  if (!span.known()) return fmt::format("{}: {}: {}\n", printable(source.name), severity, printable(message));
  const std::string_view text = source.text;
  const int begin = character_start(text, std::min(span.begin, size_of(text)));
  const int line_start = static_cast<int>(text.substr(0, begin).rfind('\n') + 1);
  const auto [line_number, column] = line_and_column(begin, source);
  const std::string_view line = text.substr(line_start, text.find('\n', begin) - line_start);
  return fmt::format("{}:{}:{}: {}: {}\n{}", printable(source.name), line_number, column, severity, printable(message),
                     excerpt(line, begin - line_start, span.end - line_start));
}

}  // namespace

LineAndColumn line_and_column(int offset, const Source& source) {
  const std::string_view text = source.text;
  const std::string_view before = text.substr(0, character_start(text, std::min(offset, size_of(text))));
  const std::string_view in_line = before.substr(before.rfind('\n') + 1);
  return {source.first_line + static_cast<int>(std::ranges::count(before, '\n')),
          1 + size_of(in_line) - static_cast<int>(std::ranges::count_if(in_line, is_continuation_byte))};
}

std::string render(const Diagnostic& diagnostic, std::string_view severity, const Source& source) {
  std::string text = located(diagnostic.span, severity, diagnostic.message, source);
  for (const Note& note : diagnostic.notes) text += located(note.span, "note", note.message, source);
  if (!diagnostic.hint.empty()) text += fmt::format("  hint: {}\n", printable(diagnostic.hint));
  return text;
}

}  // namespace fewlines
