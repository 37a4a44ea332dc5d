#include "paper/scene/tips.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include "paper/scene/scene.hpp"

namespace fewlines {

namespace {

double unit_of(double line_width, const Sizes& sizes) { return 0.55 * sizes.em + 1.3 * line_width; }

Spot size_of_one(Tip tip, double line_width, const Sizes& sizes) {
  const double unit = unit_of(line_width, sizes);
  switch (tip) {
    case Tip::none: return {0, line_width};
    case Tip::arrow: return Spot{1, 0.75} * arrow_length(line_width);
    case Tip::hollow: return Spot{1.15, 1.1} * unit;
    case Tip::diamond:
    case Tip::hollow_diamond: return Spot{1.55, 0.9} * unit;
    case Tip::bar: return Spot{0.55, 1} * unit;
    case Tip::dot: return Spot{0.65, 0.65} * unit;
    case Tip::crow: return Spot{1.1, 1.05} * unit;
    case Tip::hook: return Spot{0.4, 1.4} * unit;
    case Tip::hollow_dot: return Spot{0.75, 0.75} * unit;
  }
  return {};
}

/// Half an ellipse in chords, from the line round to its left.
std::vector<Spot> hook_of(double length, double height) {
  constexpr std::array<double, 9> sines{0, 0.383, 0.707, 0.924, 1, 0.924, 0.707, 0.383, 0};
  std::vector<Spot> points;
  points.reserve(sines.size());
  for (int i = 0; i < size_of(sines); ++i)
    points.push_back({length * (1 - sines[i]), height / 2 * (i < 4 ? 1 - sines[i + 4] : 1 + sines[i - 4])});
  return points;
}

TipShape shape_of_one(Tip tip, double line_width, const Sizes& sizes) {
  const double length = size_of_one(tip, line_width, sizes).x;
  const double half = size_of_one(tip, line_width, sizes).y / 2;
  // The ink of a sharp corner reaches beyond it.
  const Spot point{sizes.outline / 2, 0};
  switch (tip) {
    case Tip::hollow: return {{point, {length, half}, {length, -half}}, true, false, length};
    case Tip::diamond:
    case Tip::hollow_diamond:
      return {{point, {length / 2, half}, {length, 0}, {length / 2, -half}}, true, tip == Tip::diamond, length};
    case Tip::bar: return {{{length, half}, {length, -half}}};
    case Tip::arrow: return {{point * 2, {length, 0.75 * half}, {length, -0.75 * half}}, true, true, length};
    case Tip::dot: return {{}, true, true, length / 2, length};
    case Tip::hollow_dot: return {{}, true, false, length, length};
    case Tip::crow: return {{{0, half}, {length, 0}, {0, -half}}};
    case Tip::hook: return {hook_of(length, half), false, false, length};
    default: return {};
  }
}

}  // namespace

std::vector<TipShape> tip_shapes(Tips tips, double line_width, const Sizes& sizes) {
  std::vector<TipShape> shapes;
  double start = 0;
  bool follows_bar = false;
  for (const Tip tip : tips.list()) {
    // A bar stands at the far end of its room.
    if (std::exchange(follows_bar, tip == Tip::bar) && tip != Tip::bar) start += 0.4 * unit_of(line_width, sizes);
    shapes.push_back(shape_of_one(tip, line_width, sizes));
    shapes.back().start = std::exchange(start, start + size_of_one(tip, line_width, sizes).x);
  }
  return shapes;
}

Spot tip_size(Tips tips, double line_width, const Sizes& sizes) {
  if (tips <= Tip::arrow) return size_of_one(tips == Tip::arrow ? Tip::arrow : Tip::none, line_width, sizes);
  Spot size;
  for (const Tip tip : tips.list()) {
    const Spot own = size_of_one(tip, line_width, sizes);
    size = {own.x, std::max(size.y, own.y)};
  }
  return size + Spot{tip_shapes(tips, line_width, sizes).back().start, 0};
}

}  // namespace fewlines
