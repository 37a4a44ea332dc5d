// The views other than the drawing itself. Each sets the unit of the scene.
#pragma once

#include "engine/layout/layout.hpp"
#include "paper/page/step_pages.hpp"

namespace fewlines {

/// The drawings side by side, each over its counts. The vertices of the segments layout keep their names in TikZ;
/// the others have the name of their layout and a hyphen before them.
void draw_comparison(const Figure& figure, const Options& options, const std::vector<LaidOut>& layouts,
                     SceneBuilder& builder);

/// One step, all of them side by side, or one a slide. The vertices of the last panel keep their names in TikZ; the
/// others have step1- and so on before them.
void draw_steps(const Figure& figure, const StepFigures& step_figures, const Options& options, const LaidOut& laid_out,
                SceneBuilder& builder);

/// S-nodes as triangles, P-nodes as squares and Q-nodes as circles, each parent centred over its children. O(n).
void draw_spq_tree(const Figure& figure, const Options& options, const SpqTree& tree, SceneBuilder& builder);

/// The drawing under the flow that stands for it: in Tamassia's network for the bends layout, else in that of Alam,
/// Dillencourt and Goodrich. Throws InputError for a vertex of degree above 4, or too large a drawing.
void draw_network(const Figure& figure, const Options& options, const LaidOut& laid_out, SceneBuilder& builder);

}  // namespace fewlines
