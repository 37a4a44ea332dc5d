// The description of a picture, for a tagged PDF.
#pragma once

#include <string>
#include <string_view>

#include "paper/scene/scene.hpp"

namespace fewlines {

/// If the scene has a description, its picture sets \fewlinesalt and \fewlinestitle, and makes itself a figure where
/// tagpdf is loaded. A document that defines \fewlinestags sees to the latter itself.
std::string with_tags(std::string picture, const Scene& scene);

bool has_tags(std::string_view picture);

/// For the preamble of a standalone document: makes a figure of each page, with the engine's own commands.
std::string_view page_tagging();

}  // namespace fewlines
