#include "cli/manual.hpp"

#include <fmt/core.h>

#include <array>

#include "api/fewlines.hpp"
#include "base/text.hpp"
#include "cli/flags.hpp"
#include "figure/attributes.hpp"
#include "figure/options.hpp"

namespace fewlines::cli {
namespace {

constexpr std::string_view summary = "draw graphs with few straight segments, for TikZ";
constexpr std::string_view description =
    "Reads .few, DOT, Mermaid, GraphML, tables and the other formats of --from. No FILE, or -, is standard input.";
constexpr std::string_view figure_options_note =
    "These override a figure's own options. --legend=false turns a switch off.";
constexpr std::string_view exit_status = "0 drawn, 1 bad input or a failed write, 2 a wrong call.";

struct Example {
  std::string_view command;
  std::string_view effect;
};
constexpr std::array<Example, 6> examples{{
    {"echo 'a -- b -- c -- a' | fewlines -o triangle.pdf", "a first picture"},
    {"fewlines prism.few -o prism.tikz", "a picture for \\input"},
    {"fewlines graph.dot --layout cover -o graph.svg", "fewest covering lines"},
    {"fewlines *.few --output-dir figures --watch", "one file a figure, on every save"},
    {"fewlines graph.graphml --format few --embedding", "as text to edit"},
    {"fewlines --tex paper", "between two LaTeX runs"},
}};

std::string explanation(const Flag& flag) {
  return fmt::format("{}{}", flag.help,
                     flag.default_value.empty() ? "" : fmt::format(" (default: {})", flag.default_value));
}

std::string wrapped(std::string_view text, std::size_t indent) {
  constexpr std::size_t columns = 80;
  std::string result;
  std::string line;
  for (const std::string_view word : split(text, ' ')) {
    if (!line.empty() && indent + line.size() + 1 + word.size() > columns) {
      result += fmt::format("{:{}}{}\n", "", indent, line);
      line.clear();
    }
    line.append(line.empty() ? "" : " ").append(word);
  }
  return fmt::format("{}{:{}}{}\n", result, "", indent, line);
}

std::string help_on(const std::vector<Flag>& flags) {
  constexpr std::size_t indent = 24;
  std::string text;
  for (const Flag& flag : flags) {
    const std::string head = fmt::format("  {}", flag.synopsis());
    const std::string body = wrapped(explanation(flag), indent);
    text += head + (head.size() + 2 <= indent ? body.substr(head.size()) : fmt::format("\n{}", body));
  }
  return text;
}

std::string roff(std::string_view text) {
  return replaced(replaced(replaced(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq");
}

std::string man_page() {
  std::string text = fmt::format(
      ".TH FEWLINES 1 \"\" \"fewlines {}\"\n.SH NAME\nfewlines \\- {}\n"
      ".SH SYNOPSIS\n.B fewlines\n[\\fIOPTIONS\\fR] [\\fIFILE\\fR ...]\n.SH DESCRIPTION\n{}\n.SH EXAMPLES\n",
      version(), summary, roff(description));
  for (const Example& example : examples) {
    text += fmt::format(".TP\n.B {}\n{}\n", roff(example.command), roff(example.effect));
  }
  const auto list = [&](const std::vector<Flag>& flags) {
    for (const Flag& flag : flags)
      text += fmt::format(".TP\n.B {}\n{}\n", roff(flag.synopsis()), roff(explanation(flag)));
  };
  text += ".SH OPTIONS\n";
  list(program_flags());
  text += fmt::format(".SH FIGURE OPTIONS\n{}\n", roff(figure_options_note));
  list(figure_flags());
  return text + fmt::format(".SH EXIT STATUS\n{}\n.SH SEE ALSO\nThe manual in share/doc/fewlines.\n", exit_status);
}

/// Nearly everything needs a drawing, which the manual says once.
std::string needs_cell(const Needs& needs) {
  std::vector<std::string> wanted;
  for (const Need need : needs) {
    if (need != Need::drawing && !words_of(need).wanted.empty()) wanted.emplace_back(words_of(need).wanted);
  }
  return joined(wanted, "; ");
}

std::string markdown_table(const std::vector<Flag>& flags, bool are_of_figures) {
  std::string text = are_of_figures ? "| figure option | default | meaning | needs |\n| --- | --- | --- | --- |\n"
                                    : "| option | default | meaning |\n| --- | --- | --- |\n";
  for (const Flag& flag : flags) {
    text += fmt::format("| `{}` | {} | {} |{}\n", replaced(flag.synopsis(), "|", "\\|"), flag.default_value, flag.help,
                        are_of_figures ? " " + needs_cell(find_option(flag.name)->needs) + " |" : "");
  }
  return text;
}

std::string attribute_markdown() {
  std::string text = "| attribute | on | meaning | needs |\n| --- | --- | --- | --- |\n";
  for (const AttributeSpec& spec : attribute_table()) {
    std::vector<std::string> holders;
    for (const Holder holder : spec.holders) holders.emplace_back(name_of(holder));
    const bool is_choice = contains(spec.values, "|");
    const std::string choices = is_choice ? ": `" + replaced(spec.values, "|", "`, `") + "`" : "";
    const std::string value = is_choice || spec.values.empty() ? "" : "=" + std::string(spec.values);
    text += fmt::format("| `{}{}`{} | {} | {}{} | {} |\n", spec.name, value, spec.is_shared ? "" : " †",
                        joined(holders, ", "), spec.help, choices, needs_cell(spec.needs));
  }
  return text;
}

std::string choices_of(const Flag& flag) { return replaced(flag.values, "|", " "); }

std::string bash_completion() {
  std::string cases;
  std::vector<std::string> names;
  for (const Flag& flag : all_flags()) {
    names.push_back(fmt::format("--{}", flag.name));
    if (flag.has_choices()) cases += fmt::format("    --{}) words='{}' ;;\n", flag.name, choices_of(flag));
  }
  return fmt::format(R"(_fewlines() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD-1]}} words=
  [[ $before == = ]] && before=${{COMP_WORDS[COMP_CWORD-2]}}
  [[ $word == = ]] && word=
  case $before in
{}    *) [[ $word == -* ]] && words='{}' ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}}
complete -o default -F _fewlines fewlines
)",
                     cases, joined(names, " "));
}

/// Without what would end a quotation or a description in a shell.
std::string shell_help(const Flag& flag) {
  std::string text(flag.help.substr(0, flag.help.find_first_of(";:")));
  std::erase_if(text, [](char c) { return c == '\'' || c == '[' || c == ']' || c == '\\'; });
  return text;
}

std::string zsh_completion() {
  std::string text = "#compdef fewlines\n_arguments \\\n";
  for (const Flag& flag : all_flags()) {
    const std::string action = flag.has_choices() ? fmt::format("({})", choices_of(flag)) : "_files";
    text += flag.values.empty() ? fmt::format("  '--{}[{}]' \\\n", flag.name, shell_help(flag))
                                : fmt::format("  '--{}=[{}]:value:{}' \\\n", flag.name, shell_help(flag), action);
  }
  return text + "  '*:file:_files'\n";
}

std::string fish_completion() {
  std::string text;
  for (const Flag& flag : all_flags()) {
    text += fmt::format("complete -c fewlines -l {} -d '{}'", flag.name, shell_help(flag));
    text += flag.has_choices() ? fmt::format(" -x -a '{}'\n", choices_of(flag)) : flag.values.empty() ? "\n" : " -r\n";
  }
  return text;
}

}  // namespace

std::string help() {
  std::string text = "Examples:\n";
  for (const Example& example : examples) text += fmt::format("  {:<51}# {}\n", example.command, example.effect);
  return text +
         fmt::format(
             "\nUsage: fewlines [OPTIONS] [FILE ...]\n{}\nOptions:\n{}\nFigure options:\n{}{}\nExit status: {}\n",
             wrapped(description, 2), help_on(program_flags()), wrapped(figure_options_note, 2),
             help_on(figure_flags()), exit_status);
}

std::string manual(ManualForm form) {
  switch (form) {
    case ManualForm::man: return man_page();
    case ManualForm::bash: return bash_completion();
    case ManualForm::zsh: return zsh_completion();
    case ManualForm::fish: return fish_completion();
    case ManualForm::markdown: break;
  }
  return joined({markdown_table(program_flags(), false), markdown_table(figure_flags(), true), attribute_markdown()},
                "\n");
}

}  // namespace fewlines::cli
