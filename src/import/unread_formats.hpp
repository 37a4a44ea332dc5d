// Formats that we know by sight and do not read, so that none is taken for something else.
#pragma once

#include <string_view>

namespace fewlines {

/// Throws InputError that names the format of a text, if it bears the mark of one of these.
void refuse_unread(std::string_view text);
/// Likewise for JSON, which may be an adjacency list. So this is for a text that has no mark of a format.
void refuse_json(std::string_view text);
/// Likewise for D2, which may look like a list of edges. So this is for a text that is not read as one.
void refuse_lookalikes(std::string_view text);
/// Throws InputError that says what to do with a compressed file, a spreadsheet or other binary data that we know.
void refuse_archive(std::string_view bytes);

}  // namespace fewlines
