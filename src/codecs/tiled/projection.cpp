#include "codecs/tiled/projection.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/text.hpp"

namespace gridloom::tiled {
namespace {

int floorOf(double cells) {
  constexpr double farthest = 1 << 29;
  return std::isnan(cells) ? 0 : static_cast<int>(std::floor(std::clamp(cells, -farthest, farthest)));
}

}  // namespace

Projection::Projection(const Tag& map)
    : cell{map.whole("tilewidth", 1), map.whole("tileheight", 1)},
      hexagonal(trim(map["orientation"]) == "hexagonal"),
      staggersColumns(trim(map["staggeraxis"]) == "x"),
      shiftedParity_(trim(map["staggerindex"]) == "even" ? 0 : 1),
      side_(hexagonal ? map.whole("hexsidelength") : 0) {
  if (trim(map["orientation"]) == "isometric") {
    kind = Kind::isometric;
    originX_ = std::floor(map.number("height") * cell.width / 2);
  } else if (hexagonal || trim(map["orientation"]) == "staggered") {
    kind = Kind::staggered;
    cell = {std::max(cell.width & ~1, 2), std::max(cell.height & ~1, 2)};
  }
}

Pixels Projection::step() const {
  const double width = cell.width;
  const double height = cell.height;
  if (kind == Kind::orthogonal) return {width, height};
  if (kind == Kind::isometric) return {height, height};
  const auto overlapped = [&](int length) { return static_cast<double>(std::max((length - side_) / 2 + side_, 1)); };
  return staggersColumns ? Pixels{overlapped(cell.width), height} : Pixels{width, overlapped(cell.height)};
}

Pixels Projection::cornerOf(Point at) const {
  Pixels corner = shown({at.x * step().x, at.y * step().y});
  if (kind == Kind::isometric) corner.x -= cell.width / 2.0;
  if (kind == Kind::staggered && isShifted(staggersColumns ? at.x : at.y)) {
    corner = corner + (staggersColumns ? Pixels{0, cell.height / 2.0} : Pixels{cell.width / 2.0, 0});
  }
  return corner;
}

Point Projection::cellAt(Pixels spot) const {
  const Pixels position = positionAt(spot);
  const Point guess{floorOf(position.x / step().x), floorOf(position.y / step().y)};
  if (kind != Kind::staggered) return guess;
  const auto distance = [&](Point at) {
    const Pixels way = spot - middleOf(at);
    return hexagonal ? way.x * way.x + way.y * way.y : std::abs(way.x) / cell.width + std::abs(way.y) / cell.height;
  };
  const std::array around{guess, guess - Point{1, 0}, guess - Point{0, 1}, guess - Point{1, 1}};
  return *std::ranges::min_element(around, {}, distance);
}

Pixels Projection::shown(Pixels position) const {
  if (kind != Kind::isometric) return position;
  return {(position.x - position.y) / cell.height * cell.width / 2 + originX_, (position.x + position.y) / 2};
}

Pixels Projection::positionAt(Pixels spot) const {
  if (kind != Kind::isometric) return spot;
  const double across = (spot.x - originX_) * cell.height / cell.width;
  return {spot.y + across, spot.y - across};
}

}  // namespace gridloom::tiled
