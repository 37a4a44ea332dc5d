#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tex/items.hpp"
#include "tex/tokens.hpp"

namespace fewlines::tex {

struct Source {
  std::string_view tex;
  std::string_view font = {};     ///< declarations that hold for all of it, as in TikZ's key `font`
  bool lines_are_groups = false;  ///< as in a node without a text width
};

struct Parsed {
  List items;     ///< text
  TextFont font;  ///< after the declarations
  /// What could not be set, each once: a command, or a phrase such as "a second subscript".
  std::vector<std::string> faults;
};

/// Takes any bytes. An unknown command becomes a box, or nothing if it has an argument. Past a limit, all is one box.
Parsed parse(const Source& source, const Macros& macros);

/// Whether `parse` knows a command, with its backslash, when no preamble defines it.
bool is_known(std::string_view command);

}  // namespace fewlines::tex
