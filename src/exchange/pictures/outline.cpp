#include "exchange/pictures/outline.hpp"

#include <vector>

namespace gridloom {
namespace {

/// Walks along the inside of a border, with its left hand on it.
class BorderWalk {
 public:
  explicit BorderWalk(const Level& level) : level_(level), topWalked_(level.cells.size()) {}

  /// Every border runs along the top of some cell.
  [[nodiscard]] bool newBorderAbove(Point cell) const {
    return !topWalked_[indexOf(cell, level_.size)] && !alike(cell, cell + leftOf(east));
  }

  const std::vector<Point>& cornersFrom(Point start) {
    corners_.clear();
    Point cell = start;
    Point heading = east;
    do {
      if (heading == east) topWalked_[indexOf(cell, level_.size)] = true;
      const Point left = leftOf(heading);
      const Point corner = cell + Point{heading.x + left.x > 0 ? 1 : 0, heading.y + left.y > 0 ? 1 : 0};
      if (!alike(cell, cell + heading)) {
        corners_.push_back(corner);
        heading = Point{} - left;
      } else if (alike(cell, cell + heading + left)) {
        corners_.push_back(corner);
        cell = cell + heading + left;
        heading = left;
      } else {
        cell = cell + heading;
      }
    } while (cell != start || heading != east);
    return corners_;
  }

 private:
  static constexpr Point east{1, 0};
  static Point leftOf(Point heading) { return {heading.y, -heading.x}; }

  [[nodiscard]] bool alike(Point cell, Point other) const {
    return contains(level_.size, other) && level_.at(other.x, other.y) == level_.at(cell.x, cell.y);
  }

  const Level& level_;
  std::vector<bool> topWalked_;
  std::vector<Point> corners_;
};

}  // namespace

void forEachOutline(const Level& level, const std::function<void(std::uint8_t, std::span<const Point>)>& visit) {
  BorderWalk walk(level);
  forEachPoint(level.size, [&](Point cell) {
    if (walk.newBorderAbove(cell)) visit(level.at(cell.x, cell.y), walk.cornersFrom(cell));
  });
}

}  // namespace gridloom
