// What the fuzzers do with an input. The test suite does the same with the corpus, under any compiler.
// Bad input is no fault; a broken promise throws std::logic_error.
#pragma once

#include <string_view>

namespace fewlines::testing {

/// Reads `bytes` as `format`, a word of --from or "any", and renders the messages.
void exercise_reader(std::string_view format, std::string_view bytes);

/// Reads a small input of any format, draws it, validates the drawing, and writes it in every format.
void exercise_pipeline(std::string_view bytes);

/// Sets a label of TeX, which may define macros before a form feed, and writes it as SVG.
void exercise_label(std::string_view bytes);

}  // namespace fewlines::testing
