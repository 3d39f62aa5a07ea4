#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "gridloom/size.hpp"

namespace gridloom {

struct Point {
  int x = 0;
  int y = 0;
  int z = 0;

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  bool operator==(const Point&) const = default;
};

inline int dot(Point a, Point b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

inline bool contains(Size size, Point at) {
  return at.x >= 0 && at.x < size.width && at.y >= 0 && at.y < size.height && at.z >= 0 && at.z < size.depth;
}

inline Point lastPoint(Size size) { return {size.width - 1, size.height - 1, size.depth - 1}; }

inline bool fitsIn(Size inner, Size outer) { return contains(outer, lastPoint(inner)); }

/// The smallest size that both fit in.
inline Size enclosing(Size a, Size b) {
  return {std::max(a.width, b.width), std::max(a.height, b.height), std::max(a.depth, b.depth)};
}

/// The point moved into the box by wrapping round its edges.
inline Point wrapped(Point at, Size size) {
  const auto wrap = [](int value, int length) {
    return value >= 0 && value < length ? value : (value % length + length) % length;
  };
  return {wrap(at.x, size.width), wrap(at.y, size.height), wrap(at.z, size.depth)};
}

/// The point's place in scan order.
inline int indexOf(Point at, Size size) { return at.x + size.width * (at.y + size.height * at.z); }

inline Point pointOf(int index, Size size) {
  return {index % size.width, index / size.width % size.height, index / size.width / size.height};
}

/// Visits a box in scan order: x fastest, then y, then z.
template <class Visit>
void forEachPoint(Size size, Visit&& visit) {
  for (int z = 0; z < size.depth; ++z) {
    for (int y = 0; y < size.height; ++y) {
      for (int x = 0; x < size.width; ++x) visit(Point{x, y, z});
    }
  }
}

/// A small array in scan order: a pattern, a sample or a tile.
template <class T>
struct Box {
  Size size;
  std::vector<T> items;

  /// The box that has `itemAt(point)` at each point.
  template <class ItemAt>
  static Box generate(Size size, ItemAt itemAt) {
    Box box{size, std::vector<T>(static_cast<std::size_t>(size.volume()))};
    T* item = box.items.data();
    forEachPoint(size, [&](Point at) { *item++ = itemAt(at); });
    return box;
  }

  const T& operator[](Point at) const { return items[indexOf(at, size)]; }
  bool operator==(const Box&) const = default;
};

}  // namespace gridloom
