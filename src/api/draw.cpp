// The driver: read every input, draw each figure, and put the pieces together.
#include "api/driver.hpp"

#include <algorithm>
#include "api/messages.hpp"
#include "api/select.hpp"
#include "base/text.hpp"
#include "import/import.hpp"
#include "syntax/read.hpp"
#include "tex/preamble.hpp"

namespace fewlines {
namespace {

/// The options of a request, parted by who heeds them.
struct RequestOptions {
  std::vector<Setting> defaults;  ///< for each figure, and so are the next
  std::vector<Setting> overrides;
  Options merged;  ///< the readers heed its `reading`
  std::vector<Setting> all_overrides;
};

/// Throws InputError. What is read by then still counts, so that the inputs can be checked too.
void read_options(const Request& request, RequestOptions& options) {
  options.defaults = read_settings(request.defaults);
  options.overrides = options.all_overrides = read_settings(request.overrides);
  for (const Setting& setting : merged_settings({options.defaults, options.overrides}))
    apply_setting(setting, options.merged);
  const auto is_for_reading = [](const Setting& setting) {
    return is_among(option_name(setting.name), read_option_names);
  };
  std::erase_if(options.defaults, is_for_reading);
  std::erase_if(options.overrides, is_for_reading);
}

/// The figures that are asked for. Adds the text of each input to `sources`.
std::vector<Job> read_jobs(const Request& request, std::vector<Source>& sources, Messages& messages) {
  const Source no_source{"fewlines"};
  RequestOptions options;
  messages.attempt(no_source, [&](Warnings&) { read_options(request, options); });
  std::vector<Job> jobs;
  for (const Input& input : request.inputs) {
    Source& source = sources.emplace_back(Source{input.name, "", input.first_line});
    messages.attempt(source, [&](Warnings& warnings) {
      for (Figure& figure : read_figures(input.content, input.format, source, warnings, options.merged.reading)) {
        figure.settings = merged_settings({options.defaults, figure.settings, options.overrides});
        jobs.push_back({size_of(sources) - 1, std::move(figure), nullptr, options.all_overrides});
      }
    });
  }
  if (!messages.has_errors()) {
    messages.attempt(sources.size() == 1 ? sources[0] : no_source, [&](Warnings&) { select(request.figure, jobs); });
  }
  return jobs;
}

std::vector<Rendered> draw_jobs(std::vector<Job> jobs, const Request& request, const std::vector<Source>& sources,
                                const Inspection& inspect, Messages& messages) {
  std::vector<Origins> origins;
  for (const Source& source : sources) {
    if (request.tex) origins.emplace_back(source, request.tex->is_environment);
  }
  const auto macros = std::make_shared<const tex::Macros>(tex::macros_in(request.preamble));
  std::vector<Rendered> pieces;
  for (int i = 0; i < size_of(jobs); ++i) {
    jobs[i].macros = macros;
    if (request.tex) jobs[i].origins = &origins[jobs[i].input];
    const Progress progress = [&](std::string_view stage) {
      if (request.progress) request.progress(i + 1, size_of(jobs), stage);
    };
    messages.attempt(sources[jobs[i].input], [&](Warnings& warnings) {
      pieces.push_back(draw_figure(std::move(jobs[i]), request, progress, inspect, warnings));
    });
  }
  return pieces;
}

/// One option may be meant for some of many figures, so it is idle only if it is so for all.
void warn_of_idle_overrides(const std::vector<Rendered>& pieces, Messages& messages) {
  messages.attempt({"fewlines"}, [&](Warnings& warnings) {
    for (const auto& idle : pieces.front().idle_overrides) {
      const auto is_idle = [&](const Rendered& piece) { return piece.idle_overrides.contains(idle.first); };
      if (std::ranges::all_of(pieces, is_idle)) warnings.push_back(idle.second);
    }
  });
}

}  // namespace

Result draw(const Request& request) { return draw_inspected(request, {}); }

Result draw_inspected(const Request& request, const Inspection& inspect) {
  Messages messages;
  std::vector<Source> sources;
  std::vector<Job> jobs = read_jobs(request, sources, messages);
  if (messages.has_errors()) return messages.result();

  std::vector<Rendered> pieces = draw_jobs(std::move(jobs), request, sources, inspect, messages);
  if (messages.has_errors()) return messages.result();

  warn_of_idle_overrides(pieces, messages);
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
