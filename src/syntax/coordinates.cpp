#include "syntax/coordinates.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"
#include "base/text.hpp"

namespace fewlines {
namespace {

/// `written` includes the parentheses.
std::optional<SketchPosition> pair_in(std::string_view written, Span span) {
  if (!written.starts_with('(') || !written.ends_with(')')) return std::nullopt;
  const std::string text = replaced(written.substr(1, written.size() - 2), "−", "-");
  const std::vector<std::string_view> parts = split(text, ',');
  const auto x = parse_number(trimmed(parts.front()));
  const auto y = parse_number(trimmed(parts.back()));
  if (parts.size() != 2 || !x || !y || std::max(std::abs(*x), std::abs(*y)) > SketchPosition::farthest)
    return std::nullopt;
  return SketchPosition{*x, *y, span};
}

Point whole_pair(Syntax value, int least, std::string_view example) {
  const std::optional<SketchPosition> pair = pair_in(value.text(), value.span());
  const auto fits = [&](double number) {
    return number == std::floor(number) && number >= least && number <= limits::grid_span;
  };
  if (!pair || !fits(pair->x) || !fits(pair->y)) {
    throw InputError(value.span(), fmt::format("expected two whole numbers from {} to {}", least, limits::grid_span),
                     fmt::format("write them as in {}", example));
  }
  return {static_cast<int>(pair->x), static_cast<int>(pair->y)};
}

}  // namespace

SketchPosition read_position(Syntax value) {
  if (const auto position = pair_in(value.text(), value.span())) return *position;
  throw InputError(value.span(), "expected a position", "write two numbers below a billion, as in at=(0, 1.5)");
}

std::vector<SketchPosition> read_positions(Syntax value) {
  constexpr std::string_view separators = " \t\n,";
  const int braces = value.is(Construct::tex) ? 1 : 0;
  const std::string_view text = value.text().substr(0, value.text().size() - braces);
  std::vector<SketchPosition> positions;
  for (std::size_t begin = text.find_first_not_of(separators, braces); begin != text.npos;) {
    const std::size_t end = std::min(text.find(')', begin), text.size() - 1) + 1;
    const Span span{value.span().begin + static_cast<int>(begin), value.span().begin + static_cast<int>(end)};
    const auto position = pair_in(text.substr(begin, end - begin), span);
    if (!position) throw InputError(span, "expected a position", "list points in braces, as in via={(2, 0), (2, 1)}");
    positions.push_back(*position);
    begin = text.find_first_not_of(separators, end);
  }
  return positions;
}

Point read_extent(Syntax value) { return whole_pair(value, 0, "extent=(2, 1)"); }

std::array<int, 2> read_tracks(Syntax value) {
  const Point pair = whole_pair(value, -limits::grid_span, "tracks=(1, 0)");
  return {pair.x, pair.y};
}

}  // namespace fewlines
