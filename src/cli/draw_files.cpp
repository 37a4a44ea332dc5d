#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <map>

#include "base/id.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "cli/commands.hpp"
#include "cli/pdf.hpp"
#include "cli/status_line.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

/// Letters, digits, - and _ alone, so that no name leads out of the folder, hides a file or looks like an option.
std::string file_stem(std::string_view name) {
  constexpr std::size_t longest = 100;
  std::string stem;
  while (!name.empty() && stem.size() < longest) {
    const char32_t character = take_character(name);
    stem += is_letter_or_digit(character) || (character == U'-' && !stem.empty()) ? to_utf8(character) : "_";
  }
  return stem;
}

/// A figure's own name. Without one, that of its file, numbered if the file has several figures.
std::vector<std::string> titles_of(const Result& result, const CommandLine& call) {
  std::vector<int> total(call.files.size());
  std::vector<int> position(call.files.size());
  for (const DrawnFigure& figure : result.figures) ++total[figure.input];
  std::vector<std::string> titles;
  for (const DrawnFigure& figure : result.figures) {
    const std::string& file = call.files[figure.input];
    std::string title = file == "-" ? "figure" : fs::path(file).stem().string();
    ++position[figure.input];
    if (total[figure.input] > 1) title += fmt::format("-{}", position[figure.input]);
    if (!call.request.figure.empty()) title += fmt::format("-{}", call.request.figure);
    // Other programs call nearly every graph G.
    titles.push_back(figure.name.empty() || (figure.name == "G" && total[figure.input] == 1) ? title : figure.name);
  }
  return titles;
}

std::vector<Output> outputs_of(Result& result, const CommandLine& call) {
  if (call.output_dir.empty()) return {{call.output, std::move(result.output)}};
  const std::vector<std::string> titles = titles_of(result, call);
  std::vector<Output> outputs;
  std::map<std::string, int> input_of;  // in lower case, since many file systems ignore case
  for (int i = 0; i < size_of(titles); ++i) {
    DrawnFigure& figure = result.figures[i];
    const std::string name = file_stem(titles[i]) + call.extension;
    if (const auto [other, is_new] = input_of.emplace(lower_case(name), figure.input); !is_new) {
      throw Failure(call.files[figure.input],
                    fmt::format("the figure {} and one in {} would both be written to {}", in_quotes(titles[i]),
                                call.files[other->second], name),
                    "rename one of them");
    }
    outputs.push_back({fs::path(call.output_dir) / name, std::move(figure.output)});
  }
  return outputs;
}

void print_counts(const Result& result, const CommandLine& call) {
  const std::vector<std::string> titles = titles_of(result, call);
  for (int i = 0; i < size_of(titles); ++i) {
    std::vector<std::string> parts;
    for (const Count& count : result.figures[i].counts) {
      const int bound = count.lower_bound.value_or(0);
      const std::string proof = bound == 0             ? ""
                                : bound == count.value ? " (optimal)"
                                                       : fmt::format(" (at least {})", bound);
      parts.push_back(fmt::format("{} {}{}", count.name, count.value, proof));
    }
    say(fmt::format("{}: {}\n", printable(titles[i]), joined(parts, ", ")));
  }
}

Request request_of(const CommandLine& call, StatusLine& status) {
  constexpr std::size_t large_input = 4000;
  Request request = call.request;
  if (!call.preamble.empty()) request.preamble = read_input(call.preamble);
  bool is_large = false;
  for (const std::string& file : call.files) {
    if (file == "-" && ::isatty(STDIN_FILENO) == 1) {
      say("fewlines: type a graph such as a -- b -- c, then Ctrl-D; --help tells more\n");
    }
    const Input& named = file == "-" ? call.standard_input : Input{.name = file};
    request.inputs.push_back({read_input(file), named.name, call.from, named.first_line});
    is_large = is_large || request.inputs.back().content.size() > large_input;
  }
  request.progress = [&status, is_large](int figure, int figures, std::string_view stage) {
    status.show(figures > 1 ? fmt::format("figure {} of {}: {}", figure, figures, stage) : std::string(stage),
                is_large);
  };
  return request;
}

void add_input(const std::string& file, std::vector<std::string>& inputs) {
  if (!file.empty() && std::ranges::count(inputs, file) == 0) inputs.push_back(file);
}

/// A PDF is made again where TeX finds that a label is not of the size assumed. `result` is that of the last drawing.
std::vector<Output> drawn_outputs(const CommandLine& call, Request request, StatusLine& status, Result& result,
                                  std::vector<std::string>& inputs) {
  constexpr int most_tex_runs = 3;
  if (call.pdf) request.tex = TexReport{.reads_unicode = reads_unicode(call.engine)};
  for (int run = 1;; ++run) {
    result = draw(request);
    if (!result.ok) return {};
    std::vector<Output> outputs = outputs_of(result, call);
    protect_inputs(outputs, inputs);
    const bool has_picture = (request.format != Format::json && request.format != Format::few) ||
                             std::ranges::any_of(result.figures, [](const DrawnFigure& one) { return one.width > 0; });
    if (!call.preamble.empty() && !has_picture) {
      result.messages += warning("fewlines", "--preamble has no effect on this format, which sets no labels",
                                 "leave it out, or write a picture");
    }
    if (!request.tex) return outputs;
    status.show(printable(call.engine), true);
    std::string misfits;
    for (Output& output : outputs) {
      Typesetting made = make_pdf(output.content, call.engine, call.timeout,
                                  [&](const std::string& file) { add_input(file, inputs); });
      output.content = std::move(made.pdf);
      misfits += made.label_sizes;
      result.messages += made.warning;
    }
    if (misfits.empty() || run == most_tex_runs) return outputs;
    request.tex->label_sizes += misfits;
  }
}

}  // namespace

Status deliver(const std::vector<Output>& outputs, const fs::path& folder, bool check,
               const std::vector<std::string>& inputs) {
  Status status = Status::drawn;
  if (!check) write_outputs(outputs, folder, inputs);
  for (const Output& output : outputs) {
    if (!check || is_current(output)) continue;
    say(Failure(output.path.string(), fs::exists(output.path) ? "this file is out of date" : "this file is missing",
                "run the same command without --check")
            .what());
    status = Status::failed;
  }
  return status;
}

Status draw_files(const CommandLine& call, std::vector<std::string>& inputs) {
  inputs = call.files;
  add_input(call.preamble, inputs);
  const bool to_standard_output = call.output.empty() && call.output_dir.empty();
  if (call.pdf && to_standard_output && ::isatty(STDOUT_FILENO) == 1) {
    throw wrong_call("a PDF cannot be shown on a terminal", "name a file: -o figure.pdf");
  }
  protect_inputs({{call.output, ""}}, inputs);
  StatusLine status;
  Result result;
  std::vector<Output> outputs;
  const auto report = [&] {
    status.clear();
    say(result.messages);
    if (result.ok && call.stats) print_counts(result, call);
  };
  try {
    outputs = drawn_outputs(call, request_of(call, status), status, result, inputs);
  } catch (const Failure&) {
    report();
    throw;
  }
  report();
  if (!result.ok) return Status::failed;
  if (!to_standard_output) return deliver(outputs, call.output_dir, call.check, inputs);
  write_standard_output(outputs.front().content);
  return Status::drawn;
}

}  // namespace fewlines::cli
