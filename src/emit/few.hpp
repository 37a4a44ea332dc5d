#pragma once

#include <optional>
#include <string>
#include <vector>

#include "figure/figure.hpp"

namespace fewlines {

struct FewForm {
  std::vector<StyledWish> wishes;     ///< in place of the figure's own
  std::optional<Layout> layout = {};  ///< written unless the figure sets one
  bool is_tree_block = false;         ///< keeps the expression of a tree; all else becomes a `graph` block
};

std::string to_few(const Figure& figure, FewForm form);

}  // namespace fewlines
