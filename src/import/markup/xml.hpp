// XML, with pugixml behind it. Names are compared in lower case and without their namespace.
#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

#include "base/diagnostic.hpp"

namespace fewlines::xml {

using Element = pugi::xml_node;

/// Throws InputError unless the text is well-formed and each of its roots has this name.
pugi::xml_document document_of(std::string_view text, std::string_view root_name);

bool is(Element element, std::string_view name);
/// Empty if there is none.
std::string attribute(Element element, std::string_view name);
Element child(Element parent, std::string_view name);
Element descendant(Element parent, std::string_view name);
Span place(Element element);

}  // namespace fewlines::xml
