// Where a level starts and where its goal is.
#pragma once

#include <optional>
#include <string_view>

#include "generators/analysis/floor_plan.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

struct Ends {
  Point start;
  Point goal;
  std::string_view source;  ///< What told of them: "entities", "colors", "symbols" or "gaps".
};

/// The ends that entities, colours or symbols mark. The plan is the level's, cell for cell.
std::optional<Ends> markedEnds(const Level& level, const FloorPlan& plan);

/// The gaps, if the plan has a border wall with exactly two. The start is the later one in scan order.
std::optional<Ends> gapEnds(const FloorPlan& plan);

}  // namespace gridloom
