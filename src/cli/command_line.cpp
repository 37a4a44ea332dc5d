#include "cli/command_line.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <filesystem>
#include <map>
#include <printed_files.hpp>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "cli/failure.hpp"
#include "cli/flags.hpp"
#include "cli/manual.hpp"
#include "emit/few_values.hpp"
#include "figure/options.hpp"
#include "import/foreign/words.hpp"
#include "import/import.hpp"

namespace fewlines::cli {
namespace {

namespace po = boost::program_options;

/// The last value of each flag. A switch has an empty one.
using Given = std::map<std::string, std::string, std::less<>>;

bool is_figure_switch(std::string_view name) {
  return std::ranges::any_of(figure_flags(),
                             [&](const Flag& flag) { return flag.name == name && flag.values.empty(); });
}

/// `--legend=false` turns off what a file turns on, but in `--legend false` the second word is a file.
std::vector<po::option> take_switch_with_value(std::vector<std::string>& arguments) {
  const std::string word = arguments.front();
  const std::size_t equals = word.find('=');
  if (!word.starts_with("--") || equals == std::string::npos || !is_figure_switch(word.substr(2, equals - 2)))
    return {};
  arguments.erase(arguments.begin());
  po::option option("", {word.substr(2)});
  option.unregistered = true;
  return {option};
}

[[noreturn]] void reject_flag(const std::string& written) {
  std::vector<std::string_view> names;
  for (const Flag& flag : all_flags()) names.push_back(flag.name);
  const std::string word = written.substr(0, written.find('='));
  const auto close = nearest(word.substr(std::min(word.find_first_not_of('-'), word.size())), names);
  if (close) throw wrong_call("unknown option " + in_quotes(word), fmt::format("did you mean --{}?", *close));
  throw wrong_call("unknown option " + in_quotes(word));
}

/// A call that an earlier version took must not become an error.
void warn_of_idle(std::string_view what, std::string_view reason, std::string remedy) {
  say(warning("fewlines", fmt::format("{} has no effect {}", what, reason), std::move(remedy)));
}

Given scan(const std::vector<std::string>& arguments, std::vector<std::string>& files) {
  po::options_description description;
  for (const Flag& flag : all_flags()) {
    const std::string names = fmt::format("{}{}{}", flag.name, flag.letter.empty() ? "" : ",", flag.letter);
    description.add_options()(names.c_str(), new po::untyped_value(flag.values.empty()));
  }
  // An abbreviation in a Makefile would break as soon as a new option shares it.
  const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
  Given given;
  try {
    po::command_line_parser parser(arguments);
    parser.options(description).style(style).extra_style_parser(take_switch_with_value);
    for (const po::option& option : parser.run().options) {
      const std::string value = option.value.empty() ? "" : option.value.front();
      if (option.unregistered) {
        given[value.substr(0, value.find('='))] = value.substr(value.find('=') + 1);
      } else if (option.string_key.empty()) {
        files.push_back(value);
      } else if (value.empty() && !option.value.empty()) {
        throw wrong_call(fmt::format("--{} needs a value", option.string_key));
      } else {
        // A later figure option overrides an earlier one, as it does everywhere.
        const auto earlier = given.find(option.string_key);
        if (earlier != given.end() && earlier->second != value &&
            std::ranges::count(program_flags(), option.string_key, &Flag::name) > 0) {
          warn_of_idle(fmt::format("--{} {}", earlier->first, in_quotes(earlier->second)),
                       fmt::format("before another --{}", earlier->first), "give it once, or make a call for each");
        }
        given[option.string_key] = value;
      }
    }
  } catch (const po::unknown_option& error) {
    reject_flag(error.get_option_name());
  } catch (const po::error& error) {
    throw wrong_call(error.what());
  }
  return given;
}

std::string value_of(const Given& given, std::string_view name) {
  if (const auto found = given.find(name); found != given.end()) return found->second;
  return std::string(std::ranges::find(program_flags(), name, &Flag::name)->default_value);
}

int choice_of(const Given& given, std::string_view name) {
  try {
    return choice_among(std::ranges::find(program_flags(), name, &Flag::name)->values,
                        replaced(value_of(given, name), "-", "_"));
  } catch (const InputError& error) {
    throw wrong_call(fmt::format("--{}: {}", name, error.what()), error.errors().front().hint);
  }
}

std::string figure_options(const Given& given) {
  std::vector<std::string> settings;
  for (const Flag& flag : figure_flags()) {
    const auto found = given.find(flag.name);
    if (found == given.end()) continue;
    std::string value = found->second;
    if (flag.values == "TEXT") {
      const bool is_tex = value.size() > 1 && ((value.starts_with('{') && value.ends_with('}')) ||
                                               (value.starts_with('$') && value.find('$', 1) + 1 == value.size()));
      settings.push_back(fmt::format("{}={}", flag.name, is_tex ? value : few::quoted(value)));
      continue;
    }
    if (value.starts_with('{') && value.ends_with('}')) value = value.substr(1, value.size() - 2);
    try {
      Options trial;
      apply_setting({found->first, value}, trial);
    } catch (const InputError& error) {
      throw wrong_call(fmt::format("--{}", error.what()), error.errors().front().hint);
    }
    settings.push_back(value.empty() ? found->first : fmt::format("{}={{{}}}", flag.name, value));
  }
  return joined(settings, ", ");
}

void choose_format(const Given& given, CommandLine& call) {
  struct Choice {
    Format format;
    std::string_view extension;
  };
  // In the order of `output_format_words`.
  constexpr std::array<Choice, 6> choices{{{Format::tikz, ".tikz"},
                                           {Format::standalone, ".tex"},
                                           {Format::standalone, ".pdf"},
                                           {Format::svg, ".svg"},
                                           {Format::json, ".json"},
                                           {Format::few, ".few"}}};
  Choice choice = choices[choice_of(given, "format")];
  const std::string extension = lower_case(std::filesystem::path(call.output).extension().string());
  if (!given.contains("format") && !extension.empty() && extension != ".tex" && extension != ".pgf") {
    const auto found = std::ranges::find(choices, extension, &Choice::extension);
    if (found == choices.end()) {
      throw wrong_call("no output format has the extension " + in_quotes(extension),
                       "use .tikz, .tex, .pdf, .svg, .json or .few, or say --format");
    }
    choice = *found;
  }
  call.request.format = choice.format;
  call.extension = choice.extension;
  call.pdf = choice.extension == ".pdf";
}

void check_consistency(const CommandLine& call, const Given& given) {
  const auto require = [](bool holds, const char* message) {
    if (!holds) throw wrong_call(message);
  };
  const bool writes_files = !call.output.empty() || !call.output_dir.empty();
  const auto from_standard_input = std::ranges::count(call.files, "-");
  require(!given.contains("output") || call.output_dir.empty(), "give either --output or --output-dir");
  require(!call.request.embedding || call.request.format == Format::few, "--embedding needs --format few");
  require(!call.request.freeze || call.request.format == Format::few, "--freeze needs --format few");
  require(!call.request.freeze || !call.request.embedding, "give either --freeze or --embedding");
  require(!call.request.page || call.request.format == Format::json, "--page needs --format json");
  require(!call.check || writes_files || call.tex, "--check needs --output, --output-dir or --tex");
  require(!call.watch || (writes_files && !call.check), "--watch needs --output or --output-dir, and no --check");
  require(!call.watch || from_standard_input == 0, "--watch needs files, not standard input");
  require(from_standard_input <= 1, "standard input can be read only once");
  require(!call.prune || (call.tex && !call.check), "--prune needs --tex, and no --check");
  require(!call.tex || from_standard_input == 0, "--tex needs the name of a document");
  require(!call.tex || given.size() == 1 + given.count("check") + given.count("prune"),
          "--tex takes its options from the document");
  require(call.timeout > 0 && call.timeout <= 1e6, "--timeout needs a number of seconds, above 0 and up to a million");
}

/// For a flag that is a whole call in itself. It heeds those of `heeded`, and no file.
void warn_of_all_but(const std::string& flag, std::string_view heeded, const Given& given,
                     const std::vector<std::string>& files) {
  const std::string reason = "beside --" + flag;
  for (const auto& [name, value] : given) {
    if (name == flag || is_among(name, heeded)) continue;
    const bool needs_file = is_among(name, "output-dir check") && flag != "tex-request";
    warn_of_idle("--" + name, reason,
                 needs_file ? "name the file with -o" : "leave it out, or make another call for it");
  }
  for (const std::string& file : files) warn_of_idle(in_quotes(file), reason, "to write into a file, put -o before it");
}

std::string filter_with_options() {
  std::string names = R"("figure", "preamble")";
  for (const Flag& flag : figure_flags()) names += fmt::format(",\n  \"{}\"", flag.name);
  return replaced(pandoc_filter, "<OPTIONS>", names);
}

/// The text that a flag such as --help asks for, if one does.
std::string answer_to(const Given& given, const CommandLine& call) {
  const auto asks = [&](const std::string& flag) {
    if (given.contains(flag)) warn_of_all_but(flag, call.output.empty() ? "output" : "output check", given, call.files);
    return given.contains(flag);
  };
  if (asks("help")) return help();
  if (asks("version")) return fmt::format("fewlines {}\n", version());
  if (asks("sty")) return std::string(latex_package);
  if (asks("pandoc-filter")) return filter_with_options();
  if (asks("latexmkrc")) return std::string(latexmk_rule);
  return asks("manual") ? manual(static_cast<ManualForm>(choice_of(given, "manual"))) : "";
}

Input origin_in(std::string_view written) {
  const std::size_t colon = std::min(written.rfind(':'), written.size());
  const std::optional<long long> line = whole_number(written.substr(std::min(colon + 1, written.size())));
  if (colon == 0 || line < 1 || line > limits::file_bytes)
    throw wrong_call("--origin needs a file and a line, as in notes.md:12");
  return {.name = std::string(written.substr(0, colon)), .first_line = static_cast<int>(*line)};
}

void warn_of_idle_flags(const CommandLine& call, const Given& given) {
  if (!call.tex_request.empty()) return warn_of_all_but("tex-request", "", given, call.files);
  if (given.contains("origin") && std::ranges::count(call.files, "-") == 0)
    warn_of_idle("--origin", "on files", "leave it out, or read standard input");
  for (const std::string flag : {"engine", "timeout"}) {
    if (given.contains(flag) && !call.pdf)
      warn_of_idle("--" + flag, "on this format, since TeX does not run", "leave it out, or write a PDF");
  }
}

}  // namespace

CommandLine parse_command_line(const std::vector<std::string>& arguments) {
  CommandLine call;
  const Given given = scan(arguments, call.files);
  if (value_of(given, "output") != "-") call.output = value_of(given, "output");
  call.check = given.contains("check");
  call.answer = answer_to(given, call);
  if (!call.answer.empty()) return call;

  call.tex_request = value_of(given, "tex-request");
  if (call.files.empty() && call.tex_request.empty()) call.files.emplace_back("-");
  if (given.contains("from")) call.from = split(input_format_words, '|')[choice_of(given, "from")];
  if (given.contains("origin")) call.standard_input = origin_in(value_of(given, "origin"));
  call.output_dir = value_of(given, "output-dir");
  call.engine = value_of(given, "engine");
  call.preamble = value_of(given, "preamble");
  call.timeout = parse_number(value_of(given, "timeout")).value_or(0);
  call.watch = given.contains("watch");
  call.stats = given.contains("stats");
  call.tex = given.contains("tex");
  call.prune = given.contains("prune");
  call.request.overrides = figure_options(given);
  call.request.figure = value_of(given, "figure");
  call.request.separate = !call.output_dir.empty();
  call.request.embedding = given.contains("embedding");
  call.request.freeze = given.contains("freeze");
  call.request.page = given.contains("page");
  choose_format(given, call);
  check_consistency(call, given);
  warn_of_idle_flags(call, given);
  return call;
}

}  // namespace fewlines::cli
