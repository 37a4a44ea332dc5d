// What has been set: ink in its place, and the room that TeX gives it.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "base/spots.hpp"
#include "fonts/font.hpp"
#include "tex/items.hpp"

namespace fewlines::tex {

struct Glyph {
  Font font;
  int slot;
  double scale = 1;
};

struct Bar {
  Spot size;
};

/// Characters that our fonts lack, and that the reader's have to show.
struct ForeignText {
  std::string text;
  TextFont font;
  double width;  ///< of its room, which is generous
};

struct Impression {
  Spot at;  ///< the left end of its baseline, or the lower left corner of a bar
  std::variant<Glyph, Bar, ForeignText> form;
  Ink ink = {};
};

/// Its origin is the left end of its baseline, and y points up.
struct Box : Extent {
  std::vector<Impression> impressions = {};
  std::string reading = {};  ///< as one would type it

  double span() const { return height + depth; }

  /// Makes this box high and deep enough for it, but no wider.
  void place(Box part, Spot at);
  void place_centered(Box part, double rise);
  void append(Box part, double rise = 0);
  /// It reads as a space if it is wider than a kern.
  void skip(double length);
  void add_bar(Spot at, Spot size);
  void tint(Ink ink);
};

Box glyph_box(const Font& font, int slot);
Box raised(Box box, double rise);
Box scaled(Box box, double factor);

/// How unwilling TeX is to break a line somewhere.
enum class Penalty { space = 0, hyphen = 50, relation = 500, binary = 700 };

/// What stands between two places where a line may end.
struct Word {
  Box box = {};
  double gap = 0;     ///< after it, unless the line ends there
  double shrink = 0;  ///< of the gap, at most
  Penalty penalty = Penalty::space;
  bool ends_line = false;
  double extra_leading = 0;
};

Box in_one_line(std::vector<Word> words);

/// In brackets, unless it reads as one number, letter or word.
std::string as_one(const std::string& reading);

}  // namespace fewlines::tex
