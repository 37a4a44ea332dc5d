#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "fonts/font_data.hpp"
#include "gather/outline_font.hpp"
#include "gather/tables.hpp"

namespace fewlines::gather {
namespace {

using enum tex::Family;

struct FamilySource {
  tex::Family family;
  std::string name;      ///< of its TFM files, before the size
  std::string encoding;  ///< empty for the font's own
  std::vector<int> sizes;
  /// The sizes whose outlines are kept. The others are drawn as the nearest of these, stretched to their own widths.
  std::vector<int> drawn_sizes;
  tex::Family upright = family;  ///< with no drawn size: the earlier family that is slanted to give this one
};

/// In the order of tex::Family.
std::vector<FamilySource> family_sources() {
  const std::vector<int> roman_sizes{5, 6, 7, 8, 9, 10, 12, 17};
  const std::vector<int> bold_sizes{5, 6, 7, 8, 9, 10, 12};
  const std::vector<int> italic_sizes{7, 8, 9, 10, 12};
  const std::vector<int> sans_sizes{8, 9, 10, 12, 17};
  const std::vector<int> typewriter_sizes{8, 9, 10, 12};
  const std::vector<int> few_sizes{5, 7, 10};
  return {{roman, "ec-lmr", "ec", roman_sizes, {6, 9}},
          {bold, "ec-lmbx", "ec", bold_sizes, {9}},
          {italic, "ec-lmri", "ec", italic_sizes, {9}},
          {bold_italic, "ec-lmbxi", "ec", {10}, {10}},
          {slanted, "ec-lmro", "ec", sans_sizes, {}, roman},
          {small_caps, "ec-lmcsc", "ec", {10}, {10}},
          {sans, "ec-lmss", "ec", sans_sizes, {9}},
          {sans_bold, "ec-lmssbx", "ec", {10}, {10}},
          {sans_slanted, "ec-lmsso", "ec", sans_sizes, {}, sans},
          {typewriter, "ec-lmtt", "ec", typewriter_sizes, {9}},
          {typewriter_bold, "ec-lmtk", "ec", {10}, {10}},
          {typewriter_slanted, "ec-lmtto", "ec", {10}, {}, typewriter},
          {text_symbols, "ts1-lmr", "ts1", roman_sizes, {9}},
          {operators, "rm-lmr", "rm", roman_sizes, {6, 9}},
          {bold_operators, "rm-lmbx", "rm", bold_sizes, {9}},
          {italic_operators, "rm-lmri", "rm", italic_sizes, {9}},
          {sans_operators, "rm-lmss", "rm", sans_sizes, {9}},
          {typewriter_operators, "rm-lmtt", "rmtt", typewriter_sizes, {9}},
          {letters, "lmmi", "mathit", bold_sizes, {6, 9}},
          {bold_letters, "lmmib", "mathit", few_sizes, {10}},
          {symbols, "lmsy", "mathsy", {5, 6, 7, 8, 9, 10}, {6, 9}},
          {bold_symbols, "lmbsy", "mathsy", few_sizes, {10}},
          {large_symbols, "lmex", "mathex", {10}, {10}},
          {ams_a, "msam", "", few_sizes, {10}},
          {ams_b, "msbm", "", few_sizes, {10}},
          {fraktur, "eufm", "", few_sizes, {10}}};
}

/// As the fonts' .fd files have it.
double change_of_size(int smaller, int larger) {
  return larger > 12 ? 15 : smaller + std::min(1.0, (larger - smaller) / 2.0);
}

std::string string_source(const std::string& bytes) {
  constexpr std::size_t bytes_in_line = 100;
  std::string source = "\"";
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    source += fmt::format("\\{:o}", static_cast<unsigned char>(bytes[at]));
    if ((at + 1) % bytes_in_line == 0) source += "\"\n\"";
  }
  return source + "\"";
}

class FontGatherer {
 public:
  explicit FontGatherer(const TexFiles& files) : files_(files) {
    for (const auto& found : files.matches("glyphtounicode.tex", std::regex(R"(unicode\{(\w+)\}\{(\w+)\})")))
      characters_by_name_[found[0]] = std::stoi(found[1], nullptr, 16);
  }

  void add(const FamilySource& source) {
    const std::vector<std::string> glyphs = glyphs_of(source);
    const int characters = static_cast<int>(characters_.size());
    for (const std::string& glyph : glyphs) characters_.push_back(character_of(glyph));
    const int first = static_cast<int>(records_.size());
    for (const int size : source.drawn_sizes)
      drawn_[source.family][size] =
          first + static_cast<int>(std::ranges::find(source.sizes, size) - source.sizes.begin());
    int smaller = 0;
    for (const int size : source.sizes) {
      const int drawn_as = std::ranges::min_element(drawn_.at(source.upright), {}, [&](const auto& drawn) {
                             return std::abs(drawn.first - size);
                           })->second;
      const int outlines = static_cast<int>(paths_.size());
      if (drawn_as == static_cast<int>(records_.size())) add_outlines(outline_file(source, size), glyphs);
      records_.push_back({source.family, smaller == 0 ? 0 : change_of_size(smaller, size),
                          static_cast<int>(bytes_.size()), drawn_as, outlines, characters});
      bytes_ += files_.read(fmt::format("{}{}.tfm", source.name, size));
      smaller = size;
    }
  }

  std::string source() {
    // In this order a letter stands beside its accented forms, which then compress well.
    std::map<OutlineKey, std::size_t> starts;
    for (const auto& [key, path] : outlines_) {
      starts[key] = bytes_.size();
      bytes_.append(path).push_back('\0');
    }
    std::string text = "static const FontRecord fonts[] = {\n";
    for (const tex::FontRecord& font : records_) {
      text += fmt::format("{{Family({}), {}, {}, {}, {}, {}}},\n", static_cast<int>(font.family), font.least_size,
                          font.metrics, font.drawn_as, font.outlines, font.characters);
    }
    text += "};\nstd::span<const FontRecord> font_records() { return fonts; }\n";
    text += "const std::uint32_t outline_starts[] = {\n";
    for (const OutlineKey& key : paths_) text += fmt::format("{},\n", starts.at(key));
    text += "};\nconst char32_t slot_characters[] = {\n";
    for (const int character : characters_) text += fmt::format("{},\n", character);
    return text + "};\nconst char font_bytes[] =\n" + string_source(bytes_) + ";\n";
  }

 private:
  /// A file and a glyph.
  using OutlineKey = std::pair<std::string, std::string>;

  /// The encoding is no part of its name.
  static std::string outline_file(const FamilySource& source, int size) {
    return fmt::format("{}{}.pfb", source.name.substr(source.name.find('-') + 1), size);
  }

  /// One name for each of 256 slots. A formula reaches only the first half.
  std::vector<std::string> glyphs_of(const FamilySource& source) const {
    std::vector<std::string> glyphs;
    if (source.encoding.empty()) {
      glyphs = OutlineFont(files_.read(outline_file(source, source.sizes.back()))).own_encoding();
    } else {
      for (const auto& found : files_.matches("lm-" + source.encoding + ".enc", std::regex(R"(/([\w.]+)\s)")))
        glyphs.push_back(found[0]);
    }
    if (source.family >= operators) glyphs.resize(128);
    glyphs.resize(256);
    return glyphs;
  }

  int character_of(const std::string& glyph) const {
    static const std::regex size_or_variant(R"((text|display|[bB]igg?|\.\w+)$)");
    const auto found = characters_by_name_.find(std::regex_replace(glyph, size_or_variant, ""));
    constexpr int private_use = 0xE000;
    constexpr int ligatures = 0xFB00;
    return found == characters_by_name_.end() || (found->second >= private_use && found->second < ligatures)
               ? 0
               : found->second;
  }

  void add_outlines(const std::string& file, const std::vector<std::string>& glyphs) {
    const OutlineFont font(files_.read(file));
    for (const std::string& glyph : glyphs) outlines_[paths_.emplace_back(file, glyph)] = font.path_of(glyph);
  }

  const TexFiles& files_;
  std::map<std::string, int> characters_by_name_;
  std::map<tex::Family, std::map<int, int>> drawn_;  ///< the records with outlines, by size
  std::map<OutlineKey, std::string> outlines_;
  std::vector<OutlineKey> paths_;  ///< of the slots of those records
  std::vector<int> characters_;
  std::vector<tex::FontRecord> records_;
  std::string bytes_;
};

}  // namespace

std::string font_tables(const TexFiles& files) {
  FontGatherer gatherer(files);
  for (const FamilySource& source : family_sources()) gatherer.add(source);
  return gatherer.source();
}

}  // namespace fewlines::gather
