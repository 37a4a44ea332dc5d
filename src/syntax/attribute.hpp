// One key=value of a list in brackets.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/text.hpp"
#include "syntax/syntax_tree.hpp"

namespace fewlines {

struct Attribute {
  std::string key;
  Span key_span;
  std::optional<Syntax> written;

  Syntax value() const {
    if (!written) throw InputError(key_span, in_quotes(key) + " needs a value", "write " + key + "=...");
    return *written;
  }
};

std::vector<Attribute> attributes_among(const std::vector<Syntax>& parts);

/// For a statement that takes just these keys. Throws InputError.
void expect_key(const Attribute& attribute, const std::vector<std::string_view>& keys, std::string_view statement);

}  // namespace fewlines
