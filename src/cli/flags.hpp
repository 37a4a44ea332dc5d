// Every flag of the program, for the parser, the help, the man page and the completions.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fewlines::cli {

inline constexpr std::string_view output_format_words = "tikz|standalone|pdf|svg|json|few";

struct Flag {
  std::string_view name;
  std::string_view values;  ///< words with | between them, a placeholder in capitals, or empty for a switch
  std::string_view default_value;
  std::string_view help;
  std::string_view letter = {};

  /// As in `-o, --output PATH`.
  std::string synopsis() const;
  bool has_choices() const { return values.find('|') != std::string_view::npos; }
};

const std::vector<Flag>& program_flags();
/// One for each figure option.
std::vector<Flag> figure_flags();
std::vector<Flag> all_flags();

}  // namespace fewlines::cli
