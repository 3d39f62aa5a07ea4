#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/grid/grid.hpp"
#include "core/watchdog.hpp"
#include "generators/placing/order.hpp"

namespace gridloom {

/// Adds to the entities, zone by zone. If a zone cannot get its least, stops there and returns why. Throws Error
/// if there would be more than limits::entities.
std::optional<std::string> place(const Order& order, const Draws& draws, const Grid& grid,
                                 std::vector<Entity>& entities, Watchdog& watchdog);

}  // namespace gridloom
