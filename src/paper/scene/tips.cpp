#include "paper/scene/tips.hpp"

#include "paper/scene/scene.hpp"

namespace fewlines {

Spot tip_size(Tip tip, double line_width, const Sizes& sizes) {
  const double unit = 0.55 * sizes.em + 1.3 * line_width;
  switch (tip) {
    case Tip::none: return {0, line_width};
    case Tip::arrow: return Spot{1, 0.75} * arrow_length(line_width);
    case Tip::hollow: return Spot{1.15, 1.1} * unit;
    case Tip::diamond:
    case Tip::hollow_diamond: return Spot{1.55, 0.9} * unit;
    case Tip::bar: return Spot{0.55, 1} * unit;
    case Tip::dot: return Spot{0.65, 0.65} * unit;
    case Tip::crow: return Spot{1.1, 1.05} * unit;
  }
  return {};
}

TipShape tip_shape(Tip tip, double line_width, const Sizes& sizes) {
  const double length = tip_size(tip, line_width, sizes).x;
  const double half = tip_size(tip, line_width, sizes).y / 2;
  // The ink of a sharp corner reaches beyond it.
  const Spot point{sizes.outline / 2, 0};
  switch (tip) {
    case Tip::hollow: return {{point, {length, half}, {length, -half}}, true, false, length};
    case Tip::diamond:
    case Tip::hollow_diamond:
      return {{point, {length / 2, half}, {length, 0}, {length / 2, -half}}, true, tip == Tip::diamond, length};
    case Tip::bar: return {{{length, half}, {length, -half}}};
    case Tip::dot: return {{}, true, true, length / 2};
    case Tip::crow: return {{{0, half}, {length, 0}, {0, -half}}};
    default: return {};
  }
}

}  // namespace fewlines
