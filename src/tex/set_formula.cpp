// A row of atoms: their classes, and the space between them. Rules 5, 6, 14 and 19 to 21.
#include <algorithm>
#include <array>

#include "base/id.hpp"
#include "tex/setting.hpp"

namespace fewlines::tex {
namespace {

using enum AtomClass;

/// In mu, by the classes on the left and on the right. A negative one holds only outside scripts.
constexpr std::array<std::array<int, 8>, 8> spaces{{{0, 3, -4, -5, 0, 0, 0, -3},
                                                    {3, 3, 0, -5, 0, 0, 0, -3},
                                                    {-4, -4, 0, 0, -4, 0, 0, -4},
                                                    {-5, -5, 0, 0, -5, 0, 0, -5},
                                                    {0, 0, 0, 0, 0, 0, 0, 0},
                                                    {0, 3, -4, -5, 0, 0, 0, -3},
                                                    {-3, -3, 0, -3, -3, -3, -3, -3},
                                                    {-3, 3, -4, -5, -3, 0, -3, -3}}};

double space_between(AtomClass left, AtomClass right, const Style& style) {
  if (left == none) return 0;
  const int mu = spaces[static_cast<int>(left)][static_cast<int>(right)];
  return mu < 0 && style.level > Level::text ? 0 : style.points({1.0 * std::abs(mu), Unit::mu});
}

/// An operator with no operand on one side is an ordinary sign.
std::vector<AtomClass> classes_of(const List& formula) {
  std::vector<AtomClass> classes;
  classes.reserve(formula.size());
  AtomClass* before = nullptr;
  for (const Item& item : formula) {
    AtomClass& kind = classes.emplace_back(item.kind);
    if (kind == none) continue;
    const bool has_operand = before != nullptr && (*before == ordinary || *before == closing || *before == inner);
    if (kind == binary && !has_operand) kind = ordinary;
    if (before != nullptr && *before == binary && (kind == relation || kind == closing || kind == punctuation))
      *before = ordinary;
    before = &kind;
  }
  if (before != nullptr && *before == binary) *before = ordinary;
  return classes;
}

/// The symbol after a bare one, if both come from one family.
const Symbol* joined_symbol(const Item& item, const Item& next) {
  const Symbol* first = std::get_if<Symbol>(&item.form);
  const Symbol* second = std::get_if<Symbol>(&next.form);
  const bool joins = first != nullptr && second != nullptr && !item.has_scripts() && next.kind < inner &&
                     first->slot.family == second->slot.family;
  return joins ? second : nullptr;
}

/// The atom at `at`, with its kern towards the next. A ligature moves `at` past what it takes in.
Box atom_box(const List& formula, int& at, AtomClass kind, const Style& style) {
  const Item* atom = &formula[at];
  Item ligature;
  while (kind == ordinary && at + 1 < size_of(formula)) {
    const Symbol* next = joined_symbol(*atom, formula[at + 1]);
    if (next == nullptr) break;
    const Font font = style.font(next->slot.family);
    const int slot = std::get<Symbol>(atom->form).slot.code;
    const Joint joint = font.joint(slot, next->slot.code);
    if (!joint.ligature) {
      // Within a word of a font for text, there is no italic correction.
      Box box = with_scripts(*atom, style, font[Dimension::space] == 0);
      box.width += joint.kern;
      return box;
    }
    ligature = formula[++at];
    ligature.form = Symbol{{next->slot.family, *joint.ligature}};
    atom = &ligature;
  }
  return with_scripts(*atom, style, true);
}

}  // namespace

std::vector<Word> words_of_formula(const List& formula, const Style& outer_style, bool is_fenced) {
  const std::vector<AtomClass> classes = classes_of(formula);
  std::vector<Word> words(1);
  Style style = outer_style;
  AtomClass before = none;
  for (int at = 0; at < size_of(formula); ++at) {
    if (const LevelChange* change = std::get_if<LevelChange>(&formula[at].form)) style = style.at(change->level);
    const AtomClass kind = classes[at];
    if (kind == none) {
      words.back().box.append(box_of(formula[at], style));
      continue;
    }
    const double space = space_between(before, kind, style);
    if ((before == binary || before == relation) && kind != relation) {
      words.back().gap = space;
      words.back().penalty = before == binary ? Penalty::binary : Penalty::relation;
      words.emplace_back();
    } else {
      words.back().box.skip(space);
    }
    words.back().box.append(atom_box(formula, at, kind, style));
    before = kind;
  }
  if (is_fenced) words.back().box.skip(space_between(before, closing, outer_style));
  return words;
}

}  // namespace fewlines::tex
