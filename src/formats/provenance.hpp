#pragma once

#include <string>

#include "gridloom/level.hpp"

namespace gridloom {

/// What it takes to make the level again, as a JSON object on one line of ASCII: generator, model, seed, params and
/// size, then start_size and steps if the level's meta has them.
std::string provenanceJson(const Level& level);

}  // namespace gridloom
