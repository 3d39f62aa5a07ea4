#include "generators/placing/passages.hpp"

#include <algorithm>
#include <cstdlib>

#include "core/grid/moves.hpp"

namespace gridloom {
namespace {

/// How far from a thing the way round it may stray. A long way round is as bad as none, and costly to look for.
constexpr int widestDetour = 2;

bool isNear(Point step) { return std::max({std::abs(step.x), std::abs(step.y), std::abs(step.z)}) <= widestDetour; }

}  // namespace

bool wouldBlock(const Grid& grid, ValueSet passage, const Crowd& crowd, Point at) {
  if (!passage.contains(grid[at])) return false;
  const std::vector<Point> steps = moves({}, grid.size().flat());
  const auto matters = [&](Point cell) {
    return contains(grid.size(), cell) && (passage.contains(grid[cell]) || crowd.holds(cell));
  };
  const auto exit =
      std::ranges::find_if(steps, [&](Point step) { return matters(at + step) && !crowd.holds(at + step); });
  if (exit == steps.end()) return true;

  // A walk may end on a thing, but not go on.
  std::vector<Point> reached{at, at + *exit};
  const auto isReached = [&](Point cell) { return std::ranges::find(reached, cell) != reached.end(); };
  for (std::size_t i = 1; i < reached.size(); ++i) {
    if (crowd.holds(reached[i])) continue;
    for (const Point step : steps) {
      const Point next = reached[i] + step;
      if (isNear(next - at) && !isReached(next) && matters(next)) reached.push_back(next);
    }
  }
  return std::ranges::any_of(steps, [&](Point step) { return matters(at + step) && !isReached(at + step); });
}

}  // namespace gridloom
