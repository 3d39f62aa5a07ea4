// Measures of the open space that need no start or goal.
#pragma once

#include "generators/analysis/floor_plan.hpp"

namespace gridloom {

int countRegions(const FloorPlan& plan);
/// The independent ways round something solid. A walk round an empty room is not one.
int countLoops(const FloorPlan& plan);

int openNeighbors(const FloorPlan& plan, Cell cell);
/// Whether the open cell is one of an open square of 2x2, as in a room or a wide passage.
bool inWideSpace(const FloorPlan& plan, Cell cell);
bool hasWideSpace(const FloorPlan& plan);

}  // namespace gridloom
