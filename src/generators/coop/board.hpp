// What stands in the rooms of a co-op puzzle. docs/coop.md has the rules of play.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/grid/geometry.hpp"

namespace gridloom::coop {

constexpr int roomSide = 5;
constexpr int roomArea = roomSide * roomSide;
constexpr int walledSide = roomSide + 2;
/// Each has a colour of its own, and more would be hard to tell apart.
constexpr int mostCircuits = 8;

/// A floor cell. They are numbered room by room, in scan order.
using Square = std::uint8_t;
constexpr Square nowhere = 255;

constexpr Square squareAt(int room, int x, int y) { return static_cast<Square>(room * roomArea + y * roomSide + x); }
constexpr int roomOf(Square square) { return square / roomArea; }
constexpr int columnOf(Square square) { return square % roomSide; }
constexpr int rowOf(Square square) { return square % roomArea / roomSide; }

enum Direction : std::uint8_t { north, east, south, west };
constexpr int directions = 4;

constexpr Direction opposite(Direction direction) { return static_cast<Direction>(direction ^ 2); }
constexpr Point offsetOf(Direction direction) {
  return std::array<Point, directions>{{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}}[direction];
}
/// Nowhere if the wall is next.
Square neighbour(Square square, Direction direction);

struct WallSpot {
  int room = 0;
  Direction side = north;
  int position = 0;  ///< From 0 to 4, clockwise.

  [[nodiscard]] Square front() const;
  /// Whether the two rooms can be laid side by side so that doors in these spots make one opening.
  [[nodiscard]] bool meets(WallSpot other) const {
    return room != other.room && position + other.position == roomSide - 1;
  }
  bool operator==(const WallSpot&) const = default;
};

/// A rectangle in one room.
struct Zone {
  Square first = 0;
  Square last = 0;

  [[nodiscard]] std::vector<Square> squares() const;
};

/// How a door or a camera is wired. While any floor switch or sensor of its circuit is active, it does the opposite.
struct Gate {
  std::optional<int> circuit;
  bool blocks = false;
};

struct Door {
  WallSpot spot;
  Gate gate;
};

struct Camera {
  WallSpot spot;
  Zone zone;
  Gate gate;
};

struct FloorSwitch {
  Square square = 0;
  int circuit = 0;
};

struct Sensor {
  WallSpot spot;
  int circuit = 0;
};

struct Board {
  int rooms = 1;
  int crates = 0;
  int circuits = 0;
  Square safe = 0;
  std::vector<Square> closets;  ///< The first holds the key.
  std::vector<Square> mirrors;
  std::vector<Door> doors;
  std::vector<Camera> cameras;
  std::vector<FloorSwitch> floorSwitches;
  std::vector<WallSpot> lasers;
  std::vector<Sensor> sensors;

  /// The squares that nothing can enter.
  [[nodiscard]] std::vector<Square> furniture() const;
  /// How many ways the mirrors can stand. In each, a mirror's bit is 0 for a slash and 1 for a backslash.
  [[nodiscard]] int mirrorSettings() const { return 1 << mirrors.size(); }
};

struct Beam {
  struct Ray {
    Square square;
    Direction heading;
  };
  std::vector<Ray> rays;  ///< One for each square that it enters.
  WallSpot end;
};

Beam traceBeam(const Board& board, WallSpot laser, int mirrorSetting);

}  // namespace gridloom::coop
