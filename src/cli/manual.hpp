// The table of flags in each form in which people meet it.
#pragma once

#include <string>

namespace fewlines::cli {

/// In the order of the words of --manual.
enum class ManualForm { man, markdown, bash, zsh, fish };

std::string help();
std::string manual(ManualForm form);

}  // namespace fewlines::cli
