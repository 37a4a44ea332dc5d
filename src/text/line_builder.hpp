#pragma once

#include "text/glyphs.hpp"
#include "text/typeset.hpp"

namespace fewlines {

/// Sets characters one after the other, and keeps count of the room that they take.
class LineBuilder {
 public:
  explicit LineBuilder(double font_size) : font_size_(font_size) {}

  /// `stretch` widens the measured glyph, for a font that is wider than the one measured.
  void put(char32_t character, GlyphSize size, const Font& font, double stretch = 1);
  /// Adds to the text shown, and takes no room.
  void show(std::string_view text, const Font& font);
  void skip(double width, const Font& font);
  /// Makes the line at least this high and deep.
  void reach(double height, double depth);
  void break_line();
  Typeset finish();

  /// Of the current line so far.
  Extent& line() { return line_; }

 private:
  void close_line();

  double font_size_;
  Typeset result_;
  std::vector<TextRun> runs_;
  Extent line_;
};

}  // namespace fewlines
