#include "text/typeset.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "text/line_builder.hpp"
#include "text/tex_mode.hpp"
#include "text/tex_text.hpp"

namespace fewlines {
namespace {

/// Reads TeX by recursive descent. The limit on the length of a label bounds the depth.
class TexInterpreter {
 public:
  TexInterpreter(std::string_view source, LineBuilder& out) : rest_(source), out_(out) {}

  void read_all(const TexMode& mode) {
    while (!rest_.empty()) read_group(mode);
  }

 private:
  bool take(char c) {
    const bool found = rest_.starts_with(c);
    if (found) rest_.remove_prefix(1);
    return found;
  }
  void skip_spaces() {
    while (take(' ') || take('\n') || take('\t')) continue;
  }
  std::string_view take_until(char end) {
    const std::string_view part = rest_.substr(0, rest_.find(end));
    rest_.remove_prefix(std::min(rest_.size(), part.size() + 1));
    return part;
  }
  /// A length in braces. One that we cannot read counts as an em.
  double take_length(const TexMode& mode) {
    take_until('{');
    return tex_length(take_until('}'), mode.font.size).value_or(mode.font.size);
  }

  void read_group(TexMode mode) {
    while (!rest_.empty() && !take('}')) read_item(mode);
  }
  void read_argument(TexMode mode) {
    skip_spaces();
    if (!rest_.empty() && !rest_.starts_with('}')) read_item(mode);
  }

  void read_item(TexMode& mode) {
    if (const char32_t escaped = mode.math ? 0 : take_escape(rest_)) return put(escaped, mode);
    const char32_t c = take_character(rest_);
    if (c == '{') return read_group(mode);
    if (c == '\\') return read_command(mode);
    if (c == '%') {
      take_until('\n');
    } else if (c == '$') {
      mode.math = !mode.math;
      after_operand_ = false;
    } else if (c == '^' || c == '_') {
      read_script(mode, c == '^');
    } else if (c == '~' || c == '&' || c <= ' ') {
      skip_spaces();
      if (c > ' ') out_.skip((c == '&' ? 1.4 : 0.46) * mode.font.size, mode.font);
      if (c <= ' ' && !mode.math) out_.space(0.46 * mode.font.size, mode.font);
    } else if (c == '-' && !mode.math && take('-')) {
      put(take('-') ? U'—' : U'–', mode);
    } else {
      put(c, mode);
    }
  }

  void read_script(const TexMode& mode, bool raised) {
    // A subscript drops further when there is a superscript too.
    out_.reach(0, (raised ? 0 : 0.17 * mode.font.size) - mode.font.rise);
    const bool second = rest_.size() + 1 == left_after_script_;
    after_operand_ = false;
    read_argument(scripted(mode, raised ? 0.42 : second ? -0.32 : -0.18));
    if (raised && second) out_.reach(0, out_.line().depth + 0.14 * mode.font.size);
    out_.line().width += 0.5;
    left_after_script_ = rest_.size();
    after_operand_ = true;
  }

  void put(char32_t c, const TexMode& mode) {
    if (!mode.math) return out_.put(c, glyph_size(c, false), mode.font, mode.stretch);
    if (const Symbol* symbol = symbol_for(c)) return put_atom(c, symbol->kind, symbol->size, mode);
    const auto is_one_of = [&](std::u32string_view set) { return set.find(c) != std::u32string_view::npos; };
    SymbolKind kind = is_letter_or_digit(c) && !is_one_of(U"0123456789") ? SymbolKind::letter : SymbolKind::ordinary;
    if (is_one_of(U"+-*")) kind = SymbolKind::binary;
    if (is_one_of(U"=<>:")) kind = SymbolKind::relation;
    // Slides set the letters of a formula in their text font.
    GlyphSize size = glyph_size(c, true);
    if (kind == SymbolKind::letter) size.width = std::max(size.width, glyph_size(c, false).width);
    if (kind == SymbolKind::letter && mode.stretch > 1) size.depth = std::max(size.depth, 10);
    const std::size_t set = mode.blackboard ? std::u32string_view(U"CNPQRZ").find(c) : std::u32string_view::npos;
    put_atom(set != std::u32string_view::npos ? U"ℂℕℙℚℝℤ"[set]
             : c == '-'                       ? U'−'
             : c == '\''                      ? U'′'
                                              : c,
             kind, size, mode);
    if (c == '\'') out_.reach(mode.font.rise + 0.55 * mode.font.size + 2.2, 0);
    if (is_one_of(U",;") && !mode.script) out_.skip(0.19 * mode.font.size, mode.font);
    if (is_one_of(U",;([")) after_operand_ = false;
  }

  void put_atom(char32_t c, SymbolKind kind, GlyphSize size, const TexMode& mode) {
    Font font = mode.font;
    font.italic = kind == SymbolKind::letter && !mode.upright;
    double space = kind == SymbolKind::large ? 0.18 : 0;
    if (kind == SymbolKind::relation && !mode.script) space = 0.3;
    if (kind == SymbolKind::binary && !mode.script && after_operand_) space = 0.24;
    out_.skip(space * font.size, mode.font);
    // The large operators come in one size, 10pt.
    out_.put(c, size, font, mode.stretch * (kind == SymbolKind::large ? std::max(1.0, 10 / font.size) : 1));
    if (kind == SymbolKind::large && size.depth > 20)
      out_.reach(font.rise + 0.25 * font.size + 7.5, 8 - 0.25 * font.size - font.rise);
    out_.skip(space * font.size, mode.font);
    after_operand_ = kind != SymbolKind::binary && kind != SymbolKind::relation;
  }

  /// Shown as a/b, which is wider than TeX's fraction; the height is TeX's.
  void read_fraction(const TexMode& mode, bool display) {
    const Extent before = std::exchange(out_.line(), {out_.line().width, 0, 0});
    for (const bool numerator : {true, false}) {
      skip_spaces();
      const bool compound = rest_.substr(0, rest_.find('}')).find_first_of("+-") != std::string_view::npos;
      if (compound) put('(', mode);
      read_argument(mode);
      if (compound) put(')', mode);
      if (numerator) out_.put('/', {50, 0, 0}, mode.font);
    }
    const double part =
        (display ? 1 : 0.8) * (out_.line().height + out_.line().depth) + (display ? 0.3 : 0.2) * mode.font.size;
    out_.reach(std::max(before.height, part + 0.25 * mode.font.size),
               std::max(before.depth, part - 0.2 * mode.font.size));
  }

  void read_accented(const TexMode& mode, std::string_view mark) {
    const Extent before = std::exchange(out_.line(), {out_.line().width, 0, 0});
    read_argument(mode);
    Font font = mode.font;
    font.italic = font.italic || (mode.math && !mode.upright);
    out_.show(mark, font);
    out_.line().width = std::max(out_.line().width, before.width + 0.55 * font.size);
    out_.reach(std::max(before.height, out_.line().height + 0.3 * font.size), before.depth);
  }

  void read_underlined(TexMode mode) {
    mode.font.underlined = true;
    read_argument(mode);
    out_.reach(0, out_.line().depth + 2);
  }

  void read_colored(TexMode mode) {
    const bool is_code = take_until('{') == "[HTML]";
    mode.font.color = parse_color((is_code ? "#" : "") + std::string(take_until('}')));
    read_argument(mode);
  }

  void read_command(TexMode& mode) {
    static const std::map<std::string_view, std::string_view> accents{
        {"hat", "\u0302"},      {"widehat", "\u0302"}, {"tilde", "\u0303"}, {"widetilde", "\u0303"}, {"bar", "\u0304"},
        {"overline", "\u0305"}, {"dot", "\u0307"},     {"ddot", "\u0308"},  {"vec", "\u20D7"},       {"'", "\u0301"},
        {"`", "\u0300"},        {"^", "\u0302"},       {"~", "\u0303"},     {"\"", "\u0308"},        {"v", "\u030C"}};
    static const std::map<std::string_view, double> spaces{{",", 0.19}, {":", 0.24}, {";", 0.3},    {" ", 0.36},
                                                           {"!", 0},    {"/", 0.1},  {"quad", 1.1}, {"qquad", 2.2}};
    if (rest_.empty()) return;
    const std::string_view start = rest_;
    const bool word = is_letter(rest_.front());
    take_character(rest_);
    while (word && !rest_.empty() && is_letter(rest_.front())) rest_.remove_prefix(1);
    const std::string_view name = start.substr(0, start.size() - rest_.size());
    if (word) skip_spaces();

    if (const Symbol* symbol = symbol_named(name)) return put_atom(symbol->character, symbol->kind, symbol->size, mode);
    if (const auto accent = accents.find(name); accent != accents.end()) return read_accented(mode, accent->second);
    if (const auto space = spaces.find(name); space != spaces.end())
      return out_.skip(space->second * mode.font.size, mode.font);
    if (TexMode changed = mode; change_font(name, changed)) {
      if (rest_.starts_with('{') || name.starts_with("math")) return read_argument(changed);
      mode = changed;
    } else if (name == "\\" || name == "newline") {
      skip_spaces();
      out_.break_line();
    } else if (name == "(" || name == ")") {
      mode.math = name == "(";
    } else if (!word) {
      put(name == "|" ? U'‖' : characters_of(name).front(), mode);
    } else {
      read_construct(name, mode);
    }
  }

  void read_construct(std::string_view name, const TexMode& mode) {
    const double em = mode.font.size;
    if (is_among(name, "frac tfrac dfrac binom")) return read_fraction(mode, name == "dfrac");
    if (name == "sqrt") {
      out_.put(U'√', {100, 90, 30}, mode.font);
      return read_accented(mode, "");
    }
    if (name == "textsubscript" || name == "textsuperscript") return read_script(mode, name == "textsuperscript");
    if (name == "underline") return read_underlined(mode);
    if (name == "textcolor") return read_colored(mode);
    if (name == "hspace") return out_.skip(take_length(mode), mode.font);
    if (name == "rule") {
      out_.skip(take_length(mode), mode.font);
      return out_.reach(take_length(mode), 0);
    }
    if (is_among(name, "color begin end")) {
      take_until('}');
      if (name == "begin" && take('{')) take_until('}');
    } else if (is_among(name, "left right big Big bigl bigr Bigl Bigr")) {
      take('.');
      out_.skip(0.2 * em, mode.font);
      out_.reach(1.2 * em, 0.7 * em);
    } else if (is_among(
                   name,
                   "log ln lg exp sin cos tan min max deg dim det gcd lim sup inf ker arg Pr bmod mod TeX LaTeX")) {
      out_.skip(after_operand_ ? 0.24 * em : 0, mode.font);
      for (const char c : name.substr(name == "bmod" ? 1 : 0)) out_.put(c, glyph_size(c, false), mode.font);
      out_.skip(0.24 * em, mode.font);
    } else if (!rest_.starts_with('{') && !is_among(name, "displaystyle textstyle scriptstyle limits nolimits relax")) {
      out_.put(U'□', {100, 75, 25}, mode.font);
    }
  }

  std::string_view rest_;
  LineBuilder& out_;
  std::size_t left_after_script_ = 0;
  bool after_operand_ = false;  ///< so that a sign is told from a binary operator
};

}  // namespace

std::optional<double> tex_length(std::string_view text, double font_size) {
  const std::map<std::string_view, double> units{{"pt", 1},     {"mm", points_per_mm},   {"cm", 10 * points_per_mm},
                                                 {"in", 72.27}, {"em", 1.1 * font_size}, {"ex", font_size / 2}};
  text = trimmed(text);
  const std::size_t digits = std::max<std::size_t>(text.size(), 2) - 2;
  const auto unit = units.find(text.substr(digits));
  const auto number = parse_number(trimmed(text.substr(0, digits)));
  if (unit == units.end() || !number) return std::nullopt;
  return std::clamp(*number * unit->second, 0.0, 2000.0);
}

Typeset typeset(const std::vector<Text>& text, double font_size, std::vector<bool> breaks) {
  LineBuilder out(font_size, std::move(breaks));
  const Font font{font_size};
  for (const Text& part : text) {
    if (part.kind != Text::Kind::plain) {
      TexInterpreter(part.content, out).read_all({font, part.kind == Text::Kind::math});
      continue;
    }
    for (const char32_t c : characters_of(part.content)) {
      if (c == '\n') {
        out.break_line();
        continue;
      }
      if (c == ' ' || (is_control(c) && !is_invisible(c))) {
        out.space(width_of(' ', glyph_size(' ', false), font), font);
      } else {
        out.put(c, glyph_size(c, false), font);
      }
    }
  }
  return out.finish();
}

}  // namespace fewlines
