#pragma once

#include "engine/layout/component.hpp"
#include "engine/search/search.hpp"

namespace fewlines {

/// For a problem with placings: nothing, unless its layout or its size rules them out.
std::optional<Diagnostic> why_not_arrangeable(const Problem& problem, Layout layout);

/// The whole figure with its placings, neither turned nor mirrored. It is the layout's own drawing if that meets them,
/// as it is or turned. Throws InputError.
ComponentDrawing draw_arranged(const Problem& problem, Layout layout, const Goal& goal, const Progress& progress,
                               Warnings& warnings);

}  // namespace fewlines
