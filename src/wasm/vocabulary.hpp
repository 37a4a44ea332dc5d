#pragma once

#include <nlohmann/json_fwd.hpp>

namespace fewlines::wasm {

/// The words that an editor may offer: the options, the attributes and the input formats.
nlohmann::json vocabulary();

}  // namespace fewlines::wasm
