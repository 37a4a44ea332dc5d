#pragma once

#include <vector>

#include "figure/builder.hpp"
#include "syntax/syntax_tree.hpp"

namespace fewlines {

/// Fills the builder's present figure from the parts of its block: options, an expression and statements. Adds to
/// `errors` what is wrong with each. Names are looked up only if the syntax was sound. Throws LimitError.
void read_statements(const std::vector<Syntax>& parts, bool syntax_is_sound, FigureBuilder& builder,
                     std::vector<Diagnostic>& errors, Warnings& warnings);

}  // namespace fewlines
