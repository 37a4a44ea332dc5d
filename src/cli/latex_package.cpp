// The program's half of the LaTeX package. The top of latex/fewlines.sty describes what the two exchange.
#include <fmt/core.h>

#include <algorithm>

#include "base/id.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/figure_folder.hpp"
#include "cli/figure_list.hpp"
#include "text/measured.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

/// Tells the package when the figure has to be drawn again. It cannot suit several places at once, so for those it
/// lists their digests, which the package then accepts.
std::string conditions(const FigureRequest& asked, const Place& place, const DrawnFigure& figure) {
  const Place least = figure.least_place.value_or(place);
  std::string line = fmt::format("%{},{},{},{},", figure.least_place ? "within" : "at", in_tenths(least.line_width),
                                 in_tenths(least.text_height), least.is_slide ? 1 : 0);
  for (const std::string& report : asked.reports) line += asked.reports.size() > 1 ? digest(report) + ":" : "";
  return line + "\n";
}

/// The text of the figure's file, unless there are errors.
std::optional<std::string> drawing_for(const FigureRequest& asked, const TexReport& report, std::string& messages) {
  Request request = asked.request;
  if (asked.measures()) request.tex = report;
  // The package of version 1 has no way to tell us of a macro, and so no remedy.
  request.warns_of_guesses = asked.measures();
  const Result result = draw(request);
  // A mistake in the options has no place in the source.
  const Input& input = request.inputs.front();
  const std::string place =
      asked.is_inline ? fmt::format("{}:{}", input.name, std::max(1, input.first_line - 1)) : input.name;
  messages = replaced(result.messages, "fewlines: error: in the options", place + ": error: in the options");
  if (!result.ok) return std::nullopt;
  const DrawnFigure& figure = result.figures.front();
  return figure_heading(asked.is_inline ? nullptr : &request.inputs.front(), figure) +
         (asked.measures() ? conditions(asked, report.place, figure) : "") + result.output;
}

/// Reports its messages.
std::optional<std::string> drawing_for(const FigureRequest& asked) {
  std::string messages;
  std::optional<std::string> content = drawing_for(asked, merged_reports(asked), messages);
  say(messages);
  return content;
}

/// The sizes that a drawing gave its labels, in the form of a report.
std::string assumed_sizes(std::string_view content) {
  constexpr std::string_view call = "\\fewlinesmeasure{";
  std::string sizes;
  for (const std::string_view line : split(content, '\n')) {
    if (!contains(line, call)) continue;
    const std::string arguments = replaced(line.substr(line.find(call) + call.size()), "}", "");
    const std::vector<std::string_view> fields = split(arguments, '{');
    if (fields.size() > 4) sizes += fmt::format("{},{},{},{}:", fields[0], fields[1], fields[2], fields[3]);
  }
  return sizes;
}

/// A drawing that suits a document may be from one whose labels differ a little. It must be right for those.
bool is_stored(const FigureRequest& asked, const std::string& content, const std::set<std::string>& suited) {
  return std::ranges::any_of(drawings_of(asked.key), [&](const std::string& name) {
    if (name != asked.key && !asked.finds_any_drawing()) return false;
    const std::string stored = read_input(figure_path(name));
    if (stored == content || !suited.contains(name)) return stored == content;
    TexReport report = merged_reports(asked);
    report.label_sizes = assumed_sizes(stored);
    std::string ignored;
    return drawing_for(asked, report, ignored) == stored;
  });
}

/// Each figure of each document once, with all its reports. Where the package finds only one drawing of a figure, that
/// has to serve all documents.
std::vector<FigureRequest> requests_in(const FigureList& list, const std::vector<FigureList>& lists) {
  std::vector<FigureRequest> requests;
  std::map<std::string, int> position_of;
  for (const FigureRequest& asked : list.requests) {
    if (position_of.try_emplace(asked.key, size_of(requests)).second) requests.push_back(asked);
  }
  for (const FigureList& other : lists) {
    for (const FigureRequest& asked : other.requests) {
      const auto position = position_of.find(asked.key);
      if (position != position_of.end() && (&other == &list || !asked.finds_any_drawing()))
        requests[position->second].reports.insert(asked.reports.begin(), asked.reports.end());
    }
  }
  return requests;
}

struct NewDrawing {
  FigureRequest asked;
  std::string content;
};

/// False if a figure has an error, which does not stop the others.
bool draw_all(std::vector<FigureRequest> requests, std::vector<NewDrawing>& drawings) {
  bool ok = true;
  for (FigureRequest& asked : requests) {
    try {
      if (!asked.is_inline) asked.request.inputs.front().content = source_of(asked);
      std::optional<std::string> content = drawing_for(asked);
      ok = ok && content;
      if (content) drawings.push_back({std::move(asked), std::move(*content)});
    } catch (const Failure& failure) {
      say(failure.what());
      ok = false;
    }
  }
  return ok;
}

bool check_all(const std::vector<NewDrawing>& drawings, const std::vector<FigureList>& lists) {
  bool ok = true;
  for (const NewDrawing& drawing : drawings) {
    const FigureRequest& asked = drawing.asked;
    if (is_stored(asked, drawing.content, std::ranges::find(lists, asked.document, &FigureList::document)->suited))
      continue;
    const Input& input = asked.request.inputs.front();
    say(Failure(asked.is_inline ? fmt::format("{}:{}", input.name, input.first_line) : input.name,
                fmt::format("its drawing for {} in {} is {}", in_quotes(asked.document), figure_folder,
                            drawings_of(asked.key).empty() ? "missing" : "out of date"),
                "run the same command without --check")
            .what());
    ok = false;
  }
  return ok;
}

void store_all(const std::vector<NewDrawing>& drawings, const std::vector<FigureList>& lists, bool prunes) {
  if (const auto partial = std::ranges::find(lists, false, &FigureList::is_whole); prunes && partial != lists.end()) {
    say(warning(partial->document, "nothing is pruned, since the last run of LaTeX left out parts of this document",
                "run LaTeX without \\includeonly, and then this command again"));
    prunes = false;
  }
  if (drawings.empty() && !fs::is_directory(figure_folder)) return;
  make_folder(figure_folder);
  FigureFolder folder;
  if (prunes) folder.forget_absent(lists);
  std::set<std::pair<std::string, std::string>> drawn;
  for (const NewDrawing& drawing : drawings) drawn.emplace(drawing.asked.document, drawing.asked.key);
  for (const FigureList& list : lists) {
    folder.forget_drafts(list);
    // A figure with an error keeps the drawing that stands in its place.
    for (const FigureRequest& asked : list.requests) {
      if (!drawn.contains({list.document, asked.key})) folder.lend(asked.shown, list.document);
    }
  }
  for (const NewDrawing& drawing : drawings) folder.store(drawing.asked, drawing.content);
  folder.save(prunes);
}

/// A request that is too long for one command comes in parts, which wait in the folder of figures.
/// Returns the whole request once its last part has come, and nothing before.
std::string assembled(std::string_view part) {
  enum Field { kind, key, text };
  const std::vector<std::string_view> fields = split(part, '.');
  if (!is_among(fields[kind], "first next last")) return std::string(part);
  if (size_of(fields) <= text || !is_key(fields[key])) throw unreadable_request();
  const fs::path waiting = fs::path(figure_path(fields[key])).replace_extension(".request");
  std::string request = fields[kind] == "first" ? "" : read_file(waiting, 3LL * limits::file_bytes);
  request += part.substr(fields[text].data() - part.data());
  if (fields[kind] == "last") {
    fs::remove(waiting);
    return request;
  }
  make_folder(figure_folder);
  write_outputs({{waiting, request}}, {});
  return {};
}

void note_use(std::string_view request) {
  enum Field { kind, name, job, count };
  const std::vector<std::string_view> fields = split(request, '.');
  if (size_of(fields) != count || !is_drawing_name(fields[name])) throw unreadable_request();
  // TeX may have found the drawing elsewhere.
  if (!fs::exists(figure_path(fields[name]))) return;
  FigureFolder folder;
  folder.lend(std::string(fields[name]), document_name(from_hex(fields[job])));
  folder.save();
}

}  // namespace

Status draw_for_documents(const CommandLine& call) {
  std::vector<FigureList> lists;
  for (const std::string& document : call.files) {
    const fs::path path = list_of(document);
    lists.push_back(read_list(path));
    if (call.prune && !lists.back().has_ended)
      throw Failure(path.string(), "LaTeX stopped before the end of this document, so nothing can be pruned");
  }
  bool ok = true;
  std::vector<NewDrawing> drawings;
  for (const FigureList& list : lists) ok = draw_all(requests_in(list, lists), drawings) && ok;
  if (call.check) {
    ok = check_all(drawings, lists) && ok;
  } else {
    store_all(drawings, lists, call.prune && ok);
  }
  return ok ? Status::drawn : Status::failed;
}

Status draw_for_package(std::string_view part) {
  if (part.starts_with("use.")) {
    note_use(part);
    return Status::drawn;
  }
  const std::string request = assembled(part);
  if (request.empty()) return Status::drawn;
  FigureRequest asked = read_request(request);
  std::string& source = asked.request.inputs.front().content;
  if (!asked.is_inline && source.empty()) source = source_of(asked);
  const std::optional<std::string> content = drawing_for(asked);
  if (!content) return Status::failed;
  make_folder(figure_folder);
  FigureFolder folder;
  const std::string name = folder.store(asked, *content);
  folder.save();
  if (asked.finds_any_drawing()) write_standard_output(fmt::format("stored={}\n", name));
  return Status::drawn;
}

}  // namespace fewlines::cli
