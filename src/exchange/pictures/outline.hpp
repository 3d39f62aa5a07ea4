#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "core/grid/geometry.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// Visits each closed border of each region of one value in a flat level, as the corners at which it turns. The region
/// lies to the right, so a border runs clockwise and that of a hole the other way. Cells join by their sides only.
void forEachOutline(const Level& level,
                    const std::function<void(std::uint8_t value, std::span<const Point> corners)>& visit);

}  // namespace gridloom
