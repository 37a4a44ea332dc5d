// The parser behind `parse`. Its commands are in text_commands.cpp, math_commands.cpp and environments.cpp.
#pragma once

#include "tex/parse.hpp"

namespace fewlines::tex {

/// What a TeX group keeps to itself.
struct Mode {
  bool math = false;
  TextFont font = {};
  Ink ink = {};
  std::optional<Family> alphabet = {};
  bool bold_math = false;
  bool names_operator = false;        ///< a hyphen is then no minus
  std::string_view symbol_font = {};  ///< as \usefont names it
  double scale = 1;
};

/// Reads by recursive descent. Every cycle of calls passes `read_list` or `read_one`, which bound the depth.
class Parser {
 public:
  Parser(const Source& source, const Macros& macros) : source_(source), tokens_(source.tex, macros) {}

  Parsed read_all();

 private:
  /// Stops before a closing brace, before one of `ends`, which has spaces between tokens, or at the end of all.
  void read_list(Mode mode, List& out, std::string_view ends = {});
  /// A group, a character, or a command with its arguments: what TeX takes as a script.
  void read_one(Mode mode, List& out);
  void descend();
  /// The opening brace has been taken.
  void read_group(const Mode& mode, List& out);
  void read_item(Mode& mode, List& out, std::string_view ends);
  void read_formula(const Mode& mode, List& out, std::string_view end);
  void read_unknown(std::string_view name, const Mode& mode, List& out);
  List list_of(const Tokens& tokens, const Mode& mode);
  List argument(const Mode& mode) { return list_of(tokens_.argument(), mode); }
  std::string text_argument() { return tokens_.text_of(tokens_.argument()); }
  /// Empty if there is none.
  std::string optional_text();
  /// One that cannot be read is a fault of the command, and counts as an em.
  Length checked(std::optional<Length> length, std::string_view command);
  double number_argument(std::string_view command, double least, double most);
  void expect(std::string_view token, std::string_view opener);
  void fault(std::string what) { tokens_.fault(std::move(what)); }
  bool read_choice(std::string_view name, const Mode& mode);

  // Each of those that return a bool does nothing unless it knows the command. Names come without their backslash.
  void read_letter(char32_t character, const Mode& mode, List& out);
  bool read_text_command(std::string_view name, const Mode& mode, List& out);
  bool read_declaration(std::string_view name, Mode& mode);
  bool read_space(std::string_view name, const Mode& mode, List& out);
  bool read_box(std::string_view name, const Mode& mode, List& out);
  bool read_reshaped(std::string_view name, const Mode& mode, List& out);
  void read_text_font(const Mode& mode, List& out);
  void read_color(Mode& mode);
  void read_slot(const Mode& mode, List& out);
  void read_text_accent(char32_t mark, const Mode& mode, List& out);

  void read_math_character(std::string_view token, const Mode& mode, List& out);
  bool read_math_command(std::string_view token, const Mode& mode, List& out, std::string_view ends);
  bool read_atom(std::string_view name, const Mode& mode, List& out);
  bool read_stack(std::string_view name, const Mode& mode, List& out);
  bool read_ornament(std::string_view name, const Mode& mode, List& out);
  void read_script(bool is_raised, List start, const Mode& mode, List& out);
  void read_primes(const Mode& mode, List& out);
  void read_fraction(std::string_view name, const Mode& mode, List& out, std::string_view ends);
  void read_fence(const Mode& mode, List& out);
  void read_dots(bool are_centered);
  Delimiter read_delimiter();

  void read_environment(const Mode& mode, List& out);
  void read_columns(const Mode& mode, Length gap, Table& table);
  /// `start` stands before each cell.
  void read_rows(const Mode& mode, const List& start, Table& table);
  void read_shortstack(const Mode& mode, List& out);

  Source source_;
  TokenStream tokens_;

  int depth_ = 0;
  bool follows_letter_ = false;
};

Item item_of(Form form, const Mode& mode, AtomClass kind = AtomClass::ordinary);
/// As TeX makes one of a group: a lone character stays a character.
Item atom_of(List content, const Mode& mode, AtomClass kind = AtomClass::ordinary);
/// Of l or r, as in Reshaped. Any other letter centres.
constexpr double alignment_named(std::string_view position) { return position == "l" ? 0 : position == "r" ? 1 : 0.5; }
Mode in_text(Mode mode);
Mode in_math(Mode mode);

}  // namespace fewlines::tex
