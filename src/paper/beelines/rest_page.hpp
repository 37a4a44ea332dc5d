#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// The figure without its beelines. It has no wishes and no steps.
Figure rest_of(const Figure& figure, const Beelines& beelines);

/// Gives `page`, which has all the marks, what the figure without its beelines would have with these options.
void place_rest(const Options& options, TextMetrics& metrics, const Reserve& reserve, Page& page);

}  // namespace fewlines
