// The texts of Mermaid, which mix HTML, Markdown, entity codes and mathematics.
#pragma once

#include <string>
#include <string_view>

#include "import/foreign/reading.hpp"

namespace fewlines::mermaid {

/// HTML in which `$$` stands only round a formula. What is no tag that we know stays text. Markdown counts in
/// "`such quotes`". Throws LimitError.
std::string html_of(std::string_view written, Span span, Reading& reading);
/// Likewise, for text that is Markdown in any case, and has no quotes round it.
std::string html_of_markdown(std::string_view text, Span span, Reading& reading);

inline void add_line(std::string& html, std::string_view line) { html.append(html.empty() ? "" : "<br>").append(line); }

/// `Map~K, List~V~~` as `Map<K, List<V>>`, in HTML.
std::string with_generics(std::string_view html);

}  // namespace fewlines::mermaid
