#include <cstdint>

#include "fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fewlines::testing::exercise_label({reinterpret_cast<const char*>(data), size});
  return 0;
}
