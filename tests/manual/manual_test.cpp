// The manual, the examples and the code stay in step.
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "cli/workspace.hpp"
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

TEST_CASE("the manual states every limit") {
  const std::string page = replaced(read_file(Workspace::source_dir() / "docs/limits.md"), ",", "");
  const std::vector<std::string> values =
      enclosed(read_file(Workspace::source_dir() / "src/base/limits.hpp"), " = ", ";");
  CHECK(values.size() > 10);
  for (const std::string& value : values) {
    CHECK_THAT(page, Catch::Contains("| " + replaced(replaced(value, "'", ""), " << 20", " MiB") + " "));
  }
}

TEST_CASE("each stage includes only earlier ones") {
  const std::string list =
      enclosed(read_file(Workspace::source_dir() / "src/CMakeLists.txt"), "set(stages ", ")").at(0);
  const std::string order = "grammar " + replaced(list, "\n", " ") + " cli";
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
