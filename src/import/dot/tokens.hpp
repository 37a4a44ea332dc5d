// DOT text cut into tokens before Graphviz parses it. Graphviz tells no columns and has no limits, so we feed it one
// token at a time, and only after we have seen that the graph is not too large.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.hpp"

namespace fewlines {

struct DotToken {
  enum class Kind { name, keyword, quoted, html, link, arrow, punctuation };
  Kind kind;
  Span span;

  std::string_view written(std::string_view text) const { return text.substr(span.begin, span.end - span.begin); }
  /// With straight quotation marks and plain hyphens.
  std::string spelling(std::string_view text) const;
};

/// Throws InputError for a stray character and for what is never closed.
std::vector<DotToken> dot_tokens(std::string_view text, Warnings& warnings);

/// An upper bound on the memory that Graphviz needs, in bytes. Throws LimitError past a limit.
long long dot_memory_bound(const std::vector<DotToken>& tokens, std::string_view text);

}  // namespace fewlines
