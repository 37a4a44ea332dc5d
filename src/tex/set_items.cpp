// Hands each kind of item to what sets it, and sets the simple ones.
#include <algorithm>

#include "base/id.hpp"
#include "base/unicode.hpp"
#include "tex/setting.hpp"

namespace fewlines::tex {
namespace {

struct ItemSetter {
  const Item& item;
  const Style& style;

  double points(Length length) const { return style.points(length, item.font); }
  static Box blank(double width) {
    Box box;
    box.skip(width);
    return box;
  }

  Box operator()(const Letter& /*letter*/) const { return {}; }
  Box operator()(const LineBreak& /*end*/) const { return {}; }
  Box operator()(const ItalicCorrection& /*correction*/) const { return {}; }
  Box operator()(const LevelChange& /*change*/) const { return {}; }
  Box operator()(const WordSpace& /*space*/) const { return blank(style.font(item.font)[Dimension::space]); }
  Box operator()(const Kern& kern) const {
    return blank(kern.skips_scripts && style.level > Level::text ? 0 : points(kern.width));
  }
  Box operator()(const Fraction& fraction) const { return fraction_box(fraction, style); }
  Box operator()(const Radical& radical) const { return radical_box(radical, style); }
  Box operator()(const Accent& accent) const { return accent_box(accent, {}, style); }
  Box operator()(const Adorned& adorned) const { return adorned_box(adorned, style); }
  Box operator()(const LongArrow& arrow) const { return arrow_box(arrow.arrow, 0, style); }
  Box operator()(const Table& table) const { return table_box(table, style); }
  Box operator()(const Formula& formula) const { return box_of(formula.content, style.of_formula(item.font)); }

  Box operator()(const TextBox& text) const {
    return box_of(text.content, {text.follows_scripts ? style.size() : style.text_size, style.baseline_skip});
  }

  Box operator()(const Group& group) const {
    Box box = box_of(group.content, style);
    if (group.reading != 0) box.reading = to_utf8(group.reading);
    return box;
  }

  Box operator()(const Symbol& symbol) const {
    const double size = style.is_math ? style.size() : style.font(item.font).size();
    Box box = glyph_box({symbol.slot.family, size}, symbol.slot.code);
    if (symbol.reading != 0) box.reading = to_utf8(symbol.reading);
    return box;
  }

  Box operator()(const Rule& rule) const {
    Box box{{points(rule.width)}};
    box.add_bar({0, points(rule.rise)}, {box.width, points(rule.height)});
    return box;
  }

  /// amsmath measures these by the parenthesis of the text.
  Box operator()(const BigDelimiter& big) const {
    const Style text = style.at(Level::text);
    const double span = 1.2 * big.factor * glyph_box(text.font(Family::operators), '(').span();
    Box box = on_axis({{0, span}}, text);
    if (big.delimiter != nullptr) box.append(delimiter_box(big.delimiter, fence_span(box, text), text));
    return box;
  }

  Box operator()(const Fence& fence) const {
    Extent all;
    std::vector<Box> parts;
    for (const List& part : fence.parts)
      all = united(all, parts.emplace_back(in_one_line(words_of_formula(part, style, true))));
    const double span = fence_span(all, style);
    Box box = delimiter_box(fence.delimiters[0], span, style);
    for (int i = 0; i < size_of(parts); ++i) {
      box.append(std::move(parts[i]));
      box.append(delimiter_box(fence.delimiters[i + 1], span, style));
    }
    return box;
  }

  Box operator()(const Reshaped& shape) const {
    Box content = scaled(box_of(shape.content, style), shape.scale);
    if (!shape.shows) content = {static_cast<const Extent&>(content)};
    Box box{{shape.width ? points(*shape.width) : content.width}};
    const Spot at{shape.alignment * (box.width - content.width), points(shape.rise)};
    box.place(std::move(content), at);
    if (!shape.keeps_height) box.height = 0;
    if (!shape.keeps_depth) box.depth = 0;
    return box;
  }
};

}  // namespace

const Symbol* lone_symbol(const List& list) {
  const bool is_lone = list.size() == 1 && list[0].kind == AtomClass::ordinary && !list[0].has_scripts();
  return is_lone ? std::get_if<Symbol>(&list[0].form) : nullptr;
}

Box box_of(const List& list, const Style& style) {
  return in_one_line(style.is_math ? words_of_formula(list, style) : words_of_text(list, style));
}

Box box_of(const Item& item, const Style& style) {
  Box box = std::visit(ItemSetter{item, style}, item.form);
  box.tint(item.ink);
  return box;
}

}  // namespace fewlines::tex
