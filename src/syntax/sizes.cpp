#include "syntax/sizes.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "base/text.hpp"
#include "figure/options.hpp"

namespace fewlines {
namespace {

constexpr double most_ems = 200;

/// Throws InputError, with no place.
LeastSize size_in(std::string_view text) {
  if (parse_number(text) == 0) return {};
  if (const auto ems = text.ends_with("em") ? parse_number(trimmed(text.substr(0, text.size() - 2))) : std::nullopt) {
    if (*ems < 0 || *ems > most_ems)
      throw InputError({}, in_quotes(text) + " is not a length from 0em to " + decimal(most_ems) + "em");
    return {.ems = *ems};
  }
  return {.points = length_between(text, "0mm", "100cm")};
}

/// False if it is not a `minimum` key with a value that we can read.
bool take_key(std::string_view entry, Appearance& look) {
  const std::size_t equals = entry.find('=');
  const std::string_view key = trimmed(entry.substr(0, equals));
  if (equals == entry.npos || (key != "minimum width" && key != "minimum height" && key != "minimum size"))
    return false;
  try {
    LeastSize size = size_in(trimmed(entry.substr(equals + 1)));
    if (size == LeastSize()) size.points = LeastSize::tight;
    if (key != "minimum height") look.width = size;
    if (key != "minimum width") look.height = size;
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

LeastSize read_size(Syntax value) {
  const std::string text = content_of(value);
  if (lower_case(text) == "same") return {.same_as = value.span().begin};
  try {
    return size_in(text);
  } catch (const InputError& error) {
    throw InputError(value.span(), error.what(), "write a length such as 2cm or 4em, or 0, or same");
  }
}

void take_minimum_keys(Appearance& look) {
  if (!contains(look.style, "minimum")) return;
  std::vector<std::string> rest;
  std::ptrdiff_t depth = 0;
  for (const std::string_view entry : split(look.style, ',')) {
    if (depth > 0 || !take_key(entry, look)) rest.emplace_back(entry);
    depth += std::ranges::count(entry, '{') - std::ranges::count(entry, '}');
  }
  look.style = trimmed(joined(rest, ","));
}

}  // namespace fewlines
