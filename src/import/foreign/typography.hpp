// Spaces, quotation marks and edge operators, as typed or as a word processor changes them.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "figure/figure.hpp"

namespace fewlines {

/// Each of these gives the length in bytes of what `text` starts with, or 0.
std::size_t blank_length(std::string_view text);
std::size_t quotation_mark_length(std::string_view text);
/// A quotation with both its marks. A straight mark is closed only by a straight one.
std::size_t quoted_length(std::string_view text, bool backslash_escapes = false);

/// What stands between the marks of a whole quotation.
std::string_view inside_quotation(std::string_view quotation);

struct Link {
  std::size_t length;
  Arrows arrows;
};
/// The `--`, `->`, `<-` or `<->` that `text` starts with.
std::optional<Link> link_at(std::string_view text);

/// A line without the `{'weight': 2}` that NetworkX writes after an edge.
std::string_view without_attribute_dictionary(std::string_view line);

/// Where `part`, a view into `text`, stands.
inline Span span_of(std::string_view part, std::string_view text) {
  const int begin = static_cast<int>(part.data() - text.data());
  return {begin, begin + size_of(part)};
}

}  // namespace fewlines
