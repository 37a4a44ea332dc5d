// Which characters of Unicode TeX's commands and slots stand for.
#pragma once

#include <span>
#include <string_view>

namespace fewlines::tex {

/// The soft hyphen, and the marks of joining and direction, which take no room.
constexpr bool is_invisible(char32_t character) {
  return character == 0xAD || (character >= 0x200B && character <= 0x200F);
}

/// The mathematical command that needs no package, without its backslash. Empty for ASCII, and if there is none.
std::string_view command_for(char32_t character);
/// Of those commands and their synonyms. 0 for any other.
char32_t character_named(std::string_view command);
/// Of a command for text, such as "ss" or "textless". 0 for any other.
char32_t text_character_named(std::string_view command);
/// The combining mark of an accent for text, such as "'" or "v". 0 for any other.
char32_t mark_named(std::string_view command);

/// Characters in a row of a font that comes with LaTeX, and so needs no package.
struct FontRun {
  std::string_view family;
  int first_slot;
  std::u32string_view characters;  ///< with a space for a slot that is left out
};
std::span<const FontRun> font_runs();
/// 0 if no run has it.
char32_t character_in(std::string_view family, int slot);

}  // namespace fewlines::tex
