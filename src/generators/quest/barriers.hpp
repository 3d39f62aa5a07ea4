#pragma once

#include <vector>

#include "generators/quest/floor_map.hpp"

namespace gridloom::quest {

/// All the doors through which a room can first be entered. Shut together they cannot be walked around, whatever loops
/// the level has.
using Barrier = std::vector<int>;

struct BarrierRequest {
  int start = 0;  ///< These two are places.
  int goal = 0;
  int count = 0;
  int mostDoors = 1;  ///< Of one barrier.
};

/// As many as are asked for, or else as many as there are. The first is the goal's, and none lies behind it; without
/// that one there are none. No two share a door.
std::vector<Barrier> chooseBarriers(const FloorMap& map, const BarrierRequest& request, SideRandom& random);

}  // namespace gridloom::quest
