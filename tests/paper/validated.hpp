#pragma once

#include "paper/views/compose.hpp"
#include "support/catch.hpp"
#include "support/validator.hpp"

namespace fewlines::testing {

/// With the figure's own options. Checks each drawing that is made on the way.
inline Picture validated_picture(const Figure& figure, Warnings& warnings) {
  Options options;
  for (const Setting& setting : figure.settings) apply_setting(setting, options);
  const LayoutSource validated = [&](const Goal& goal) {
    LaidOut laid_out = lay_out(problem_of(figure), goal);
    CHECK_THAT(fault_of(figure, laid_out, goal.rotate), Catch::Equals(""));
    return laid_out;
  };
  TextMetrics metrics;
  return compose(figure, options, validated, metrics, warnings);
}

}  // namespace fewlines::testing
