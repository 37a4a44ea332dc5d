#include "text/label_spec.hpp"

#include "base/text.hpp"

namespace fewlines {

std::optional<std::string_view> value_of_key(std::string_view keys, std::string_view name) {
  std::optional<std::string_view> value;
  int depth = 0;
  for (std::size_t start = 0, at = 0; at <= keys.size(); ++at) {
    if (at < keys.size()) depth += keys[at] == '{' ? 1 : keys[at] == '}' ? -1 : 0;
    if (at < keys.size() && (keys[at] != ',' || depth > 0)) continue;
    const std::string_view entry = keys.substr(start, at - start);
    const std::size_t equals = entry.find('=');
    if (equals != entry.npos && trimmed(entry.substr(0, equals)) == name) value = trimmed(entry.substr(equals + 1));
    start = at + 1;
  }
  if (value && value->starts_with('{') && value->ends_with('}')) value = value->substr(1, value->size() - 2);
  return value;
}

}  // namespace fewlines
