// What a figure from another program means depends on how it is drawn.
#pragma once

#include "engine/layout/layout.hpp"
#include "figure/figure.hpp"

namespace fewlines {

/// Our colours and weights would compete with those of its lines, so it gets none unless a setting asks for them.
void keep_own_look(Figure& figure);

/// Its ranks lie across the flow, and its positions count in a fixed layout alone.
void suit_to_options(const Options& options, Figure& figure);

/// Drops the placings that gave way, which would be errors in `.few` text.
void keep_only_met(const LaidOut& laid_out, Figure& figure);

}  // namespace fewlines
