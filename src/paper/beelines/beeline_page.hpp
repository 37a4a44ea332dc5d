#pragma once

#include "paper/page/page.hpp"

namespace fewlines {

/// The page of any drawing. One with beelines is tried at growing sizes, until more room would mend too little.
Page page_of(const Figure& figure, const Options& options, const LaidOut& laid_out, TextMetrics& metrics,
             const Reserve& reserve = {});

}  // namespace fewlines
