#pragma once

#include "layout/component.hpp"
#include "upward/upward.hpp"

namespace fewlines {

/// Throws InputError that says why a component is neither a tree nor a series-parallel graph that can be drawn upward.
UpwardShape upward_shape(const Component& component, bool right_to_left);

/// Draws that shape from the top down, ordered for a later turn that brings the source to
/// `options.source`.
ComponentDrawing draw_upward(const Component& component, const Options& options);

/// A warning if all edges are arrows, which should then have chosen the terminals, and one still points up.
Warnings arrows_against_flow(const Figure& figure, const Drawing& drawing);

/// Throws InputError that says why a component is not series-parallel.
SpqTree series_parallel_tree(const Component& component);

}  // namespace fewlines
