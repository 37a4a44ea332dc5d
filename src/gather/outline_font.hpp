// A Type 1 font, with FreeType behind it.
#pragma once

#include <memory>
#include <string>
#include <vector>

struct FT_LibraryRec_;  // NOLINT(bugprone-reserved-identifier)
struct FT_FaceRec_;     // NOLINT(bugprone-reserved-identifier)

namespace fewlines::gather {

class OutlineFont {
 public:
  /// Throws if these are not the bytes of a font.
  explicit OutlineFont(std::string bytes);

  /// The names of the glyphs in the slots of the font's own encoding.
  std::vector<std::string> own_encoding() const;
  /// The data of an SVG path, in relative steps. Empty if the font lacks the glyph.
  std::string path_of(const std::string& glyph) const;

 private:
  std::string bytes_;
  std::unique_ptr<FT_LibraryRec_, int (*)(FT_LibraryRec_*)> library_;
  FT_FaceRec_* face_ = nullptr;  ///< the library owns it
};

}  // namespace fewlines::gather
