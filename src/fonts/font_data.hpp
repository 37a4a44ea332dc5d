// What the build gathers from TeX's fonts and symbol tables. The program in src/gather writes the definitions.
#pragma once

#include <cstdint>
#include <span>

namespace fewlines::tex {

/// A font in all its sizes.
enum class Family : std::uint8_t {
  // For text, in the encoding T1.
  roman,
  bold,
  italic,
  bold_italic,
  slanted,
  small_caps,
  sans,
  sans_bold,
  sans_slanted,
  typewriter,
  typewriter_bold,
  typewriter_slanted,
  text_symbols,  ///< in TS1
  // For mathematics.
  operators,
  bold_operators,
  italic_operators,
  sans_operators,
  typewriter_operators,
  letters,
  bold_letters,
  symbols,
  bold_symbols,
  large_symbols,
  ams_a,
  ams_b,
  fraktur
};

/// Decides the space around a part of a formula. `none` is for what takes no part in that, such as a kern.
enum class AtomClass : std::uint8_t { ordinary, large, binary, relation, opening, closing, punctuation, inner, none };

struct Slot {
  Family family = Family::operators;
  int code = 0;
};

/// Outlines have so many units to the em.
inline constexpr int outline_units = 500;

struct FontRecord {
  Family family;
  double least_size;  ///< it serves from here up to the next record of its family
  int metrics;        ///< where its TFM file starts in `font_bytes`
  int drawn_as;       ///< the record whose outlines it has, which may be that of another size
  int outlines;       ///< where its slots start in `outline_starts`, if it has outlines of its own
  int characters;     ///< where its slots start in `slot_characters`
};

enum class SymbolRole : std::uint8_t { symbol, delimiter, accent };

struct SymbolRecord {
  const char* name;  ///< a character, or a command with its backslash
  SymbolRole role;
  AtomClass kind;
  bool follows_alphabet;  ///< \mathbf and the like change its family
  Slot slot;
  Slot large;  ///< where the larger sizes of a delimiter start
};

/// By family, and then by size.
std::span<const FontRecord> font_records();
/// By role, and then by name.
std::span<const SymbolRecord> symbol_records();

extern const char font_bytes[];
/// Where each outline starts in `font_bytes`. It is the data of an SVG path, with y upwards, and ends with a null.
extern const std::uint32_t outline_starts[];
/// 0 if Unicode has none.
extern const char32_t slot_characters[];

}  // namespace fewlines::tex
