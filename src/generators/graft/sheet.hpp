// Arrays with an item for each cell, and the walks over them that the stages of a graft share.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/grid/geometry.hpp"

namespace gridloom::graft {

template <class T>
struct Sheet {
  explicit Sheet(Size extent, T item = {}) : size(extent), items(static_cast<std::size_t>(extent.volume()), item) {}

  T& operator[](Point at) { return items[indexOf(at, size)]; }
  T operator[](Point at) const { return items[indexOf(at, size)]; }
  /// Zero outside the grid.
  [[nodiscard]] T get(Point at) const { return contains(size, at) ? (*this)[at] : T{}; }

  Size size;
  std::vector<T> items;
};

using Flags = Sheet<std::uint8_t>;
using Values = Sheet<std::uint8_t>;

constexpr std::array<Point, 6> faces{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {0, 0, 1}, {0, 0, -1}}};
constexpr std::span<const Point> sides = std::span(faces).first(4);
/// The eight neighbours in a storey, clockwise.
constexpr std::array<Point, 8> compass{{{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};

inline std::span<const Point> facesIn(Size size) { return size.flat() ? sides : faces; }

/// A box of cells. It is empty if a side is 0.
struct Area {
  Point corner;
  Size size;

  [[nodiscard]] bool holds(Point at) const { return contains(size, at - corner); }
  /// 1 in its outermost ring, 2 in the next, and so on.
  [[nodiscard]] int depthOf(Point at) const {
    at = at - corner;
    return std::min({at.x + 1, at.y + 1, size.width - at.x, size.height - at.y});
  }
  [[nodiscard]] Area grown(int by) const {
    return {corner - Point{by, by}, {std::max(size.width + 2 * by, 0), std::max(size.height + 2 * by, 0), size.depth}};
  }
  [[nodiscard]] Area within(const Area& other) const {
    const Point first{std::max(corner.x, other.corner.x), std::max(corner.y, other.corner.y)};
    const int right = std::min(corner.x + size.width, other.corner.x + other.size.width);
    const int bottom = std::min(corner.y + size.height, other.corner.y + other.size.height);
    return {first, {std::max(right - first.x, 0), std::max(bottom - first.y, 0), size.depth}};
  }
  template <class Visit>
  void forEach(Visit visit) const {
    forEachPoint(size, [&](Point at) { visit(at + corner); });
  }
};

inline Area wholeOf(Size size) { return {{}, size}; }

/// Visits the patches of an area: its cells of one kind that are joined by their faces. Kind 0 forms none.
template <class KindOf, class Visit>
void forEachPatchIn(const Area& area, KindOf kindOf, Visit visit) {
  Flags seen(area.size);
  std::vector<Point> patch;
  area.forEach([&](Point first) {
    if (seen[first - area.corner] != 0) return;
    const int kind = kindOf(first);
    if (kind == 0) return;
    seen[first - area.corner] = 1;
    patch.assign(1, first);
    for (std::size_t i = 0; i < patch.size(); ++i) {
      for (const Point step : facesIn(area.size)) {
        const Point next = patch[i] + step;
        if (!area.holds(next) || seen[next - area.corner] != 0 || int{kindOf(next)} != kind) continue;
        seen[next - area.corner] = 1;
        patch.push_back(next);
      }
    }
    visit(patch);
  });
}

/// The patches of open cells in an area, numbered from 1.
struct Pieces {
  Pieces(const Flags& open, const Area& area) : numbers(open.size) {
    const auto isOpen = [&](Point at) { return open[at]; };
    forEachPatchIn(area, isOpen, [&](std::span<const Point> patch) {
      ++count;
      for (const Point at : patch) numbers[at] = count;
    });
  }
  explicit Pieces(const Flags& open) : Pieces(open, wholeOf(open.size)) {}

  Sheet<int> numbers;
  int count = 0;
};

}  // namespace gridloom::graft
