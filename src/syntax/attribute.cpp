#include "syntax/attribute.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace fewlines {

std::vector<Attribute> attributes_among(const std::vector<Syntax>& parts) {
  std::vector<Attribute> attributes;
  for (const Syntax part : parts) {
    if (!part.is(Construct::attribute)) continue;
    const std::vector<Syntax> children = part.children();
    const std::string key = replaced(replaced(lower_case(children[0].text()), " ", "-"), "colour", "color");
    attributes.push_back({key, children[0].span(), children.size() > 1 ? std::optional(children[1]) : std::nullopt});
  }
  return attributes;
}

void expect_key(const Attribute& attribute, const std::vector<std::string_view>& keys, std::string_view statement) {
  if (std::ranges::count(keys, attribute.key) > 0) return;
  throw InputError(attribute.key_span, "unknown attribute " + in_quotes(attribute.key),
                   nearest(attribute.key, keys)
                       ? suggestion(attribute.key, keys)
                       : fmt::format("{} takes only {}", statement, joined({keys.begin(), keys.end()}, ", ")));
}

}  // namespace fewlines
