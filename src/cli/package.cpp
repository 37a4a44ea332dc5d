// The program's half of the LaTeX package. The top of latex/fewlines.sty describes what the two exchange.
#include <fmt/core.h>
#include <md5.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <set>

#include "base/id.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "text/measured.hpp"

namespace fewlines::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view figure_folder = "fewlines-figures";
constexpr std::string_view first_words = "% Written by fewlines";

struct Order {
  fs::path output;
  Request request;
  bool is_inline;
  bool measures = false;               ///< the package is of protocol 2
  std::set<std::string> reports = {};  ///< one for each different place where the figure stands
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
  enum Field { protocol, key, line, name, defaults, overrides, figure, from, content, reports };
  const std::vector<std::string_view> fields = split(text, '.');
  const bool measures = fields[protocol] == "2";
  if ((!measures && fields[protocol] != "1") || size_of(fields) != reports + (measures ? 1 : 0) ||
      from_hex(fields[key]).size() != 8)
    throw unreadable_request();
  const double first_line = parse_number(fields[line]).value_or(-1);
  if (first_line < 0 || first_line > 1e9) throw unreadable_request();
  const Input input{from_hex(fields[content]), from_hex(fields[name]), from_hex(fields[from]),
                    std::max(1, static_cast<int>(first_line))};
  Order order{fs::path(figure_folder) / fmt::format("{}.tikz", fields[key]),
              {.inputs = {input},
               .defaults = from_hex(fields[defaults]),
               .overrides = from_hex(fields[overrides]),
               .figure = from_hex(fields[figure])},
              first_line > 0,
              measures};
  for (const std::string_view report : split(measures ? fields[reports] : "", '+')) {
    if (!report.empty()) order.reports.emplace(report);
  }
  return order;
}

/// The least of the places, with the sizes from all of them.
TexReport merged(const std::set<std::string>& reports) {
  TexReport all;
  for (const std::string& report : reports) {
    const std::vector<std::string_view> place = split(split(report, ':').front(), ',');
    if (place.size() != 3) throw unreadable_request();
    const auto least = [&](double so_far, std::string_view field) {
      const double length = parse_number(field).value_or(0) / tenths_per_point;
      return &report == &*reports.begin() ? length : std::min(so_far, length);
    };
    all.place = {least(all.place.line_width, place[0]), least(all.place.text_height, place[1]), place[2] == "1"};
    all.label_sizes += report;
  }
  return all;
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

/// Tells the package when the figure has to be drawn again. It cannot suit several places at once, so for those it
/// lists their digests, which the package then accepts.
std::string conditions(const Order& order, const Place& place, const DrawnFigure& figure) {
  const Place least = figure.least_place.value_or(place);
  std::string line = fmt::format("%{},{},{},{},", figure.least_place ? "within" : "at", in_tenths(least.line_width),
                                 in_tenths(least.text_height), least.is_slide ? 1 : 0);
  for (const std::string& report : order.reports) line += order.reports.size() > 1 ? digest(report) + ":" : "";
  return line + "\n";
}

/// Adds the figure to `outputs`, or reports why not.
bool carry_out(Order order, std::vector<Output>& outputs) {
  Input& input = order.request.inputs.front();
  if (!order.is_inline) input.content = read_input(input.name == "-" ? "./-" : input.name);
  const TexReport report = merged(order.reports);
  if (order.measures) order.request.tex = report;
  const Result result = draw(order.request);
  say(result.messages);
  if (!result.ok) return false;
  std::vector<std::string> counts;
  for (const Count& count : result.figures.front().counts)
    counts.push_back(fmt::format("{}={}", count.name, count.value));
  outputs.push_back(
      {order.output,
       fmt::format("{} from {}. Keep it with the document, and do not edit it.\n%{}\n%{}\n{}{}", first_words,
                   order.is_inline ? "an environment" : in_quotes(input.name),
                   order.is_inline ? "" : digests(input.content), joined(counts, ","),
                   order.measures ? conditions(order, report.place, result.figures.front()) : "", result.output)});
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

void prune(const std::map<fs::path, int>& used) {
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
  std::vector<Order> orders;
  std::map<fs::path, int> used;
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
      const auto [entry, is_new] = used.try_emplace(order.output, size_of(orders));
      if (is_new) orders.push_back(order);
      orders[entry->second].reports.insert(order.reports.begin(), order.reports.end());
    }
  }
  bool ok = true;
  for (Order& order : orders) ok = carry_out(std::move(order), outputs) && ok;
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
