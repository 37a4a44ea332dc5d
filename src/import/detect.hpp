// Telling the input formats apart.
#pragma once

#include <optional>
#include <string_view>

namespace fewlines {

enum class InputFormat { few, dot, graphml, gml, graph6, planar_code, edges };

/// Throws InputError for a word that is not among `input_format_words`.
InputFormat format_named(std::string_view word);
std::optional<InputFormat> format_by_extension(std::string_view file_name);
/// Answers `few` unless the text bears a mark of another format, so that a slip in .few text is reported as one.
InputFormat format_by_content(std::string_view text);

/// Throws InputError that says what to do with a compressed file or a spreadsheet.
void refuse_archive(std::string_view bytes);

}  // namespace fewlines
