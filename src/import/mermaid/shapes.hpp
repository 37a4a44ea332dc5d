// The shapes of a flowchart's nodes. One that we lack is left out, and the nearest stands in for it.
#pragma once

#include "import/mermaid/diagram.hpp"

namespace fewlines::mermaid {

/// As in `a@{ shape: name }`. `at` is a view into the file.
NodeShape shape_named(std::string_view name, std::string_view at, Diagram& diagram);
/// As in `a[/text\]`.
NodeShape shape_between(std::string_view start, std::string_view end, Diagram& diagram);

}  // namespace fewlines::mermaid
