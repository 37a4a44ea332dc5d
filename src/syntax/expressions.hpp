// The expressions of spq and tree blocks. Their recursion is bounded by limits::nesting.
#pragma once

#include "figure/builder.hpp"
#include "syntax/syntax_tree.hpp"

namespace fewlines {

/// Both add the vertices, edges and terminals of an expression to the current figure, and throw InputError.
void read_spq(Syntax expression, FigureBuilder& builder);
void read_tree(Syntax expression, FigureBuilder& builder);

}  // namespace fewlines
