// Mermaid's text, cut into statements and their tokens.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "grammar/mermaid/parts.hpp"

namespace fewlines::mermaid {

enum class Kind { flowchart, states, classes, entities };

struct Token {
  Part part;
  std::string_view text;  ///< a view into the file
};

/// The whole statement, and then its parts in written order.
struct Statement : Token {
  std::vector<Token> tokens;

  std::optional<std::string_view> first(Part wanted) const;
  std::vector<std::string_view> all(Part wanted) const;
};

/// What stands before the first statement, if the text starts as a diagram does. It has a token `kind`, and its text
/// runs from the start of the file.
std::optional<Statement> heading_of(std::string_view text);

/// Visits the statements from `start` on. Throws InputError.
void for_each_statement(Kind kind, std::string_view text, std::size_t start,
                        const std::function<void(const Statement&)>& visit);

/// Without the quotation marks or backticks round it.
std::string_view unquoted(std::string_view text);
/// Trimmed, and without the single quotes that YAML allows round it.
std::string_view yaml_value(std::string_view text);

}  // namespace fewlines::mermaid
