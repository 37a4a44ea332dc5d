// One figure on its way from the reader to the output.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "api/fewlines.hpp"
#include "emit/origins.hpp"
#include "engine/layout/layout.hpp"
#include "paper/scene/scene.hpp"

namespace fewlines {

struct Job {
  int input;
  Figure figure;                                   ///< its settings include those of the request
  const Origins* origins = nullptr;                ///< of its input, where TeX is to run the picture
  std::vector<Setting> overrides = {};             ///< of the request, with those for the reader
  std::shared_ptr<const tex::Macros> macros = {};  ///< of the request's preamble
};

/// A figure in the requested format, but not yet in a document.
struct Rendered {
  DrawnFigure drawn;
  std::string text = {};
  std::optional<Scene> scene = {};                        ///< for SVG, which places all figures together
  std::map<std::string, Diagnostic> idle_overrides = {};  ///< by name
};

/// Either may be empty.
struct Inspection {
  std::function<void(const Figure&, const Goal&, const LaidOut&)> drawing = {};
  std::function<void(const Figure&, const Options&, const LaidOut&, const Scene&)> page = {};
};

/// Throws InputError.
Rendered draw_figure(Job job, const Request& request, const Progress& progress, const Inspection& inspect,
                     Warnings& warnings);

std::string document_of(std::vector<Rendered> pieces, const Request& request);

}  // namespace fewlines
