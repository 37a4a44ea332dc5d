#include "cli/command_line.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <filesystem>
#include <latex_files.hpp>
#include <map>

#include "base/text.hpp"
#include "cli/failure.hpp"
#include "cli/flags.hpp"
#include "cli/manual.hpp"
#include "figure/options.hpp"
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

}  // namespace

CommandLine parse_command_line(const std::vector<std::string>& arguments) {
  CommandLine call;
  const Given given = scan(arguments, call.files);
  if (given.contains("manual")) call.answer = manual(static_cast<ManualForm>(choice_of(given, "manual")));
  if (given.contains("latexmkrc")) call.answer = latexmk_rule;
  if (given.contains("sty")) call.answer = latex_package;
  if (given.contains("version")) call.answer = fmt::format("fewlines {}\n", version());
  if (given.contains("help")) call.answer = help();
  if (!call.answer.empty()) return call;

  if (call.files.empty()) call.files.emplace_back("-");
  if (given.contains("from")) call.from = split(input_format_words, '|')[choice_of(given, "from")];
  if (value_of(given, "output") != "-") call.output = value_of(given, "output");
  call.output_dir = value_of(given, "output-dir");
  call.engine = value_of(given, "engine");
  call.preamble = value_of(given, "preamble");
  call.timeout = parse_number(value_of(given, "timeout")).value_or(0);
  call.check = given.contains("check");
  call.watch = given.contains("watch");
  call.stats = given.contains("stats");
  call.tex = given.contains("tex");
  call.prune = given.contains("prune");
  call.tex_request = value_of(given, "tex-request");
  call.request.overrides = figure_options(given);
  call.request.figure = value_of(given, "figure");
  call.request.separate = !call.output_dir.empty();
  call.request.embedding = given.contains("embedding");
  call.request.freeze = given.contains("freeze");
  call.request.page = given.contains("page");
  choose_format(given, call);
  check_consistency(call, given);
  return call;
}

}  // namespace fewlines::cli
