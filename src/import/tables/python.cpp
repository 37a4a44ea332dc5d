#include "import/tables/python.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "import/foreign/readers.hpp"

namespace fewlines {
namespace {

bool opens(char c) { return c == '(' || c == '[' || c == '{'; }
bool closes(char c) { return c == ')' || c == ']' || c == '}'; }

/// The first `stop` outside all strings and brackets, or the end.
std::size_t end_of_item(std::string_view text, char stop) {
  int depth = 0;
  char quote = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (quote != 0) {
      at += c == '\\' ? 1 : 0;
      if (c == quote) quote = 0;
    } else if (c == stop && depth == 0) {
      return at;
    } else if ((c == '\'' || c == '"') && (at == 0 || !is_alphanumeric(text[at - 1]))) {
      quote = c;
    } else {
      depth += opens(c) ? 1 : closes(c) ? -1 : 0;
    }
  }
  return text.size();
}

/// Without the call and the type that NumPy shows round it.
std::string_view bare_array(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with("array([") || text.starts_with("matrix(["))
    return text.substr(text.find('['), text.rfind(']') + 1 - text.find('['));
  return text;
}

}  // namespace

std::size_t bracketed_length(std::string_view text) {
  if (!text.starts_with('(') && !text.starts_with('[')) return 0;
  // Each cell may start a search, so it has to be short.
  constexpr std::size_t longest_tuple = 200;
  text = text.substr(0, longest_tuple);
  const std::size_t end = 1 + end_of_item(text.substr(1), text[0] == '(' ? ')' : ']');
  return end < text.size() && !contains(text.substr(0, end), "\n") ? end + 1 : 0;
}

std::vector<std::string_view> items_of(std::string_view brackets) {
  std::vector<std::string_view> items;
  if (brackets.size() < 2) return items;
  for (std::string_view rest = trimmed(brackets.substr(1, brackets.size() - 2)); !rest.empty();) {
    const std::size_t end = end_of_item(rest, ',');
    items.push_back(trimmed(rest.substr(0, end)));
    rest = trimmed(rest.substr(std::min(end + 1, rest.size())));
  }
  return items;
}

std::pair<std::string_view, std::string_view> key_and_value(std::string_view item) {
  const std::size_t colon = end_of_item(item, ':');
  return {trimmed(item.substr(0, colon)), trimmed(item.substr(std::min(colon + 1, item.size())))};
}

std::string python_value(std::string_view item) {
  if (item.starts_with("np.") && item.ends_with(')') && contains(item, "("))
    item = item.substr(item.find('(') + 1, item.size() - item.find('(') - 2);
  if (item.size() < 2 || item.front() != item.back() || (item[0] != '\'' && item[0] != '"')) return std::string(item);
  std::string text;
  for (std::size_t at = 1; at + 1 < item.size(); ++at) {
    const bool is_escape = item[at] == '\\' && at + 2 < item.size() && contains("\\'\"n", item.substr(at + 1, 1));
    at += is_escape ? 1 : 0;
    text += is_escape && item[at] == 'n' ? '\n' : item[at];
  }
  return text;
}

std::vector<Datum> data_of(std::string_view dictionary) {
  std::vector<Datum> data;
  for (const std::string_view item : items_of(dictionary)) {
    const auto [key, value] = key_and_value(item);
    data.push_back({python_value(key), python_value(value)});
  }
  return data;
}

bool is_array_literal(std::string_view text) {
  text = bare_array(text);
  return (text.starts_with('[') || text.starts_with("{{")) && closes(text.back()) && !contains(text, "...") &&
         text.find_first_not_of("0123456789.eE+-,; \t\n[](){}") == std::string_view::npos &&
         std::ranges::any_of(text, is_digit);
}

std::string array_as_lines(std::string_view text) {
  const std::string_view array = bare_array(text);
  const auto start = static_cast<std::size_t>(array.data() - text.data());
  // NumPy wraps a long row, but in MATLAB a line end starts a new one.
  const bool is_nested = std::ranges::count_if(array, opens) > 1;
  std::string lines(text.size(), ' ');
  for (std::size_t at = 0; at < array.size(); ++at) {
    const char c = array[at];
    if (closes(c) || c == ';' || (c == '\n' && !is_nested)) {
      lines[start + at] = '\n';
    } else if (!opens(c) && c != ',' && c != '\n' && c != '\t') {
      lines[start + at] = c;
    }
  }
  return lines;
}

}  // namespace fewlines
