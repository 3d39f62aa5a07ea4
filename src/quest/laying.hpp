#pragma once

#include <memory>

#include "base/watchdog.hpp"
#include "grid/side_random.hpp"
#include "gridloom/level.hpp"
#include "quest/world.hpp"

namespace gridloom::quest {

/// Goals for exactly so many gates and all that they need, each after its needs. Throws Error if there are too few.
std::vector<int> chooseLocks(const World& world, int gates, SideRandom& random);

/// Adds an entity for each of those goals to the level, and the quest to its meta. A gate stands on up to `mostDoors`
/// doors. Throws Error if the level has no room for them.
void layQuest(Level& level, const std::shared_ptr<const World>& world, const std::vector<int>& goals, int mostDoors,
              SideRandom& random, Watchdog& watchdog);

}  // namespace gridloom::quest
