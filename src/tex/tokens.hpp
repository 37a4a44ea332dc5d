// TeX's tokens, and the macros that expand into them.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tex/items.hpp"

namespace fewlines::tex {

/// Removes one from `source`: a command with its backslash, a character, or " " for white space. Empty at the end.
/// The sign @ counts as a letter, as after \makeatletter.
std::string_view take_token(std::string_view& source);

constexpr bool is_command(std::string_view token) { return token.starts_with('\\'); }

/// A number and a unit, such as "3.5mm". It is held to a size that a label can have.
std::optional<Length> length_in(std::string_view text);

struct Macro {
  std::string body;  ///< with #1 to #9
  int arguments = 0;
  std::optional<std::string> first_by_default = {};  ///< if set, the first argument is optional
  bool is_guess = false;                             ///< TeX may have another definition
};

/// By name, with the backslash.
using Macros = std::map<std::string, Macro, std::less<>>;

/// Those of LaTeX and amsmath that are made of other commands.
const Macros& built_in_macros();

/// Ends the reading of a label that is past a limit.
struct PastLimit {
  std::string what;
};

struct Token {
  std::string_view text;
  int depth = 0;        ///< how many expansions lie behind it
  bool expands = true;  ///< false after \primitive
};
using Tokens = std::vector<Token>;

/// Hands out the tokens of a text, and expands macros as they come up. It refers to the text and to the macros.
class TokenStream {
 public:
  TokenStream(std::string_view source, const Macros& macros) : source_(source), macros_(macros) {}

  /// The next token that is no macro. Empty at the end. Throws PastLimit.
  std::string_view peek();
  std::string_view next();
  bool take(std::string_view token);
  void skip_spaces();

  /// One token, or those between braces. Nothing is expanded.
  Tokens argument();
  std::optional<Tokens> optional_argument();
  bool take_star();
  /// Up to that token, which is taken too, or else to the end of the group.
  Tokens tokens_until(std::string_view end);
  /// Expanded, as one string.
  std::string text_of(const Tokens& tokens);
  /// As it follows \kern, without braces.
  std::optional<Length> bare_length();

  const Macros& macros() const { return macros_; }
  /// Notes something that cannot be set.
  void fault(std::string what);
  /// Each once, in their order.
  const std::vector<std::string>& faults() const { return faults_; }

  /// How many tokens have counted towards the limit.
  int handled() const { return handled_; }
  /// For those that will be set more than once. Throws PastLimit.
  void count(long long tokens);

  /// They come next. Throws PastLimit.
  void put_back(const Tokens& tokens);
  void put_back(std::string_view lasting_source);
  /// They come next as a group that is open already: a closing brace follows them.
  void enter_group(const Tokens& tokens);

 private:
  Token peek_unexpanded();
  void expand(const Macro& macro, Token name);

  std::string_view source_;
  const Macros& macros_;
  Tokens pending_;  ///< the next one is the last
  int handled_ = 0;
  std::vector<std::string> faults_;
};

}  // namespace fewlines::tex
