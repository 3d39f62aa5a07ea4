#include "generators/analysis/walls.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace gridloom {
namespace {

/// Opposite directions differ in the lowest bit of their index.
constexpr std::array<Point, 4> wallDirections{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}};

struct Corner {
  bool open = false;
  bool fork = false;       ///< Three or four walls met here at the outset.
  std::uint8_t walls = 0;  ///< A bit for each direction.
};

/// A solid cell is a wall only beside an open room, so that rock and a double border add none.
Corner cornerAt(const FloorPlan& plan, Point at) {
  Corner corner{.open = plan.openAt(at)};
  for (std::size_t i = 0; i < wallDirections.size(); ++i) {
    const Point wall = at + wallDirections[i];
    const Point across{wallDirections[i].y, wallDirections[i].x};
    if (!plan.openAt(wall) && (plan.openAt(wall + across) || plan.openAt(wall - across))) corner.walls |= 1U << i;
  }
  corner.fork = std::popcount(corner.walls) > 2;
  // A gap that falls on a corner of the border takes no wall away.
  const bool onBorder = at.x == 0 || at.y == 0 || at.x == plan.size().width - 1 || at.y == plan.size().height - 1;
  if (onBorder && std::popcount(corner.walls) == 2) corner.open = false;
  return corner;
}

int trimLooseEnds(Box<Corner>& corners) {
  int trimmed = 0;
  for (Corner& first : corners.items) {
    for (Corner* corner = &first; !corner->fork && std::has_single_bit(corner->walls); ++trimmed) {
      const int direction = std::countr_zero(corner->walls);
      corner->walls = 0;
      corner += indexOf(wallDirections[direction], corners.size);
      corner->walls &= ~(1U << (direction ^ 1));
    }
  }
  return trimmed;
}

}  // namespace

std::optional<int> countNonSignificantWalls(const FloorPlan& plan) {
  if (!plan.size().flat()) return std::nullopt;
  // Where the maze has no border wall, the first corners lie just outside it.
  for (const Point outside : {Point{0, 0}, Point{1, 1}, Point{1, 0}, Point{0, 1}}) {
    const Size size{(plan.size().width + outside.x) / 2 + 1, (plan.size().height + outside.y) / 2 + 1};
    auto corners = Box<Corner>::generate(size, [&](Point at) { return cornerAt(plan, at + at - outside); });
    if (std::ranges::none_of(corners.items, &Corner::open)) return trimLooseEnds(corners);
  }
  return std::nullopt;
}

}  // namespace gridloom
