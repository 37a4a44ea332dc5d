#pragma once

#include "engine/layout/component.hpp"
#include "engine/search/search.hpp"

namespace fewlines {

/// What sets one layout apart. Splitting into components, packing, turning and counting are the same for all.
struct Strategy {
  /// Throws InputError.
  ComponentDrawing (*draw)(const Component&, const Goal&, const Progress&);
  bool flows = false;  ///< from the top down, so that it is turned to start at `Goal::source`, and never folded
  /// Says what runs against the flow and should not.
  Warnings (*check_flow)(const Problem&, const Drawing&) = nullptr;
};

Strategy strategy_for(Layout layout);

}  // namespace fewlines
