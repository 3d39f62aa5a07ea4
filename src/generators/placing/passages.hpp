#pragma once

#include "core/grid/grid.hpp"
#include "generators/placing/crowd.hpp"

namespace gridloom {

/// Whether a thing on this cell could be in somebody's way. It is not if it can be walked up to, and the free cells and
/// the things beside it are still joined by a short way round it, over free cells of the passage.
bool wouldBlock(const Grid& grid, ValueSet passage, const Crowd& crowd, Point at);

}  // namespace gridloom
