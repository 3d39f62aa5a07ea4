#pragma once

#include <span>
#include <vector>

#include "grid/grid.hpp"
#include "gridloom/level.hpp"
#include "placing/lottery.hpp"

namespace gridloom {

/// Up to `count` cells that hold one of the values and no entity.
std::vector<Point> choosePlaces(const Grid& grid, ValueSet on, std::span<const Entity> entities, std::size_t count,
                                Lottery lottery);

}  // namespace gridloom
