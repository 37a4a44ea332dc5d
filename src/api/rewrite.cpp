#include "api/rewrite.hpp"

#include "emit/few.hpp"
#include "engine/layout/implied.hpp"

namespace fewlines {

std::string rewritten(Figure figure, const LaidOut* embedding, std::optional<Layout> asked) {
  const Problem problem = problem_of(figure);
  const Layout usual = default_layout(problem);
  const bool directed = (embedding != nullptr ? embedding->layout : asked.value_or(usual)) == Layout::directed;
  FewForm form{figure.wishes, {}, directed && figure.kind == FigureKind::tree};
  if (usual == Layout::upward || directed) form.layout = usual;
  std::vector<Wish> implied;
  if (embedding != nullptr) {
    std::erase_if(form.wishes, [](const Wish& wish) { return wish.kind != Wish::Kind::line; });
    if (!embedding->trees)
      implied = drawing_wishes(graph_of(figure), placed(embedding->drawing, embedding->mirrored, 0));
  } else if (figure.kind != FigureKind::graph && !form.is_tree_block && asked.value_or(usual) != Layout::upward) {
    // The expression's component comes first, so its ids are the figure's.
    implied = expression_wishes(components_of(problem).front());
  }
  for (Wish& wish : implied) form.wishes.push_back({std::move(wish)});
  for (int i = 0; i < figure.expression_edges && directed; ++i) {
    Edge& edge = figure.edges[EdgeId(i)];
    if (edge.advance == Advance::by_arrow && !edge.arrows.is_one_way()) edge.advance = Advance::as_written;
  }
  return to_few(figure, std::move(form));
}

}  // namespace fewlines
