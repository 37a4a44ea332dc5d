#pragma once

#include <optional>

#include "paper/views/fit.hpp"
#include "text/metrics.hpp"

namespace fewlines {

/// The picture of a figure in the view and at the size that its options ask for, and that suits its place in a
/// document if it has one. Throws InputError if the graph does not suit the view.
Picture compose(const Figure& figure, const Options& options, const LayoutSource& layout_for, TextMetrics& metrics,
                Warnings& warnings, const std::optional<TextArea>& area = {});

}  // namespace fewlines
