#include "emit/origins.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "tex/characters.hpp"
#include "tex/parse.hpp"

namespace fewlines {
namespace {

/// Up to the first that we do not know, which may define or quote those after it.
std::vector<std::string> first_commands(std::string_view tex) {
  std::vector<std::string> names;
  tex = tex.substr(0, tex.find('%'));
  for (std::size_t at = tex.find('\\'); at != std::string_view::npos; at = tex.find('\\', at)) {
    const std::size_t start = ++at;
    while (at < tex.size() && is_letter(tex[at])) ++at;
    if (at == start) {
      ++at;
      continue;
    }
    const std::string name(tex.substr(start, at - start));
    if (tex::character_named(name) != 0) continue;
    names.push_back(name);
    if (is_among(name, "string ifmmode") || !tex::is_known("\\" + name)) break;
  }
  return names;
}

}  // namespace

Origins::Origins(const Source& source, bool is_environment)
    : name_(is_environment ? "" : printable(source.name)), first_line_(is_environment ? 1 : source.first_line) {
  for (int at = 0; at < size_of(source.text); ++at) {
    if (source.text[at] == '\n') line_starts_.push_back(at + 1);
  }
}

std::string Origins::annotated(std::string_view statement, Span span, std::string_view tex) const {
  const auto line = first_line_ + (std::ranges::upper_bound(line_starts_, span.begin) - line_starts_.begin());
  const std::string place =
      name_.empty() ? fmt::format("line {} of the environment", line) : fmt::format("from {}:{}", name_, line);
  return fmt::format("\\fewlinessource{{{}}}{{{}}}{} % {}", line, joined(first_commands(tex), ","), statement, place);
}

}  // namespace fewlines
