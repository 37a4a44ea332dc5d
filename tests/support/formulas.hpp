#pragma once

#include <string>

#include "base/random.hpp"

namespace fewlines::testing {

/// A formula of a kind that papers put in figures, without dollar signs. It needs amsmath and amssymb.
std::string random_formula(Random& random);

}  // namespace fewlines::testing
