#include "text/typeset.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "tex/parse.hpp"
#include "text/tex_text.hpp"
#include "text/wrap.hpp"

namespace fewlines {
namespace {

/// An author's key `font` replaces ours, which leaves the size to the document.
constexpr double document_font_size = 10;

struct Paragraph {
  std::vector<tex::Word> words;
  double baseline_skip;
};

/// TeX sets Greek letters as mathematics. An accent tells that they are words, for which the reader has a better font.
std::string source_of(const Text& text) {
  if (text.kind != Text::Kind::plain || is_ascii(text.content)) return to_tex(text);
  const std::u32string characters = characters_of(text.content);
  if (characters.find_first_of(U"άέήίόύώΆΈΉΊΌΎΏ") == characters.npos) return to_tex(text);
  std::string source;
  for (const char32_t c : characters) {
    const bool is_greek = c >= U'Ά' && c <= U'ώ';
    source += is_greek ? "\\@foreign " + to_utf8(c) : c == '\n' ? "\\\\" : to_tex({text.kind, to_utf8(c)});
  }
  return source;
}

tex::Parsed parsed(const LabelSpec& label, const tex::Macros& macros) {
  std::string source;
  for (const Text& part : label.text) source += source_of(part);
  // These are built from other signs, and should still read as themselves.
  for (const char* const sign : {"○", "∴"}) {
    if (!contains(source, "\\raisebox")) break;
    const std::string built = to_tex({Text::Kind::plain, sign});
    source = replaced(source, built, fmt::format("\\@reads {}{{{}}}", sign, built));
  }
  return tex::parse({source, value_of_key(label.keys, "font").value_or(""), !label.wrap.width}, macros);
}

Paragraph paragraph_of(const LabelSpec& label, const tex::Macros& macros) {
  auto [items, font, faults] = parsed(label, macros);
  // TikZ drops the spaces at both ends.
  const auto is_space = [](const tex::Item& item) {
    const auto* space = std::get_if<tex::WordSpace>(&item.form);
    return space != nullptr && space->heeds_punctuation;
  };
  if (!items.empty() && is_space(items.back())) items.pop_back();
  items.erase(items.begin(), std::ranges::find_if_not(items, is_space));
  const tex::Style style{font.size > 0                      ? font.size
                         : value_of_key(label.keys, "font") ? document_font_size
                                                            : label.font_size};
  return {tex::words_of_text(items, style), style.baseline_skip};
}

/// The stroke of \not comes before its relation in TeX, and after it in Unicode.
std::string tidied(const std::string& reading) {
  if (is_ascii(reading)) return std::string(trimmed(reading));
  std::u32string characters = characters_of(trimmed(reading));
  for (int at = size_of(characters) - 2; at >= 0; --at) {
    if (characters[at] == U'\u0338') std::swap(characters[at], characters[at + 1]);
  }
  std::string text;
  for (const char32_t character : characters) text += to_utf8(character);
  return composed(text);
}

}  // namespace

Typeset typeset(const LabelSpec& label, const tex::Macros& macros) {
  auto [words, baseline_skip] = paragraph_of(label, macros);
  const Wrap& wrap = label.wrap;
  LineEnds ends;
  if (wrap.width) ends = line_ends(words, *wrap.width - wrap.inset.value_or(0));
  for (int i = 1; i <= size_of(words) && !wrap.width; ++i) {
    if (words[i - 1].ends_line || i == size_of(words)) ends.push_back(i);
  }
  // In a paragraph, a final \\ starts no line.
  if (wrap.width && ends.size() > 1 && words.end()[-2].ends_line && words.back().box.impressions.empty())
    ends.pop_back();

  Typeset set{{wrap.width.value_or(0)}};
  double rise = 0;
  for (int start = 0; const int end : ends) {
    words[end - 1].gap = 0;
    tex::Box line = tex::in_one_line(
        {std::make_move_iterator(words.begin() + start), std::make_move_iterator(words.begin() + end)});
    line.reading = tidied(line.reading);
    if (start > 0) {
      // TeX puts a point between lines that would otherwise overlap.
      const double least = set.lines.back().box.depth + line.height;
      rise -= (least > baseline_skip ? least + 1 : baseline_skip) + words[start - 1].extra_leading;
    }
    if (!wrap.width || end - start == 1) set.extent.width = std::max(set.extent.width, line.width);
    set.lines.push_back({std::move(line), rise});
    start = end;
  }
  for (TextLine& line : set.lines) line.rise -= wrap.width ? 0 : rise;
  set.extent.height = std::max(0.0, set.lines.front().rise + set.lines.front().box.height);
  set.extent.depth = std::max(0.0, set.lines.back().box.depth - set.lines.back().rise);
  return set;
}

std::vector<tex::Word> words_of(const LabelSpec& label, const tex::Macros& macros) {
  return paragraph_of(label, macros).words;
}

std::vector<std::string> faults_in(const LabelSpec& label, const tex::Macros& macros) {
  return parsed(label, macros).faults;
}

}  // namespace fewlines
