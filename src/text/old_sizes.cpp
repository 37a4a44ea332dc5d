#include "text/old_sizes.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "tex/characters.hpp"
#include "text/old_characters.hpp"
#include "text/tex_text.hpp"
#include "text/typeset.hpp"

namespace fewlines {
namespace {

bool is_one_of(char32_t c, std::u32string_view set) { return set.find(c) != std::u32string_view::npos; }

constexpr std::u32string_view old_letters = U"αβγδεϵζηθϑικλμνξπϖρϱσςτυφϕχψωℓ";
constexpr std::u32string_view old_large = U"∑∏∫⋃⋂⋁⋀⨁…⋯";
constexpr std::u32string_view old_binary = U"+-*±∓×÷⋅∘∙∗⋆∪∩∨∧∖⊕⊖⊗⊙⊎⊔⊓⋄†‡⊘";
constexpr std::u32string_view old_relations = U"=<>:≤≥≠≈≡∼≃≅∝≺≻⪯⪰≪≫∈∉∋⊂⊃⊆⊇⊑⊢⊣⊨∣∥⟂→←↔⇒⇐⇔↦↑↓↗↘↪⟶⟵⟹⟺⋈⊒↖↙↕";

struct OldMode {
  double size;
  bool math = false;
  double rise = 0;
  bool bold = false;
  bool typewriter = false;
  bool script = false;
  double stretch = 1;
};

bool change_old_font(std::string_view name, OldMode& mode) {
  static const std::map<std::string_view, double> sizes{
      {"tiny", 6},     {"scriptsize", 8}, {"footnotesize", 10}, {"small", 11}, {"normalsize", 12},
      {"large", 14.4}, {"Large", 17.3},   {"LARGE", 20.8},      {"huge", 25},  {"Huge", 25}};
  if (sizes.contains(name)) {
    mode.size = sizes.at(name);
  } else if (is_among(name, "textbf mathbf bfseries bf boldsymbol bm")) {
    mode.bold = true;
  } else if (is_among(name, "textit emph textsl mathit itshape it em")) {
    mode.stretch = 1.15;
  } else if (is_among(name, "texttt mathtt ttfamily tt")) {
    mode.typewriter = true;
  } else if (is_among(name, "textsc scshape mathcal mathscr mathfrak mathbb")) {
    mode.stretch = name == "textsc" ? 1.4 : 1.25;
  } else if (!is_among(name,
                       "textsf mathsf sffamily sf text textrm textnormal textup mbox hbox mathrm operatorname rm "
                       "ensuremath")) {
    return false;
  }
  if (name.starts_with("text") || name.ends_with("box")) mode.math = false;
  if (name == "ensuremath") mode.math = true;
  return true;
}

/// Reads TeX by recursive descent. The limit on the length of a label bounds the depth.
class OldEstimator {
 public:
  struct WordEnd {
    double at;
    double next_word = 0;
    bool ends_line = true;
  };

  /// `breaks` says of each word end whether a new line starts there.
  OldEstimator(const LabelSpec& label, std::vector<bool> breaks) : size_(label.font_size), breaks_(std::move(breaks)) {
    for (const Text& part : label.text) {
      const OldMode mode{size_, part.kind == Text::Kind::math};
      rest_ = part.content;
      left_after_script_ = 0;
      after_operand_ = false;
      while (!rest_.empty()) part.kind == Text::Kind::plain ? read_plain(mode) : read_group(mode);
    }
    end_line();
  }

  Extent extent;
  double first_height = 0;
  std::vector<WordEnd> word_ends;

 private:
  static double letter_space(const OldMode& mode) { return 0.3 * std::max(0.0, 8 - mode.size); }
  static double width_of(char32_t c, OldSize size, const OldMode& mode, double stretch) {
    const double width = mode.typewriter ? std::max(53, c < 0x80 ? 0 : size.width) : size.width;
    return width * stretch * (mode.bold ? 1.18 : 1) * std::max(mode.size, 2.5 + 0.75 * mode.size) / 100 +
           letter_space(mode);
  }
  void reach(double height, double depth) { line_ = united(line_, {line_.width, height, depth}); }
  void put_glyph(char32_t c, OldSize size, const OldMode& mode, double stretch = 1) {
    line_.width += width_of(c, size, mode, stretch);
    const int overshoot = mode.bold || mode.typewriter ? 3 : 0;
    reach(mode.rise + (size.height + overshoot) * mode.size / 100,
          (size.depth + overshoot) * mode.size / 100 - mode.rise + (size.depth > 2 ? letter_space(mode) / 3 : 0));
  }
  void space(double width) {
    if (word_ends.size() < breaks_.size() && breaks_[word_ends.size()]) return end_line();
    word_ends.push_back({line_.width, line_.width + width, false});
    line_.width += width;
  }
  void end_line() {
    const bool is_first = std::exchange(is_first_line_, false);
    word_ends.push_back({line_.width});
    if (is_first) first_height = line_.height;
    const double advance = std::max(line_spacing * size_, extent.depth + line_.height + 1);
    extent = {std::max(extent.width, line_.width), is_first ? line_.height : extent.height + advance, line_.depth};
    line_ = {};
  }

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
  double take_length(const OldMode& mode) {
    take_until('{');
    return old_length(take_until('}'), mode.size).value_or(mode.size);
  }

  void read_plain(const OldMode& mode) {
    const char32_t c = take_character(rest_);
    if (c == '\n') return end_line();
    const bool is_space = c == ' ' || (is_control(c) && !tex::is_invisible(c));
    is_space ? space(width_of(' ', old_size(' ', false), mode, 1)) : put(c, mode);
  }
  void read_group(OldMode mode) {
    while (!rest_.empty() && !take('}')) read_item(mode);
  }
  void read_argument(OldMode mode) {
    skip_spaces();
    if (!rest_.empty() && !rest_.starts_with('}')) read_item(mode);
  }

  void read_item(OldMode& mode) {
    if (const char32_t escaped = mode.math ? 0 : take_sign()) return put(escaped, mode);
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
      if (c > ' ') line_.width += (c == '&' ? 1.4 : 0.46) * mode.size;
      if (c <= ' ' && !mode.math) space(0.46 * mode.size);
    } else {
      put(c == '-' && !mode.math && take('-') ? take('-') ? U'—' : U'–' : c, mode);
    }
  }

  /// A lone operator between dollar signs has no space around it.
  char32_t take_sign() {
    const std::size_t end = rest_.starts_with("$\\") ? rest_.find('$', 1) : rest_.npos;
    const std::string_view name = end == rest_.npos ? "" : rest_.substr(2, end - 2);
    const char32_t sign = tex::character_named(name);
    if (sign == 0) return take_escape(rest_);
    if (is_one_of(sign, old_letters) || is_one_of(sign, old_large) || tex::command_for(sign) != name) return 0;
    rest_.remove_prefix(end + 1);
    return sign;
  }

  void read_script(const OldMode& mode, bool raised) {
    reach(0, (raised ? 0 : 0.17 * mode.size) - mode.rise);
    const bool second = rest_.size() + 1 == left_after_script_;
    after_operand_ = false;
    OldMode inner = mode;
    inner.rise += (raised ? 0.42 : second ? -0.32 : -0.18) * std::max(mode.size, raised ? 0.0 : 9.0);
    inner.size = std::max(5.0, (mode.size < 9 ? 0.75 : mode.size < 10 ? 0.68 : 0.73) * mode.size);
    inner.script = true;
    read_argument(inner);
    if (raised && second) reach(0, line_.depth + 0.14 * mode.size);
    line_.width += 0.5;
    left_after_script_ = rest_.size();
    after_operand_ = true;
  }

  void put(char32_t c, const OldMode& mode) {
    OldSize size = old_size(c, mode.math);
    if (!mode.math) return put_glyph(c, size, mode, mode.stretch);
    if (tex::command_for(c).empty() && is_letter_or_digit(c) && !is_one_of(c, U"0123456789")) {
      size.width = std::max(size.width, old_size(c, false).width);
      if (mode.stretch > 1) size.depth = std::max(size.depth, 10);
    }
    put_atom(c, size, mode);
    if (c == '\'') reach(mode.rise + 0.55 * mode.size + 2.2, 0);
    if (is_one_of(c, U",;") && !mode.script) line_.width += 0.19 * mode.size;
    if (is_one_of(c, U",;([")) after_operand_ = false;
  }

  void put_atom(char32_t c, OldSize size, const OldMode& mode) {
    const bool is_large = is_one_of(c, old_large);
    double gap = is_large ? 0.18 : 0;
    if (is_one_of(c, old_relations) && !mode.script) gap = 0.3;
    if (is_one_of(c, old_binary) && !mode.script && after_operand_) gap = 0.24;
    line_.width += gap * mode.size;
    put_glyph(c, size, mode, mode.stretch * (is_large ? std::max(1.0, 10 / mode.size) : 1));
    if (is_large && size.depth > 20) reach(mode.rise + 0.25 * mode.size + 7.5, 8 - 0.25 * mode.size - mode.rise);
    line_.width += gap * mode.size;
    after_operand_ = !is_one_of(c, old_binary) && !is_one_of(c, old_relations);
  }

  void read_fraction(const OldMode& mode, bool display) {
    const Extent before = std::exchange(line_, {line_.width, 0, 0});
    for (const bool numerator : {true, false}) {
      skip_spaces();
      const bool compound = rest_.substr(0, rest_.find('}')).find_first_of("+-") != std::string_view::npos;
      if (compound) put('(', mode);
      read_argument(mode);
      if (compound) put(')', mode);
      if (numerator) put_glyph('/', {50, 0, 0}, mode);
    }
    const double part = (display ? 1 : 0.8) * (line_.height + line_.depth) + (display ? 0.3 : 0.2) * mode.size;
    reach(std::max(before.height, part + 0.25 * mode.size), std::max(before.depth, part - 0.2 * mode.size));
  }

  void read_accented(const OldMode& mode) {
    const Extent before = std::exchange(line_, {line_.width, 0, 0});
    read_argument(mode);
    line_.width = std::max(line_.width, before.width + 0.55 * mode.size);
    reach(std::max(before.height, line_.height + 0.3 * mode.size), before.depth);
  }

  void read_command(OldMode& mode) {
    static const std::map<std::string_view, double> spaces{{",", 0.19}, {":", 0.24}, {";", 0.3},    {" ", 0.36},
                                                           {"!", 0},    {"/", 0.1},  {"quad", 1.1}, {"qquad", 2.2}};
    if (rest_.empty()) return;
    const std::string_view start = rest_;
    const bool word = is_letter(rest_.front());
    take_character(rest_);
    while (word && !rest_.empty() && is_letter(rest_.front())) rest_.remove_prefix(1);
    const std::string_view name = start.substr(0, start.size() - rest_.size());
    if (word) skip_spaces();

    if (const char32_t sign = tex::character_named(name)) return put_atom(sign, old_symbol_size(name), mode);
    if (is_among(name, "hat widehat tilde widetilde bar overline dot ddot vec ' ` ^ ~ \" v"))
      return read_accented(mode);
    if (OldMode changed = mode; change_old_font(name, changed)) {
      if (rest_.starts_with('{') || name.starts_with("math")) return read_argument(changed);
      mode = changed;
    } else if (spaces.contains(name)) {
      line_.width += spaces.at(name) * mode.size;
    } else if (name == "\\" || name == "newline") {
      skip_spaces();
      end_line();
    } else if (name == "(" || name == ")") {
      mode.math = name == "(";
    } else if (!word) {
      put(name == "|" ? U'‖' : characters_of(name).front(), mode);
    } else {
      read_construct(name, mode);
    }
  }

  void read_construct(std::string_view name, const OldMode& mode) {
    const double em = mode.size;
    if (is_among(name, "frac tfrac dfrac binom")) return read_fraction(mode, name == "dfrac");
    if (name == "textsubscript" || name == "textsuperscript") return read_script(mode, name == "textsuperscript");
    if (name == "sqrt") {
      put_glyph(U'√', {100, 90, 30}, mode);
      read_accented(mode);
    } else if (name == "underline") {
      read_argument(mode);
      reach(0, line_.depth + 2);
    } else if (name == "textcolor") {
      take_until('{');
      take_until('}');
      read_argument(mode);
    } else if (name == "hspace" || name == "rule") {
      line_.width += take_length(mode);
      if (name == "rule") reach(take_length(mode), 0);
    } else if (is_among(name, "color begin end")) {
      take_until('}');
      if (name == "begin" && take('{')) take_until('}');
    } else if (is_among(name, "left right big Big bigl bigr Bigl Bigr")) {
      take('.');
      line_.width += 0.2 * em;
      reach(1.2 * em, 0.7 * em);
    } else if (is_among(
                   name,
                   "log ln lg exp sin cos tan min max deg dim det gcd lim sup inf ker arg Pr bmod mod TeX LaTeX")) {
      line_.width += after_operand_ ? 0.24 * em : 0;
      for (const char c : name.substr(name == "bmod" ? 1 : 0)) put_glyph(c, old_size(c, false), mode);
      line_.width += 0.24 * em;
    } else if (!rest_.starts_with('{') && !is_among(name, "displaystyle textstyle scriptstyle limits nolimits relax")) {
      put_glyph(U'□', {100, 75, 25}, mode);
    }
  }

  double size_;
  std::vector<bool> breaks_;
  std::string_view rest_;
  Extent line_;
  bool is_first_line_ = true;
  std::size_t left_after_script_ = 0;
  bool after_operand_ = false;
};

}  // namespace

std::optional<double> old_length(std::string_view text, double font_size) {
  const std::optional<tex::Length> length = tex::length_in(text);
  if (!length || length->unit > tex::Unit::ex) return std::nullopt;
  const double unit = length->unit == tex::Unit::em   ? 1.1 * font_size
                      : length->unit == tex::Unit::ex ? font_size / 2
                                                      : 1;
  return std::clamp(length->value * unit, 0.0, 2000.0);
}

Extent old_extent(const LabelSpec& label) {
  OldEstimator set(label, {});
  if (!label.wrap.width) return set.extent;
  const auto& ends = set.word_ends;
  std::vector<bool> breaks(ends.size());
  double line_start = 0;
  for (int i = 1; i < size_of(ends); ++i) {
    breaks[i - 1] = !ends[i - 1].ends_line && ends[i].at - line_start > *label.wrap.width;
    if (breaks[i - 1] || ends[i - 1].ends_line) line_start = ends[i - 1].next_word;
  }
  set = OldEstimator(label, std::move(breaks));
  return {std::max(set.extent.width, *label.wrap.width), set.first_height,
          set.extent.height + set.extent.depth - set.first_height};
}

}  // namespace fewlines
