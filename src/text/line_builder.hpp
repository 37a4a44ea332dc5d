#pragma once

#include "text/glyphs.hpp"
#include "text/typeset.hpp"

namespace fewlines {

/// `stretch` widens the measured glyph, for a font that is wider than the one measured.
double width_of(char32_t character, GlyphSize size, const Font& font, double stretch = 1);

/// Sets characters one after the other, and keeps count of the room that they take.
class LineBuilder {
 public:
  /// `breaks` says of each space and each line end, in order, whether a new line starts there.
  explicit LineBuilder(double font_size, std::vector<bool> breaks = {})
      : font_size_(font_size), breaks_(std::move(breaks)) {}

  void put(char32_t character, GlyphSize size, const Font& font, double stretch = 1);
  /// Adds to the text shown, and takes no room.
  void show(std::string_view text, const Font& font);
  void skip(double width, const Font& font);
  /// A skip at which a line may be broken.
  void space(double width, const Font& font);
  /// Makes the line at least this high and deep.
  void reach(double height, double depth);
  void break_line();
  Typeset finish();

  /// Of the current line so far.
  Extent& line() { return line_; }

 private:
  void close_line();

  double font_size_;
  std::vector<bool> breaks_;
  Typeset result_;
  std::vector<TextRun> runs_;
  Extent line_;
};

}  // namespace fewlines
