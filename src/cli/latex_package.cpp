// The program's half of the LaTeX package. The top of latex/fewlines.sty describes what the two exchange.
#include <fmt/core.h>

#include <algorithm>

#include "base/id.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "cli/figure_folder.hpp"
#include "cli/figure_request.hpp"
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

/// Adds the figure to `outputs`, or reports why not.
bool carry_out(FigureRequest asked, std::vector<Output>& outputs) {
  Input& input = asked.request.inputs.front();
  const TexReport report = merged_reports(asked);
  if (asked.measures) asked.request.tex = report;
  const Result result = draw(asked.request);
  say(result.messages);
  if (!result.ok) return false;
  const DrawnFigure& figure = result.figures.front();
  outputs.push_back({figure_path(asked.key), figure_heading(asked.is_inline ? nullptr : &input, figure) +
                                                 (asked.measures ? conditions(asked, report.place, figure) : "") +
                                                 result.output});
  return true;
}

/// TeX cannot tell its output directory, so the lists of figures are looked for.
std::vector<fs::path> lists_nearby() {
  constexpr int deepest_output_dir = 4;
  constexpr int most_entries = 200'000;
  std::vector<fs::path> lists;
  std::error_code failed;
  std::error_code ignored;
  fs::recursive_directory_iterator entry(
      ".", fs::directory_options::skip_permission_denied | fs::directory_options::follow_directory_symlink, failed);
  for (int seen = 0; !failed && entry != fs::end(entry) && seen < most_entries; entry.increment(failed), ++seen) {
    const fs::path& path = entry->path();
    const bool has_own_figures = entry->is_directory(ignored) && fs::exists(path / figure_folder, ignored);
    if (entry.depth() == deepest_output_dir || path.filename() == ".git" || has_own_figures)
      entry.disable_recursion_pending();
    if (path.extension() == ".fewlines" && entry->is_regular_file(ignored)) lists.push_back(path.lexically_normal());
  }
  std::ranges::sort(lists);
  return lists;
}

/// The newest of that name, unless a folder is given too.
fs::path list_of(fs::path document) {
  if (document.extension() == ".tex" || document.extension() == ".fewlines") document.replace_extension();
  document += ".fewlines";
  fs::path newest = fs::exists(document) ? document : fs::path();
  for (const fs::path& candidate : document.has_parent_path() ? std::vector<fs::path>() : lists_nearby()) {
    if (candidate.filename() == document &&
        (newest.empty() || fs::last_write_time(candidate) > fs::last_write_time(newest)))
      newest = candidate;
  }
  if (!newest.empty()) return newest;
  throw Failure(document.string(), "there is no such list of figures",
                "run LaTeX once on a document with \\usepackage{fewlines}, then this command in the same folder");
}

struct FigureList {
  std::string document;
  std::vector<FigureRequest> requests = {};
  bool has_ended = false;
  bool is_whole = false;  ///< no part of the document was left out
};

FigureList read_list(const fs::path& path) {
  FigureList list{printable(path.stem().string())};
  const std::string text = read_input(path);
  for (const std::string_view line : split(text, '\n')) {
    const std::vector<std::string_view> words = split(trimmed(line), ' ');
    list.has_ended |= words[0] == "end" || words[0] == "part";
    list.is_whole |= words[0] == "end";
    if (words.size() < 2) continue;
    FigureRequest& asked = list.requests.emplace_back(read_request(words.back()));
    asked.source_digest = words[1];
    asked.output_dir = path.parent_path();
  }
  return list;
}

void note_usage(const FigureList& list, Usage& usage) {
  if (list.is_whole) usage[list.document].clear();
  for (const FigureRequest& asked : list.requests) usage[list.document].insert(asked.key);
}

/// Keeps the figures of other documents that share the folder, as long as their source or their list is there.
void prune_for(const std::vector<FigureList>& lists, Usage& usage) {
  const auto is_named = [&](const std::string& document) {
    return std::ranges::count(lists, document, &FigureList::document) > 0;
  };
  std::erase_if(usage, [&](const auto& entry) { return !is_named(entry.first) && !fs::exists(entry.first + ".tex"); });
  for (const fs::path& path : lists_nearby()) {
    if (!is_named(printable(path.stem().string()))) note_usage(read_list(path), usage);
  }
  const auto partial = std::ranges::find(lists, false, &FigureList::is_whole);
  if (partial == lists.end()) return prune(usage);
  say(
      fmt::format("{}: warning: nothing is pruned, since the last run of LaTeX left out parts of this document\n"
                  "  hint: run LaTeX without \\includeonly, and then this command again\n",
                  partial->document));
}

/// Each figure once, with all its reports.
std::vector<FigureRequest> requests_in(const std::vector<FigureList>& lists) {
  std::vector<FigureRequest> requests;
  std::map<std::string, int> position_of;
  for (const FigureList& list : lists) {
    for (const FigureRequest& asked : list.requests) {
      const auto [entry, is_new] = position_of.try_emplace(asked.key, size_of(requests));
      if (is_new) requests.push_back(asked);
      requests[entry->second].reports.insert(asked.reports.begin(), asked.reports.end());
    }
  }
  return requests;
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
  write_outputs({{waiting, request}}, figure_folder);
  return {};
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
  // One bad figure does not stop the others.
  bool ok = true;
  std::vector<Output> outputs;
  for (FigureRequest& asked : requests_in(lists)) {
    try {
      if (!asked.is_inline) asked.request.inputs.front().content = source_of(asked);
      ok = carry_out(std::move(asked), outputs) && ok;
    } catch (const Failure& failure) {
      say(failure.what());
      ok = false;
    }
  }
  const Status status = deliver(outputs, figure_folder, call.check);
  if (call.check) return ok ? status : Status::failed;
  Usage usage = recorded_usage();
  for (const FigureList& list : lists) note_usage(list, usage);
  if (call.prune && ok) prune_for(lists, usage);
  write_index(usage);
  return ok ? status : Status::failed;
}

Status draw_for_package(std::string_view part) {
  const std::string request = assembled(part);
  if (request.empty()) return Status::drawn;
  FigureRequest asked = read_request(request);
  std::string& content = asked.request.inputs.front().content;
  if (!asked.is_inline && content.empty()) content = source_of(asked);
  std::vector<Output> outputs;
  if (!carry_out(std::move(asked), outputs)) return Status::failed;
  write_outputs(outputs, figure_folder);
  write_index(recorded_usage());
  return Status::drawn;
}

}  // namespace fewlines::cli
