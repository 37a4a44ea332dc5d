// The sizes of characters, so that labels can be placed without a TeX run.
#pragma once

#include <string_view>

namespace fewlines {

/// In hundredths of the font size.
struct GlyphSize {
  int width = 0;
  int height = 0;
  int depth = 0;
};

/// Decides the slant of a symbol and the space around it.
enum class SymbolKind { letter, ordinary, large, binary, relation };

/// A character that LaTeX sets by a command in mathematics.
struct Symbol {
  char32_t character;
  std::string_view command;  ///< without the backslash
  SymbolKind kind;
  GlyphSize size;
};

/// Null for ASCII, and for a character that has no command.
const Symbol* symbol_for(char32_t character);
/// Null for an unknown command.
const Symbol* symbol_named(std::string_view command);

/// The soft hyphen, and the marks of joining and direction, which take no room.
constexpr bool is_invisible(char32_t character) {
  return character == 0xAD || (character >= 0x200B && character <= 0x200F);
}

/// Generous for a character that was not measured.
GlyphSize glyph_size(char32_t character, bool in_math);

}  // namespace fewlines
