#include "base/decode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "base/id.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace fewlines {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  int width;
  bool big_endian;
};

std::optional<WideEncoding> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return WideEncoding{4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{2, true};
  // Without a mark, the ASCII punctuation of any graph file shows as zeros in every second byte.
  constexpr int sample_bytes = 4096;
  int even = 0;
  int odd = 0;
  const int sample = std::min(size_of(bytes), sample_bytes);
  for (int i = 0; i < sample; ++i) (i % 2 == 0 ? even : odd) += bytes[i] == '\0' ? 1 : 0;
  if (8 * std::max(even, odd) <= sample || 8 * std::min(even, odd) > std::max(even, odd)) return std::nullopt;
  return WideEncoding{2, even > odd};
}

std::string from_wide(std::string_view bytes, WideEncoding encoding) {
  const auto damaged = [&] {
    return InputError({}, fmt::format("this UTF-{} file is damaged or cut off", 8 * encoding.width),
                      "save it again, as UTF-8");
  };
  const auto take_unit = [&] {
    if (size_of(bytes) < encoding.width) throw damaged();
    char32_t unit = 0;
    for (int i = 0; i < encoding.width; ++i) {
      unit = unit << 8U | static_cast<unsigned char>(bytes[encoding.big_endian ? i : encoding.width - 1 - i]);
    }
    bytes.remove_prefix(encoding.width);
    return unit;
  };
  std::string text;
  while (!bytes.empty()) {
    char32_t character = take_unit();
    if (character >= 0xD800 && character < 0xE000) {
      const char32_t low = take_unit();
      if (character >= 0xDC00 || low < 0xDC00 || low >= 0xE000) throw damaged();
      character = 0x10000 + ((character - 0xD800) << 10U) + (low - 0xDC00);
    }
    text += to_utf8(character);
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  constexpr std::u32string_view row_80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  for (const unsigned char byte : bytes) text += to_utf8(byte >= 0x80 && byte < 0xA0 ? row_80[byte - 0x80] : byte);
  return text;
}

bool declares_latin_1(std::string_view bytes) {
  constexpr int head_bytes = 2048;
  const std::string head = lower_case(bytes.substr(0, head_bytes));
  const auto mentions = [&](std::string_view word) { return contains(head, word); };
  return (mentions("encoding") || mentions("charset")) &&
         (mentions("8859-1") || mentions("latin1") || mentions("latin-1") || mentions("1252"));
}

std::string with_line_feeds(std::string_view text) {
  return replaced(replaced(replaced(text, "\r\r\n", "\n"), "\r\n", "\n"), "\r", "\n");
}

std::string from_narrow(std::string_view bytes, Warnings& warnings) {
  const int valid = valid_utf8_length(bytes);
  if (valid == size_of(bytes)) return std::string(bytes);
  const std::string start = with_line_feeds(bytes.substr(0, valid));
  if (std::ranges::any_of(start, is_continuation_byte)) {
    throw InputError(
        {}, fmt::format("line {} is not UTF-8, although the text before it is", 1 + std::ranges::count(start, '\n')),
        "the file mixes encodings or is cut off; mend that line and save it as UTF-8");
  }
  if (!declares_latin_1(bytes)) {
    warnings.push_back({{size_of(start), size_of(start)},
                        "this file is not UTF-8, so it is read as Windows-1252",
                        "if this character is wrong, save the file as UTF-8"});
  }
  return from_windows_1252(bytes);
}

}  // namespace

std::string decode(std::string_view bytes, Warnings& warnings) {
  const auto wide = wide_encoding(bytes);
  if (!wide && bytes.find('\0') != std::string_view::npos) {
    throw InputError({}, "this is not a text file: it holds a zero byte", "for binary input, say --from planar_code");
  }
  const std::string text = wide ? from_wide(bytes, *wide) : from_narrow(bytes, warnings);
  if (text.find('\0') != std::string::npos) throw InputError({}, "this is not a text file: it holds a zero character");
  std::string_view body = text;
  while (body.starts_with("\uFEFF")) body.remove_prefix(3);
  if (body.ends_with('\x1A')) body.remove_suffix(1);  // the end-of-file mark of DOS
  return composed(with_line_feeds(body));
}

}  // namespace fewlines
