// The manual, the examples and the code stay in step.
#include <fmt/core.h>

#include <map>
#include <nlohmann/json.hpp>

#include <algorithm>

#include "base/text.hpp"
#include "cli/workspace.hpp"
#include "figure/options.hpp"
#include "paper/scene/scene.hpp"
#include "support/catch.hpp"

namespace fewlines::testing {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> files_in(const std::string& folder, const std::string& extension) {
  std::vector<fs::path> files;
  for (const auto& entry : fs::recursive_directory_iterator(Workspace::source_dir() / folder)) {
    if (entry.path().extension() == extension) files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

std::vector<fs::path> pages() {
  std::vector<fs::path> all = files_in("docs", ".md");
  all.push_back(Workspace::source_dir() / "README.md");
  return all;
}

/// Each text that stands between `open` and the next `close`.
std::vector<std::string> enclosed(const std::string& text, const std::string& open, const std::string& close) {
  std::vector<std::string> parts;
  for (std::size_t at = text.find(open); at != std::string::npos; at = text.find(open, at)) {
    at += open.size();
    parts.push_back(text.substr(at, text.find(close, at) - at));
  }
  return parts;
}

TEST_CASE("every example, in a file or in the manual, is drawn without a warning and compiles", "[tex]") {
  const Workspace here;
  std::vector<std::string> arguments{"-o", "all.pdf"};
  for (const fs::path& file : files_in("examples", ".few")) arguments.push_back(file);
  for (const fs::path& page : pages()) {
    for (const std::string& block : enclosed(read_file(page), "```few\n", "```")) {
      arguments.push_back(fmt::format("{}-{}.few", page.stem().string(), arguments.size()));
      here.write(arguments.back(), block);
    }
  }
  const RunResult result = here.fewlines(arguments);
  CHECK(result.err == "");  // NOLINT(readability-container-size-empty): this shows the text
  CHECK(here.has("all.pdf"));
  CHECK(arguments.size() > 30);
}

TEST_CASE("the gallery shows the examples as they are") {
  std::string examples;
  for (const fs::path& file : files_in("examples", ".few")) examples += read_file(file);
  const std::vector<std::string> blocks =
      enclosed(read_file(Workspace::source_dir() / "docs/gallery.md"), "```few\n", "```");
  CHECK(blocks.size() > 10);
  for (const std::string& block : blocks) CHECK_THAT(examples, Catch::Contains(block));
}

TEST_CASE("every link of the manual leads to a file") {
  for (const fs::path& page : pages()) {
    for (const std::string& link : enclosed(read_file(page), "](", ")")) {
      CAPTURE(page, link);
      CHECK(fs::exists(page.parent_path() / link.substr(0, link.find('#'))));
    }
  }
}

TEST_CASE("the manual states every limit, in the row that is about it") {
  const std::map<std::string, std::string> subjects{{"file_bytes", "size of a file"},
                                                    {"figures", "figures in a file"},
                                                    {"vertices", "vertices in a file"},
                                                    {"edges", "edges in a file"},
                                                    {"nesting", "levels of brackets"},
                                                    {"label_bytes", "bytes in a name"},
                                                    {"tikz_bytes", "bytes in a `tikz:`"},
                                                    {"label_nesting", "groups and arguments within"},
                                                    {"macro_depth", "macros that expand"},
                                                    {"expanded_tokens", "tokens that"},
                                                    {"crossings", "crossings in"},
                                                    {"network_view_vertices", "vertices in `view=network`"},
                                                    {"network_view_area", "cells of the grid"},
                                                    {"groups", "groups in a figure"},
                                                    {"group_nesting", "groups within"},
                                                    {"arranged_vertices", "vertices in a figure with groups"},
                                                    {"arranged_edges", "edges in such"},
                                                    {"steps", "steps in a figure"},
                                                    {"stepped_elements", "vertices and edges of a figure"},
                                                    {"grid_span", "an `extent`"},
                                                    {"dot_nesting", "levels of subgraphs"},
                                                    {"dot_attributes", "different attribute"},
                                                    {"dot_members", "mentions in DOT"},
                                                    {"classes", "classes in"},
                                                    {"columns", "cells in a row"},
                                                    {"field_nesting", "fields within"},
                                                    {"tips", "tips at one end"},
                                                    {"field_span", "rows or columns that"},
                                                    {"straight_vertices", "vertices in a figure with a [straight"},
                                                    {"straight_edges", "edges in a figure with a straight"},
                                                    {"level_passes", "pass a level"},
                                                    {"free_straight_vertices", "mostly straight"},
                                                    {"free_straight_edges", "graph of that kind"},
                                                    {"measured_labels", "different labels"},
                                                    {"errors", "errors that"},
                                                    {"warnings", "warnings that"}};
  const std::string page = replaced(read_file(Workspace::source_dir() / "docs/limits.md"), ",", "");
  const std::vector<std::string> limits =
      enclosed(read_file(Workspace::source_dir() / "src/base/limits.hpp"), "constexpr int ", ";");
  CHECK(limits.size() == subjects.size());
  for (const std::string& limit : limits) {
    CAPTURE(limit);
    const std::string value = replaced(replaced(limit.substr(limit.find("= ") + 2), "'", ""), " << 20", " MiB");
    const std::string& subject = subjects.at(limit.substr(0, limit.find(' ')));
    CHECK(std::ranges::any_of(split(page, '\n'), [&](std::string_view row) {
      return contains(row, subject) && contains(row, "| " + value + " ");
    }));
  }
  CHECK_THAT(page, Catch::Contains(
                       fmt::format("| {} cm in either", static_cast<int>(largest_tex_picture / points_per_mm / 10))));
}

TEST_CASE("the report in the manual is what the program writes") {
  const std::string page = read_file(Workspace::source_dir() / "docs/json.md");
  const RunResult run = Workspace().shell(enclosed(page, "```sh\n", "```").at(0));
  CHECK(nlohmann::json::parse(enclosed(page, "```json\n", "```").at(0)) == nlohmann::json::parse(run.out));
}

TEST_CASE("each stage includes only earlier ones") {
  const std::string list =
      enclosed(read_file(Workspace::source_dir() / "src/CMakeLists.txt"), "set(stages ", ")").at(0);
  const std::string order = "grammar grammar/mermaid " + replaced(list, "\n", " ") + " gather cli node wasm";
  const std::vector<std::string_view> stages = split(order, ' ');
  for (const std::string extension : {".cpp", ".hpp"}) {
    for (const fs::path& file : files_in("src", extension)) {
      const auto own =
          std::ranges::find(stages, file.parent_path().lexically_relative(Workspace::source_dir() / "src").string());
      REQUIRE(own != stages.end());
      for (const std::string& header : enclosed(read_file(file), "#include \"", "\"")) {
        CAPTURE(file, header);
        CHECK(std::ranges::find(stages, header.substr(0, header.rfind('/'))) <= own);
      }
    }
  }
}

}  // namespace
}  // namespace fewlines::testing
