#include "fonts/font.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace fewlines::tex {
namespace {

using Word = std::array<int, 4>;

/// The tables of a TFM file, in their order. "TeX: The Program", part 30, has the format.
enum class Section { characters, widths, heights, depths, italics, joints, kerns, recipes, dimensions };

/// What the last byte of a character's word means.
enum class Tag { none, joints, larger, recipe };

/// A view of a TFM file. The files come with the build, so they are trusted.
class MetricsFile {
 public:
  explicit MetricsFile(const FontRecord& record) : bytes_(font_bytes + record.metrics) {}

  Word character(int slot) const {
    return slot < first_slot() || slot > last_slot() ? Word{} : word(Section::characters, slot - first_slot());
  }
  std::optional<int> tagged(int slot, Tag tag) const {
    const Word info = character(slot);
    return static_cast<Tag>(info[2] % 4) == tag ? std::optional(info[3]) : std::nullopt;
  }
  Word word(Section section, int index) const {
    constexpr int words_of_counts = 6;
    int at = words_of_counts + count(1) + index;
    for (int earlier = 0; earlier < static_cast<int>(section); ++earlier) at += size(static_cast<Section>(earlier));
    return {byte(4 * at), byte(4 * at + 1), byte(4 * at + 2), byte(4 * at + 3)};
  }
  /// In ems.
  double length(Section section, int index) const {
    const auto [sign, high, middle, low] = word(section, index);
    return (((sign < 128 ? sign : sign - 256) * 256 + high) * 65536.0 + middle * 256 + low) / (1U << 20U);
  }
  int size(Section section) const {
    return section == Section::characters ? last_slot() - first_slot() + 1 : count(3 + static_cast<int>(section));
  }
  double width(int slot) const { return length(Section::widths, character(slot)[0]); }
  double dimension(Dimension which) const {
    const int index = static_cast<int>(which) - 1;
    return index < size(Section::dimensions) ? length(Section::dimensions, index) : 0;
  }
  int first_slot() const { return count(2); }
  int last_slot() const { return count(3); }

 private:
  int byte(int at) const { return static_cast<unsigned char>(bytes_[at]); }
  int count(int index) const { return 256 * byte(2 * index) + byte(2 * index + 1); }

  const char* bytes_;
};

const FontRecord& record_for(Family family, double size) {
  const auto key_of = [](const FontRecord& record) { return std::pair(record.family, record.least_size); };
  const std::span<const FontRecord> records = font_records();
  return *std::prev(std::ranges::upper_bound(records, std::pair(family, size), {}, key_of));
}

/// Latin Modern has its large symbols in this size alone.
constexpr double large_symbols_size = 10;

}  // namespace

Font::Font(Family family, double size)
    : record_(&record_for(family, size)), size_(family == Family::large_symbols ? large_symbols_size : size) {}

double Font::operator[](Dimension dimension) const {
  return MetricsFile(*record_).dimension(dimension) * (dimension == Dimension::slant ? 1 : size_);
}

bool Font::has(int slot) const { return MetricsFile(*record_).character(slot)[0] != 0; }

Extent Font::extent(int slot) const {
  const MetricsFile file(*record_);
  const Word info = file.character(slot);
  return {size_ * file.length(Section::widths, info[0]), size_ * file.length(Section::heights, info[1] / 16),
          size_ * file.length(Section::depths, info[1] % 16)};
}

double Font::italic_correction(int slot) const {
  const MetricsFile file(*record_);
  return size_ * file.length(Section::italics, file.character(slot)[2] / 4);
}

Joint Font::joint(int first, int second) const {
  constexpr int flag = 128;
  const MetricsFile file(*record_);
  const std::optional<int> start = file.tagged(first, Tag::joints);
  if (!start) return {};
  const Word opening = file.word(Section::joints, *start);
  for (int at = opening[0] > flag ? 256 * opening[2] + opening[3] : *start;;) {
    const auto [skip, next, operation, value] = file.word(Section::joints, at);
    if (next == second && operation < flag) return {0, value};
    if (next == second) return {size_ * file.length(Section::kerns, 256 * (operation - flag) + value)};
    if (skip >= flag) return {};
    at += skip + 1;
  }
}

std::optional<int> Font::larger(int slot) const { return MetricsFile(*record_).tagged(slot, Tag::larger); }

std::optional<Recipe> Font::recipe(int slot) const {
  const MetricsFile file(*record_);
  const std::optional<int> index = file.tagged(slot, Tag::recipe);
  if (!index) return std::nullopt;
  const auto [top, middle, bottom, repeated] = file.word(Section::recipes, *index);
  return Recipe{top, middle, bottom, repeated};
}

char32_t Font::character(int slot) const { return has(slot) ? slot_characters[record_->characters + slot] : 0; }

std::optional<int> Font::slot_of(char32_t character) const {
  const std::u32string_view all(slot_characters + record_->characters, MetricsFile(*record_).last_slot() + 1);
  // Most stand at their own code, and a hyphen has a second slot.
  if (character < all.size() && all[character] == character) return static_cast<int>(character);
  const std::size_t slot = all.find(character);
  return slot == all.npos ? std::nullopt : std::optional(static_cast<int>(slot));
}

GlyphOutline Font::outline(int slot) const {
  const FontRecord& model = font_records()[record_->drawn_as];
  const MetricsFile own(*record_);
  const MetricsFile drawn(model);
  if (!has(slot) || slot > drawn.last_slot()) return {};
  const double stretch = drawn.width(slot) > 0 ? own.width(slot) / drawn.width(slot)
                                               : own.dimension(Dimension::quad) / drawn.dimension(Dimension::quad);
  return {font_bytes + outline_starts[model.outlines + slot], stretch,
          own.dimension(Dimension::slant) - drawn.dimension(Dimension::slant)};
}

const SymbolRecord* find_symbol(std::string_view name, SymbolRole role) {
  const auto key_of = [](const SymbolRecord& record) { return std::pair(record.role, std::string_view(record.name)); };
  const std::span<const SymbolRecord> records = symbol_records();
  const auto found = std::ranges::lower_bound(records, std::pair(role, name), {}, key_of);
  return found != records.end() && key_of(*found) == std::pair(role, name) ? &*found : nullptr;
}

}  // namespace fewlines::tex
