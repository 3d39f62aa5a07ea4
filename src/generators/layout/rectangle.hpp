#pragma once

#include <algorithm>
#include <array>

#include "core/grid/geometry.hpp"

namespace gridloom::layout {

constexpr int none = -1;

/// A facing is a place in this list.
constexpr std::array<Point, 4> headings{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
constexpr int opposite(int facing) { return facing ^ 2; }

template <class Visit>
void forEachRound(Point middle, Visit visit) {
  for (const Point step : headings) {
    visit(middle + step);
    visit(middle + step + Point{-step.y, step.x});
  }
}

/// The cells from one corner to the other, on any floor.
struct Rectangle {
  Point first;
  Point last;

  [[nodiscard]] int width() const { return last.x - first.x + 1; }
  [[nodiscard]] int height() const { return last.y - first.y + 1; }
  [[nodiscard]] Point middle() const { return {(first.x + last.x) / 2, (first.y + last.y) / 2}; }
  [[nodiscard]] bool holds(Point at) const {
    return at.x >= first.x && at.x <= last.x && at.y >= first.y && at.y <= last.y;
  }
  [[nodiscard]] Rectangle grown(int by) const { return {first - Point{by, by}, last + Point{by, by}}; }
  [[nodiscard]] Rectangle with(const Rectangle& other) const {
    return {{std::min(first.x, other.first.x), std::min(first.y, other.first.y)},
            {std::max(last.x, other.last.x), std::max(last.y, other.last.y)}};
  }
  [[nodiscard]] Rectangle within(const Rectangle& other) const {
    return {{std::max(first.x, other.first.x), std::max(first.y, other.first.y)},
            {std::min(last.x, other.last.x), std::min(last.y, other.last.y)}};
  }
  /// The steps along the axes from one to the other.
  [[nodiscard]] int gapTo(const Rectangle& other) const {
    const Rectangle common = within(other);
    return std::max(1 - common.width(), 0) + std::max(1 - common.height(), 0);
  }
};

}  // namespace gridloom::layout
