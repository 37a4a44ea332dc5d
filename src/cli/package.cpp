// The program's half of the LaTeX package. The top of latex/fewlines.sty describes what the two exchange.
#include <fmt/core.h>
#include <md5.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <set>

#include "base/id.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view figure_folder = "fewlines-figures";
constexpr std::string_view first_words = "% Written by fewlines";

struct Order {
  fs::path output;
  Request request;
  bool is_inline;
};

Failure unreadable_request() {
  return {"fewlines", "this request of the LaTeX package cannot be read",
          "run LaTeX again, with fewlines.sty of the same version as the program"};
}

std::string from_hex(std::string_view digits) {
  std::string bytes;
  for (; !digits.empty(); digits.remove_prefix(2)) {
    unsigned char byte = 0;
    if (digits.size() < 2 || std::from_chars(digits.data(), digits.data() + 2, byte, 16).ptr != digits.data() + 2) {
      throw unreadable_request();
    }
    bytes += static_cast<char>(byte);
  }
  return bytes;
}

Order order_of(std::string_view text) {
  enum Field { protocol, key, line, name, defaults, overrides, figure, from, content, count };
  const std::vector<std::string_view> fields = split(text, '.');
  if (fields.size() != count || fields[protocol] != "1" || from_hex(fields[key]).size() != 8)
    throw unreadable_request();
  const double first_line = parse_number(fields[line]).value_or(-1);
  if (first_line < 0 || first_line > 1e9) throw unreadable_request();
  const Input input{from_hex(fields[content]), from_hex(fields[name]), from_hex(fields[from]),
                    std::max(1, static_cast<int>(first_line))};
  return {fs::path(figure_folder) / fmt::format("{}.tikz", fields[key]),
          {.inputs = {input},
           .defaults = from_hex(fields[defaults]),
           .overrides = from_hex(fields[overrides]),
           .figure = from_hex(fields[figure])},
          first_line > 0};
}

/// MD5 is the one digest that every TeX engine can take of a file.
std::string digest(std::string_view bytes) {
  std::array<char, MD5_DIGEST_STRING_LENGTH> digits{};
  return MD5Data(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), digits.data());
}

/// Version control changes line ends, which must not make a figure stale.
std::string digests(std::string_view bytes) {
  const std::string with_line_feeds = replaced(bytes, "\r\n", "\n");
  const std::set<std::string> forms{digest(bytes), digest(with_line_feeds),
                                    digest(replaced(with_line_feeds, "\n", "\r\n"))};
  return joined({forms.begin(), forms.end()}, " ");
}

/// Adds the figure to `outputs`, or reports why not.
bool carry_out(Order order, std::vector<Output>& outputs) {
  Input& input = order.request.inputs.front();
  if (!order.is_inline) input.content = read_input(input.name == "-" ? "./-" : input.name);
  const Result result = draw(order.request);
  say(result.messages);
  if (!result.ok) return false;
  std::vector<std::string> counts;
  for (const Count& count : result.figures.front().counts)
    counts.push_back(fmt::format("{}={}", count.name, count.value));
  outputs.push_back(
      {order.output, fmt::format("{} from {}. Keep it with the document, and do not edit it.\n%{}\n%{}\n{}",
                                 first_words, order.is_inline ? "an environment" : in_quotes(input.name),
                                 order.is_inline ? "" : digests(input.content), joined(counts, ","), result.output)});
  return true;
}

/// TeX cannot tell its output directory, so the command in its warning names the document alone.
fs::path list_of(fs::path document) {
  if (document.extension() == ".tex" || document.extension() == ".fewlines") document.replace_extension();
  document += ".fewlines";
  fs::path newest = fs::exists(document) ? document : fs::path();
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(".", ignored)) {
    const fs::path candidate = entry.path() / document;
    if (document.has_parent_path() || !fs::exists(candidate, ignored)) continue;
    if (newest.empty() || fs::last_write_time(candidate) > fs::last_write_time(newest)) newest = candidate;
  }
  if (!newest.empty()) return newest;
  throw Failure(document.string(), "there is no such list of figures",
                "run LaTeX once on a document with \\usepackage{fewlines}, then this command in the same folder");
}

void prune(const std::set<fs::path>& used) {
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(figure_folder, ignored)) {
    if (used.contains(entry.path()) || !entry.is_regular_file() || entry.path().extension() != ".tikz") continue;
    const bool has_key = entry.path().stem().string().size() == 16;
    if (has_key && read_file(entry.path(), first_words.size()) == first_words) fs::remove(entry.path());
  }
}

}  // namespace

Status draw_for_documents(const Call& call) {
  std::vector<Output> outputs;
  std::set<fs::path> used;
  bool ok = true;
  for (const std::string& document : call.files) {
    const fs::path path = list_of(document);
    const std::string list = read_input(path);
    if (call.prune && !trimmed(list).ends_with("end")) {
      throw Failure(path.string(), "LaTeX stopped before the end of this document, so nothing can be pruned");
    }
    for (const std::string_view line : split(list, '\n')) {
      const std::vector<std::string_view> words = split(trimmed(line), ' ');
      if (words.size() < 2) continue;
      const Order order = order_of(words.back());
      if (used.insert(order.output).second) ok = carry_out(order, outputs) && ok;
    }
  }
  if (!ok) return Status::failed;
  const Status status = deliver(outputs, figure_folder, call.check);
  if (call.prune) prune(used);
  return status;
}

Status draw_for_package(std::string_view request) {
  std::vector<Output> outputs;
  return carry_out(order_of(request), outputs) ? deliver(outputs, figure_folder, false) : Status::failed;
}

}  // namespace fewlines::cli
