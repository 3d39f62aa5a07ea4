// What is to be laid out, and the answer.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "generators/layout/shape.hpp"

namespace gridloom::layout {

struct Prefab {
  double weight = 1;
  int doors = 0;              ///< The most that it can have.
  std::vector<Shape> shapes;  ///< One for each way to turn it that makes a difference.
};

struct Room {
  std::string name;
  std::string kind;
  std::vector<int> prefabs;  ///< Its alternatives.
  int floor = none;
  std::vector<std::string> keys;
};

/// The longest side of any of its alternatives.
int spanOf(const Room& room, std::span<const Prefab> prefabs);

struct Link {
  int from = 0;
  int to = 0;
  std::string lock;   ///< The name of its key, if it needs one.
  std::string color;  ///< Of that key, if it is given.

  [[nodiscard]] int beyond(int room) const { return room == from ? to : from; }
};

/// A player starts in its first room.
struct Graph {
  std::vector<Room> rooms;
  std::vector<Link> links;

  /// For each room, the numbers of its links.
  [[nodiscard]] std::vector<std::vector<int>> linksOfRooms() const;
  /// For each room, the fewest links between it and this one, or `none`.
  [[nodiscard]] std::vector<int> depthsFrom(int room) const;
  /// For a message: "'a', 'b' and 'c'", cut short if they are many.
  [[nodiscard]] std::string namesOf(const std::vector<int>& some) const;
};

struct Request {
  std::span<const Prefab> prefabs;
  Graph graph;
  Size size;        ///< Its depth counts floors.
  int longest = 0;  ///< The most cells between the doors of a link, without any stairs.
  int storey = 2;   ///< The layers from one floor to the next.
};

/// In these, z counts floors.
struct Placement {
  int prefab = none;
  int shape = 0;
  Point corner;
};

struct Passage {
  Point fromDoor;
  Point toDoor;  ///< The same cell, if the rooms share it.
  std::vector<Point> corridor;
};

struct Layout {
  /// A straight flight, from the cell before its first step to the cell behind its last.
  struct Stairs {
    int link = 0;
    Point foot;
    Point head;
  };

  std::vector<Placement> rooms;
  std::vector<Passage> links;
  std::vector<Stairs> stairs;

  void moveBy(Point step);
};

}  // namespace gridloom::layout
