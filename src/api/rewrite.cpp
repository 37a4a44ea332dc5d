#include "api/rewrite.hpp"

#include "emit/few.hpp"
#include "engine/layout/implied.hpp"

namespace fewlines {

std::string rewritten(const Figure& figure, const LaidOut* embedding) {
  const Problem problem = problem_of(figure);
  const bool upward = default_layout(problem) == Layout::upward;
  std::vector<StyledWish> wishes = figure.wishes;
  std::vector<Wish> implied;
  if (embedding != nullptr) {
    std::erase_if(wishes, [](const Wish& wish) { return wish.kind != Wish::Kind::line; });
    implied = drawing_wishes(graph_of(figure), placed(embedding->drawing, embedding->mirrored, 0));
  } else if (figure.kind != FigureKind::graph && !upward) {
    // The expression's component comes first, so its ids are the figure's.
    implied = expression_wishes(components_of(problem).front());
  }
  for (Wish& wish : implied) wishes.push_back({std::move(wish)});
  return to_few(figure, std::move(wishes), upward);
}

}  // namespace fewlines
