#include "placing/placer.hpp"

#include <algorithm>

namespace gridloom {

std::vector<Point> choosePlaces(const Grid& grid, ValueSet on, std::span<const Entity> entities, std::size_t count,
                                Lottery lottery) {
  std::vector<bool> taken(grid.size().volume());
  for (const Entity& entity : entities) {
    const Point at{entity.x, entity.y, entity.z};
    if (entity.width == 0 && contains(grid.size(), at)) taken[indexOf(at, grid.size())] = true;
  }
  std::vector<Point> places;
  forEachPoint(grid.size(), [&](Point at) {
    if (on.contains(grid[at]) && !taken[indexOf(at, grid.size())]) places.push_back(at);
  });
  const auto end = places.begin() + static_cast<std::ptrdiff_t>(std::min(count, places.size()));
  std::ranges::partial_sort(places, end, {}, [&](Point at) { return lottery.ticket(at); });
  return {places.begin(), end};
}

}  // namespace gridloom
