#include "import/mermaid/texts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "base/text.hpp"
#include "import/foreign/entities.hpp"
#include "import/foreign/math_labels.hpp"
#include "import/mermaid/statements.hpp"

namespace fewlines::mermaid {
namespace {

constexpr std::string_view shown_tags =
    "br b strong i em u s sub sup tt code font img p div li hr ul ol center table tr td th";
constexpr std::string_view passed_tags = "span a small big h1 h2 h3 h4";

std::size_t run_length(std::string_view text, std::size_t start, std::string_view others = "") {
  std::size_t end = start;
  while (end < text.size() && (is_alphanumeric(text[end]) || contains(others, text.substr(end, 1)))) ++end;
  return end - start;
}

/// KaTeX has commands for the two signs that HTML would take for its own, and LaTeX has not.
std::string for_latex(std::string_view formula) {
  std::string tex;
  while (!formula.empty()) {
    std::size_t length = formula.starts_with('\\') ? 2 : 1;
    while (length > 1 && length < formula.size() && is_letter(formula[1]) && is_letter(formula[length])) ++length;
    const std::string_view token = formula.substr(0, length);
    tex += token == "\\lt" ? "<" : token == "\\gt" ? ">" : token;
    formula.remove_prefix(token.size());
  }
  return tex;
}

class HtmlWriter {
 public:
  HtmlWriter(std::string_view text, bool is_markdown, Span span, Reading& reading)
      : rest_(text), is_markdown_(is_markdown), span_(span), reading_(reading) {}

  std::string write() {
    while (!rest_.empty()) {
      if (!take_formula() && !take_tag() && !take_entity() && !take_icon() && !take_emphasis()) take_character();
    }
    return std::move(html_);
  }

 private:
  bool put(std::size_t length, std::string_view html) {
    html_ += html;
    follows_word_ = is_alphanumeric(rest_[length - 1]);
    rest_.remove_prefix(length);
    return true;
  }

  bool take_formula() {
    const std::size_t length = formula_length(rest_);
    return length > 0 && put(length, for_latex(rest_.substr(0, length)));
  }

  bool take_tag() {
    if (!rest_.starts_with('<')) return false;
    const std::size_t start = rest_.starts_with("</") ? 2 : 1;
    const std::string name = lower_case(rest_.substr(start, run_length(rest_, start)));
    const std::size_t end = rest_.find_first_of("<>", 1);
    if (name.empty() || end == std::string_view::npos || rest_[end] != '>') return false;
    // As in a<b and c>d, words without a value are no attributes.
    const std::string_view attributes = trimmed(rest_.substr(start + name.size(), end - start - name.size()));
    if (!attributes.empty() && attributes != "/" && !contains(attributes, "=")) return false;
    if (contains(attributes, "style")) reading_.leave_out(span_, "the styles of tags");
    if (is_among(name, shown_tags)) return put(end + 1, rest_.substr(0, end + 1));
    if (!is_among(name, passed_tags)) return false;
    if (name != "span") reading_.leave_out(span_, fmt::format("the tag <{}>", name));
    return put(end + 1, "");
  }

  /// Mermaid writes &quot; as #quot; and &#35; as #35;.
  bool take_entity() {
    if (!rest_.starts_with('#')) return false;
    const std::string_view name = rest_.substr(1, run_length(rest_, 1));
    if (name.empty() || !rest_.substr(name.size() + 1).starts_with(';')) return false;
    const std::string entity = fmt::format("&{}{};", is_digit(name[0]) ? "#" : "", name);
    return without_entities(entity) != entity && put(name.size() + 2, entity);
  }

  /// Such as fa:fa-car.
  bool take_icon() {
    const std::size_t length = follows_word_ || !rest_.starts_with("fa") ? 0 : run_length(rest_, 0);
    if (length == 0 || length > 3 || !rest_.substr(length).starts_with(":fa-")) return false;
    reading_.leave_out(span_, "icons");
    return put(length + 1 + run_length(rest_, length + 1, "-"), "");
  }

  bool take_emphasis() {
    if (!is_markdown_ || (rest_[0] != '*' && rest_[0] != '_')) return false;
    const auto tag = [](std::string_view mark) { return mark.size() == 2 ? "b" : "i"; };
    if (!open_.empty() && rest_.starts_with(open_.back()) && !html_.ends_with(' ') &&
        (rest_[0] == '*' || run_length(rest_, open_.back().size()) == 0)) {
      const std::string_view mark = open_.back();
      open_.pop_back();
      return put(mark.size(), fmt::format("</{}>", tag(mark)));
    }
    const std::string_view mark = rest_.substr(0, rest_.size() > 1 && rest_[1] == rest_[0] ? 2 : 1);
    const std::string_view after = rest_.substr(mark.size());
    if ((mark[0] == '_' && follows_word_) || after.starts_with(' ') || after.find(mark, 1) == std::string_view::npos)
      return false;
    open_.push_back(mark);
    return put(mark.size(), fmt::format("<{}>", tag(mark)));
  }

  void take_character() {
    const bool is_break = rest_.starts_with("\\n");
    const char c = rest_[0];
    put(is_break ? 2 : 1, is_break || c == '\n' ? "<br>" : c == '<' ? "&lt;" : c == '$' ? "&#36;" : rest_.substr(0, 1));
  }

  std::string_view rest_;
  bool is_markdown_;
  Span span_;
  Reading& reading_;
  std::string html_;
  bool follows_word_ = false;
  std::vector<std::string_view> open_;  ///< marks of emphasis
};

}  // namespace

std::string html_of(std::string_view written, Span span, Reading& reading) {
  check_length(written, span);
  written = trimmed(written);
  if (written.starts_with("\"`") && written.ends_with("`\"") && written.size() > 3)
    return html_of_markdown(written.substr(2, written.size() - 4), span, reading);
  return HtmlWriter(written.starts_with('"') ? unquoted(written) : written, false, span, reading).write();
}

std::string html_of_markdown(std::string_view text, Span span, Reading& reading) {
  check_length(text, span);
  return HtmlWriter(text, true, span, reading).write();
}

std::string with_generics(std::string_view html) {
  if (std::ranges::count(html, '~') % 2 != 0 || contains(html, "$$")) return std::string(html);
  std::string result;
  for (std::size_t at = 0; at < html.size(); ++at) {
    const bool opens =
        at + 1 < html.size() && (is_alphanumeric(html[at + 1]) || html[at + 1] == '?' || html[at + 1] == '_');
    result += html[at] != '~' ? html.substr(at, 1) : opens ? "&lt;" : "&gt;";
  }
  return result;
}

}  // namespace fewlines::mermaid
