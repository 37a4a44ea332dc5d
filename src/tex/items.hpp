// A label as TeX understands it: macros expanded and commands resolved, but nothing measured yet.
#pragma once

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "fonts/font_data.hpp"

namespace fewlines::tex {

enum class Unit { pt, em, ex, mu, baseline };

struct Length {
  double value = 0;
  Unit unit = Unit::pt;
};

enum class Typeface { roman, sans, typewriter };
enum class Posture { upright, italic, slanted, small_caps };

struct TextFont {
  Typeface face = Typeface::roman;
  Posture posture = Posture::upright;
  bool bold = false;
  double size = 0;  ///< 0 for that of the surroundings

  bool operator==(const TextFont&) const = default;
  bool leans() const { return posture == Posture::italic || posture == Posture::slanted; }
};

/// 0xRRGGBB. Unset for that of the surroundings.
using Ink = std::optional<unsigned>;

enum class Level { display, text, script, script_script };

/// Where the scripts of an operator stand.
enum class Limits { in_display, always, never };

/// A null for the one that TeX writes as a full stop.
using Delimiter = const SymbolRecord*;

struct Item;
/// Text or mathematics, as the item that holds it says.
using List = std::vector<Item>;

struct Letter {
  char32_t character;
  bool joins = false;       ///< to the letter before, by a kern or a ligature
  bool is_foreign = false;  ///< left to the reader's fonts, even if a symbol looks like it
};

struct WordSpace {
  bool breaks = true;
  bool heeds_punctuation = false;
};

struct LineBreak {
  Length extra = {};
};

struct ItalicCorrection {};

struct Kern {
  Length width;
  bool skips_scripts = false;
};

struct Rule {
  Length width;
  Length height;
  Length rise = {};
};

/// A slot of a font, or with a class, a mathematical character.
struct Symbol {
  Slot slot;
  char32_t reading = 0;  ///< if that is not the font's own
};

/// Its content is in the mode around it.
struct Group {
  List content;
  char32_t reading = 0;  ///< if its parts make one sign
};

struct TextBox {
  List content;
  bool follows_scripts = false;  ///< it shrinks in them
};

struct Formula {
  List content;
};

struct LevelChange {
  Level level;
};

struct Fraction {
  List above;
  List below;
  bool is_ruled = true;
  Delimiter left = nullptr;
  Delimiter right = nullptr;
};

struct Radical {
  List index;
  List content;
};

struct Accent {
  Slot mark;
  List content;
  std::optional<Slot> wide_mark = {};  ///< for content of over two ems
};

/// \left ... \middle ... \right. There is one more delimiter than there are parts.
struct Fence {
  std::vector<Delimiter> delimiters;
  std::vector<List> parts;
};

struct BigDelimiter {
  Delimiter delimiter;
  double factor;
};

enum class Ornament { line, left_arrow, right_arrow, two_way_arrow, brace, frame };

/// Something as wide as its content, above or below it.
struct Adorned {
  Ornament ornament;
  bool is_above;
  List content;
};

/// An arrow as long as its own scripts.
struct LongArrow {
  Ornament arrow;
};

/// A box that takes other room than its content would.
struct Reshaped {
  List content;
  std::optional<Length> width = {};
  double alignment = 0.5;  ///< from 0, at the left of that width, to 1
  Length rise = {};
  double scale = 1;
  bool keeps_height = true;
  bool keeps_depth = true;
  bool shows = true;
};

/// What stands before, between or after the columns of a table.
struct Gutter {
  Length left = {};
  Length right = {};
  bool is_ruled = false;
  List content;
};

struct Row {
  std::vector<List> cells;
  Length extra = {};
  int rules_above = 0;
};

/// How far apart the rows of a table stand, by the environment that is spaced so.
enum class Leading { array, cases, aligned, small_matrix, substack, shortstack };

struct Table {
  Leading leading = Leading::array;
  std::vector<double> alignments = {};  ///< of the columns, as in Reshaped
  std::vector<Gutter> gutters;          ///< one more than the columns
  std::vector<Row> rows;
  int rules_below = 0;
  double stretch = 1;   ///< of an array's rows
  char position = 'c';  ///< t or b if the first or the last row stands on the baseline
};

using Form =
    std::variant<Group, Letter, WordSpace, LineBreak, ItalicCorrection, Kern, Rule, Symbol, TextBox, Formula,
                 LevelChange, Fraction, Radical, Accent, Fence, BigDelimiter, Adorned, LongArrow, Reshaped, Table>;

struct Item {
  Form form;
  TextFont font = {};
  Ink ink = {};
  // The rest counts only in a formula.
  AtomClass kind = AtomClass::ordinary;
  Limits limits = Limits::in_display;
  std::optional<List> subscript = {};
  std::optional<List> superscript = {};

  bool has_scripts() const { return subscript || superscript; }
};

}  // namespace fewlines::tex
