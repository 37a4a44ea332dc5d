// What grows with its content: delimiters, radicals, accents, lines, arrows and braces. Rules 9 to 12, and 19.
#include <algorithm>
#include <cmath>

#include "tex/setting.hpp"

namespace fewlines::tex {
namespace {

/// Of the piece that lengthens a delimiter. That is some 20 cm.
constexpr int most_repeats = 100;

Box built_up(const Font& font, Recipe recipe, double span) {
  const auto span_of = [&](int slot) { return slot == 0 ? 0 : font.extent(slot).height + font.extent(slot).depth; };
  const double fixed = span_of(recipe.top) + span_of(recipe.middle) + span_of(recipe.bottom);
  const double step = (recipe.middle == 0 ? 1 : 2) * span_of(recipe.repeated);
  const int repeats = static_cast<int>(std::clamp(std::ceil((span - fixed) / step), 0.0, 1.0 * most_repeats));
  std::vector<int> pieces{recipe.top};
  pieces.insert(pieces.end(), repeats, recipe.repeated);
  pieces.push_back(recipe.middle);
  if (recipe.middle != 0) pieces.insert(pieces.end(), repeats, recipe.repeated);
  pieces.push_back(recipe.bottom);
  std::erase(pieces, 0);
  Box box{{font.extent(recipe.repeated).width}};
  for (const int piece : pieces)
    box.place(glyph_box(font, piece), {0, box.impressions.empty() ? 0 : -box.depth - font.extent(piece).height});
  return box;
}

/// Two pieces that meet in a point, with a bar on each side of them.
Box brace_box(bool is_above, double least_width, const Style& style) {
  constexpr int left_down = 0x7A;
  constexpr int right_down = 0x7B;
  constexpr int left_up = 0x7C;
  constexpr int right_up = 0x7D;
  const Font font = style.font(Family::large_symbols);
  const Extent tip = font.extent(left_down);
  const double bar = std::max(0.0, least_width / 2 - 2 * tip.width);
  Box box;
  for (const bool is_left : {true, false}) {
    box.append(glyph_box(font, is_left == is_above ? left_down : left_up));
    box.add_bar({box.width, 0}, {bar, tip.height});
    box.width += bar;
    box.append(glyph_box(font, is_left == is_above ? right_up : right_down));
  }
  box.reading.clear();
  return box;
}

Box framed(Box content) {
  constexpr double rule = 0.4;
  constexpr double margin = 3 + rule;
  const Spot size{content.width + 2 * margin, content.span() + 2 * margin};
  const double bottom = -content.depth - margin;
  Box box{{size.x}};
  box.place_centered(std::move(content), 0);
  for (const double y : {bottom, bottom + size.y - rule}) box.add_bar({0, y}, {size.x, rule});
  for (const double x : {0.0, size.x - rule}) box.add_bar({x, bottom}, {rule, size.y});
  return box;
}

/// `gap` parts the bar from the box. Beyond the bar, its thickness is left clear once more.
Box with_line(Box box, bool is_above, double gap, double thickness) {
  box.add_bar({0, is_above ? box.height + gap : -box.depth - gap - thickness}, {box.width, thickness});
  (is_above ? box.height : box.depth) += thickness;
  return box;
}

}  // namespace

Box on_axis(Box box, const Style& style) {
  const double rise = style[Dimension::axis] - (box.height - box.depth) / 2;
  return raised(std::move(box), rise);
}

Box tall_symbol(const SymbolRecord& symbol, double span, const Style& style) {
  std::vector<std::pair<Font, int>> starts;
  for (const Level level : {Level::script_script, Level::script, Level::text}) {
    if (level <= std::max(style.level, Level::text))
      starts.emplace_back(style.at(level).font(symbol.slot.family), symbol.slot.code);
  }
  starts.emplace_back(style.font(symbol.large.family), symbol.large.code);
  Box tallest = glyph_box(starts[0].first, symbol.slot.code);
  const std::string reading = tallest.reading;
  for (const auto& [font, first] : starts) {
    for (std::optional<int> slot = first; slot && tallest.span() < span; slot = font.larger(*slot)) {
      const std::optional<Recipe> recipe = font.recipe(*slot);
      Box box = recipe ? built_up(font, *recipe, span) : glyph_box(font, *slot);
      if (box.span() > tallest.span()) tallest = std::move(box);
    }
  }
  tallest.reading = reading;
  return tallest;
}

Box delimiter_box(Delimiter delimiter, double span, const Style& style) {
  constexpr double null_delimiter_space = 1.2;
  return on_axis(delimiter == nullptr ? Box{{null_delimiter_space}} : tall_symbol(*delimiter, span, style), style);
}

double fence_span(const Extent& content, const Style& style) {
  constexpr double least_share = 0.901;
  constexpr double greatest_shortfall = 5;
  const double span = 2 * std::max(content.height - style[Dimension::axis], content.depth + style[Dimension::axis]);
  return std::max(least_share * span, span - greatest_shortfall);
}

Box radical_box(const Radical& radical, const Style& style) {
  constexpr SymbolRecord surd{.slot = {Family::symbols, 0x70}, .large = {Family::large_symbols, 0x70}};
  Box content = box_of(radical.content, style.cramped());
  const double rule = style.rule_thickness();
  double gap = rule + (style.level == Level::display ? style[Dimension::x_height] : rule) / 4;
  Box sign = tall_symbol(surd, content.span() + gap + rule, style);
  gap += std::max(0.0, sign.depth - content.span() - gap) / 2;
  const double thickness = sign.height;
  content.reading = as_one(content.reading);
  Box root = raised(std::move(sign), content.height + gap);
  root.append(with_line(std::move(content), true, gap, thickness));
  if (radical.index.empty()) return root;

  Box index = box_of(radical.index, style.at(Level::script_script));
  index.reading = "root " + index.reading + " ";
  Box box{{style.points({5, Unit::mu})}};
  box.append(std::move(index), 0.6 * (root.height - root.depth));
  box.width -= style.points({10, Unit::mu});
  box.append(std::move(root));
  return box;
}

Box accent_box(const Accent& accent, const Item& atom, const Style& style) {
  Box base = box_of(accent.content, style.cramped());
  const double width = base.width;
  const bool is_wide = accent.wide_mark && width > style.points({2, Unit::em});
  Slot mark = is_wide ? *accent.wide_mark : accent.mark;
  const Font font = style.font(mark.family);
  const std::string reading = glyph_box(style.font(accent.mark.family), accent.mark.code).reading;
  while (font.larger(mark.code) && font.extent(*font.larger(mark.code)).width <= width)
    mark.code = *font.larger(mark.code);
  const double rise = std::max(0.0, base.height - font[Dimension::x_height]);

  // An accent on an accent leans as the first one does.
  const List* innermost = &accent.content;
  while (innermost->size() == 1 && std::holds_alternative<Accent>(innermost->front().form))
    innermost = &std::get<Accent>(innermost->front().form).content;
  double skew = 0;
  if (const Symbol* symbol = lone_symbol(*innermost); symbol != nullptr && symbol->slot.family >= Family::letters) {
    const bool is_symbols = symbol->slot.family == Family::symbols || symbol->slot.family == Family::bold_symbols;
    skew = style.font(symbol->slot.family).joint(symbol->slot.code, is_symbols ? 48 : 127).kern;
  }
  std::string scripts;
  if (lone_symbol(accent.content) != nullptr && atom.has_scripts()) {
    Item scripted = atom;
    scripted.form = accent.content[0].form;
    const std::size_t own = base.reading.size();
    base = with_scripts(scripted, style, true);
    scripts = base.reading.substr(std::min(own, base.reading.size()));
    base.reading.resize(base.reading.size() - scripts.size());
  }
  base.reading = as_one(base.reading);
  Box sign = glyph_box(font, mark.code);
  sign.reading = reading + scripts;
  const double left = skew + (width - sign.width - font.italic_correction(mark.code)) / 2;
  sign.depth = 0;
  base.place(std::move(sign), {left, rise});
  return base;
}

Box arrow_box(Ornament arrow, double least_width, const Style& style) {
  constexpr int left_arrow = 0x20;
  constexpr int right_arrow = 0x21;
  const Font font = style.font(Family::symbols);
  const Extent head = font.extent(right_arrow);
  const double overlap = style.points({14, Unit::mu});
  Box box{{std::max(least_width, arrow == Ornament::two_way_arrow ? 2 * head.width - overlap : head.width)}};
  if (arrow != Ornament::right_arrow) box.place(glyph_box(font, left_arrow), {});
  if (arrow != Ornament::left_arrow) box.place(glyph_box(font, right_arrow), {box.width - head.width, 0});
  // The shaft ends within a head, or where a minus sign would.
  const double bearing = style.points({1.5, Unit::mu});
  const double thickness = font.extent(0x70).height;
  const double start = arrow == Ornament::right_arrow ? bearing : head.width / 2;
  const double end = box.width - (arrow == Ornament::left_arrow ? bearing : head.width / 2);
  box.add_bar({start, font[Dimension::axis] - thickness / 2}, {end - start, thickness});
  return box;
}

Box adorned_box(const Adorned& adorned, const Style& style) {
  const bool is_above = adorned.is_above;
  if (adorned.ornament == Ornament::frame) return framed(box_of(adorned.content, style));
  if (adorned.ornament == Ornament::line) {
    Box content = box_of(adorned.content, is_above ? style.cramped() : style);
    if (is_above) content.reading = "overline(" + content.reading + ")";
    return with_line(std::move(content), is_above, 3 * style.rule_thickness(), style.rule_thickness());
  }
  const bool is_brace = adorned.ornament == Ornament::brace;
  Box content = box_of(adorned.content, style.at(is_brace ? Level::display : style.level));
  Box sign = is_brace ? brace_box(is_above, content.width, style) : arrow_box(adorned.ornament, content.width, style);
  constexpr double brace_gap = 3;
  constexpr double gap_above_arrow = 1.3;
  const double gap = is_brace ? brace_gap : is_above ? 0 : gap_above_arrow;
  const double rise = is_above ? content.height + gap + sign.depth : -content.depth - gap - sign.height;
  if (is_brace) (is_above ? sign.height : sign.depth) += brace_gap;
  if (!is_brace) content.reading = as_one(content.reading);
  Box box{{std::max(content.width, sign.width)}};
  box.place_centered(std::move(content), 0);
  box.place_centered(std::move(sign), rise);
  return box;
}

}  // namespace fewlines::tex
