#pragma once

#include <string>
#include <string_view>

namespace fewlines {

/// Replaces the character references of HTML 4, such as &amp;, &rArr; and &#955;. What is not one stays as it is.
std::string without_entities(std::string_view text);

}  // namespace fewlines
