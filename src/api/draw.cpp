// The driver: read every input, draw each figure, and put the pieces together.
#include "api/driver.hpp"
#include "api/messages.hpp"
#include "api/select.hpp"
#include "base/text.hpp"
#include "import/import.hpp"
#include "syntax/read.hpp"

namespace fewlines {

Result draw(const Request& request) { return draw_inspected(request, {}); }

Result draw_inspected(const Request& request, const Inspection& inspect) {
  Messages messages;
  const Source no_source{"fewlines"};
  std::vector<Setting> defaults;
  std::vector<Setting> overrides;
  Options requested;
  messages.attempt(no_source, [&](Warnings&) {
    defaults = read_settings(request.defaults);
    overrides = read_settings(request.overrides);
    for (const Setting& setting : merged_settings({defaults, overrides})) apply_setting(setting, requested);
    // The readers heed these, so they are no part of a figure.
    const auto is_for_reading = [](const Setting& setting) {
      return is_among(option_name(setting.name), read_option_names);
    };
    std::erase_if(defaults, is_for_reading);
    std::erase_if(overrides, is_for_reading);
  });

  std::vector<Source> sources;
  std::vector<Job> jobs;
  for (const Input& input : request.inputs) {
    Source& source = sources.emplace_back(Source{input.name, "", input.first_line});
    messages.attempt(source, [&](Warnings& warnings) {
      for (Figure& figure : read_figures(input.content, input.format, source, warnings, requested.reading)) {
        figure.settings = merged_settings({defaults, figure.settings, overrides});
        jobs.push_back({size_of(sources) - 1, std::move(figure)});
      }
    });
  }
  if (!messages.has_errors()) {
    messages.attempt(sources.size() == 1 ? sources[0] : no_source, [&](Warnings&) { select(request.figure, jobs); });
  }
  if (messages.has_errors()) return messages.result();

  std::vector<Origins> origins;
  for (const Source& source : sources) {
    if (request.tex) origins.emplace_back(source, request.tex->is_environment);
  }
  std::vector<Rendered> pieces;
  for (int i = 0; i < size_of(jobs); ++i) {
    if (request.tex) jobs[i].origins = &origins[jobs[i].input];
    const Progress progress = [&](std::string_view stage) {
      if (request.progress) request.progress(i + 1, size_of(jobs), stage);
    };
    messages.attempt(sources[jobs[i].input], [&](Warnings& warnings) {
      pieces.push_back(draw_figure(std::move(jobs[i]), request, progress, inspect, warnings));
    });
  }
  if (messages.has_errors()) return messages.result();

  Result result = messages.result();
  for (const Rendered& piece : pieces) {
    result.figures.push_back(piece.drawn);
    if (request.separate) result.figures.back().output = document_of({piece}, request);
  }
  if (!request.separate) result.output = document_of(std::move(pieces), request);
  return result;
}

std::string_view version() { return FEWLINES_VERSION; }

}  // namespace fewlines
