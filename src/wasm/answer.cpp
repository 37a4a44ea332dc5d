// The one entry of the WebAssembly engine. engine.ts asks the questions, and has their types.
#include <algorithm>
#include <array>
#include <new>
#include <nlohmann/json.hpp>

#include "api/fewlines.hpp"
#include "api/messages.hpp"
#include "base/decode.hpp"
#include "base/text.hpp"
#include "import/import.hpp"
#include "wasm/paper.hpp"
#include "wasm/vocabulary.hpp"

namespace fewlines::wasm {
namespace {

using Json = nlohmann::json;

Format format_named(const std::string& name) {
  constexpr std::array<std::string_view, 5> names{"tikz", "standalone", "svg", "json", "few"};
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) throw std::invalid_argument("there is no output format " + in_quotes(name));
  return static_cast<Format>(found - names.begin());
}

/// `contents` has those of all inputs, one after the other.
Request request_from(const Json& asked, const char* contents) {
  Request request{.format = format_named(asked.value("format", "tikz")),
                  .defaults = asked.value("defaults", ""),
                  .overrides = asked.value("overrides", ""),
                  .figure = asked.value("figure", ""),
                  .separate = asked.value("separate", false),
                  .embedding = asked.value("embedding", false),
                  .preamble = asked.value("preamble", ""),
                  .page = asked.value("page", false),
                  .freeze = asked.value("freeze", false)};
  for (const Json& input : asked.at("inputs")) {
    const std::size_t size = input.at("size");
    request.inputs.push_back({std::string(contents, size), input.value("name", Input().name), input.value("format", ""),
                              input.value("firstLine", 1)});
    contents += size;
  }
  return request;
}

Json figure_json(const DrawnFigure& figure) {
  Json counts = Json::array();
  for (const Count& count : figure.counts) {
    counts.push_back({{"name", count.name}, {"value", count.value}});
    if (count.lower_bound) counts.back()["lowerBound"] = *count.lower_bound;
  }
  return {{"input", figure.input},   {"name", figure.name},   {"counts", counts},
          {"output", figure.output}, {"width", figure.width}, {"height", figure.height}};
}

Json message_json(const Result::Message& message) {
  Json described{
      {"severity", message.severity}, {"text", message.text}, {"hint", message.hint}, {"input", message.input}};
  if (message.line == 0) return described;
  described["place"] = {{"line", message.line},
                        {"column", message.column},
                        {"endLine", message.end_line},
                        {"endColumn", message.end_column}};
  return described;
}

Json result_json(const Result& result) {
  Json described{{"ok", result.ok},
                 {"messages", result.messages},
                 {"output", result.output},
                 {"figures", Json::array()},
                 {"diagnostics", Json::array()}};
  for (const DrawnFigure& figure : result.figures) described["figures"].push_back(figure_json(figure));
  for (const Result::Message& message : result.diagnostics) described["diagnostics"].push_back(message_json(message));
  return described;
}

/// The readers alone know which files are text. Their messages come again when that text is drawn.
Result text_of(const Input& file) {
  Source source{file.name};
  Messages().attempt(source, [&](Warnings& warnings) { read_figures(file.content, file.format, source, warnings); });
  if (source.text.empty()) return draw({.inputs = {file}, .format = Format::few});
  Messages messages;
  messages.attempt(source, [&](Warnings& warnings) { decode(file.content, warnings); });
  Result result = messages.result();
  result.output = std::move(source.text);
  return result;
}

Json answer_to(const Json& question, const char* contents) {
  if (question.at("ask") == "vocabulary") return vocabulary();
  const Request request = request_from(question, contents);
  if (question.at("ask") == "paper") return paper_files(request.inputs.at(0), request.preamble);
  if (question.at("ask") == "text") return result_json(text_of(request.inputs.at(0)));
  return result_json(draw(request));
}

Json answer_or_failure(const char* question, const char* contents) {
  try {
    return {{"answer", answer_to(Json::parse(question), contents)}};
  } catch (const std::bad_alloc&) {
    return {{"failure", "out of memory"}};
  } catch (const std::exception& error) {
    return {{"failure", error.what()}};
  }
}

}  // namespace
}  // namespace fewlines::wasm

/// The question and the answer are JSON. The answer stays valid until the next call.
extern "C" const char* fewlines_answer(const char* question, const char* contents) {
  static std::string answer;
  answer = fewlines::wasm::answer_or_failure(question, contents)
               .dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  return answer.c_str();
}
