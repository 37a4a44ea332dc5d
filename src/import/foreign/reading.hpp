#pragma once

#include <set>
#include <string>
#include <string_view>

#include "figure/builder.hpp"

namespace fewlines {

/// What all readers of other programs' files share: the figures so far, the author's options, and the messages.
class Reading {
 public:
  Reading(const ReadOptions& read_options, Warnings& all_warnings) : options(read_options), warnings(all_warnings) {}

  Figure& figure() { return builder.figure(); }

  /// Warns, unless it has done so in these words already.
  void warn(Span span, const std::string& message, std::string hint = {});
  /// Adds to the one warning that lists what is not shown.
  void leave_out(Span span, std::string_view what);

  /// A label, held to the limits. It is plain unless the options ask for its mathematics.
  Text label(std::string_view text, Span span);
  /// Likewise, but with the space at its ends.
  Text part_of_label(std::string_view text, Span span);

  /// Data that the options may choose to show. Readers report it after they have set the element's own label.
  void add_datum(EdgeId edge, std::string_view key, std::string_view value, Span span);
  void add_datum(VertexId vertex, std::string_view key, std::string_view value, Span span);

  /// Applies the options that are left, and tells what was not shown. Throws InputError.
  std::vector<Figure> finish();

  FigureBuilder builder;
  const ReadOptions& options;
  Warnings& warnings;
  /// The ports that stand for a whole vertex, such as that of its only field. In lower case.
  std::set<std::pair<VertexId, std::string>> ports_of_wholes;

 private:
  struct Data {
    std::set<std::string> keys;
    bool has_chosen = false;
    std::string worth_showing;  ///< one of the keys
    Span span;                  ///< of its first value
  };

  bool is_chosen(Data& data, std::string_view choice, std::string_view key);
  void report(const Data& data, const std::string& choice, std::string_view kind);

  std::set<std::string> told_;
  std::set<std::string> left_out_;
  Span first_left_out_;
  Data edge_data_;
  Data vertex_data_;
};

/// The error for a text with two plausible readings. Each is a description and the flag that chooses it.
InputError ambiguity(Span span, std::string_view one, std::string_view its_flag, std::string_view other,
                     std::string_view other_flag);

/// Well-formed and composed, with no control character but line feeds.
std::string tidied(std::string_view text);
}  // namespace fewlines
