// What we need of Unicode, with utf8proc behind it.
#pragma once

#include <string>
#include <string_view>

namespace fewlines {

inline constexpr char32_t replacement_character = U'\uFFFD';

bool is_ascii(std::string_view text);
constexpr bool is_continuation_byte(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

/// Removes the first character from `text`, which is not empty. A malformed byte gives the replacement character.
char32_t take_character(std::string_view& text);
std::u32string characters_of(std::string_view text);
std::string to_utf8(char32_t character);

/// The length of the longest start of `text` that is well-formed UTF-8.
int valid_utf8_length(std::string_view text);
/// Normalisation forms C and D of well-formed text.
std::string composed(std::string_view text);
std::string decomposed(std::string_view text);

/// Letters, marks and numbers of any script.
bool is_letter_or_digit(char32_t character);
/// Control and format characters and line separators: those that steer a terminal rather than print.
bool is_control(char32_t character);
/// Columns on a terminal.
int display_width(std::string_view text);

}  // namespace fewlines
