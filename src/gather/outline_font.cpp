#include "gather/outline_font.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <array>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "fonts/font_data.hpp"

namespace fewlines::gather {
namespace {

/// Writes the shortest form of each step, since an SVG carries these bytes.
class PathWriter {
 public:
  explicit PathWriter(int units_per_em) : scale_(1.0 * tex::outline_units / units_per_em) {}

  void move(const FT_Vector& to) { step('m', {offset(to)}); }
  void line(const FT_Vector& to) {
    const Offset way = offset(to);
    if (way != Offset{}) step(way[1] == 0 ? 'h' : way[0] == 0 ? 'v' : 'l', {way});
  }
  void curve(const FT_Vector& first, const FT_Vector& second, const FT_Vector& to) {
    step('c', {offset(first), offset(second), offset(to)});
  }
  const std::string& data() const { return data_; }

 private:
  using Offset = std::array<long, 2>;

  Offset offset(const FT_Vector& to) const {
    return {std::lround(scale_ * static_cast<double>(to.x)) - at_[0],
            std::lround(scale_ * static_cast<double>(to.y)) - at_[1]};
  }
  void step(char command, const std::vector<Offset>& offsets) {
    bool follows_number = command == std::exchange(command_, command) && command != 'm';
    if (!follows_number) data_ += command;
    for (const Offset& way : offsets) {
      for (const int axis : {0, 1}) {
        if (command == (axis == 0 ? 'v' : 'h')) continue;
        if (std::exchange(follows_number, true) && way[axis] >= 0) data_ += ' ';
        data_ += std::to_string(way[axis]);
      }
    }
    at_ = {at_[0] + offsets.back()[0], at_[1] + offsets.back()[1]};
  }

  double scale_;
  Offset at_{};
  char command_ = 0;
  std::string data_;
};

template <auto Step, class... Points>
int write_step(Points... points, void* writer) {
  (static_cast<PathWriter*>(writer)->*Step)(*points...);
  return 0;
}

FT_Library new_library() {
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) throw std::runtime_error("FreeType does not start");
  return library;
}

}  // namespace

OutlineFont::OutlineFont(std::string bytes) : bytes_(std::move(bytes)), library_(new_library(), FT_Done_FreeType) {
  if (FT_New_Memory_Face(library_.get(), reinterpret_cast<const FT_Byte*>(bytes_.data()),
                         static_cast<FT_Long>(bytes_.size()), 0, &face_) != 0)
    throw std::runtime_error("FreeType cannot read a font");
}

std::vector<std::string> OutlineFont::own_encoding() const {
  constexpr unsigned slots = 128;
  if (FT_Select_Charmap(face_, FT_ENCODING_ADOBE_CUSTOM) != 0) throw std::runtime_error("a font has no encoding");
  std::vector<std::string> names;
  for (unsigned slot = 0; slot < slots; ++slot) {
    std::array<char, 64> name{};
    FT_Get_Glyph_Name(face_, FT_Get_Char_Index(face_, slot), name.data(), name.size());
    names.emplace_back(name.data());
  }
  return names;
}

std::string OutlineFont::path_of(const std::string& glyph) const {
  const FT_UInt index = FT_Get_Name_Index(face_, glyph.c_str());
  if (index == 0 || FT_Load_Glyph(face_, index, FT_LOAD_NO_SCALE) != 0) return {};
  using Point = const FT_Vector*;
  const FT_Outline_Funcs steps{.move_to = write_step<&PathWriter::move, Point>,
                               .line_to = write_step<&PathWriter::line, Point>,
                               .cubic_to = write_step<&PathWriter::curve, Point, Point, Point>};
  PathWriter writer(face_->units_per_EM);
  if (FT_Outline_Decompose(&face_->glyph->outline, &steps, &writer) != 0)
    throw std::runtime_error("FreeType cannot read the glyph " + glyph);
  return writer.data();
}

}  // namespace fewlines::gather
