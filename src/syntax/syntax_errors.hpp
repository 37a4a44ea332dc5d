// From a rule that failed to a message in the author's terms.
#pragma once

#include <string_view>

#include "base/diagnostic.hpp"
#include "grammar/messages.hpp"

namespace fewlines {

struct Mismatch {
  int offset;
  grammar::Message message;
  int bracket;  ///< the latest [ or { of a set, or -1
  Span value;   ///< the latest value since then, if there is one
};

/// The common slips show in the text around a mismatch, and get a better message and place than the rule's.
/// `start` is where the statement or block starts.
Diagnostic explain(const Mismatch& mismatch, std::string_view text, int start);

bool is_tikz(std::string_view text);

}  // namespace fewlines
