// All steps of a figure share one page, which has room for the largest that each thing becomes.
#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

struct StepFigures {
  std::vector<Figure> at;  ///< by step, from 0
  Figure largest;          ///< each thing with its longest labels, its widest line and its largest outline
  Reserve reserve;         ///< points into `at`
};

StepFigures step_figures_of(const Figure& figure, const Options& options, const TextMetrics& metrics);

/// What one of those figures shows on the page of the largest.
Page page_at_step(const Page& shared, const Figure& step_figure, TextMetrics& metrics);

}  // namespace fewlines
