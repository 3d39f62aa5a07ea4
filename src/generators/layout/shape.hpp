#pragma once

#include <vector>

#include "generators/layout/rectangle.hpp"

namespace gridloom::layout {

/// What a prefab has at one place, seen from above.
struct Column {
  enum class Kind { outside, floor, wall, socket };

  Kind kind = Kind::outside;
  int material = 0;  ///< From 1 for walls and sockets. Two rooms can share a wall if it is of one material.
};

struct Socket {
  Point at;  ///< Its z counts floors.
  int facing = 0;

  [[nodiscard]] Point front() const { return at + headings[facing]; }
  bool operator==(const Socket&) const = default;
};

/// The space that a prefab takes, turned one way. Its core is its own, and its walls may be those of others too.
struct Shape {
  struct Wall {
    Point at;
    int material = 0;  ///< 0 for a cell that only keeps others away from a floor that has no wall there.

    bool operator==(const Wall&) const = default;
  };
  struct Row {
    Point first;
    int length = 0;

    bool operator==(const Row&) const = default;
  };

  Size size;    ///< Its depth counts floors. Only stairs are on several.
  Point inset;  ///< Where the prefab's corner lies.
  std::vector<Point> core;
  std::vector<Wall> walls;
  std::vector<Socket> sockets;
  std::vector<Row> coreRows;
  std::vector<Row> rows;  ///< Of the core and the walls.

  [[nodiscard]] Rectangle boxAt(Point corner) const { return {corner, corner + lastPoint(size)}; }
  bool operator==(const Shape&) const = default;
};

/// A socket counts only if it has the floor on one side, and the outside on the other.
Shape shapeOf(const Box<Column>& plan);
/// A straight flight of so many steps that rises by so many floors.
Shape stairsShape(int facing, int steps, int floors);

/// How many of the sockets can be doors at once: those side by side cannot.
int doorsAmong(const std::vector<Socket>& sockets);
/// Those of the core that a walk from the first socket gets to. Without sockets, all do.
std::vector<Point> walkableCells(const Shape& shape);
/// Whether a walk over the core leads from each socket to all others.
bool joinsItsSockets(const Shape& shape);
/// The cells of a grid that it leaves to no other room.
int spaceTakenBy(const Shape& shape);

}  // namespace gridloom::layout
