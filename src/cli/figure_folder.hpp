// The generated figures beside a document, and their index. All of these throw Failure.
#pragma once

#include "cli/stored_figure.hpp"

namespace fewlines::cli {

/// As the index has it.
Usage recorded_usage();
/// Of the figures that are in the folder.
void write_index(const Usage& usage);
/// Deletes the generated figures that no document uses.
void prune(const Usage& usage);

}  // namespace fewlines::cli
