#pragma once

#include <memory>

#include "core/grid/side_random.hpp"
#include "core/watchdog.hpp"
#include "generators/quest/universe.hpp"
#include "gridloom/level.hpp"

namespace gridloom::quest {

/// Goals for exactly so many gates and all that they need, each after its needs. Throws Error if there are too few.
std::vector<int> chooseLocks(const Universe& universe, int gates, SideRandom& random);

/// Adds an entity for each of those goals to the level, and the quest to its meta. A gate stands on up to `mostDoors`
/// doors. Throws Error if the level has no room for them.
void layQuest(Level& level, const std::shared_ptr<const Universe>& universe, const std::vector<int>& goals,
              int mostDoors, SideRandom& random, Watchdog& watchdog);

}  // namespace gridloom::quest
