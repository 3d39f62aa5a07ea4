#pragma once

#include "gridloom/level.hpp"

namespace gridloom {

/// Measures the level's open space: "regions", "dead_ends", "solution_length" and the others of docs/analysis.md. One
/// that means nothing for this level is left out. Throws Error if the cells do not fit the size and the legend.
Properties analyze(const Level& level);

}  // namespace gridloom
