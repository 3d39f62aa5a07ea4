// How cells lie to those where a condition holds. Where none can be reached, the distance is the number of cells in the
// grid, which is more than any real one.
#pragma once

#include "core/watchdog.hpp"
#include "generators/layers/layer.hpp"

namespace gridloom {

Layer straightDistances(const Layer& targets);
/// In steps across the faces of cells, each of which lands on a passable cell or a target.
Layer walkingDistances(const Layer& targets, const Layer& passable);
/// The same, but a step away from the targets costs what its cell says, or nothing if that is below 0.
Layer cheapestWalks(const Layer& targets, const Layer& passable, const Layer& costs, Watchdog& watchdog);

/// The number, from 1 in scan order, of the group of members that a cell is in. 0 for other cells.
Layer regionNumbers(const Layer& members);
/// How many cells that group has.
Layer regionSizes(const Layer& members);

}  // namespace gridloom
