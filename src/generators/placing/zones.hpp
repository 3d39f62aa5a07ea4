#pragma once

#include <optional>
#include <vector>

#include "core/footprint.hpp"
#include "core/grid/regions.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// A part of the grid that gets a count of its own.
struct Zone {
  Point corner;
  Size size;
  Point middle;    ///< Its own cell that is nearest to the middle of its box.
  int region = 0;  ///< If not 0, it has only the cells of its box that lie in this region.
  Footprint footprint;
};

Zone wholeZone(Size size);
/// In the order of their numbers.
std::vector<Zone> zonesOf(const Regions& regions, const Layout& layout);
/// The part of an entity that lies in a grid of this size, if any does.
std::optional<Zone> zoneOf(const Entity& entity, Size size);

}  // namespace gridloom
