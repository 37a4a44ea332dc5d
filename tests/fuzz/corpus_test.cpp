#include "fuzz/targets.hpp"
#include "support/catch.hpp"
#include "support/tex.hpp"

namespace fewlines::testing {
namespace {

TEST_CASE("the fuzzers' corpus breaks no promise, whole or cut short") {
  namespace fs = std::filesystem;
  int files = 0;
  for (const auto& entry : fs::recursive_directory_iterator(fs::path(FEWLINES_SOURCE_DIR) / "tests/fuzz/corpus")) {
    if (!entry.is_regular_file()) continue;
    ++files;
    CAPTURE(entry.path());
    const std::string target = entry.path().parent_path().filename();
    const std::string bytes = read_file(entry.path());
    // The pipeline's layout depends on the length.
    for (int padding = 0; padding < (target == "pipeline" ? 10 : 1); ++padding) {
      CHECK_NOTHROW(exercise_pipeline(bytes + std::string(padding, '\n')));
    }
    for (std::size_t length = 0; length <= bytes.size(); ++length) {
      CAPTURE(length);
      const std::string start = bytes.substr(0, length);
      REQUIRE_NOTHROW(target == "label" ? exercise_label(start)
                                        : exercise_reader(target == "pipeline" ? "any" : target, start));
    }
  }
  CHECK(files > 10);
}

}  // namespace
}  // namespace fewlines::testing
