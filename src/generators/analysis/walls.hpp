#pragma once

#include <optional>

#include "generators/analysis/floor_plan.hpp"

namespace gridloom {

/// The walls that a solver's eye skips (Bellot et al. 2021). In the graph of unit walls between corners, they are those
/// that go when loose ends are trimmed again and again, but never past a corner where three or four walls met.
/// Nothing unless the plan is a flat maze whose corners, every second cell of every second row, are all solid.
std::optional<int> countNonSignificantWalls(const FloorPlan& plan);

}  // namespace gridloom
